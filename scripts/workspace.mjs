import { execFileSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { basename, join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("..", import.meta.url))

const folders = ["core", "fresh-bakery", "testing", "web", "inject", "devtools"]

/** The public packages, each after those that it imports. */
export const packages = folders.map((folder) => {
  const directory = join(root, "packages", folder)
  const manifest = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"))
  const entries = Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => ({
      specifier: manifest.name + subpath.slice(1),
      file: subpath === "." ? "index" : subpath.slice(2),
    }))
  const commands = Object.values(manifest.bin ?? {}).map((path) => basename(path, ".js"))
  return { folder, directory, name: manifest.name, entries, commands }
})

/** By path, because `.bin/tsc` may be either of them. */
export const compilers = {
  7: join(root, "node_modules/typescript/bin/tsc"),
  5.9: join(root, "node_modules/typescript-5/bin/tsc"),
}

/** Runs a command to its end, with its output shown. A failure throws. */
export function run(command, args, cwd = root) {
  execFileSync(command, args, { cwd, stdio: "inherit" })
}

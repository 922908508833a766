import { spawnSync } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll } from "vitest"

export const root = join(import.meta.dirname, "../..")

export const compilers = { "5.9": "typescript-5", "7": "typescript" }

/** A folder in which the built packages resolve, as in a project that has installed them. */
export function scratch() {
  const folder = mkdtempSync(join(root, "scripts/.scratch-"))
  afterAll(() => rmSync(folder, { recursive: true }))
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text)
  const node = (...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: "utf8",
      timeout: 100_000,
    })
    return { status, output: stdout + stderr }
  }
  const compile = (compiler: string, files: string[], compilerOptions: object = {}) => {
    write(
      "tsconfig.json",
      JSON.stringify({ extends: join(root, "tsconfig.base.json"), compilerOptions, files }),
    )
    return node(join(root, "node_modules", compiler, "bin/tsc"), "-p", ".", "--pretty", "false")
  }
  return { folder, write, node, compile }
}

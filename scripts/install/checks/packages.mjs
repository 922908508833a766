import { cpSync, existsSync, readFileSync } from "node:fs"
import { basename, join } from "node:path"
import { packages, root } from "../../workspace.mjs"
import { check } from "../project.mjs"

export async function checkTarball(project, tarball) {
  await lint(project, tarball)
  const files = (await project.run("tar", "-tzf", tarball)).split("\n")
  const built = files.filter((file) => /^package\/dist\/.*\.js$/.test(file))
  const maps = built.map((file) => `${file}.map`)
  const lacks = ["package/README.md", "package/LICENSE", ...maps].filter(
    (file) => !files.includes(file),
  )
  const { sideEffects, peerDependencies } = JSON.parse(
    await project.run("tar", "-xzOf", tarball, "package/package.json"),
  )
  check(
    `${basename(tarball)} is complete`,
    [...lacks, sideEffects, peerDependencies.effect].join(),
    "false,^4.2.1",
  )
}

/** What an install from git has made is one package, with the entry points of all. */
export async function checkGitPackage(project) {
  const installed = join(project.folder, "node_modules/fresh-bakery")
  const { exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"))
  const lacks = packages
    .flatMap(({ entries }) => entries)
    .filter(({ file }) => file !== "internal")
    .map(({ specifier }) => specifier.replace(/^@?fresh-bakery/, "."))
    .filter((path) => !exports[path] || !existsSync(join(installed, exports[path].default)))
  check("git URL: it has every entry point", lacks.join(), "")

  cpSync(installed, join(project.folder, "package"), { recursive: true })
  await project.run("tar", "-czf", "from-git.tgz", "package")
  await lint(project, "from-git.tgz")
}

async function lint(project, tarball) {
  const tool = (name) => [join(root, "scripts/node_modules/.bin", name), tarball]
  await project.run(...tool("publint"), "--strict")
  await project.run(...tool("attw"), "--profile", "esm-only", "--no-definitely-typed")
  console.log(`ok  ${basename(tarball)} passes publint and attw`)
}

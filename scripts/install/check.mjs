// Installs the tarballs, and the committed checkout by its git URL, as a user would. It needs
// Chromium and the npm registry, so `npm test` leaves it to `npm run check:install`.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { compilers, root, run } from "../workspace.mjs"
import { check, Project } from "./project.mjs"

const tarballs = readdirSync(join(root, "artifacts")).map((name) => join(root, "artifacts", name))
const smokeResult =
  "+db, begin, serving db, commit, -db, +db, begin, rollback, -db, BakeError in server"
const frameworks = [
  "hono@5",
  "fastify@5",
  "express@5",
  "@trpc/server@11",
  "vitest@5",
  "@types/express@5",
  "@types/node@24",
]
const outside = mkdtempSync(join(tmpdir(), "fresh-bakery-install-"))

try {
  tarballs.forEach(checkTarball)
  const runtimes = installRuntimes()

  const packed = new Project(join(outside, "packed"), dirname(runtimes.nodes["Node 20"]))
  packed.install(...tarballs)
  checkProject("tarballs", packed, runtimes, (text) => text)

  const cloned = new Project(join(outside, "cloned"), dirname(runtimes.nodes["Node 20"]))
  cloned.install(`git+${pathToFileURL(root).href.replace(/\/$/, "")}`)
  checkProject("git URL", cloned, runtimes, (text) =>
    text.replaceAll('"@fresh-bakery/', '"fresh-bakery/'),
  )

  cpSync(
    join(cloned.folder, "node_modules/fresh-bakery"),
    join(packed.folder, "node_modules/second-copy"),
    { recursive: true },
  )
  packed.add("two-copies.mjs")
  check(
    "a second copy of core is reported",
    packed.run(process.execPath, "two-copies.mjs"),
    Array(3).fill("There are two copies of @fresh-bakery/core").join("\n"),
  )

  packed.install("mermaid@12")
  packed.add("mermaid.mjs")
  check("Mermaid draws awkward names", packed.showInChromium("mermaid.mjs"), "every name is text")
} finally {
  rmSync(outside, { recursive: true, force: true })
}

function checkTarball(tarball) {
  const tools = join(root, "scripts/node_modules/.bin")
  run(join(tools, "publint"), ["--strict", tarball])
  run(join(tools, "attw"), ["--profile", "esm-only", "--quiet", tarball])
  const unpacked = new Project(join(outside, basename(tarball)))
  const files = unpacked.run("tar", "-xvzf", tarball).split("\n")
  const maps = files.filter((file) => file.endsWith(".js")).map((file) => `${file}.map`)
  const lacks = ["package/README.md", "package/LICENSE", ...maps].filter(
    (file) => !files.includes(file),
  )
  const { sideEffects, peerDependencies } = JSON.parse(
    readFileSync(join(unpacked.folder, "package/package.json"), "utf8"),
  )
  check(
    `${basename(tarball)} is complete`,
    [...lacks, sideEffects, peerDependencies.effect].join(),
    "false,^4.2.1",
  )
}

function installRuntimes() {
  const tools = new Project(join(outside, "runtimes"))
  tools.install("node@20", "bun@1", "deno@2")
  const bin = (name) => join(tools.folder, "node_modules/.bin", name)
  check(
    "Node 20 is installed",
    tools.run(bin("node"), "-p", "process.versions.node.split('.')[0]"),
    "20",
  )
  return {
    nodes: { "Node 20": bin("node"), "Node 24": process.execPath },
    bun: bin("bun"),
    deno: bin("deno"),
  }
}

function checkProject(source, project, { nodes, bun, deno }, withItsNames) {
  project.add("smoke.mjs")
  const required = project.build("smoke.mjs", "smoke.cjs", { format: "cjs" })
  for (const [name, node] of Object.entries(nodes)) {
    check(`${source}: ${name} by import`, project.run(node, "smoke.mjs"), smokeResult)
    check(`${source}: ${name} by require`, project.run(node, required), smokeResult)
  }
  check(`${source}: Bun`, project.run(bun, "--no-install", "smoke.mjs"), smokeResult)
  check(
    `${source}: Deno`,
    project.run(deno, "run", "--allow-read", "--allow-env", "smoke.mjs"),
    smokeResult,
  )
  check(`${source}: Chromium, minified`, project.showInChromium("smoke.mjs"), smokeResult)

  project.write("first.ts", readFileSync(join(root, "examples/working-hours.ts")))
  const first = project.run(nodes["Node 20"], project.build("first.ts", "first.js"))
  check(
    `${source}: the first example on Node 20`,
    first.split(",")[0],
    "A week has 40 working hours",
  )

  project.install(...frameworks)
  project.add("every-package.ts", withItsNames)
  const every = project.run(nodes["Node 20"], project.build("every-package.ts", "every-package.js"))
  check(`${source}: every package, on one core`, every, "layer.example mock.example true 6")
  for (const [version, compiler] of Object.entries(compilers)) {
    for (const [module, moduleResolution] of [
      ["nodenext", "nodenext"],
      ["esnext", "bundler"],
    ]) {
      const strict = {
        strict: true,
        verbatimModuleSyntax: true,
        skipLibCheck: true,
        declaration: true,
        outDir: "out",
      }
      const compilerOptions = {
        ...strict,
        module,
        moduleResolution,
        target: "es2022",
        lib: ["es2022", "esnext.disposable"],
        types: ["node"],
      }
      project.write(
        "tsconfig.json",
        JSON.stringify({ compilerOptions, files: ["every-package.ts"] }),
      )
      check(
        `${source}: TypeScript ${version}, ${moduleResolution}`,
        project.run(process.execPath, compiler, "-p", "."),
        "",
      )
    }
  }
}

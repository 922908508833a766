import { cpSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { root } from "../../workspace.mjs"
import { check } from "../project.mjs"

const everywhere =
  "+db, begin, serving db, commit, -db, +db, begin, rollback, -db, BakeError in server, inside, after"
const smokeResult = `${everywhere}, provided`
const browserResult =
  `${everywhere}, Cake.ambient needs AsyncLocalStorage, which this platform lacks. ` +
  "On Workers, turn on nodejs_compat. Elsewhere, pass the value as an argument."
const frameworks = [
  "hono@5",
  "fastify@5",
  "express@5",
  "@trpc/server@11",
  "vitest@5",
  "@types/express@5",
  "@types/node@24",
]

/** The main entry runs everywhere with no framework installed, and the others once they are. */
export async function checkPrograms(source, project, { node20, bun, deno }, withItsNames) {
  project.add("smoke.mjs")
  const required = project.build("smoke.mjs", "smoke.cjs", { format: "cjs" })
  for (const [name, command] of Object.entries({
    "Node 20 by import": [node20, "smoke.mjs"],
    "Node 20 by require": [node20, required],
    "Node 24 by import": [process.execPath, "smoke.mjs"],
    "Node 24 by require": [process.execPath, required],
    Bun: [bun, "--no-install", "smoke.mjs"],
    Deno: [deno, "run", "--cached-only", "--allow-read", "--allow-env", "smoke.mjs"],
  })) {
    check(`${source}: ${name}`, await project.run(...command), smokeResult)
  }
  check(`${source}: Chromium, minified`, await project.showInChromium("smoke.mjs"), browserResult)

  project.write("first.ts", readFileSync(join(root, "examples/working-hours.ts")))
  const first = await project.run(node20, project.build("first.ts", "first.js"))
  check(
    `${source}: the first example on Node 20`,
    first.split(",")[0],
    "A week has 40 working hours",
  )

  await project.install(...frameworks)
  project.add("every-package.ts", withItsNames)
  const every = await project.run(node20, project.build("every-package.ts", "every-package.js"))
  check(`${source}: every package, on one core`, every, "layer.example mock.example true 6")
}

export async function checkMinifiedNames(project) {
  project.add("names.ts")
  const minified = project.build("names.ts", "names.js", { bundle: true, minify: true })
  check(
    "minified, a class keeps the name that it states",
    (await project.run("node", minified)).replace(/^[\w$]{1,3} /, "? "),
    "? is not open\nApp is not open\nStaging is not open",
  )
}

export async function checkTwoCopies(project, other) {
  cpSync(
    join(other.folder, "node_modules/fresh-bakery"),
    join(project.folder, "node_modules/second-copy"),
    { recursive: true },
  )
  project.add("two-copies.mjs")
  check(
    "a second copy of core is reported",
    await project.run(process.execPath, "two-copies.mjs"),
    Array(3).fill("There are two copies of @fresh-bakery/core").join("\n"),
  )
}

export async function checkMermaid(project) {
  await project.install("mermaid@12")
  project.add("mermaid.mjs")
  const shown = await project.showInChromium("mermaid.mjs")
  check("Mermaid draws awkward names", shown, "every name is text")
}

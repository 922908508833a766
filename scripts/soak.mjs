// `npm run soak -- [cases] [web cases]`: the lifecycle's model, 100,000 cases by default, and then the
// rules of the web adapters, 20,000. Each core takes a share of the model, with a seed of its own.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { availableParallelism } from "node:os"
import { text } from "node:stream/consumers"
import { root } from "./workspace.mjs"

const given = process.argv.slice(2).filter((arg) => arg !== "--")
const { MODEL_CASES = "100000", WEB_CASES = "20000" } = process.env
const [cases, webCases] = [given[0] ?? MODEL_CASES, given[1] ?? WEB_CASES].map(Number)
if (!Number.isInteger(cases) || cases < 1 || !Number.isInteger(webCases) || webCases < 0) {
  console.error("The counts have to be whole numbers: npm run soak -- 1000000 20000")
  process.exit(2)
}

async function vitest(test, env) {
  const child = spawn(process.execPath, ["node_modules/vitest/vitest.mjs", "run", test], {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  })
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, "close")])
  console.log(output)
  if (code !== 0) process.exitCode = 1
  return output
}

// The model's own totals only mean something for a share of some size.
const shares = Math.max(1, Math.min(availableParallelism(), Math.floor(cases / 1000)))
const outputs = await Promise.all(
  Array.from({ length: shares }, (_, share) =>
    vitest("model/model.test.ts", {
      MODEL_CASES: String(Math.floor((cases + share) / shares)),
      MODEL_SHARE: String(share),
    }),
  ),
)
const totals = {}
for (const [, json] of outputs.join().matchAll(/totals (\{.*\})/g)) {
  for (const [name, count] of Object.entries(JSON.parse(json)))
    totals[name] = (totals[name] ?? 0) + count
}
console.log(totals)

// Alone, since these cases run in real time.
if (webCases > 0) await vitest("rules/rules.test.ts", { WEB_CASES: String(webCases) })

// The lifecycle's model on 100,000 cases, and the rules of the web adapters on 20,000.
import { run } from "./workspace.mjs"

process.env.MODEL_CASES ??= "100000"
process.env.WEB_CASES ??= "20000"
// One after the other, since the adapters' cases run in real time.
for (const test of ["model/model.test.ts", "rules/rules.test.ts"]) {
  run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", test])
}

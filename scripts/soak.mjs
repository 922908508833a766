// The lifecycle's model test, on 100,000 cases. It prints how many it ran.
import { run } from "./workspace.mjs"

process.env.MODEL_CASES ??= "100000"
run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", "model/model.test.ts"])

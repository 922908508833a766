import { App } from "../../src/bullmq.ts"
import { report, strict } from "./report.ts"

await report("open", App.open({ url: process.env.REDIS_URL!, send: async () => {} }, strict))

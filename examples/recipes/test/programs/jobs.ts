import { randomUUID } from "node:crypto"
import { Queue } from "bullmq"
import { type Basket, Service } from "../../src/jobs.ts"
import { report, strict } from "./report.ts"

const [redisUrl, name] = [process.env.REDIS_URL!, randomUUID()]
const queue = new Queue<Basket>(name, { connection: { url: redisUrl } })
// PostgreSQL refuses a NUL at the statement, and a duplicate at the commit.
const baskets = [
  ["loaf", "bun"],
  ["roll", "\0"],
  ["scone", "scone"],
  ["pie", "tart"],
]
await queue.addBulk(baskets.map((items) => ({ name: "basket", data: { items } })))

const service = await Service.open({ redisUrl, queue: name }, strict)
// The close begins while the last job is under way.
let begun = 0
await new Promise<void>((resolve) =>
  service.worker.on("active", () => ++begun === baskets.length && resolve()),
)
await report("close", service.close())
await report("jobs", queue.getJobCounts("completed", "failed"))
await queue.obliterate()
await queue.close()

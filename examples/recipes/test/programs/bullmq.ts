import { randomUUID } from "node:crypto"
import { EventEmitter, once } from "node:events"
import { Queue } from "bullmq"
import { App } from "../../src/bullmq.ts"
import { report, strict } from "./report.ts"

const [url, name] = [process.env.REDIS_URL!, randomUUID()]
const jobs = new EventEmitter()
const app = await App.open(
  {
    url,
    name,
    async send({ data }) {
      jobs.emit("begun")
      await once(jobs, "closing")
      console.log(`sent to ${data.to}`)
    },
  },
  strict,
)
app.worker.on("closing", () => jobs.emit("closing"))
await Promise.all([once(jobs, "begun"), app.queue.add("welcome", { to: "baker" })])
await report("close", app.close())

const queue = new Queue(name, { connection: { url } })
await report("completed", queue.getCompletedCount())
await queue.obliterate()
await queue.close()

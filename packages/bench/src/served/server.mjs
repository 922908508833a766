// One framework with one wiring, in a process of its own. Each message asks what it has done since the last.
import { once } from "node:events"
import { setImmediate as turn } from "node:timers/promises"
import { asyncScoped, counts } from "../services.mjs"

const [framework, wiring] = process.argv.slice(2)
const servers = await import(`./frameworks/${framework}.mjs`)
const library = { awilix: "awilix", hook: "fresh-bakery", adapter: "fresh-bakery" }[wiring]
const scope = library && (await import(`../libraries/${library}.mjs`)).scopeOf(asyncScoped)
// A lazy container builds its singletons at the first request, which is not to be counted.
if (wiring === "awilix") await scope({}).resolve("handler")

const server = await servers[wiring](await scope)
server.keepAliveTimeout = 0
await once(server.listen(0, "127.0.0.1"), "listening")

let before = process.cpuUsage()

async function report() {
  // A scope that closes after its response needs another turn.
  await turn()
  const { user, system } = process.cpuUsage(before)
  process.send({ microseconds: user + system, counts })
  counts.builds = counts.disposals = 0
  before = process.cpuUsage()
}

process.on("message", () => void report()).on("disconnect", () => process.exit())
process.send(server.address().port)

// Handlers of Express and Fastify wait for the end of their response, and then write.
import { deepStrictEqual } from "node:assert"
import { once } from "node:events"
import { createServer } from "node:http"
import { Readable } from "node:stream"
import { finished, pipeline } from "node:stream/promises"
import { setTimeout as sleep } from "node:timers/promises"
import { requestBakery as expressBakery } from "@fresh-bakery/web/express"
import { requestBakery as fastifyBakery } from "@fresh-bakery/web/fastify"
import express from "express"
import Fastify from "fastify"
import { Bakery, Cake } from "fresh-bakery"

const log = []

class PerRequest extends Bakery {
  tx = Cake.resource(function* () {
    log.push((yield log) ? "rollback" : "commit")
  })
}

const waits = {
  once: (res) => (res.end("sent"), once(res, "finish")),
  close: (res) => (res.end("sent"), once(res, "close")),
  finished: (res) => (res.end("sent"), finished(res)),
  pipeline: (res) => pipeline(Readable.from(["sent"]), res),
  callback: (res) => new Promise((done) => res.end("sent", done)),
  listener: (res) => new Promise((done) => res.on("finish", () => done()).end("sent")),
  later: (res) =>
    new Promise((done) => (res.end("sent"), setTimeout(() => res.on("finish", done)))),
}

async function handle(wait, res, { tx }) {
  await waits[wait](res)
  await sleep(5)
  tx.push("write")
}

// With no deadline, a stall would last.
const options = { abandonAfter: Infinity }
const app = express().use(expressBakery(PerRequest, undefined, options))
app.get("/:wait", (req, res) => handle(req.params.wait, res, res.locals.bakery))
const fastify = Fastify()
await fastify.register(fastifyBakery(PerRequest, undefined, options))
fastify.get("/:wait", ({ params, bakery }, reply) =>
  handle(params.wait, reply.hijack().raw, bakery),
)
await fastify.ready()

for (const server of [createServer(app), fastify.server]) {
  await once(server.listen(0, "127.0.0.1"), "listening")
  for (const wait of Object.keys(waits)) {
    const url = `http://127.0.0.1:${server.address().port}/${wait}`
    const body = await (await fetch(url, { signal: AbortSignal.timeout(60_000) })).text()
    deepStrictEqual([wait, body, ...log.splice(0)], [wait, "sent", "write", "commit"])
  }
}
console.log("every wait ends in a commit")
process.exit()

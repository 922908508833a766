// Serves the routes of context.mjs on the runtime's own server, or those of Express and Fastify.
import { createServer } from "node:http"
import { Readable } from "node:stream"
import { requestBakery as expressBakery } from "@fresh-bakery/web/express"
import { requestBakery as fastifyBakery } from "@fresh-bakery/web/fastify"
import { getRequestListener } from "@hono/node-server"
import express from "express"
import Fastify from "fastify"
import { run } from "fresh-bakery/node"
import handler, { chunks, inputsFor, PerRequest, seen } from "./context.mjs"

const { Bun, Deno } = globalThis
const address = { hostname: "127.0.0.1", port: 0 }

function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1", () =>
    console.log(`http://127.0.0.1:${server.address().port}/`),
  )
}

const modes = {
  fetch() {
    if (Bun) console.log(Bun.serve({ ...address, ...handler }).url.href)
    else if (Deno) Deno.serve(address, handler.fetch)
    else listen(getRequestListener(handler.fetch))
  },
  async frameworks() {
    const app = express()
      .post("/express/outside", async (_, res) => res.send(await seen()))
      .use(expressBakery(PerRequest, ({ url }) => inputsFor(url)))
      .use(express.text({ limit: "1mb" }))
      .post("/express", async (_, res) => res.send(await seen()))
      .post("/express/stream", (_, res) => void Readable.from(chunks()).pipe(res))
    const fastify = Fastify()
    await fastify.register(fastifyBakery(PerRequest, ({ url }) => inputsFor(url)))
    fastify.post("/fastify", seen).post("/fastify/stream", async () => Readable.from(chunks()))
    await fastify.ready()
    listen((req, res) =>
      req.url.startsWith("/express") ? app(req, res) : fastify.routing(req, res),
    )
  },
  async main() {
    await run(PerRequest, await inputsFor("?main"), { main: async () => console.log(await seen()) })
  },
}

await modes[process.argv[2]]()

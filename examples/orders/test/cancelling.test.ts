import { once } from "node:events"
import { request, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { Readable } from "node:stream"
import { pipeline } from "node:stream/promises"
import { requestBakery as expressBakery } from "@fresh-bakery/web/express"
import { requestBakery as fastifyBakery } from "@fresh-bakery/web/fastify"
import { withBakery } from "@fresh-bakery/web/fetch"
import { requestBakery as honoBakery } from "@fresh-bakery/web/hono"
import { serve } from "@hono/node-server"
import { Redacted } from "effect"
import express from "express"
import * as fc from "fast-check"
import Fastify from "fastify"
import { type Baked, Cake, handMade } from "fresh-bakery"
import { Hono } from "hono"
import type pg from "pg"
import { pino } from "pino"
import { expect, test, vi } from "vitest"
import type { Database } from "../src/database.ts"
import { PerRequest, Storage } from "../src/storage.ts"
import { order } from "./client.ts"
import { createDatabase, DATABASE_URL } from "./postgres.ts"

const commitsBegun = new Set<string>()

class Placing extends PerRequest {
  path = Cake.param<string>()
  // Released just before the transaction, and with the same outcome.
  reference = handMade(
    Cake((path) => path.slice(1), this.path),
    { release: (reference, failure) => failure ?? commitsBegun.add(reference) },
  )
}

/** Places the order, and gives the chunks of its receipt. Every other one is streamed. */
async function place({ storage: { orders }, reference }: Baked<Placing>) {
  const { id } = await orders.create(order(reference, "brioche", "baguette"))
  async function* receipt() {
    for (let page = 0; page < 3; page++) yield Buffer.from(JSON.stringify(await orders.find(id)))
  }
  return id % 2 === 0 ? receipt() : undefined
}

async function respond(scope: Baked<Placing>) {
  const chunks = await place(scope)
  return new Response(chunks ? ReadableStream.from(chunks) : "placed", { status: 201 })
}

const onLoopback = { hostname: "127.0.0.1", port: 0 }
const pathOf = ({ url }: Request) => ({ path: new URL(url).pathname })

const servers: Record<string, () => Server | Promise<Server>> = {
  Express: () =>
    express()
      .set("env", "test")
      .post(
        "/:reference",
        expressBakery(Placing, ({ path }) => ({ path })),
        async (_, res) => {
          const chunks = await place(res.locals.bakery)
          await (chunks ? pipeline(chunks, res.status(201)) : res.status(201).send("placed"))
        },
      )
      .listen(0, "127.0.0.1"),
  Fastify: async () => {
    const app = Fastify()
    await app.register(fastifyBakery(Placing, ({ url }) => ({ path: url })))
    app.post("/:reference", async (request, reply) => {
      const chunks = await place(Reflect.get(request, "bakery") as never)
      return reply.code(201).send(chunks ? Readable.from(chunks) : "placed")
    })
    await app.listen({ host: "127.0.0.1", port: 0 })
    return app.server
  },
  Hono: () => {
    const scope = honoBakery(Placing, (c) => pathOf(c.req.raw))
    const { fetch } = new Hono().post("*", scope, (c) => respond(c.var.bakery))
    return serve({ fetch, ...onLoopback }) as Server
  },
  withBakery: () =>
    serve({
      fetch: withBakery(Placing, pathOf, (_, scope) => respond(scope)),
      ...onLoopback,
    }) as Server,
}

/** It tells whether a 201 arrived whole. */
function send(port: number, reference: string, cancelAfter?: number) {
  const options = { host: "127.0.0.1", port, method: "POST", path: `/${reference}`, agent: false }
  return new Promise<boolean>((resolve) => {
    const sent = request({ ...options, headers: { "content-type": "text/plain" } }, (response) => {
      response.on("error", () => {}).resume()
      response.on("close", () => resolve(response.complete && response.statusCode === 201))
    })
    sent.on("error", () => resolve(false)).end("a body")
    if (cancelAfter !== undefined) setTimeout(() => sent.destroy(), cancelAfter)
  })
}

test.runIf(DATABASE_URL).each(Object.entries(servers))(
  "%s: 2,000 requests, a third of them cancelled, hold no connection and lose no order",
  async (_, start) => {
    // Hono's Node server prints each stream that breaks off.
    for (const method of ["error", "info"] as const)
      vi.spyOn(console, method).mockImplementation(() => {})
    commitsBegun.clear()
    const { address, client } = await createDatabase()
    const logger = pino({ level: "silent" })
    await using storage = await Storage.open({
      logger,
      driver: "postgres",
      url: Redacted.make(address),
    })
    await using server = await start()
    if (!server.listening) await once(server, "listening")
    const { port } = server.address() as AddressInfo

    const moments = await fc.sample(fc.noBias(fc.nat(100)), { seed: 11, numRuns: 2000 })
    const queue = moments.entries()
    const acknowledged: string[] = []
    const unanswered: string[] = []
    let usualMs = 0
    async function customer() {
      for (const [n, percent] of queue) {
        const [isCancelled, began] = [n % 3 === 2, performance.now()]
        if (await send(port, `r${n}`, isCancelled ? (usualMs * percent) / 100 : undefined))
          acknowledged.push(`r${n}`)
        else if (!isCancelled) unanswered.push(`r${n}`)
        if (!isCancelled) usualMs = performance.now() - began
      }
    }
    await Promise.all(Array.from({ length: 15 }, customer))

    await using lease = await storage.database()
    const pool = lease.value as Database & pg.Pool
    const held = () => pool.totalCount - pool.idleCount + pool.waitingCount
    await vi.waitFor(() => expect(held()).toBe(0), 10_000)
    const { rows } = await client.query("select reference from orders")
    expect(new Set(rows.map(({ reference }) => reference))).toEqual(commitsBegun)
    expect([unanswered, acknowledged.filter((each) => !commitsBegun.has(each))]).toEqual([[], []])
    expect(commitsBegun.size).toBeLessThan(1800)
  },
)

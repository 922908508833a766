import { once } from "node:events"
import { createServer, type IncomingMessage, type RequestListener } from "node:http"
import { createRequire } from "node:module"
import { Readable } from "node:stream"
import * as forExpress from "@fresh-bakery/web/express"
import * as forFastify from "@fresh-bakery/web/fastify"
import express from "express"
import Fastify, { type RouteHandler } from "fastify"
import { Bakery } from "fresh-bakery"
import { describe, expect, onTestFinished, test } from "vitest"
import { afterPause, ask, portOf, type Sending } from "./loopback.ts"
import { PerRequest, probes } from "./service.ts"

// One framework is mounted in the other, and each has a scope. The tests watch the inner scope.

class Outer extends Bakery {}

type Incoming = Pick<IncomingMessage, "headers">

const toInputs = ({ headers }: Incoming) => ({ id: String(headers["x-id"]) })
const probeOf = (request: Incoming) => probes.get(toInputs(request).id)!

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1")
  onTestFinished(() => server.close().closeAllConnections())
  const port = await portOf(server)
  return (sending?: Sending) => ask(port, "/", sending)
}

test("the adapter leaves a response room for as many listeners as before", async () => {
  const room: number[] = []
  const measure: express.RequestHandler = (_, res, next) => {
    room.push(res.getMaxListeners() - res.listenerCount("close"))
    next()
  }
  const app = express().use(measure, forExpress.requestBakery(PerRequest, toInputs), measure)
  await (
    await serve(app.use((_, res) => res.end()))
  )().answer
  expect(room).toEqual([10, 10])
})

describe("Fastify in Express", () => {
  async function handling(handler: RouteHandler) {
    const inner = Fastify()
    await inner.register(forFastify.requestBakery(PerRequest, toInputs))
    await inner.get("/", handler).ready()
    const outer = express().set("env", "test").use(forExpress.requestBakery(Outer))
    return serve(outer.use((req, res) => inner.routing(req, res)))
  }

  test("a hang-up does not close the scope under the handler", async () => {
    const { probe, hangUp } = (await handling((request) => probeOf(request).pause()))()
    await probe.reached.passed
    hangUp()
    expect(await afterPause(probe)).toEqual(["rollback", [true]])
  })

  test("a failed commit becomes a 500", async () => {
    const { answer } = (await handling(async () => "ok"))({ id: "no-commit" })
    expect(await answer).toMatchObject({ status: 500, isWhole: true })
  })

  test("HEAD on a stream commits, and does not drain the stream", async () => {
    const endless = new Readable({ read: () => void setImmediate(() => endless.push("more")) })
    const { answer } = (await handling(async () => endless))({ method: "HEAD" })
    expect(await answer).toMatchObject({ status: 200, outcome: "commit" })
    expect(endless.destroyed).toBe(true)
  })

  test("the request's signal does not abort a handler that has answered", async () => {
    let wasAborted: boolean | undefined
    const send = await handling(async (request, reply) => {
      const { signal } = request
      await once(reply.send("early").raw, "close")
      wasAborted = signal.aborted
    })
    expect([(await send().answer).outcome, wasAborted]).toEqual(["commit", false])
  })
})

describe("Express in Fastify", () => {
  // The layers of this copy have not been patched by the tests above.
  const express4 = createRequire(import.meta.url)("express-4") as typeof express

  async function handling(handler: express.RequestHandler) {
    const inner = express4().set("env", "test").use(forExpress.requestBakery(PerRequest, toInputs))
    inner.get("/", handler)
    const outer = Fastify()
    await outer.register(forFastify.requestBakery(Outer))
    await outer.get("/", (request, reply) => void inner(request.raw, reply.hijack().raw)).ready()
    return serve((req, res) => outer.routing(req, res))
  }

  test("an error from sendFile rolls back, though it is answered with a 404", async () => {
    const send = await handling((_, res) => res.sendFile("none.txt", { root: import.meta.dirname }))
    expect(await send().answer).toMatchObject({ status: 404, outcome: "rollback" })
  })
})

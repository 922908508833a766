import { once } from "node:events"
import { createReadStream } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { Readable } from "node:stream"
import { finished, pipeline } from "node:stream/promises"
import { setTimeout as sleep } from "node:timers/promises"
import compress from "@fastify/compress"
import fastifyStatic from "@fastify/static"
import websocket from "@fastify/websocket"
import { requestBakery, type RequestOptions } from "@fresh-bakery/web/fastify"
import Latest, {
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  type RouteHandler,
} from "fastify"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { WebSocket } from "ws"
import {
  afterPause,
  ask,
  closed,
  files,
  newProbe,
  outcomeOf,
  portOf,
  type Sending,
} from "./loopback.ts"
import { PerRequest, probes } from "./service.ts"

const root = files()
const probeOf = ({ headers }: FastifyRequest) => probes.get(String(headers["x-id"]))!
const pause = (request: FastifyRequest) => probeOf(request).pause()
const ok = async () => "ok"

/** With no deadline in reach, unless a test sets one. */
const scopeWith = (options?: RequestOptions) =>
  requestBakery(PerRequest, ({ headers }) => ({ id: String(headers["x-id"]) }), {
    abandonAfter: Infinity,
    ...options,
  })

async function serve(app: FastifyInstance) {
  await app.listen({ host: "127.0.0.1", port: 0 })
  // A scope that is left open would hang this.
  onTestFinished(() => app.close())
  const port = await portOf(app.server)
  const send = (sending?: Sending, path = "/") => ask(port, path, sending, app.initialConfig.http2)
  return Object.assign(send, { port })
}

const oldest = createRequire(import.meta.url)("fastify-5.0") as typeof Latest

describe.each([
  ["Fastify 5.12", Latest, false],
  ["Fastify 5.12 on HTTP/2", Latest, true],
  ["Fastify 5.0", oldest, false],
])("%s", (_, Fastify, http2) => {
  const bare = () => Fastify({ http2 } as {})
  async function scoped(options?: RequestOptions) {
    const app = bare()
    await app.register(scopeWith(options))
    return { app }
  }
  async function handling(handler: RouteHandler, options?: RequestOptions) {
    const { app } = await scoped(options)
    return serve(app.route({ method: ["GET", "POST"], url: "/", handler }))
  }

  test("a download that is cancelled rolls back at once", async () => {
    const send = await handling(async (_, reply) =>
      reply.send(createReadStream(join(root, "big.bin"))),
    )
    expect(await closed(send({ cancels: true }).probe)).toBe("rollback")
  })

  test.runIf(Fastify === Latest)(
    "so does one that a hook sends, and its handler never runs",
    async () => {
      const { app } = await scoped()
      app.addHook("preHandler", async (_, reply) =>
        reply.send(createReadStream(join(root, "big.bin"))),
      )
      const { probe } = (await serve(app.get("/", async (request) => probeOf(request).use())))({
        cancels: true,
      })
      expect([await closed(probe), probe.openAtUse]).toEqual(["rollback", []])
    },
  )

  test.each(["GET", "HEAD"])("%s on a file of @fastify/static", async (method) => {
    const { app } = await scoped()
    await app.register(fastifyStatic, { root })
    const { answer } = (await serve(app))({ method }, "/small.txt")
    expect(await answer).toMatchObject({
      status: 200,
      headers: { "content-length": "12" },
      isWhole: true,
      outcome: "commit",
    })
  })

  test("HEAD does not drain a stream with the scope closed", async () => {
    const stream = new Readable({ read() {} })
    const send = await handling(async () => stream)
    expect([(await send({ method: "HEAD" }).answer).status, stream.destroyed]).toEqual([200, true])
  })

  test("a header that Node refuses rolls back", async () => {
    const bad = http2 ? { upgrade: "no" } : { "x-bad": "a\nb" }
    const { app } = await scoped()
    app.setErrorHandler((_, __, reply) => reply.removeHeader(Object.keys(bad)[0]!).code(500).send())
    const { answer, probe } = (
      await serve(app.get("/", async (_, reply) => (reply.headers(bad), "made")))
    )()
    const { status, isWhole } = await answer
    expect([isWhole && status !== 500, await closed(probe)]).toEqual([false, "rollback"])
  })

  test("an error that Fastify gives up sending after a hang-up rolls back at once", async () => {
    const send = await handling(async (request, reply) => {
      probeOf(request).reached.open()
      await once(reply.raw, "close")
      return reply.header("x-bad", "a\nb").send("made")
    })
    const { probe, hangUp } = send()
    await probe.reached.passed
    // With the adapter at rest, the handler is the first to hear of the hang-up.
    await sleep(30)
    hangUp()
    expect(await closed(probe)).toBe("rollback")
  })

  test("a later onSend hook that throws rolls back", async () => {
    const { app } = await scoped()
    const onSend = vi.fn().mockRejectedValueOnce(new Error("thrown")).mockResolvedValue(undefined)
    const send = await serve(app.get("/", { onSend }, ok))
    expect(await send().answer).toMatchObject({ status: 500, outcome: "rollback" })
  })

  test("a success that is overtaken by its handler's throw does not arrive", async () => {
    const { app } = await scoped()
    app.addHook("onSend", () => sleep(5)).setErrorHandler((_, request) => pause(request))
    app.get("/", async (_, reply) => {
      void reply.send("ok")
      throw new Error("thrown")
    })
    const { answer, probe } = (await serve(app))()
    expect([(await answer).isWhole, await afterPause(probe)]).toEqual([false, ["rollback", [true]]])
  })

  test("a stream whose commit fails is broken off", async () => {
    const send = await handling(async () => Readable.from(["a", "b"]))
    expect(await send({ id: "no-commit" }).answer).toMatchObject({ status: 200, isWhole: false })
  })

  test.each([
    ["a large body", {}],
    ["a compressed body", { "accept-encoding": "gzip" }],
  ])("%s is whole, so a failed commit is a 500", async (_, headers) => {
    const { app } = await scoped()
    await app.register(compress)
    const send = await serve(app.get("/", async () => "x".repeat(200_000)))
    expect([
      await send({ headers }).answer,
      await send({ headers, id: "no-commit" }).answer,
    ]).toMatchObject([
      { status: 200, isWhole: true, outcome: "commit" },
      { status: 500, isWhole: true },
    ])
  })

  test.each(["GET", "POST"])(
    "a hang-up of a %s during an earlier hook rolls back",
    async (method) => {
      const app = bare().addHook("onRequest", pause)
      await app.register(scopeWith())
      const send = await serve(app.get("/", ok).post("/", ok))
      const { probe, hangUp } = send({ method, body: method === "POST" ? "a body" : undefined })
      await probe.reached.passed
      hangUp()
      expect((await afterPause(probe))[0]).toBe("rollback")
    },
  )

  test.each<[string, (app: FastifyInstance) => unknown]>([
    ["preHandler", (app) => app.addHook("preHandler", pause).get("/", ok)],
    ["a route's own hook", (app) => app.get("/", { preValidation: pause }, ok)],
    [
      "a hook with a callback",
      (app) =>
        app.get(
          "/",
          { preHandler: (request, _, done) => void pause(request).then(() => done()) },
          ok,
        ),
    ],
    [
      "preSerialization",
      (app) => app.addHook("preSerialization", pause).get("/", async () => ({})),
    ],
    ["onSend", (app) => app.addHook("onSend", pause).get("/", ok)],
    ["onError", (app) => app.addHook("onError", pause).get("/", () => Promise.reject(new Error()))],
    [
      "an error handler",
      (app) =>
        app
          .setErrorHandler((_, request) => pause(request))
          .get("/", () => Promise.reject(new Error())),
    ],
    ["the handler for a missing route", (app) => app.setNotFoundHandler(pause)],
    [
      "the same by callNotFound",
      (app) => app.setNotFoundHandler(pause).get("/", (_, reply) => reply.callNotFound()),
    ],
  ])("a hang-up does not close the scope under %s", async (_, declare) => {
    const { app } = await scoped()
    declare(app)
    const { probe, hangUp } = (await serve(app))()
    await probe.reached.passed
    hangUp()
    expect(await afterPause(probe)).toEqual(["rollback", [true]])
  })

  test("nor under a parser of the body", async () => {
    const { app } = await scoped()
    app.addContentTypeParser("text/plain", { parseAs: "string" }, pause)
    const { probe, hangUp } = (await serve(app.post("/", ok)))({ method: "POST", body: "a body" })
    await probe.reached.passed
    hangUp()
    expect(await afterPause(probe)).toEqual(["rollback", [true]])
  })

  test("nor under onRequestAbort, which need not call back", async () => {
    const { app } = await scoped()
    app.addHook("onRequestAbort", pause).addHook("onRequestAbort", () => {})
    const send = await serve(
      app.get("/", async (_, reply) => reply.send(createReadStream(join(root, "big.bin")))),
    )
    expect(await afterPause(send({ cancels: true }).probe)).toEqual(["rollback", [true]])
  })

  test("having awaited the end of the upload changes nothing", async () => {
    const { app } = await scoped()
    app.addContentTypeParser("text/plain", (_, __, done) => done(null))
    app.post("/", async (request, reply) => {
      await finished(request.raw.resume())
      void reply.send("early")
      await pause(request)
    })
    const { probe } = (await serve(app))({ method: "POST", body: "a body" })
    expect(await afterPause(probe)).toEqual(["commit", [true]])
  })

  test.runIf(Fastify === Latest)("reading request.signal changes nothing", async () => {
    const send = await handling(async (request, reply) => {
      await new Promise(
        (done) => (request.signal.addEventListener("abort", done), setTimeout(done)),
      )
      void reply.send("early")
      await pause(request)
    })
    expect(await afterPause(send().probe)).toEqual(["commit", [true]])
  })

  test.runIf(Fastify === Latest)(
    "request.signal does not abort while the response is held",
    async () => {
      const send = await handling(async (request, reply) => {
        const { signal } = request
        void reply.send("early")
        await sleep(20, undefined, { signal })
      })
      expect(await send().answer).toMatchObject({ status: 200, isWhole: true, outcome: "commit" })
    },
  )

  test.each<[string, (reply: FastifyReply) => unknown]>([
    ["the reply", (reply) => reply.send(Readable.from(["sent"]))],
    ["a pipeline", (reply) => pipeline(ReadableStream.from(["sent"]), reply.hijack().raw)],
    [
      "a resolver",
      (reply) => {
        const { promise, resolve } = Promise.withResolvers<void>()
        reply.send("sent").raw.on("finish", () => resolve())
        return promise
      },
    ],
  ])("a handler that awaits %s keeps its scope, for GET and for HEAD", async (_, respond) => {
    const send = await handling(async (request, reply) => {
      await sleep(5)
      await respond(reply)
      await pause(request)
    })
    for (const method of ["GET", "HEAD"]) {
      const { answer, probe } = send({ method })
      expect(await afterPause(probe)).toEqual(["commit", [true]])
      expect(await answer).toMatchObject({ status: 200, isWhole: true, outcome: "commit" })
    }
  })

  test.runIf(Fastify === Latest)("a timeout does not close the scope under callbacks", async () => {
    const { app } = await scoped()
    app.get(
      "/",
      { handlerTimeout: 100 },
      (request, reply) => void pause(request).then(() => void reply.send("late")),
    )
    const { answer, probe } = (await serve(app))()
    expect([(await answer).status, await afterPause(probe)]).toEqual([503, ["rollback", [true]]])
  })

  test("isFailure chooses the statuses that roll back", async () => {
    const send = await handling(async (_, reply) => reply.code(422).send(), {
      isFailure: (status) => status === 422,
    })
    expect(await send().answer).toMatchObject({ status: 422, outcome: "rollback" })
  })
})

describe.each(["before", "after"])("@fastify/websocket, registered %s the scope", (order) => {
  async function sockets(handler: (socket: WebSocket, request: FastifyRequest) => unknown) {
    const app = Latest()
    const errorHandler = (_: Error, socket: WebSocket) => socket.close(1000)
    if (order === "before") await app.register(websocket, { errorHandler })
    await app.register(scopeWith())
    if (order === "after") await app.register(websocket, { errorHandler })
    const { port } = await serve(app.get("/", { websocket: true }, handler as never))
    const { probe, name } = newProbe()
    const headers = { "x-id": name }
    const connect = async () => {
      const client = new WebSocket(`ws://127.0.0.1:${port}`, { headers })
      return once(client, "open").then(() => client)
    }
    return { app, port, probe, headers, connect }
  }
  const echoes = (socket: WebSocket, request: FastifyRequest) =>
    socket.on("message", (data) => (probeOf(request).use(), socket.send(data)))

  test.each<[string, (client: WebSocket) => void, string]>([
    ["1000", (client) => client.close(1000), "commit"],
    ["no code", (client) => client.close(), "commit"],
    ["1011", (client) => client.close(1011), "rollback"],
    ["a broken connection", (client) => client.terminate(), "rollback"],
  ])("a socket keeps its scope until it closes with %s", async (_, close, outcome) => {
    const { connect, probe } = await sockets(echoes)
    const client = await connect()
    await sleep(30)
    client.send("hello")
    await once(client, "message")
    close(client)
    expect([await closed(probe), probe.openAtUse]).toEqual([outcome, [true]])
  })

  test("injectWS", async () => {
    const { app, probe, headers } = await sockets((socket, request) =>
      echoes(socket, request).on("message", () => socket.close(1000)),
    )
    const client = await app.injectWS("/", { headers })
    client.send("hello")
    const [data] = await once(client, "message")
    expect([String(data), await closed(probe), probe.openAtUse]).toEqual([
      "hello",
      "commit",
      [true],
    ])
  })

  test("a handler that is at work keeps the scope beyond the close", async () => {
    const { connect, probe } = await sockets((_, request) => pause(request))
    ;(await connect()).close(1000)
    expect(await afterPause(probe)).toEqual(["commit", [true]])
  })

  test("a handler that throws rolls back, however its socket is closed", async () => {
    const { connect, probe } = await sockets(() => Promise.reject(new Error("thrown")))
    await connect()
    expect(await closed(probe)).toBe("rollback")
  })

  test("a handshake that is refused rolls back at once", async () => {
    const { port } = await sockets(echoes)
    const { answer, probe } = ask(port, "/", {
      headers: { connection: "upgrade", upgrade: "websocket" },
    })
    await closed(probe)
    expect([(await answer).status, outcomeOf(probe)]).toEqual([400, "rollback"])
  })
})

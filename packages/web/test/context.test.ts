import { AsyncLocalStorage } from "node:async_hooks"
import { once } from "node:events"
import { Agent, createServer, request, type RequestListener, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { PassThrough, Readable } from "node:stream"
import { text } from "node:stream/consumers"
import { setTimeout as sleep } from "node:timers/promises"
import websocket from "@fastify/websocket"
import * as forExpress from "@fresh-bakery/web/express"
import * as forFastify from "@fresh-bakery/web/fastify"
import { withBakery } from "@fresh-bakery/web/fetch"
import * as forHono from "@fresh-bakery/web/hono"
import * as forTrpc from "@fresh-bakery/web/trpc"
import { getRequestListener, type HttpBindings } from "@hono/node-server"
import { initTRPC } from "@trpc/server"
import express from "express"
import session from "express-session"
import Fastify from "fastify"
import { Bakery, Cake, handMade, NotOpenError } from "fresh-bakery"
import { Hono } from "hono"
import multer from "multer"
import { afterAll, describe, expect, onTestFinished, test } from "vitest"
import { WebSocket } from "ws"

const client = new AsyncLocalStorage<string>()

class App extends Bakery {
  id = Cake.ambient({ default: "default" })
  user = Cake.ambient({ default: "default" })
}

class PerRequest extends Bakery {
  app = Cake.parent(App)
  name = Cake.param<string>()
  id = Cake.provide(this.app.id, this.name)
  tx = Cake.around(
    (use: (name: string) => Promise<void>, name) => client.run(name, use, name),
    this.name,
  )
}

/** A second scope on the same request. */
class PerUser extends Bakery {
  app = Cake.parent(App)
  user = Cake.provide(
    this.app.user,
    Cake((id) => id(), this.app.id),
  )
}

const app = await App.open()
afterAll(() => app.close())

/** Gives the request's name if the two ambients and the client's own context all agree on it. */
const seen = () => [...new Set([app.id(), app.user(), client.getStore()])].join(" or ")
const seenLater = () => sleep(1).then(seen)

const thrown = new Error("no")
const seenAfter = (error: unknown) => (error === thrown ? seen() : "an error that nobody threw")

/** More than a socket takes at once, so that the producer is resumed by the connection. */
async function* lines() {
  for (let line = 0; line < 4; line++) yield Buffer.from(`${seen()}${" ".repeat(2 ** 18)}\n`)
}

const nameIn = (url: string) => ({ name: url.split("?")[1]! })

async function urlOf(server: Server) {
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => (server.closeAllConnections(), void server.close()))
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

const textAt = async (url: string) => (await fetch(url)).text()

function onExpress() {
  const answer: express.RequestHandler = async (_, res) => void res.send(await seenLater())
  return express()
    .use(forExpress.requestBakery(PerRequest, ({ url }) => nameIn(url)))
    .use(forExpress.requestBakery(PerUser))
    .post("/json", express.json({ limit: "1mb" }), answer)
    .post("/form", multer().any(), answer)
    .post("/raw", (req, res) => void req.resume().on("end", () => res.send(seen())))
    .post("/stream", (_, res) => void Readable.from(lines()).pipe(res))
    .post("/throws", () => Promise.reject(thrown))
    .use(
      ((error, _req, res, _next) => void res.send(seenAfter(error))) as express.ErrorRequestHandler,
    )
}

async function onFastify(): Promise<RequestListener> {
  const fastify = Fastify()
  await fastify.register(forFastify.requestBakery(PerRequest, ({ url }) => nameIn(url)))
  await fastify.register(forFastify.requestBakery(PerUser))
  fastify.addContentTypeParser(
    "*",
    (_, body, done) => void body.resume().on("end", () => done(null, seen())),
  )
  fastify
    .post(
      "/json",
      { preHandler: async (req) => void (req.body = await seenLater()) },
      async ({ body }) => body,
    )
    .post("/form", { onSend: async () => seenLater() }, async () => "")
    .post("/raw", async ({ body }) => body)
    .post("/stream", async () => Readable.from(lines()))
    .post("/throws", () => Promise.reject(thrown))
    .setErrorHandler(async (error) => seenAfter(error))
  await fastify.ready()
  return (req, res) => fastify.routing(req, res)
}

async function respond(given: Request, env: unknown) {
  if (given.url.includes("/raw")) {
    // A parser such as busboy reads Node's own request.
    const { incoming } = env as HttpBindings
    return new Response(
      await new Promise<string>((done) => incoming.resume().on("end", () => done(seen()))),
    )
  }
  await given.arrayBuffer()
  return new Response(
    given.url.includes("/stream") ? ReadableStream.from(lines()) : await seenLater(),
  )
}

function onHono() {
  const hono = new Hono()
    .use(
      forHono.requestBakery(PerRequest, (c) => nameIn(c.req.url)),
      forHono.requestBakery(PerUser),
    )
    .post("/throws", () => Promise.reject(thrown))
    .post("*", (c) => respond(c.req.raw, c.env))
    .onError((error, c) => c.text(seenAfter(error)))
  return getRequestListener(hono.fetch)
}

function onFetch() {
  const inner = withBakery(
    PerUser,
    () => ({}),
    (given, _, env) => respond(given, env),
  )
  return getRequestListener(
    withBakery(
      PerRequest,
      ({ url }) => nameIn(url),
      (given, _, env) => inner(given, env),
    ),
  )
}

const padding = "x".repeat(200_000)
const bodies = {
  json: ["application/json", JSON.stringify({ padding })],
  form: [
    "multipart/form-data; boundary=b",
    `--b\r\ncontent-disposition: form-data; name="f"; filename="f"\r\n\r\n${padding}\r\n--b--\r\n`,
  ],
  raw: ["application/octet-stream", padding],
  stream: ["application/json", "{}"],
  throws: ["application/json", "{}"],
} as const

describe.each(Object.entries({ onExpress, onFastify, onHono, onFetch }))("%s", (_, listener) => {
  test.each(Object.entries(bodies))(
    "%s runs in its own scope, on kept-alive connections",
    async (path, [type, body]) => {
      const server = createServer((await listener()) as RequestListener)
      await once(server.listen(0, "127.0.0.1"), "listening")
      const agent = new Agent({ keepAlive: true, maxSockets: 2 })
      onTestFinished(() => (agent.destroy(), void server.close()))
      const { port } = server.address() as AddressInfo
      const post = async (name: string) => {
        const headers = { "content-type": type }
        const sent = request({
          host: "127.0.0.1",
          port,
          path: `/${path}?${name}`,
          method: "POST",
          headers,
          agent,
        })
        const [response] = await once(sent.end(body), "response")
        return [...new Set((await text(response)).trim().split(/\s*\n/))].join()
      }
      const names = ["a", "b", "c", "d", "e", "f"]
      expect(await Promise.all(names.map(post))).toEqual(names)
    },
  )
})

describe.each<[string, (respond: () => Response) => (request: Request) => unknown]>([
  [
    "Hono",
    (respond) =>
      new Hono().get(
        "/",
        forHono.requestBakery(PerRequest, (c) => nameIn(c.req.url)),
        respond,
      ).fetch,
  ],
  ["withBakery", (respond) => withBakery(PerRequest, ({ url }) => nameIn(url), respond)],
])("%s, with a Response that makes its stream only when it is read", (_, scoped) => {
  async function* ids() {
    for (let count = 0; count < 3; count++) yield Buffer.from(`${app.id()} `)
  }

  test.each<[string, () => AsyncIterable<Uint8Array>]>([
    ["a generator", ids],
    ["a Node stream", () => Readable.from(ids())],
  ])("%s produces every chunk in the scope", async (_, body) => {
    const listener = getRequestListener(scoped(() => new Response(body())))
    const url = await urlOf(createServer(listener as RequestListener))
    expect(await textAt(`${url}/?own`)).toBe("own own own ")
  })
})

test("a session store in front of the scope is outside it, whoever ends the response", async () => {
  const savedIn: string[] = []
  class Store extends session.MemoryStore {
    override set(...args: Parameters<session.MemoryStore["set"]>) {
      savedIn.push(app.id())
      super.set(...args)
    }
  }
  const web = express()
    .use(session({ store: new Store(), secret: "s", resave: false, saveUninitialized: true }))
    .use(forExpress.requestBakery(PerRequest, ({ url }) => nameIn(url)))
    .get("/own", (_, res) => void res.send("sent"))
    .get("/other", (_, res) =>
      PerRequest.use({ name: "other" }, () => sleep(1).then(() => res.send("sent"))),
    )
  const url = await urlOf(createServer(web))
  expect([await textAt(`${url}/own?a`), await textAt(`${url}/other?b`)]).toEqual(["sent", "sent"])
  expect(savedIn).toEqual(["default", "default"])
})

describe("tRPC", () => {
  const t = initTRPC.context<{ name: string }>().create()
  const procedure = t.procedure
    .use(forTrpc.requestBakery(PerRequest, ({ ctx }) => ({ name: ctx.name })))
    .use(forTrpc.requestBakery(PerUser))
  const router = t.router({
    query: procedure.query(seenLater),
    stream: procedure.subscription(lines),
    readable: procedure.query(() => Readable.from(lines())),
    cursor: procedure.query(() => ({ [Symbol.asyncIterator]: lines, first: seenLater })),
    late: procedure.query(() => [
      sleep(20)
        .then(seen)
        .catch((error) => error instanceof NotOpenError),
    ]),
  })

  test("a procedure and a subscription's producer run in their own scope, and late work in none", async () => {
    const [a, b] = ["a", "b"].map((name) => router.createCaller({ name }))
    const streamed = (await text(await b!.stream())).trim().split(/\s+/)
    const [isRefused] = await a!.late()
    expect([await a!.query(), new Set(streamed), await isRefused]).toEqual([
      "a",
      new Set(["b"]),
      true,
    ])
  })

  test("a stream's producer runs in its scope, however the caller reads it", async () => {
    const caller = router.createCaller({ name: "a" })
    const piped = await text((await caller.readable()).pipe(new PassThrough()))
    const cursor = await caller.cursor()
    const first = await cursor.first()
    await text(cursor)
    expect([new Set(piped.trim().split(/\s*\n/)), first]).toEqual([new Set(["a"]), "a"])
  })
})

describe("code that a connection or a pool calls back", () => {
  class Logging extends Bakery {
    id = Cake.ambient({ default: "default", outlives: true })
  }

  class Logged extends Bakery {
    logging = Cake.parent(Logging)
    id = Cake.provide(this.logging.id, Cake("own"))
    tx = Cake.around((use: (name: string) => Promise<void>) => use("tx"))
  }

  const outside = AsyncLocalStorage.snapshot()
  /** A pool calls back in the context of whoever opened or freed the connection. */
  const fromPool = (callback: () => unknown) => void outside(() => setTimeout(callback))

  async function setUp() {
    const logging = await Logging.openIsolated()
    onTestFinished(() => logging.close())
    const fastify = Fastify()
    await fastify.register(websocket)
    await fastify.register(forFastify.requestBakery(Logged, () => ({ logging })))
    const expressApp = express().use(forExpress.requestBakery(Logged, () => ({ logging })))
    const heard: string[] = []
    const hear = (event: string) => () => void heard.push(`${event}: ${logging.id()}`)
    return { logging, id: logging.id, fastify, expressApp, heard, hear }
  }

  test("the listeners for a hang-up and for the end of a response are in the scope", async () => {
    const { expressApp, heard, hear } = await setUp()
    expressApp
      .get("/left", (req, res) => {
        req.on("close", hear("request"))
        res.on("close", () => (hear("response")(), res.end())).write("begun")
      })
      .get("/sent", (_, res) => fromPool(() => res.on("finish", hear("finish")).send()))
    const url = await urlOf(createServer(expressApp))
    await (await fetch(`${url}/left`)).body!.cancel()
    await textAt(`${url}/sent`)
    await expect
      .poll(() => heard.toSorted())
      .toEqual(["finish: own", "request: own", "response: own"])
  })

  test("so is a param callback of Express, behind a middleware that lost the context", async () => {
    const { expressApp, id } = await setUp()
    expressApp
      .use((_, __, next) => fromPool(next))
      .param("name", (_, res) => void res.send(id()))
      .get("/:name", () => {})
    expect(await textAt(`${await urlOf(createServer(expressApp))}/ada`)).toBe("own")
  })

  test("so are Fastify's validators, serializers and streams", async () => {
    const { fastify, id } = await setUp()
    const validated = {
      schema: { querystring: {} },
      validatorCompiler: () => () => ({ value: id() }),
    }
    const produce = function* () {
      yield id()
    }
    fastify
      .get("/validator", validated, async ({ query }) => query)
      .get(
        "/validator-after-pool",
        { ...validated, preValidation: (_, __, done) => fromPool(done) },
        async ({ query }) => query,
      )
      .get("/serializer", (_, reply) => fromPool(() => reply.send({ toJSON: () => id() })))
      .get("/stream", { onSend: (_, __, ___, done) => fromPool(done) }, async () =>
        Readable.from(produce()),
      )
    await fastify.ready()
    const url = await urlOf(fastify.server)
    const paths = ["/validator", "/validator-after-pool", "/serializer", "/stream"]
    const answers = await Promise.all(paths.map((path) => textAt(url + path)))
    expect(answers).toEqual(["own", "own", '"own"', "own"])
  })

  test("a hook's own enterWith reaches the handler under Cake.around", async () => {
    const { fastify } = await setUp()
    const user = new AsyncLocalStorage<string>()
    const preHandler = async () => user.enterWith("ada")
    await fastify.get("/", { preHandler }, async () => String(user.getStore())).ready()
    expect(await textAt(await urlOf(fastify.server))).toBe("ada")
  })

  test("so is a WebSocket of injectWS, whose request is no emitter", async () => {
    const { fastify, id } = await setUp()
    fastify.get(
      "/",
      { websocket: true },
      (socket) => void socket.on("message", () => socket.send(id())),
    )
    await fastify.ready()
    const socket = await fastify.injectWS("/")
    socket.send("hello")
    const [answer] = await once(socket, "message")
    socket.terminate()
    expect(String(answer)).toBe("own")
  })

  test("a storage that was entered behind the adapter reaches the end of the response", async () => {
    const { expressApp, fastify, id } = await setUp()
    const heard: string[] = []
    const hear = (event: string) => () => void heard.push(`${event}: ${id()} ${client.getStore()}`)
    expressApp
      .use((_, __, next) => client.run("ada", next))
      .get("/", (_, res) => void res.on("finish", hear("finish")).on("close", hear("close")).send())
    fastify
      .addHook("onRequest", (_, __, done) => client.run("ada", done))
      .addHook("onResponse", async () => hear("onResponse")())
      .get("/", async () => "sent")
    await fastify.ready()
    await textAt(await urlOf(createServer(expressApp)))
    await textAt(await urlOf(fastify.server))
    await expect
      .poll(() => heard.toSorted())
      .toEqual(["close: own ada", "finish: own ada", "onResponse: own ada"])
  })

  test("onError is in the scope whose release failed, whoever ended the stream", async () => {
    class Refused extends Logged {
      commit = handMade(Cake(1), { release: () => Promise.reject(new Error("cannot commit")) })
    }
    const { logging, heard, hear } = await setUp()
    const toInputs = () => ({ logging })
    const web = express()
      .use(forExpress.requestBakery(Refused, toInputs, { onError: hear("Express") }))
      .use((_, res) => void res.write("begun", () => fromPool(() => res.end())))
    const stream = () => new Response(ReadableStream.from(lines()))
    const handler = withBakery(Refused, toInputs, stream, { onError: hear("withBakery") })
    await expect(textAt(await urlOf(createServer(web)))).rejects.toThrow("terminated")
    const response = await handler(new Request("http://localhost/"))
    await expect(response.text()).rejects.toThrow("broken off")
    expect(heard).toEqual(["Express: own", "withBakery: own"])
  })

  test("every listener of a WebSocket is in the scope", async () => {
    const { fastify, heard, hear } = await setUp()
    fastify.get("/", { websocket: true }, (socket) => {
      for (const event of ["message", "ping", "close"]) socket.on(event, hear(event))
    })
    await fastify.ready()
    const socket = new WebSocket(await urlOf(fastify.server))
    await once(socket, "open")
    socket.send("hello")
    socket.ping()
    socket.close()
    await expect.poll(() => heard).toEqual(["message: own", "ping: own", "close: own"])
  })
})

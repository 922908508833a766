import { once } from "node:events"
import type { Server, ServerResponse } from "node:http"
import { Readable } from "node:stream"
import { pipeline } from "node:stream/promises"
import { requestBakery as expressBakery } from "@fresh-bakery/web/express"
import { requestBakery as fastifyBakery } from "@fresh-bakery/web/fastify"
import { requestBakery as honoBakery } from "@fresh-bakery/web/hono"
import { serve } from "@hono/node-server"
import express, { type ErrorRequestHandler, type Response as ExpressResponse } from "express"
import Fastify from "fastify"
import { Hono } from "hono"
import { HTTPException } from "hono/http-exception"
import { options, PerRequest, type Scope } from "./service.ts"

// The same routes in each framework.

declare module "fastify" {
  interface FastifyRequest {
    bakery: Scope
  }
}

const conflict = () => Object.assign(new Error("conflict"), { statusCode: 409 })

async function* broken({ probe }: Scope) {
  yield* probe.chunks()
  throw new Error("the stream broke")
}

async function sendEvents(response: ServerResponse) {
  response.write("event")
  setTimeout(() => response.end())
  await once(response, "close")
}

function sendRaw(response: ServerResponse) {
  response.writeHead(201, { "Content-Length": 4 }).write("made")
  response.end()
}

const headers = {
  "set-cookie": "done=1",
  "content-disposition": "inline",
  "access-control-allow-origin": "*",
}

export function honoServer(Framework = Hono) {
  const app = new Framework()
    .use("/guarded", async (c) => c.text("no", 401))
    .use(honoBakery(PerRequest, (c) => ({ id: c.req.header("x-id")! }), options))
    .use("/guarded-later", async (c) => c.text("no", 401))
    .get("/ok", (c) => c.text(c.var.bakery.id, 200, headers))
    .get("/throw", () => Promise.reject(new Error("thrown")))
    .get("/conflict", () => Promise.reject(new HTTPException(409)))
    .get("/busy", (c) => c.text("busy", 503))
    .post("/echo", async (c) => c.text(await c.req.text()))
    .get("/slow", async (c) => (await c.var.bakery.probe.pause(), c.text(c.var.bakery.id)))
    .get("/stream", (c) => c.body(ReadableStream.from(c.var.bakery.probe.chunks())))
    .get("/sized", (c) =>
      c.body(ReadableStream.from(c.var.bakery.probe.chunks()), 200, { "content-length": "7" }),
    )
    .get("/broken", (c) => c.body(ReadableStream.from(broken(c.var.bakery))))
    .onError((error, c) => c.text("error", error instanceof HTTPException ? error.status : 500))
  return serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }) as Server
}

export async function fastifyServer() {
  const app = Fastify().decorateRequest("bakery")
  const guard = (url: string) =>
    app.addHook("onRequest", async (request, reply) =>
      request.url === url ? reply.code(401).send("no") : undefined,
    )
  guard("/guarded")
  await app.register(
    fastifyBakery(PerRequest, (request) => ({ id: String(request.headers["x-id"]) }), {
      ...options,
      abandonAfter: 700,
    }),
  )
  guard("/guarded-later")
  app.get("/ok", (request, reply) => reply.headers(headers).send(request.bakery.id))
  app.get("/throw", () => Promise.reject(new Error("thrown")))
  app.get("/conflict", () => Promise.reject(conflict()))
  app.get("/busy", async (_, reply) => reply.code(503).send("busy"))
  app.post("/echo", async (request) => request.body)
  app.get("/slow", async (request) => (await request.bakery.probe.pause(), request.bakery.id))
  app.get("/stream", async (request) => Readable.from(request.bakery.probe.chunks()))
  app.get("/sized", async (request, reply) =>
    reply.header("content-length", 7).send(ReadableStream.from(request.bakery.probe.chunks())),
  )
  app.get("/broken", async (request) => Readable.from(broken(request.bakery)))
  app.get("/goes-on", async (request, reply) => {
    void reply.send("early")
    await request.bakery.probe.pause()
    if (request.bakery.id.includes("throws")) throw new Error("thrown")
  })
  app.get("/silent", async (request) => request.bakery.probe.pause())
  app.get(
    "/callback",
    (request, reply) => void request.bakery.probe.pause().then(() => reply.send("late")),
  )
  app.get("/events", async (_, reply) => sendEvents(reply.hijack().raw))
  app.get("/raw", (_, reply) => sendRaw(reply.hijack().raw))
  app.get("/twice", async (_, reply) => {
    void reply.code(403).send("no")
    void reply.code(200).send("fine")
  })
  app.get("/error-page", {
    errorHandler: (_, __, reply) =>
      void reply
        .code(404)
        .header("content-length", 4)
        .send(Readable.from(["gone"])),
    handler: () => Promise.reject(conflict()),
  })
  app.get("/hook-replies", {
    preHandler: async (_, reply) => void reply.code(401).send("no"),
    handler: async (request) => request.bakery.probe.use(),
  })
  app.get(
    "/timeout",
    { handlerTimeout: 20 },
    async (request) => (await request.bakery.probe.pause(), "late"),
  )
  await app.listen({ host: "127.0.0.1", port: 0 })
  return app.server
}

export function expressServer() {
  type Res = ExpressResponse<unknown, { bakery: Scope }>
  const app = express().set("env", "test").disable("x-powered-by")
  app.use("/guarded", (_, res) => res.status(401).send("no"))
  app.use(
    expressBakery(PerRequest, (req) => ({ id: req.get("x-id")! }), {
      ...options,
      abandonAfter: 700,
    }),
  )
  app.use("/guarded-later", (_, res) => res.status(401).send("no"))
  app.get("/ok", (_, res: Res) => res.set(headers).send(res.locals.bakery.id))
  app.get("/throw", () => Promise.reject(new Error("thrown")))
  app.get("/conflict", (_, __, next) => next(conflict()))
  app.get("/busy", (_, res) => res.status(503).send("busy"))
  app.post("/echo", express.text(), (req, res) => res.send(req.body))
  app.get(
    "/slow",
    async (_, res: Res) => (await res.locals.bakery.probe.pause(), res.send(res.locals.bakery.id)),
  )
  app.get("/stream", (_, res: Res) => pipeline(res.locals.bakery.probe.chunks(), res))
  app.get("/sized", (_, res: Res) =>
    Readable.from(res.locals.bakery.probe.chunks()).pipe(res.set("content-length", "7")),
  )
  app.get("/broken", (_, res: Res) => pipeline(broken(res.locals.bakery), res))
  app.get("/goes-on", async (_, res: Res) => {
    res.send("early")
    await res.locals.bakery.probe.pause()
    if (res.locals.bakery.id.includes("throws")) throw new Error("thrown")
  })
  app.get("/silent", async (_, res: Res) => res.locals.bakery.probe.pause())
  app.get(
    "/callback",
    (_, res: Res) => void res.locals.bakery.probe.pause().then(() => res.send("late")),
  )
  app.get("/events", (_, res) => sendEvents(res))
  app.get("/raw", (_, res) => sendRaw(res))
  app.get("/twice", (_, res) => {
    res.status(403).send("no")
    res.status(200).send("fine")
  })
  const errorPage: ErrorRequestHandler = (_, __, res, ___) =>
    Readable.from(["gone"]).pipe(res.status(404).set("content-length", "4"))
  app.get("/error-page", () => Promise.reject(conflict()), errorPage)
  app.use(
    "/middleware-throws",
    express.Router().use(() => Promise.reject(conflict())),
  )
  app.get("/no-file", (_, res) => res.sendFile("missing.txt", { root: import.meta.dirname }))
  app.get("/passes-on", (_, res, next) => (res.send("done"), next()))
  return app.listen(0, "127.0.0.1")
}

import { AsyncResource } from "node:async_hooks"
import { once } from "node:events"
import type { Server, ServerResponse } from "node:http"
import { Readable } from "node:stream"
import { text } from "node:stream/consumers"
import { finished, pipeline } from "node:stream/promises"
import fastifyStatic from "@fastify/static"
import { requestBakery as expressBakery } from "@fresh-bakery/web/express"
import { requestBakery as fastifyBakery } from "@fresh-bakery/web/fastify"
import { requestBakery as honoBakery } from "@fresh-bakery/web/hono"
import { type HttpBindings, serve } from "@hono/node-server"
import connectTimeout from "connect-timeout"
import * as Effect from "effect/Effect"
import type { ErrorRequestHandler, Request, Response } from "express"
import Fastify, { type FastifyReply, type FastifyRequest } from "fastify"
import { Hono } from "hono"
import { HTTPException } from "hono/http-exception"
import { streamSSE } from "hono/streaming"
import morgan from "morgan"
import { files } from "../loopback.ts"
import { PerRequest } from "../service.ts"
import { tracedExpress } from "../telemetry.ts"
import { type Case, conflict, type Script, scriptOf } from "./case.ts"
import { InContext } from "./context.ts"

// One application in each framework, with the adapter or without it.

export const { express, spans } = tracedExpress()
const root = files()
const ignore = () => {}
const log = morgan("tiny", { stream: { write: ignore } })
const block = Buffer.alloc(2 ** 18, "x")

type Options = { abandonAfter: number; onError: () => void } | undefined
type Scopes = (typeof PerRequest)[]

function observe(script: Script, response: ServerResponse) {
  if (script.has("on close")) response.on("close", () => {})
  if (script.has("on finish")) response.once("finish", () => {})
  if (script.has("on close, inside a Promise")) void new Promise((end) => response.on("close", end))
}

/** The answers that go to Node's own response. It tells whether this is one. */
async function answerRaw(script: Script, take: () => ServerResponse) {
  const { answer, status } = script
  if (!["by writeHead", "events", "pipeline", "awaits drain"].includes(answer)) return false
  const response = take()
  response.statusCode = status
  if (answer === "by writeHead") response.writeHead(status, { "Content-Length": 4 }).end("made")
  else if (answer === "pipeline") await pipeline(script.chunks(), response)
  else if (answer === "events") {
    response.flushHeaders()
    await script.work()
    response.end("event")
  } else {
    for (let n = 0; n < 4; n++) if (!response.write(block)) await once(response, "drain")
    response.end()
  }
  return true
}

/** Like a pooled connection, it calls back in the async context that it was made in. */
const pool = new AsyncResource("pool")

function onFinish(response: ServerResponse, done: () => void) {
  if (response.writableFinished) done()
  else response.on("finish", () => done())
}

const waits: Record<NonNullable<Case["wait"]>, (response: ServerResponse) => Promise<unknown>> = {
  once: async (response) => response.writableFinished || once(response, "close"),
  finished: async (response) => response.writableFinished || finished(response).catch(ignore),
  "a resolver"(response) {
    const { promise, resolve } = Promise.withResolvers<void>()
    onFinish(response, resolve)
    return promise
  },
  "Effect.callback": (response) =>
    Effect.runPromise(Effect.callback((resume) => onFinish(response, () => resume(Effect.void)))),
  "a later callback": (response) =>
    new Promise<void>((done) => setTimeout(onFinish, 3, response, done)),
  "a pool's callback": (response) =>
    new Promise<void>((done) => pool.runInAsyncScope(onFinish, null, response, done)),
}

async function afterwards(script: Script, response: ServerResponse) {
  if (script.wait !== undefined) await waits[script.wait](response)
  await script.goOn()
}

function expressApp(options: Options, scopes: Scopes) {
  const scriptFor = (req: Request) => scriptOf((name) => req.get(name))
  const app = express().set("env", "test")
  app.use((req, res, next) => (scriptFor(req).has("morgan") ? log(req, res, next) : next()))
  for (const scope of scopes)
    app.use(expressBakery(scope, (req) => ({ id: req.get("x-id")! }), options))
  app.use(async (req, res, next) => {
    next()
    if (scriptFor(req).has("a middleware that awaits the end") && !res.destroyed)
      await once(res, "close")
  })
  app.use("/timeout", connectTimeout("5ms"))
  app.use((req, res, next) => {
    const script = scriptFor(req)
    if (script.answer !== "by a callback") return next()
    observe(script, res)
    void script.work().then(() => res.status(script.status).send("late"))
  })
  app.use(async (req: Request, res: Response) => {
    const script = scriptFor(req)
    const { answer, status } = script
    observe(script, res)
    if (script.has("the body")) await text(req).catch(ignore)
    await script.work()
    if (answer === "timeout") return script.probe.pause()
    if (answer.startsWith("throw")) throw answer === "throw" ? new Error("thrown") : conflict()
    res.set("set-cookie", "done=1")
    if (answer === "refused header") res.set("x-bad", "a\u0001b")
    else if (answer === "whole") res.status(status).json({ status })
    else if (answer === "no body") res.sendStatus(204)
    else if (answer.endsWith("file")) {
      await new Promise((resolve) => res.sendFile("small.txt", { root }, resolve))
    } else if (!(await answerRaw(script, () => res))) {
      if (answer === "sized stream") res.set("content-length", "7")
      Readable.from(script.chunks())
        .on("error", () => res.destroy())
        .pipe(res.status(status))
    }
    await afterwards(script, res)
  })
  const onError: ErrorRequestHandler = (error, _, res, __) => {
    if (!res.headersSent) res.status(error.statusCode ?? 500).send("error")
    else if (!res.writableEnded) res.destroy()
  }
  return app.use(onError).listen(0, "127.0.0.1")
}

async function fastifyApp(options: Options, scopes: Scopes, http2: boolean) {
  const scriptFor = (request: FastifyRequest) => scriptOf((name) => request.headers[name])
  const app = Fastify({ http2 } as {})
  await app.register(fastifyStatic, { root, serve: false })
  app.addHook("onRequest", ({ raw, headers }, reply, done) => {
    if (scriptOf((name) => headers[name]).has("morgan")) log(raw, reply.raw, ignore)
    done()
  })
  for (const scope of scopes) {
    const toInputs = ({ headers }: FastifyRequest) => ({ id: String(headers["x-id"]) })
    await app.register(fastifyBakery(scope, toInputs, options))
  }
  app.addHook("preHandler", (request) => scriptFor(request).work())
  async function handle(script: Script, request: FastifyRequest, reply: FastifyReply) {
    const { answer, status } = script
    await script.work()
    if (answer === "timeout") return script.probe.pause()
    if (answer.startsWith("throw")) throw answer === "throw" ? new Error("thrown") : conflict()
    reply.header("set-cookie", "done=1")
    if (answer === "refused header") return reply.header("x-bad", "a\u0001b").send("made")
    if (answer === "whole") reply.code(status).send({ status })
    else if (answer === "no body") reply.code(204).send()
    else if (answer.endsWith("file")) return reply.sendFile("small.txt")
    else if (!(await answerRaw(script, () => reply.hijack().raw))) {
      if (answer === "sized stream") reply.header("content-length", 7)
      return reply.code(status).send(Readable.from(script.chunks()))
    }
    await afterwards(script, reply.raw)
  }
  const handler = (request: FastifyRequest, reply: FastifyReply) => {
    const script = scriptFor(request)
    observe(script, reply.raw)
    if (script.has("the signal")) void new Promise((end) => (request.signal.onabort = end))
    if (script.answer !== "by a callback") return handle(script, request, reply)
    return void script.work().then(() => void reply.code(script.status).send("late"))
  }
  for (const method of ["GET", "POST"]) {
    app.route({ method, url: "/", handler })
    app.route({ method, url: "/timeout", handlerTimeout: 5, handler })
  }
  await app.listen({ host: "127.0.0.1", port: 0 })
  return app.server
}

function honoApp(options: Options, scopes: Scopes) {
  const app = new Hono<{ Bindings: HttpBindings }>()
  for (const scope of scopes) {
    const onError = options?.onError
    app.use(honoBakery(scope, (c) => ({ id: c.req.header("x-id")! }), { onError }))
  }
  app.all("*", async (c) => {
    const script = scriptOf((name) => c.req.header(name))
    const { answer, status } = script
    observe(script, c.env.outgoing)
    if (script.has("morgan")) log(c.env.incoming, c.env.outgoing, ignore)
    if (script.has("the signal")) c.req.raw.signal.addEventListener("abort", ignore)
    if (script.has("the body")) await c.req.text().catch(ignore)
    await script.work()
    if (answer === "throw") throw new Error("thrown")
    if (answer === "throw a 409") throw new HTTPException(409)
    if (answer === "refused header") return c.text("made", 200, { "x-bad": "a\u0001b" })
    if (answer === "whole") return c.json({ status }, status, { "set-cookie": "done=1" })
    if (answer === "no body") return c.body(null, 204)
    if (answer === "events") return streamSSE(c, (stream) => stream.writeSSE({ data: "event" }))
    if (answer === "pipeline") return c.body(ReadableStream.from([block]), status)
    if (!answer.endsWith("stream")) return c.text("plain")
    const headers = {
      "content-type": "text/plain",
      ...(answer === "sized stream" && { "content-length": "7" }),
    }
    return c.body(ReadableStream.from(script.chunks()), status, headers)
  })
  app.onError((error, c) => c.text("error", error instanceof HTTPException ? error.status : 500))
  return serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }) as Server
}

export async function start(
  framework: Case["framework"],
  hasContext: boolean,
  abandonAfter?: number,
) {
  const options = abandonAfter === undefined ? undefined : { abandonAfter, onError: ignore }
  // Both take the same input, and the handlers read neither.
  const scopes = options ? ((hasContext ? [PerRequest, InContext] : [PerRequest]) as Scopes) : []
  if (framework === "Express") return expressApp(options, scopes)
  return framework === "Hono"
    ? honoApp(options, scopes)
    : fastifyApp(options, scopes, framework !== "Fastify")
}

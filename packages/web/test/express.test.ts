import { AsyncResource } from "node:async_hooks"
import { once } from "node:events"
import { createReadStream } from "node:fs"
import { createRequire } from "node:module"
import { connect } from "node:net"
import { join } from "node:path"
import { Readable, Writable } from "node:stream"
import { text } from "node:stream/consumers"
import { finished, pipeline } from "node:stream/promises"
import { setTimeout as sleep } from "node:timers/promises"
import { requestBakery, type RequestOptions } from "@fresh-bakery/web/express"
import Bluebird from "bluebird"
import compression from "compression"
import connectTimeout from "connect-timeout"
import * as Effect from "effect/Effect"
import type { ErrorRequestHandler, Express, Request, RequestHandler, Response } from "express"
import session from "express-session"
import { Cake, handMade } from "fresh-bakery"
import morgan from "morgan"
import { describe, expect, onTestFinished, test, vi } from "vitest"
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
import { gate, PerRequest, probes } from "./service.ts"
import { tracedExpress } from "./telemetry.ts"

const { express: latest, spans, http } = tracedExpress()
// It wraps every listener, also of the requests that it does not trace.
http.disable()
const require = createRequire(import.meta.url)
const express4 = require("express-4") as typeof latest
const root = files()

const probeOf = (req: Request) => probes.get(req.get("x-id")!)!
const refusal = (status: number) => Object.assign(new Error("refused"), { status })
const onlyLogs: ErrorRequestHandler = (_, __, ___, ____) => {}
const recovers: ErrorRequestHandler = (_, __, ___, next) => next()

/** Like a pooled connection, it calls back in the async context that it was made in. */
const pool = new AsyncResource("pool")

/** With no deadline in reach, unless a test sets one. */
const scopeWith = (options?: RequestOptions) =>
  requestBakery(PerRequest, (req) => ({ id: req.get("x-id")! }), {
    abandonAfter: Infinity,
    onError: () => {},
    ...options,
  }) as unknown as RequestHandler
const scope = scopeWith()

async function serve(app: Express) {
  const server = app.set("env", "test").listen(0, "127.0.0.1")
  onTestFinished(() => server.close().closeAllConnections())
  const port = await portOf(server)
  return Object.assign((sending?: Sending, path = "/") => ask(port, path, sending), { port })
}

describe.each([
  ["Express 5.3", latest],
  ["Express 5.0", require("express-5.0") as typeof latest],
  ["Express 4", express4],
])("%s", (_, express) => {
  const serving = (...handlers: (RequestHandler | ErrorRequestHandler)[]) =>
    serve(handlers.reduce<Express>((app, handler) => app.use(handler), express()))
  const handling = (handler: RequestHandler, options?: RequestOptions) =>
    serving(scopeWith(options), handler)

  describe("a handler that waits for the response", () => {
    describe.each<[string, (res: Response) => Promise<unknown>]>([
      ["pipeline", (res) => pipeline(Readable.from(["sent"]), res)],
      ["finished", (res) => finished(res.send("sent"))],
      ["once", (res) => once(res.send("sent"), "finish")],
      ["the request's close", (res) => once(res.send("sent").req, "close")],
      ["a listener", (res) => new Promise((done) => res.send("sent").on("close", () => done(0)))],
      ["a callback of end", (res) => new Promise<void>((done) => res.end("sent", done))],
      ["a second end", (res) => new Promise<void>((done) => res.send("sent").end(() => done()))],
      ["a web stream", (res) => ReadableStream.from(["sent"]).pipeTo(Writable.toWeb(res))],
      [
        "a resolver",
        (res) => {
          const { promise, resolve } = Promise.withResolvers()
          res.send("sent").on("finish", resolve)
          return promise
        },
      ],
      [
        "a listener that calls a resolver",
        (res) => {
          const { open, passed } = gate()
          res.on("finish", () => open()).send("sent")
          return passed
        },
      ],
      [
        "Effect.callback",
        (res) =>
          Effect.runPromise(
            Effect.callback((resume) => {
              res.send("sent").on("finish", () => resume(Effect.void))
            }),
          ),
      ],
      [
        "a later callback",
        (res) =>
          new Promise((done) => (res.send("sent"), setTimeout(() => res.on("finish", done), 5))),
      ],
      [
        "finish and then close",
        (res) => once(res.send("sent"), "finish").then(() => once(res, "close")),
      ],
      ["the end of a request that nobody reads", (res) => finished(res.send("sent").req)],
    ])("by %s is answered at once", (_, wait) => {
      test.each<[string, RequestHandler]>([
        ["in its own context", (_, res) => wait(res)],
        [
          "in a pool's callback",
          (_, res) => sleep(1).then(() => pool.runInAsyncScope(wait, null, res)),
        ],
      ])("%s", async (_, handler) => {
        const send = await handling(handler)
        expect(await send().answer).toMatchObject({ body: "sent", outcome: "commit" })
      })
    })

    test.each<[string, RequestHandler]>([
      [
        "for a finish that never comes",
        (req, res) => (probeOf(req).reached.open(), once(res, "finish")),
      ],
      [
        "for a close that is past",
        async (req, res) => {
          probeOf(req).reached.open()
          await once(res, "close")
          await once(res, "close")
        },
      ],
      [
        "unseen, having passed the request on",
        async (req, res, next) => {
          const { open, passed } = gate()
          res.on("finish", () => open())
          next()
          probeOf(req).reached.open()
          await passed
        },
      ],
    ])("%s is abandoned after a hang-up, though nobody responds", async (_, waits) => {
      const silent: RequestHandler = (_, res) => once(res, "close")
      const { probe, hangUp } = (await serving(scopeWith({ abandonAfter: 50 }), waits, silent))()
      await probe.reached.passed
      hangUp()
      expect(await closed(probe)).toBe("rollback")
    })

    test("by a sendFile callback, behind morgan, gives its 304", async () => {
      const log = morgan("tiny", { stream: { write: () => {} } })
      const send = await serving(log, scope, async (_: Request, res: Response) => {
        await new Promise((done) => res.sendFile("small.txt", { root }, done))
      })
      const { answer } = send({ headers: { "if-none-match": "*" } })
      expect(await answer).toMatchObject({ status: 304, isWhole: true, outcome: "commit" })
    })

    test.each(["before", "after"])("by on-finished, with morgan %s the scope", async (order) => {
      const onFinished = createRequire(require.resolve("morgan"))("on-finished")
      const lines: string[] = []
      const log = morgan(":status", { stream: { write: (line) => lines.push(line) } })
      const waits: RequestHandler = (_, res) =>
        new Promise((done) => onFinished(res.send("sent"), done))
      const send = await serving(...(order === "before" ? [log, scope] : [scope, log]), waits)
      expect(await send({ id: "no-commit" }).answer).toMatchObject({ status: 500, isWhole: true })
      await vi.waitFor(() => expect(lines).toEqual(["500\n"]))
    })

    test("through the listener of a middleware that has ended is answered at the deadline", async () => {
      const { open, passed } = gate()
      const listens: RequestHandler = (_, res, next) => (res.on("finish", open), next())
      const waits: RequestHandler = (_, res) => (res.send("sent"), passed)
      const send = await serving(scopeWith({ abandonAfter: 50 }), listens, waits)
      expect(await send().answer).toMatchObject({ body: "sent", outcome: "commit" })
    })

    test("in a callback of something that an earlier middleware made is answered at once", async () => {
      const connects: RequestHandler = (_, res, next) => {
        res.locals.connection = new AsyncResource("connection")
        next()
      }
      const waits: RequestHandler = async (_, res) => {
        await sleep(1)
        await res.locals.connection.runInAsyncScope(() => once(res.send("sent"), "finish"))
      }
      const send = await serving(scope, connects, waits)
      expect(await send().answer).toMatchObject({ body: "sent", outcome: "commit" })
    })

    test("hears of each event once, and a middleware that has ended hears what went out", async () => {
      const heard: string[] = []
      const hear = (who: string, res: Response) => {
        for (const event of ["close", "finish"]) {
          res.on(event, () =>
            heard.push(`${who}: ${event} ${res.statusCode} ${res.writableFinished}`),
          )
        }
      }
      const logs: RequestHandler = (_, res, next) => (hear("logger", res), next())
      const waits: RequestHandler = async (_, res) => {
        hear("handler", res)
        await once(
          res.end(() => heard.push("callback")),
          "close",
        )
      }
      await (
        await serving(scope, logs, waits)
      )({ id: "no-commit" }).answer
      await vi.waitFor(() =>
        expect(heard).toEqual([
          "handler: finish 200 true",
          "callback",
          "handler: close 200 true",
          "logger: finish 500 true",
          "logger: close 500 true",
        ]),
      )
    })

    test("does not lose the upload that it is still reading", async () => {
      let received = ""
      const { port } = await handling(async (req, res) => {
        res.sendStatus(202)
        probeOf(req).reached.open()
        received = await text(req)
      })
      const [{ probe, name }, socket] = [newProbe(), connect(port, "127.0.0.1")]
      onTestFinished(() => void socket.destroy())
      socket.write(`POST / HTTP/1.1\r\nhost: x\r\nx-id: ${name}\r\ncontent-length: 2\r\n\r\n1`)
      await probe.reached.passed
      await sleep(20)
      socket.write("2")
      expect([await closed(probe), received]).toEqual(["commit", "12"])
    })

    test("for drain is abandoned after a hang-up", async () => {
      const send = await handling(
        async (_, res) => {
          for (;;) if (!res.write(Buffer.alloc(2 ** 20))) await once(res, "drain")
        },
        { abandonAfter: 50 },
      )
      expect(await closed(send({ cancels: true }).probe)).toBe("rollback")
    })

    test("and cleans up after a hang-up still has its scope", async () => {
      const send = await handling(async (req, res) => {
        await pipeline(createReadStream(join(root, "big.bin")), res).catch(() =>
          probeOf(req).pause(),
        )
      })
      expect(await afterPause(send({ cancels: true }).probe)).toEqual(["rollback", [true]])
    })
  })

  test("a handler that waits for an upload that was broken off is abandoned", async () => {
    const send = await handling(
      async (req) => {
        probeOf(req).reached.open()
        await new Promise((done) => req.on("end", done).resume())
      },
      { abandonAfter: 50 },
    )
    const { probe, hangUp } = send({
      method: "POST",
      headers: { "content-length": "9" },
      body: "1",
    })
    await probe.reached.passed
    hangUp()
    expect(await closed(probe)).toBe("rollback")
  })

  test("a callback that destroys the response after a hang-up has ended", async () => {
    const send = await handling(
      (req, res) =>
        void probeOf(req)
          .pause()
          .then(() => res.destroy()),
    )
    const { probe, hangUp } = send()
    await probe.reached.passed
    hangUp()
    expect(await afterPause(probe)).toEqual(["rollback", [true]])
  })

  test("a request that waits in a pipeline behind another sees the hang-up", async () => {
    const { port } = await handling(
      (req, res) => void (probeOf(req).reached.open(), res.write("x")),
    )
    const requests = [newProbe(), newProbe()]
    const socket = connect(port, "127.0.0.1")
    for (const { name } of requests)
      socket.write(`GET / HTTP/1.1\r\nhost: x\r\nx-id: ${name}\r\n\r\n`)
    await requests[1]!.probe.reached.passed
    socket.destroy()
    expect(await Promise.all(requests.map(({ probe }) => closed(probe)))).toEqual([
      "rollback",
      "rollback",
    ])
  })

  describe("connect-timeout", () => {
    const orders = {
      before: [connectTimeout("150ms"), scope],
      after: [scope, connectTimeout("150ms")],
    }

    describe.each(Object.entries(orders))("%s the scope", (_, middleware) => {
      test("answers 503 at once, and the scope rolls back when the handler ends", async () => {
        const send = await serving(...middleware, (req: Request) => probeOf(req).pause())
        const { answer, probe } = send()
        expect(await answer).toMatchObject({ status: 503, outcome: "open" })
        expect(await afterPause(probe)).toEqual(["rollback", [true]])
      })

      test("does not close the scope under a handler with callbacks", async () => {
        const send = await serving(...middleware, (req: Request, res: Response) => {
          void probeOf(req)
            .pause()
            .then(() => res.end())
        })
        const { answer, probe } = send()
        expect((await answer).status).toBe(503)
        expect(await afterPause(probe)).toEqual(["rollback", [true]])
      })

      test("does not fire for a response that is only held back", async () => {
        const send = await serving(...middleware, async (_: Request, res: Response) => {
          res.json(1)
          await sleep(250)
        })
        expect(await send().answer).toMatchObject({ status: 200, outcome: "commit" })
      })

      test("does not count if the handler's answer comes first after all", async () => {
        const proceeds: ErrorRequestHandler = (_, req, __, ___) => probeOf(req).proceed.open()
        const handler: RequestHandler = async (req, res) =>
          void res.json(await probeOf(req).pause())
        const send = await serving(...middleware, handler, proceeds)
        expect(await send().answer).toMatchObject({ status: 200, outcome: "commit" })
      })
    })
  })

  describe("an error response sets no deadline for", () => {
    const works = (req: Request) => probeOf(req).pause()
    const timesOut: RequestHandler = (_, res, next) => (
      next(),
      void setImmediate(() => res.sendStatus(503))
    )
    const answers: ErrorRequestHandler = (_, req, res, __) => (res.sendStatus(503), works(req))

    test.each<[string, (RequestHandler | ErrorRequestHandler)[]]>([
      [
        "the handler that made it",
        [(req: Request, res: Response) => (res.sendStatus(503), works(req))],
      ],
      ["the error handler that made it", [() => Promise.reject(refusal(400)), answers]],
      ["a handler that a middleware has answered for", [timesOut, works]],
    ])("%s", async (_, handlers) => {
      const { answer, probe } = (await serving(scopeWith({ abandonAfter: 10 }), ...handlers))()
      expect([(await answer).status, await afterPause(probe)]).toEqual([503, ["rollback", [true]]])
    })

    test("any but one that then writes and waits for drain", async () => {
      const writes: RequestHandler = async (_, res) => {
        await once(res, "close")
        res.write("late")
        await once(res, "drain")
      }
      const { probe } = (await serving(scopeWith({ abandonAfter: 10 }), timesOut, writes))()
      expect(await closed(probe)).toBe("rollback")
    })
  })

  test("an error that comes during the commit does not become a 503", async () => {
    let fire!: () => void
    const late: RequestHandler = (_, __, next) => ((fire = () => next(refusal(503))), next())
    const responds: ErrorRequestHandler = (_, __, res, ___) => void res.status(503).send("late")
    const send = await serving(scope, late, (_: Request, res: Response) => res.json(1), responds)
    const { answer, probe } = send()
    Object.defineProperty(probe, "isClosing", {
      set() {
        fire()
      },
    })
    expect(await answer).toMatchObject({ status: 200, body: "1", outcome: "commit" })
  })

  test("a commit that never ends breaks the connection", async () => {
    const { open, passed } = gate()
    onTestFinished(open)
    const stuck = () => ({
      id: "",
      probe: handMade(Cake(newProbe().probe), { release: () => passed }),
    })
    const slow = requestBakery(PerRequest, stuck, { abandonAfter: 20 }) as unknown as RequestHandler
    const send = await serving(slow, (_: Request, res: Response) => res.json(1))
    expect(await send().answer).toMatchObject({ isWhole: false })
  })

  describe("errors", () => {
    const fails: RequestHandler = (_, __, next) => next(refusal(400))

    test("one that an error handler deals with does not spoil a later success", async () => {
      const created: RequestHandler = (_, res) => void res.sendStatus(201)
      const send = await serving(scope, fails, recovers, created)
      expect(await send().answer).toMatchObject({ status: 201, outcome: "commit" })
    })

    test("but it counts if only a 404 follows", async () => {
      const send = await serving(scope, fails, recovers)
      expect(await send().answer).toMatchObject({ status: 404, outcome: "rollback" })
    })

    test("a failed commit cannot be passed over for a success", async () => {
      const ok: RequestHandler = (_, res) => void res.status(200).send("ok")
      const send = await serving(scope, ok, recovers, ok)
      expect(await send({ id: "no-commit" }).answer).toMatchObject({ isWhole: false })
    })

    test("one from a router that is called from a function rolls back", async () => {
      const router = express.Router().use(() => Promise.reject(refusal(400)))
      const send = await handling((req, res, next) => void router(req, res, next))
      expect(await send().answer).toMatchObject({ status: 400, outcome: "rollback" })
    })

    test("so does one that such a router answers itself", async () => {
      const answers: ErrorRequestHandler = (_, __, res, ___) => void res.sendStatus(400)
      const router = express.Router().use(fails, answers)
      const send = await handling((req, res, next) => void router(req, res, next))
      expect(await send().answer).toMatchObject({ status: 400, outcome: "rollback" })
    })

    test.each([
      ["/known", 404],
      ["/%E0%A4%A", 400],
    ])("one from the parameter of %s rolls back", async (path, status) => {
      const app = express().use(scope)
      app.param("name", (_, __, next) => next(refusal(404))).get("/:name", () => {})
      const send = await serve(app)
      expect(await send({}, path).answer).toMatchObject({ status, outcome: "rollback" })
    })

    test.each<[string, (res: Response) => unknown]>([
      ["writeHead and end", (res) => res.writeHead(200).end()],
      ["json", (res) => res.json(1)],
      ["write", (res) => res.write("begun")],
      ["sendFile", (res) => res.sendFile("small.txt", { root })],
    ])("one after %s that is only logged breaks the connection", async (_, respond) => {
      const handler: RequestHandler = (_, res) => {
        respond(res)
        throw new Error("thrown")
      }
      const { answer, probe } = (await serving(scope, handler, onlyLogs))()
      expect([(await answer).isWhole, await closed(probe)]).toEqual([false, "rollback"])
    })

    test("an error handler cannot make a stream that failed look whole", async () => {
      const handler: RequestHandler = (_, res, next) => (res.write("begun"), next(refusal(400)))
      const ends: ErrorRequestHandler = (_, __, res, ___) => void res.end()
      const send = await serving(scope, handler, ends)
      expect(await send().answer).toMatchObject({ status: 200, body: "begun", isWhole: false })
    })

    test("an error handler's own page stays when it passes the error on", async () => {
      const page: ErrorRequestHandler = (error, _, res, next) => (
        res.status(400).send("own"),
        next(error)
      )
      const send = await serving(scope, fails, page, onlyLogs)
      expect(await send().answer).toMatchObject({ status: 400, body: "own" })
    })

    test("an error handler keeps the scope while it works", async () => {
      const works: ErrorRequestHandler = (_, req, __, ___) => probeOf(req).pause()
      const { probe, hangUp } = (await serving(scope, fails, works))()
      await probe.reached.passed
      hangUp()
      expect(await afterPause(probe)).toEqual(["rollback", [true]])
    })

    test.each<[string, (res: Response) => unknown]>([
      ["a chunk", (res) => res.end(1)],
      ["a status", (res) => Object.assign(res, { statusCode: 1000 }).end()],
      ["a status text", (res) => Object.assign(res, { statusMessage: "a\nb" }).end()],
    ])("%s that Node refuses does not commit", async (_, respond) => {
      const { answer } = (await handling((_, res) => void respond(res)))()
      expect(await answer).toMatchObject({ status: 500, outcome: "rollback" })
    })
  })

  describe("a handler that responds and goes on keeps its scope", () => {
    const goesOn: RequestHandler = async (req, res) => {
      res.json("x".repeat(2000))
      await probeOf(req).pause()
    }
    const sessions = session({ secret: "s", resave: false, saveUninitialized: true })
    const awaitsTheEnd: RequestHandler = async (_, res, next) => {
      await new Promise((done) => (res.on("finish", done), next()))
    }

    test.each<[string, RequestHandler[]]>([
      [
        "with a Bluebird promise",
        [scope, (req, res, next) => Bluebird.try(() => goesOn(req, res, next))],
      ],
      [
        "with a listener of its own",
        [
          scope,
          (req, res, next) =>
            goesOn(
              req,
              res.on("close", () => {}),
              next,
            ),
        ],
      ],
      [
        "having waited for the source of a pipe",
        [
          scope,
          async (req, res) => {
            await new Promise((done) => Readable.from(["sent"]).on("end", done).pipe(res))
            await probeOf(req).pause()
          },
        ],
      ],
      ...Object.entries<(res: Response) => unknown>({
        "a listener inside a Promise": (res) =>
          new Promise((done) => (res.on("close", () => {}).json(1), setTimeout(done))),
        "a Promise of the close that it never awaits": (res) => void once(res.json(1), "close"),
        "a callback of end": (res) => res.end("sent", () => {}),
        "a callback of sendFile": (res) => res.sendFile("small.txt", { root }, () => {}),
        "a wait for the finish": (res) => once(res.json(1), "finish"),
        "a pipeline": (res) => pipeline(Readable.from(["sent"]), res),
      }).map(([name, respond]): [string, RequestHandler[]] => [
        `after ${name}`,
        [
          scope,
          async (req, res) => {
            await respond(res)
            await probeOf(req).pause()
          },
        ],
      ]),
      ["under a middleware that awaits the end", [scope, awaitsTheEnd, goesOn]],
      ["after express.json", [scope, express.json(), goesOn]],
      ["inside compression and a session", [compression(), sessions, scope, goesOn]],
      ["around compression and a session", [scope, compression(), sessions, goesOn]],
      ["in an Express 4 router", [scope, express4.Router().use(goesOn)]],
      ["in an Express 4 sub-app", [scope, express4().use(express4.Router().post("/", goesOn))]],
      [
        "in an Express 4 sub-app with its own scope",
        [express4().use(scope, express4.Router().use(goesOn))],
      ],
    ])("%s", async (_, handlers) => {
      const headers = { "content-type": "application/json", "accept-encoding": "gzip" }
      const { answer, probe } = (await serving(...handlers))({
        method: "POST",
        headers,
        body: "{}",
      })
      expect(await afterPause(probe)).toEqual(["commit", [true]])
      expect(await answer).toMatchObject({ status: 200, isWhole: true, outcome: "commit" })
    })

    test.runIf(express === latest)("under OpenTelemetry", async () => {
      http.enable()
      onTestFinished(() => http.disable())
      const send = await serve(express().use(scope).get("/", goesOn))
      expect(await afterPause(send({ headers: { "x-trace": "1" } }).probe)).toEqual([
        "commit",
        [true],
      ])
      const names = () => spans.getFinishedSpans().map(({ name }) => name)
      await vi.waitFor(() => expect(names().join()).toContain("middleware"))
    })

    test("and so does a later middleware, beyond its router", async () => {
      const router = express.Router().use((_, res, next) => (res.json(1), next()))
      const { probe } = (await serving(scope, router, (req: Request) => probeOf(req).pause()))()
      expect(await afterPause(probe)).toEqual(["commit", [true]])
    })
  })

  test("a scope that fails to open is an error for the error handlers", async () => {
    const send = await handling((_, res) => void res.json(1))
    expect(await send({ id: "no-open" }).answer).toMatchObject({ status: 500, isWhole: true })
  })

  test("a handler finds the application's layers as they were declared", async () => {
    const app = express().use(scope)
    const finds: RequestHandler = (req, res) => void res.json(req.route.stack[0].handle === finds)
    const send = await serve(app.get("/", finds))
    expect([(await send().answer).body, (await send().answer).body]).toEqual(["true", "true"])
  })

  test("a layer whose handler lies behind an accessor is watched, and never assigned to", async () => {
    const app = express().use(scope)
    const [layer] = app.route("/").get(() => {}).stack
    const goesOn: RequestHandler = (req, res) => (res.json(1), probeOf(req).pause())
    const set = vi.fn()
    Object.defineProperty(layer, "handle", { get: () => goesOn, set })
    const { probe } = (await serve(app))()
    expect([await afterPause(probe), set.mock.calls]).toEqual([["commit", [true]], []])
    expect(layer!.handle).toBe(goesOn)
  })

  test("a rejection in an Express 4 handler is answered", async () => {
    const send = await serving(
      scope,
      express4().get("/", () => Promise.reject(refusal(400))),
    )
    expect(await send().answer).toMatchObject({ status: 400, outcome: "rollback" })
  })

  test.each<[string, (res: Response) => unknown]>([
    ["a length that is filled", (res) => res.set("content-length", "4").write("full")],
    ["a length in a list", (res) => res.writeHead(200, ["content-length", "4"]).write("full")],
    ["a head with no body to come", (res) => res.status(204).flushHeaders()],
  ])("%s goes out at the deadline if no end follows", async (_, respond) => {
    const send = await handling((_, res) => void respond(res), { abandonAfter: 50 })
    expect(await send().answer).toMatchObject({ isWhole: true, outcome: "commit" })
  })

  test("an HTTP/1.0 stream whose commit fails is reset, and not just closed", async () => {
    const { port } = await handling((_, res) => void Readable.from(["a", "b"]).pipe(res))
    const socket = connect(port, "127.0.0.1").resume()
    socket.write(`GET / HTTP/1.0\r\nx-id: ${newProbe("no-commit").name}\r\n\r\n`)
    await expect(finished(socket)).rejects.toThrow("ECONNRESET")
  })

  test("each scope of a request has its own isFailure", async () => {
    const inner = newProbe()
    const strict = requestBakery(PerRequest, () => ({ id: inner.name }), {
      isFailure: (status) => status >= 400,
    })
    const send = await serving(
      scope,
      strict as unknown as RequestHandler,
      (_: Request, res: Response) => res.sendStatus(422),
    )
    expect([(await send().answer).outcome, outcomeOf(inner.probe)]).toEqual(["commit", "rollback"])
  })

  test("an isFailure that throws is reported, and the default holds", async () => {
    const [onError, thrown] = [vi.fn(), new Error("thrown")]
    const isFailure = () => {
      throw thrown
    }
    const send = await handling((_, res) => void res.sendStatus(503), { isFailure, onError })
    expect([(await send().answer).outcome, onError.mock.calls]).toEqual(["rollback", [[thrown]]])
  })
})

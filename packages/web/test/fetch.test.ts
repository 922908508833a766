import type { Server } from "node:http"
import { withBakery } from "@fresh-bakery/web/fetch"
import { requestBakery } from "@fresh-bakery/web/hono"
import { serve } from "@hono/node-server"
import { BakeError, CloseError } from "fresh-bakery"
import { Hono } from "hono"
import { streamSSE } from "hono/streaming"
import { timeout } from "hono/timeout"
import { describe, expect, expectTypeOf, onTestFinished, test, vi } from "vitest"
import { afterPause, ask, closed, newProbe, outcomeOf, portOf, type Sending } from "./loopback.ts"
import { PerRequest, type Scope } from "./service.ts"

// Hono's Node server prints each stream that breaks off.
vi.spyOn(console, "error").mockImplementation(() => {})

const toInputs = (request: Request) => ({ id: request.headers.get("x-id")! })

function newRequest(id?: string) {
  const { probe, name } = newProbe(id)
  return { probe, request: new Request("http://localhost/", { headers: { "x-id": name } }) }
}

async function serving(fetch: (request: Request) => unknown) {
  const server = serve({ fetch, hostname: "127.0.0.1", port: 0 }) as Server
  onTestFinished(() => void server.close())
  const port = await portOf(server)
  return (sending?: Sending) => ask(port, "/", sending)
}

describe("withBakery", () => {
  type Respond = (scope: Scope) => Response | Promise<Response>
  const handlerOf = (respond: Respond, options = {}) =>
    withBakery(PerRequest, toInputs, (_, scope) => respond(scope), options)
  const streams: Respond = ({ probe }) => new Response(ReadableStream.from(probe.chunks()))

  test.each<[string, Respond, number, string]>([
    ["a success", ({ id }) => Response.json(id), 200, "commit"],
    ["a redirect", () => Response.redirect("http://localhost/", 303), 303, "commit"],
    ["a 404", () => new Response("no", { status: 404 }), 404, "commit"],
    ["a 503", () => new Response("busy", { status: 503 }), 503, "rollback"],
    ["a throw", () => Promise.reject(new Error("thrown")), 500, "rollback"],
    ["a network error", () => Response.error(), 500, "rollback"],
    ["a bad header", () => new Response("ok", { headers: { bad: "a\u0001b" } }), 500, "rollback"],
    ["no Response", () => undefined as never, 500, "rollback"],
  ])("%s closes the scope before the response", async (_, respond, status, outcome) => {
    expect(await (await serving(handlerOf(respond)))().answer).toMatchObject({ status, outcome })
  })

  const nextError = (digest: string) => Object.assign(new Error("thrown by Next.js"), { digest })

  test.each<[string, unknown, string]>([
    ["a redirect of React Router", new Response(null, { status: 302 }), "commit"],
    ["a redirect of SvelteKit", { status: 303, location: "/" }, "commit"],
    ["a redirect of Next.js", nextError("NEXT_REDIRECT;replace;/a;b;307;"), "commit"],
    ["a redirect that isFailure refuses", { status: 308, location: "/" }, "rollback"],
    ["a 404 as a Response", new Response(null, { status: 404 }), "rollback"],
    ["a 404 of Next.js", nextError("NEXT_HTTP_ERROR_FALLBACK;404"), "rollback"],
    ["a client's error", Object.assign(new Error(), { status: 302, location: "/" }), "rollback"],
    ["null", null, "rollback"],
  ])("%s is thrown on, after the scope has closed", async (_, thrown, outcome) => {
    const { probe, request } = newRequest()
    const isFailure = (status: number) => status === 308
    await expect(handlerOf(() => Promise.reject(thrown), { isFailure })(request)).rejects.toBe(
      thrown,
    )
    expect(outcomeOf(probe)).toBe(outcome)
  })

  test("a redirect whose commit fails does not reach the platform", async () => {
    const handler = handlerOf(() => Promise.reject({ status: 303, location: "/" }))
    await expect(handler(newRequest("no-commit").request)).rejects.toThrow(CloseError)
  })

  test("a request whose getters throw, as in a static route of Next.js, gets its stream", async () => {
    const { probe, name } = newProbe()
    const request = new Proxy(new Request("http://localhost/"), {})
    expect(() => request.signal).toThrow(TypeError)
    const handler = withBakery(
      PerRequest,
      () => ({ id: name }),
      (_, scope) => streams(scope),
    )
    const response = await handler(request)
    probe.proceed.open()
    expect([await response.text(), outcomeOf(probe)]).toEqual(["one,two", "commit"])
  })

  test("only a handler that may return nothing gives a result that may be undefined", () => {
    class Own extends Response {
      own = true
    }
    const always = withBakery(PerRequest, toInputs, async () => new Own())
    const sometimes = withBakery(PerRequest, toInputs, ({ url }) => (url ? new Own() : undefined))
    expectTypeOf(always).returns.toEqualTypeOf<Promise<Response>>()
    expectTypeOf(sometimes).returns.toEqualTypeOf<Promise<Response | undefined>>()
    // @ts-expect-error a text is no Response
    withBakery(PerRequest, toInputs, () => "text")
  })

  test("a body that has been read rolls back", async () => {
    const used = async () => {
      const response = Response.json(1)
      return response.json().then(() => response)
    }
    expect(await closed((await serving(handlerOf(used)))().probe)).toBe("rollback")
  })

  test.each([
    ["no-open", BakeError],
    ["no-commit", CloseError],
  ])("%s rejects", async (id, error) => {
    const request = new Request("http://localhost/", { headers: { "x-id": newProbe(id).name } })
    await expect(handlerOf(() => new Response("ok"))(request)).rejects.toThrow(error)
  })

  test("a stream keeps the scope until its last chunk", async () => {
    const { answer, probe } = (await serving(handlerOf(streams)))()
    expect(await afterPause(probe)).toEqual(["commit", [true]])
    expect(await answer).toMatchObject({ body: "one,two", isWhole: true, outcome: "commit" })
  })

  test("a stream whose commit fails is broken off, and reported", async () => {
    const onError = vi.fn()
    const { answer, probe } = (await serving(handlerOf(streams, { onError })))({ id: "no-commit" })
    await afterPause(probe)
    expect([(await answer).isWhole, onError.mock.calls]).toEqual([
      false,
      [[expect.any(CloseError)]],
    ])
  })

  test("a stream that is cancelled rolls back, and one for HEAD is not read", async () => {
    const send = await serving(handlerOf(streams))
    expect(await closed(send({ cancels: true }).probe)).toBe("rollback")
    expect(await send({ method: "HEAD" }).answer).toMatchObject({ status: 200, outcome: "commit" })
  })

  test("a hang-up does not close the scope under the handler", async () => {
    const send = await serving(
      handlerOf(({ probe }) => probe.pause().then(() => new Response("ok"))),
    )
    const { probe, hangUp } = send()
    await probe.reached.passed
    hangUp()
    expect(await afterPause(probe)).toEqual(["rollback", [true]])
  })

  test("isFailure chooses the statuses that roll back", async () => {
    const options = { isFailure: (status: number) => status >= 400 }
    const send = await serving(handlerOf(() => new Response(null, { status: 422 }), options))
    expect(await send().answer).toMatchObject({ status: 422, outcome: "rollback" })
  })

  test("the platform's further arguments reach both functions, typed by either", async () => {
    const { name } = newProbe()
    const handler = withBakery(
      PerRequest,
      (_, env: { name: string }) => ({ id: env.name }),
      (_, { id }, _env: { name: string }, count: number) => Response.json([id, count]),
    )
    expectTypeOf(handler).parameters.toEqualTypeOf<[Request, { name: string }, number]>()
    const response = await handler(new Request("http://localhost/"), { name }, 2)
    expect(await response.json()).toEqual([name, 2])
    withBakery(
      PerRequest,
      (_, env: { name: string }) => ({ id: env.name }),
      (_, __, env) => Response.json(env.name satisfies string),
    )
    withBakery(
      PerRequest,
      // @ts-expect-error a wrong input
      () => ({ id: 1 }),
      () => new Response(),
    )
  })
})

describe.each<
  [string, (respond: (scope: Scope) => Promise<Response>) => (request: Request) => unknown]
>([
  ["withBakery", (respond) => withBakery(PerRequest, toInputs, (_, scope) => respond(scope))],
  [
    "Hono",
    (respond) => {
      const scope = requestBakery(PerRequest, (c) => toInputs(c.req.raw))
      return new Hono().get("/", scope, (c) => respond(c.var.bakery)).fetch
    },
  ],
])("%s, on a platform", (_, handlerOf) => {
  test("that aborts only a signal that has been read, as Deno does, sees a hang-up", async () => {
    const { probe, request } = newRequest()
    let controller: AbortController | undefined
    const get = () => (controller ??= new AbortController()).signal
    const handler = handlerOf(async () => (controller?.abort(), new Response("ok")))
    await handler(Object.defineProperty(request, "signal", { get }))
    expect(outcomeOf(probe)).toBe("rollback")
  })

  describe("that takes headers from the body, as Bun does,", () => {
    function printing(body: string) {
      vi.stubGlobal("Bun", { inspect: () => `Response {\n  bodyUsed: false,\n  ${body}\n}` })
      onTestFinished(() => void vi.unstubAllGlobals())
      return newRequest()
    }

    test.each(["Blob (2 bytes)", 'FileRef ("a.txt") {}'])("leaves a %s as it is", async (body) => {
      const [{ probe, request }, given] = [printing(body), new Response("ok")]
      expect(await handlerOf(async () => given)(request)).toBe(given)
      expect(outcomeOf(probe)).toBe("commit")
    })

    test("still cancels the source of a stream", async () => {
      const [{ probe, request }, cancel] = [printing("ReadableStream {}"), vi.fn()]
      const handler = handlerOf(async () => new Response(new ReadableStream({ cancel })))
      await ((await handler(request)) as Response).body!.cancel()
      expect([outcomeOf(probe), cancel.mock.calls.length]).toEqual(["rollback", 1])
    })
  })
})

describe("Hono", () => {
  const scopeWith = (options = {}) => requestBakery(PerRequest, (c) => toInputs(c.req.raw), options)

  test("streamSSE that writes one event is a valid stream", async () => {
    const app = new Hono().get("/", scopeWith(), (c) =>
      streamSSE(c, (sse) => sse.writeSSE({ data: "one" })),
    )
    const answer = await (await serving(app.fetch))().answer
    expect(answer).toMatchObject({ body: "data: one\n\n", isWhole: true, outcome: "commit" })
    expect(answer.headers).not.toHaveProperty("content-length")
  })

  test("a network error rolls back", async () => {
    const app = new Hono().get("/", scopeWith(), () => Response.error())
    const { answer } = (await serving(app.fetch))()
    expect(await answer).toMatchObject({ status: 500, outcome: "rollback" })
  })

  test("behind a timeout, the scope rolls back when the handler ends", async () => {
    const app = new Hono().get("/", timeout(100), scopeWith(), async (c) =>
      c.json(await c.var.bakery.probe.pause()),
    )
    const { answer, probe } = (await serving(app.fetch))()
    expect([(await answer).status, await afterPause(probe)]).toEqual([504, ["rollback", [true]]])
  })

  test("isFailure chooses the statuses that roll back", async () => {
    const app = new Hono().get("/", scopeWith({ isFailure: () => false }), (c) =>
      c.text("busy", 503),
    )
    const { answer, probe } = (await serving(app.fetch))()
    expect([(await answer).status, outcomeOf(probe)]).toEqual([503, "commit"])
  })
})

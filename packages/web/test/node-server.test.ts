import { once } from "node:events"
import type { Server } from "node:http"
import { withBakery } from "@fresh-bakery/web/fetch"
import { requestBakery } from "@fresh-bakery/web/hono"
import { type HttpBindings, serve } from "@hono/node-server"
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response"
import { Hono } from "hono"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { afterPause, ask, closed, portOf, type Sending } from "./loopback.ts"
import { PerRequest, probes } from "./service.ts"

// The adapters take short cuts through private members of @hono/node-server's Request and Response.
// Each test runs with those members, and without them.

vi.spyOn(console, "error").mockImplementation(() => {})

type Handler = (request: Request, env?: unknown) => Response | Promise<Response>

const toInputs = (request: Request) => ({ id: request.headers.get("x-id")! })
const NativeResponse = Response

async function serving(fetch: Handler) {
  const server = serve({ fetch, hostname: "127.0.0.1", port: 0 }) as Server
  onTestFinished(() => void server.close())
  const port = await portOf(server)
  return (sending?: Sending) => ask(port, "/", sending)
}

describe.each<[string, (handler: Handler) => Handler]>([
  [
    "withBakery",
    (handler) => withBakery(PerRequest, toInputs, (request, _, env) => handler(request, env)),
  ],
  [
    "Hono",
    (handler) => {
      const scope = requestBakery(PerRequest, (c) => toInputs(c.req.raw))
      return new Hono().all("/", scope, (c) => handler(c.req.raw, c.env)).fetch
    },
  ],
])("%s", (_, scoped) => {
  describe.each([
    ["light", true],
    ["native", false],
  ])("with a %s Response", (_, isLight) => {
    const make = (...args: ConstructorParameters<typeof Response>) =>
      new (isLight ? Response : NativeResponse)(...args)

    test.each<[string, ...ConstructorParameters<typeof Response>]>([
      ["a text", "text", undefined],
      ["bytes", new Uint8Array([65]), { headers: { "content-type": "a/b" } }],
      ["no body", null, { status: 204 }],
      ["Headers", "text", { status: 201, headers: new Headers({ "set-cookie": "a=1" }) }],
    ])("%s arrives as without the adapter", async (_, body, init) => {
      let looks = 0
      const handler = scoped(() => {
        const response = make(body, init)
        const get = () => (looks++, Reflect.get(Object.getPrototypeOf(response), "body", response))
        return Object.defineProperty(response, "body", { get })
      })
      const plain = await (await serving(() => make(body, init)))().answer
      const { headers, ...answer } = await (await serving(handler))().answer
      expect(answer).toEqual({
        status: plain.status,
        body: plain.body,
        isWhole: true,
        outcome: "commit",
      })
      expect({ ...headers, date: "" }).toEqual({ ...plain.headers, date: "" })
      expect(looks === 0).toBe(isLight)
    })

    test.each<[string, ResponseInit]>([
      ["a 503", { status: 503 }],
      ["a status out of range", { status: 1000 }],
      ["a header's name that is refused", { headers: { "a b": "c" } }],
      ["a header's value that is refused", { headers: { a: "b\u0001" } }],
      ["such a value in Headers", { headers: new Headers({ a: "b\u0001" }) }],
    ])("%s rolls back", async (_, init) => {
      const answer = await (await serving(scoped(() => make("text", init))))().answer
      expect([answer.status! < 500, answer.outcome]).toEqual([false, "rollback"])
    })
  })

  test("a handler that stops reading Node's request, which then has no socket, commits", async () => {
    const handler = scoped(async (_, env) => {
      for await (const _ of (env as HttpBindings).incoming) break
      return new Response("enough", { status: 413 })
    })
    const { answer } = (await serving(handler))({ method: "POST", body: "an upload" })
    expect(await answer).toMatchObject({ status: 413, outcome: "commit" })
  })

  describe("a handler that ends Node's response itself", () => {
    test("commits, though that response has closed by the time it returns", async () => {
      const handler = scoped(async (_, env) => {
        await once((env as HttpBindings).outgoing.end("sent"), "close")
        return RESPONSE_ALREADY_SENT
      })
      const { probe, answer } = (await serving(handler))()
      expect([(await answer).body, await closed(probe)]).toEqual(["sent", "commit"])
    })

    test("rolls back if the client had hung up before", async () => {
      const handler = scoped(async (request, env) => {
        await probes.get(toInputs(request).id)!.pause()
        ;(env as HttpBindings).outgoing.end("late")
        return RESPONSE_ALREADY_SENT
      })
      const { probe, hangUp } = (await serving(handler))()
      await probe.reached.passed
      hangUp()
      expect(await afterPause(probe)).toEqual(["rollback", [true]])
    })
  })

  test.each([
    ["light", true],
    ["native", false],
  ])("a hang-up of a %s Request rolls back", async (_, isLight) => {
    let looks = 0
    const handler = scoped(async (request) => {
      await probes.get(toInputs(request).id)!.pause()
      return new Response("late")
    })
    const send = await serving((light, env) => {
      const { url, headers, signal } = light
      const request = isLight ? light : new Request(url, { headers, signal })
      const get = () => (looks++, signal)
      return handler(Object.defineProperty(request, "signal", { get }), env)
    })
    const { probe, hangUp } = send()
    await probe.reached.passed
    hangUp()
    expect([await afterPause(probe), looks === 0]).toEqual([["rollback", [true]], isLight])
  })
})

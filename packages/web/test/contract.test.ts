import type { Server } from "node:http"
import { setTimeout as sleep } from "node:timers/promises"
import { CloseError } from "fresh-bakery"
import type { Hono } from "hono"
import { Hono as Hono4 } from "hono-4"
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest"
import { expressServer, fastifyServer, honoServer } from "./servers.ts"
import { clientOf, lateErrors, type Probe, probes } from "./service.ts"

const frameworks: [string, () => Server | Promise<Server>][] = [
  ["Hono 5", () => honoServer()],
  ["Hono 4", () => honoServer(Hono4 as unknown as typeof Hono)],
  ["Fastify", fastifyServer],
  ["Express", expressServer],
]

const success = [undefined]
const failure = [{ cause: expect.anything() }]
const hungUp = [{ cause: expect.objectContaining({ message: "The client hung up" }) }]
const closed = (probe: Probe) =>
  vi
    .waitUntil(() => probe.outcomes.length > 0, { timeout: 20_000, interval: 5 })
    .then(() => probe.outcomes)

describe.each(frameworks)("%s", (framework, start) => {
  let server: Server
  let send: Awaited<ReturnType<typeof clientOf>>
  beforeAll(async () => {
    // Hono's Node server prints each stream that breaks off.
    vi.spyOn(console, "error").mockImplementation(() => {})
    send = await clientOf((server = await start()))
  })
  afterAll(() => void server.close())
  afterEach(async () => {
    await sleep(20)
    const unbalanced = [...probes].filter(([, probe]) => probe.opens !== probe.outcomes.length)
    if (unbalanced.length > 0) throw new Error(`not closed exactly once: ${unbalanced[0]![0]}`)
    lateErrors.length = 0
  })

  test.each([
    ["success", "/ok", 200, success],
    ["a throw", "/throw", 500, [{ cause: new Error("thrown") }]],
    ["a throw that becomes a 4xx", "/conflict", 409, failure],
    ["a 5xx", "/busy", 503, failure],
    ["a 401 from an earlier hook", "/guarded", 401, []],
    ["a 401 from a later hook", "/guarded-later", 401, success],
    ["a 404", "/nowhere", 404, success],
  ])("%s: the scope has closed before the response", async (_, path, status, outcomes) => {
    const { head, probe } = send(path)
    expect([(await head).statusCode, probe.outcomes]).toEqual([status, outcomes])
  })

  test("a chunked POST", async () => {
    const { whole, probe } = send("/echo", { method: "POST", body: ["a", "b", "c"] })
    expect([await whole, probe.outcomes]).toEqual([{ status: 200, body: "abc" }, success])
  })

  test("HEAD on a streaming route", async () => {
    const { whole, probe } = send("/stream", { method: "HEAD" })
    // Express runs the handler to the end of its stream. The others must answer without that.
    if (framework === "Express") probe.proceed.open()
    expect([await whole, probe.outcomes]).toEqual([{ status: 200, body: "" }, success])
  })

  test.each(["/stream", "/sized"])("%s keeps the scope until its last chunk", async (path) => {
    const { head, whole, probe } = send(path)
    await head
    await sleep(20)
    probe.proceed.open()
    expect([await whole, probe.openAtUse, probe.outcomes]).toEqual([
      { status: 200, body: "one,two" },
      [true],
      success,
    ])
  })

  test("a stream that is cancelled", async () => {
    const { head, hangUp, probe } = send("/stream")
    await head
    await hangUp()
    probe.proceed.open()
    expect(await closed(probe)).toEqual(hungUp)
  })

  test("a stream that throws", async () => {
    const { head, whole, probe } = send("/broken")
    await head
    probe.proceed.open()
    await expect(whole).rejects.toThrow("aborted")
    expect(await closed(probe)).toEqual(failure)
  })

  test("a hang-up does not close the scope under the handler", async () => {
    const { hangUp, probe } = send("/slow")
    await probe.reached.passed
    await hangUp()
    await sleep(750)
    probe.proceed.open()
    expect([await closed(probe), probe.openAtUse]).toEqual([hungUp, [true]])
  })

  test("a scope that fails to open", async () => {
    const { whole, probe } = send("/slow", { id: "no-open" })
    expect([(await whole).status, probe.openAtUse]).toEqual([500, []])
  })

  test("a commit that fails is a 500, without the headers of the success", async () => {
    const { head, whole, name } = send("/ok", { id: "no-commit" })
    const { statusCode, headers } = await head
    const kept = ["set-cookie", "content-disposition", "access-control-allow-origin"].filter(
      (each) => each in headers,
    )
    expect([statusCode, kept]).toEqual([500, ["access-control-allow-origin"]])
    expect((await whole).body).not.toBe(name)
  })

  test.each(["/stream", "/sized"])(
    "a commit that fails breaks %s off, and is reported",
    async (path) => {
      const { head, whole, probe } = send(path, { id: "no-commit" })
      await head
      probe.proceed.open()
      await expect(whole).rejects.toThrow("aborted")
      expect(lateErrors).toEqual([expect.any(CloseError)])
    },
  )

  test("200 interleaved requests never see each other's values", async () => {
    const requests = Array.from({ length: 200 }, () => send("/slow"))
    await Promise.all(requests.map(({ probe }) => probe.reached.passed))
    for (const { probe } of requests.toReversed()) probe.proceed.open()
    const bodies = await Promise.all(requests.map(async ({ whole }) => (await whole).body))
    expect(bodies).toEqual(requests.map(({ name }) => name))
  })

  // In Hono a response is what the handler returns, so these cannot happen.
  if (framework.startsWith("Hono")) return

  test.each([
    ["returns", 200, success],
    ["throws", 500, failure],
  ])("a handler that responds, goes on and %s keeps its scope", async (id, status, outcomes) => {
    const { whole, probe } = send("/goes-on", { id })
    await probe.reached.passed
    await sleep(20)
    probe.proceed.open()
    expect([(await whole).status, probe.openAtUse, probe.outcomes]).toEqual([
      status,
      [true],
      outcomes,
    ])
  })

  test.each(["/silent", "/callback"])(
    "after a hang-up, %s closes when it is done",
    async (path) => {
      const { hangUp, probe } = send(path)
      await probe.reached.passed
      await hangUp()
      probe.proceed.open()
      expect([await closed(probe), probe.openAtUse]).toEqual([hungUp, [true]])
    },
  )

  test("after a hang-up, a callback that never comes is abandoned", async () => {
    const { hangUp, probe } = send("/callback")
    await probe.reached.passed
    await hangUp()
    expect(await closed(probe)).toEqual(hungUp)
  })

  test.each([
    ["a handler that awaits the response's close", "/events", 200, "event", success],
    ["a second response, which changes nothing", "/twice", 403, "no", success],
    ["an error page of a stated length", "/error-page", 404, "gone", failure],
  ])("%s", async (_, path, status, body, outcomes) => {
    const { whole, probe } = send(path)
    expect([await whole, probe.outcomes]).toEqual([{ status, body }, outcomes])
  })

  test("a length that is stated by writeHead is not filled before a commit that fails", async () => {
    await expect(send("/raw", { id: "no-commit" }).whole).rejects.toThrow(/aborted|hang up/)
  })

  test.runIf(framework === "Fastify")(
    "a hook that replies without returning stops the handler",
    async () => {
      const { whole, probe } = send("/hook-replies")
      expect([await whole, probe.openAtUse]).toEqual([{ status: 401, body: "no" }, []])
    },
  )

  test.runIf(framework === "Express").each([
    ["/middleware-throws", 409],
    ["/no-file", 404],
  ])("the error of %s rolls back", async (path, status) => {
    const { whole, probe } = send(path)
    expect([(await whole).status, probe.outcomes]).toEqual([status, failure])
  })

  test.runIf(framework === "Express")("a handler may respond and then call next", async () => {
    expect(await send("/passes-on").whole).toEqual({ status: 200, body: "done" })
  })

  test.runIf(framework === "Fastify")(
    "a handler timeout answers at once, and the scope waits for the handler",
    async () => {
      const { whole, probe } = send("/timeout")
      expect([(await whole).status, probe.outcomes]).toEqual([503, []])
      probe.proceed.open()
      expect([await closed(probe), probe.openAtUse]).toEqual([failure, [true]])
    },
  )
})

import { once } from "node:events"
import {
  createServer as createHttpServer,
  type IncomingMessage,
  type ServerResponse,
} from "node:http"
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net"
import { json } from "node:stream/consumers"
import { setTimeout } from "node:timers/promises"
import { expect, onTestFinished, test, vi } from "vitest"
import { start } from "../../test/process.ts"
import { order, post } from "./client.ts"
import { createDatabase, DATABASE_URL } from "./postgres.ts"

const eventually = (check: () => unknown) => vi.waitFor(check, 60_000)

async function hostOf(server: Server) {
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}

async function startWebhook() {
  const webhook = { url: "", status: 204, refused: 0, references: [] as string[] }
  async function receive(request: IncomingMessage, response: ServerResponse) {
    const { reference } = (await json(request)) as { reference: string }
    if (webhook.status === 204) webhook.references.push(reference)
    else webhook.refused++
    response.writeHead(webhook.status).end()
  }
  // An instance that is killed at a test's end may break off its request.
  const server = createHttpServer((...exchange) => void receive(...exchange).catch(() => {}))
  return Object.assign(webhook, { url: `http://${await hostOf(server)}` })
}

/** A way to the database that can be cut, or can lose all that is sent. */
async function startProxy(address: string) {
  const { hostname, port } = new URL(address)
  const sockets = new Set<Socket>()
  let isCut = false
  const server = createServer((near) => {
    if (isCut) return void near.destroy()
    const far = connect(Number(port || 5432), hostname)
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      sockets.add(from.on("error", () => {}).on("close", () => to.destroy()))
      from.pipe(to)
    }
  })
  return {
    address: Object.assign(new URL(address), { host: await hostOf(server) }).href,
    cut: () => ((isCut = true), sockets.forEach((socket) => socket.destroy())),
    mend: () => (isCut = false),
    silence: () => sockets.forEach((socket) => socket.unpipe().resume()),
  }
}

async function startInstance(address: string, webhook: string, drain = 0) {
  const instance = start("orders/src/main.ts", {
    DATABASE_URL: address,
    WEBHOOK_URL: webhook,
    HOST: "127.0.0.1",
    PORT: "0",
    DRAIN_MS: String(drain),
  })
  const url = await instance.printed(/"url":"([^"]+)"/)
  const probe = async (path: string) => {
    const response = await fetch(url + path)
    return { status: response.status, ...((await response.json()) as { state?: string }) }
  }
  const stop = () => (instance.child.kill("SIGTERM"), instance.ended)
  return { url, probe, stop }
}

test.runIf(DATABASE_URL)(
  "a rolling restart under load fails no request, and each order reaches the webhook",
  async () => {
    const { address, client } = await createDatabase()
    const webhook = await startWebhook()
    const served = new Map<string, number>()
    const ready = new Set<string>()
    const drained: string[] = []
    const failures: unknown[] = []
    const placed: string[] = []
    let isOver = false
    onTestFinished(() => void (isOver = true))

    // As a load balancer would: only a probe's answer adds an instance, or takes it out.
    async function join() {
      const instance = await startInstance(address, webhook.url, 3000)
      const { url } = instance
      async function watch() {
        for (; !isOver; await setTimeout(50)) {
          const { status, state } = await instance.probe("/ready")
          if (status === 200) ready.add(url)
          else ready.delete(url)
          if (state === "closing") return void drained.push(url)
        }
      }
      watch().catch((error) => failures.push(error))
      return instance
    }
    let sent = 0
    async function customer() {
      while (!isOver && sent < 100_000) {
        const url = [...ready][sent % ready.size]!
        const reference = `r${sent++}`
        const response = await post(url, order(reference, "brioche"))
        const body = await response.text()
        if (response.status !== 201) throw new Error(`${response.status}: ${body}`)
        placed.push(reference)
        served.set(url, (served.get(url) ?? 0) + 1)
      }
    }
    const hasServed = ({ url }: { url: string }) =>
      vi.waitUntil(() => failures.length > 0 || served.get(url)! >= 100, 60_000)

    const old = await Promise.all([join(), join()])
    await eventually(() => expect(ready.size).toBe(2))
    const load = Array.from({ length: 10 }, () => customer().catch((error) => failures.push(error)))
    for (const instance of old) {
      await hasServed(instance)
      const { code, output } = await instance.stop()
      // Pino's warnings and errors, and whatever else is not one of its lines, as a leak warning is.
      const alarms = output.split("\n").filter((line) => line && !/^{"level":[123]0/.test(line))
      expect([code, alarms]).toEqual([0, []])
      await hasServed(await join())
    }
    isOver = true
    await Promise.all(load)

    expect([failures, drained, served.size]).toEqual([[], old.map(({ url }) => url), 4])
    await eventually(async () => expect((await client.query("table outbox")).rowCount).toBe(0))
    const { rows } = await client.query("select reference from orders")
    expect(rows.map(({ reference }): string => reference).toSorted()).toEqual(placed.toSorted())
    expect(new Set(webhook.references)).toEqual(new Set(placed))
  },
)

test.runIf(DATABASE_URL)("/ready is 503 while the database is away, and recovers", async () => {
  const [proxy, webhook] = [
    await startProxy((await createDatabase()).address),
    await startWebhook(),
  ]
  const { url, probe, stop } = await startInstance(proxy.address, webhook.url)
  const report = (status: number, ok: boolean) => ({
    status,
    ok,
    state: "open",
    cakes: { "storage.database": { ok, ms: expect.any(Number) } },
  })
  await eventually(async () => expect(await probe("/ready")).toEqual(report(200, true)))

  proxy.cut()
  expect(await probe("/ready")).toEqual(report(503, false))
  expect(await probe("/live")).toEqual({ status: 200, ok: true })
  expect((await post(url, order("lost", "brioche"))).status).toBe(500)

  proxy.mend()
  await eventually(async () => expect(await probe("/ready")).toEqual(report(200, true)))
  expect((await post(url, order("kept", "brioche"))).status).toBe(201)
  await eventually(() => expect(webhook.references).toEqual(["kept"]))
  expect((await stop()).code).toBe(0)
})

test.runIf(DATABASE_URL)("/ready recovers from a connection that never answers", async () => {
  const proxy = await startProxy((await createDatabase()).address)
  const { probe } = await startInstance(proxy.address, "")
  proxy.silence()
  expect((await probe("/ready")).status).toBe(503)
  await eventually(async () => expect((await probe("/ready")).status).toBe(200))
})

test.runIf(DATABASE_URL)("the outbox tries again, and sends nothing that rolled back", async () => {
  const { address, client } = await createDatabase()
  const webhook = await startWebhook()
  webhook.status = 502
  const { url, stop } = await startInstance(address, webhook.url)
  await post(url, order("once", "brioche"))
  expect((await post(url, order("once", "baguette"))).status).toBe(409)
  await eventually(() => expect(webhook.refused).toBeGreaterThan(0))

  webhook.status = 204
  await client.query("update outbox set due = now()")
  await eventually(async () => expect((await client.query("table outbox")).rowCount).toBe(0))
  expect(webhook.references).toEqual(["once"])
  expect(await stop()).toEqual({
    code: 0,
    output: expect.stringContaining("The webhook answered 502"),
  })
})

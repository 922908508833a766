import { once } from "node:events"
import { type AddressInfo, connect } from "node:net"
import { text } from "node:stream/consumers"
import { setImmediate } from "node:timers/promises"
import { getRequestListener } from "@hono/node-server"
import Fastify from "fastify"
import { bake, Cake, handMade } from "fresh-bakery"
import { Hono } from "hono"
import { expect, test, vi } from "vitest"
import { listen as tutorial } from "../getting-started/listen.ts"
import { listen as orders } from "../orders/src/server.ts"
import { closeFastify } from "../recipes/src/fastify.ts"
import { Web } from "../recipes/src/http.ts"

const settings = { host: "127.0.0.1", port: 0, graceMs: 60_000 }
const logger = { info() {} } as never
const portOf = (url: string) => Number(new URL(url).port)

const servers = {
  async tutorial(routes: Hono) {
    const url = await bake(Cake.resource(tutorial, Cake.value(routes), 0))
    return { port: portOf(url.value), opened: url }
  },
  async orders(routes: Hono) {
    const url = await bake(Cake.resource(orders, Cake.value(routes), settings, logger))
    return { port: portOf(url.value), opened: url }
  },
  async recipe(routes: Hono) {
    const listener = getRequestListener(routes.fetch)
    const web = await Web.openIsolated({ handler: (req, res) => void listener(req, res), port: 0 })
    return { port: (web.server.address() as AddressInfo).port, opened: web }
  },
}

test.for(Object.entries(servers))(
  "a closing server answers a connection that is never idle, and tells it to go: %s",
  async ([, start]) => {
    const answers: (() => void)[] = []
    const { port, opened } = await start(
      new Hono().get(
        "/",
        (c) => new Promise<Response>((end) => answers.push(() => end(c.text("")))),
      ),
    )
    const socket = connect(port, "127.0.0.1")
    await once(socket, "connect")
    const ask = async () => {
      const asked = answers.length
      socket.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n")
      await vi.waitUntil(() => answers.length > asked, { timeout: 30_000 })
    }

    await ask()
    const closing = opened.close()
    await setImmediate()
    await ask()
    for (const answer of answers) answer()

    const received = (await text(socket)).toLowerCase()
    expect(received.match(/http\/1.1 \d+|connection: \S+/g)).toEqual([
      "http/1.1 200",
      "connection: keep-alive",
      "http/1.1 200",
      "connection: close",
    ])
    await closing
  },
)

test("a closing Fastify ends a kept-alive connection after its last response", async () => {
  const { promise: answer, resolve } = Promise.withResolvers<string>()
  const handler = vi.fn(() => answer)
  const web = await bake(
    handMade(
      Cake(() => Fastify().get("/", handler)),
      { release: closeFastify },
    ),
  )
  const socket = connect(portOf(await web.value.listen(settings)), "127.0.0.1")
  socket.write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n")
  await vi.waitUntil(() => handler.mock.calls.length > 0, { timeout: 30_000 })
  const { server } = web.value
  const closing = web.close()
  await vi.waitUntil(() => !server.listening, { timeout: 30_000 })
  resolve("done")
  expect(await text(socket)).toMatch(/^HTTP\/1.1 200.*done$/s)
  await closing
})

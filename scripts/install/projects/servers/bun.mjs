import { withBakery } from "@fresh-bakery/web/fetch"
import { Cake, handMade } from "fresh-bakery"
import handler, { app, PerRequest } from "./handler.mjs"

const { outcomes } = await app()
const failing = handMade(Cake("tx"), { release: () => Promise.reject(new Error("cannot commit")) })

const upgrade = withBakery(
  PerRequest,
  async ({ url }) => ({ app: await app(), ...(url.includes("no-commit") && { tx: failing }) }),
  (request, _, server) => {
    server.upgrade(request)
    return request.url.includes("responds") ? new Response() : undefined
  },
  { onError: () => outcomes.push("reported") },
)

let socket

const server = Bun.serve({
  hostname: "127.0.0.1",
  port: 0,
  development: false,
  websocket: { open: (opened) => void (socket = opened), message() {} },
  fetch: (request, self) =>
    request.url.includes("/socket")
      ? upgrade(request, self).finally(() => socket.send("closed"))
      : handler.fetch(request),
})
console.log(server.url.href)

import { once } from "node:events"
import type { Server } from "node:http"
import type { AddressInfo } from "node:net"
import { serve } from "@hono/node-server"
import type { Resource } from "fresh-bakery"
import type { Hono } from "hono"
import type { Logger } from "pino"

/** Serves the routes and gives the URL. At close, requests get `graceMs` to finish. */
export async function* listen(
  routes: Hono,
  { host, port, graceMs }: { host: string; port: number; graceMs: number },
  logger: Logger,
): Resource<string> {
  const server = serve({ fetch: routes.fetch, hostname: host, port }) as Server
  await once(server, "listening")
  const url = `http://${host}:${(server.address() as AddressInfo).port}`
  logger.info({ url }, "listening")
  yield url
  // Busy connections are told to go, and idle ones are closed. Node would keep both alive.
  server.prependListener("request", (_, response) => response.setHeader("connection", "close"))
  using _sweep = setInterval(() => server.closeIdleConnections(), 20)
  using _cutOff = setTimeout(() => server.closeAllConnections(), graceMs)
  await server[Symbol.asyncDispose]()
}

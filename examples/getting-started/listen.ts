import { once } from "node:events"
import type { Server } from "node:http"
import { serve } from "@hono/node-server"
import type { Resource } from "fresh-bakery"
import type { Hono } from "hono"

export async function* listen({ fetch }: Pick<Hono, "fetch">, port: number): Resource<string> {
  const server = serve({ fetch, port, hostname: "127.0.0.1" }) as Server
  await once(server, "listening")
  yield `http://127.0.0.1:${(server.address() as { port: number }).port}`
  // Busy connections are told to go, and idle ones are closed. Node would keep both alive.
  server.prependListener("request", (_, response) => response.setHeader("connection", "close"))
  using _sweep = setInterval(() => server.closeIdleConnections(), 20)
  await server[Symbol.asyncDispose]()
}

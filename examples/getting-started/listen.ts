import { once } from "node:events"
import { serve } from "@hono/node-server"
import type { Resource } from "fresh-bakery"
import type { Hono } from "hono"

export async function* listen({ fetch }: Pick<Hono, "fetch">, port: number): Resource<string> {
  const server = serve({ fetch, port, hostname: "127.0.0.1" })
  await once(server, "listening")
  yield `http://127.0.0.1:${(server.address() as { port: number }).port}`
  await server[Symbol.asyncDispose]()
}

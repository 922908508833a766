import { once } from "node:events"
import { get, type IncomingMessage } from "node:http"

export function post(url: string, body: unknown, signal?: AbortSignal) {
  const headers = { "content-type": "application/json" }
  return fetch(`${url}/orders`, {
    method: "POST",
    headers,
    body: typeof body === "string" ? body : JSON.stringify(body),
    signal: signal ?? null,
  })
}

export const order = (reference: string, ...products: string[]) => ({
  reference,
  lines: products.map((product) => ({ product, quantity: 2 })),
})

/** More orders than the buffers between a server and a client can hold. */
export const insertMany =
  "insert into orders (reference) select repeat('x', 500) || n from generate_series(1, 50000) n"

/** A client that asks for every order, and then reads none. */
export async function stall(url: string) {
  const [response] = (await once(get(`${url}/orders`, { agent: false }), "response")) as [
    IncomingMessage,
  ]
  return response.on("error", () => {})
}

import { once } from "node:events"
import { createServer, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { setTimeout } from "node:timers/promises"
import type { Pool } from "pg"

export class Orders {
  readonly #pool: Pool

  constructor(pool: Pool) {
    this.#pool = pool
  }

  async add(item: string): Promise<void> {
    await this.#pool.query("insert into orders values ($1)", [item])
  }

  async takeAll(): Promise<string[]> {
    const { rows } = await this.#pool.query<{ item: string }>("delete from orders returning item")
    return rows.map(({ item }) => item)
  }
}

export async function sendReceipts(orders: Orders, stop: AbortSignal): Promise<void> {
  // One more round follows the stop, for the server's last orders.
  for (let isLast = false; !isLast;) {
    await setTimeout(1000, undefined, { signal: stop }).catch(() => {})
    isLast = stop.aborted
    for (const item of await orders.takeAll()) console.log(`receipt for ${item}`)
  }
}

/** A server has `Symbol.asyncDispose`, so the bakery closes it. */
export async function listen(orders: Orders): Promise<Server> {
  const server = createServer((request, response) => {
    orders.add(request.url!.slice(1)).then(
      () => response.writeHead(201).end(),
      () => response.writeHead(500).end(),
    )
  })
  await once(server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1"), "listening")
  console.log(`listening on port ${(server.address() as AddressInfo).port}`)
  return server
}

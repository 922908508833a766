import { Bakery, Cake, handMade } from "fresh-bakery"
import type { Kysely } from "kysely"
import type pg from "pg"
import { App, type Tables } from "./kysely.ts"
import { createPool } from "./pg.ts"

/** A Proxy around a client, as a tracing library makes. */
export function traced(client: Kysely<Tables>): Kysely<Tables> {
  return new Proxy(client, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key)
      if (key === "selectFrom") console.log("traced a query")
      return typeof member === "function" ? member.bind(target) : member
    },
  })
}

/** Pools that other code keeps, and ends. */
export const cache = new Map<string, pg.Pool>()

export function cachedPool(url: string): pg.Pool {
  if (!cache.has(url)) cache.set(url, createPool(url))
  return cache.get(url)!
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  db = handMade(Cake(traced, this.app.db), { release: false })
  shop = handMade(Cake(this.app.db.withSchema, "public"), { release: false })
  pool = handMade(Cake(cachedPool, this.app.url), { release: false })
}

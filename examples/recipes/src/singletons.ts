import { Bakery, Cake, handMade } from "fresh-bakery"
import type pg from "pg"
import { createPool, transaction } from "./pg.ts"
import { Settings } from "./settings.ts"

export type Sql = Pick<pg.Pool, "query">

export class OrderRepository {
  readonly #sql: () => Sql

  constructor(sql: () => Sql) {
    this.#sql = sql
  }

  async add(item: string): Promise<void> {
    await this.#sql().query("insert into orders values ($1)", [item])
  }
}

export class App extends Settings {
  pool = handMade(Cake(createPool, this.url), { release: (pool) => pool.end() })
  sql = Cake.ambient<Sql>({ default: this.pool })
  orders = Cake(OrderRepository, this.sql)
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = Cake.provide(this.app.sql, Cake.resource(transaction, this.app.pool))
}

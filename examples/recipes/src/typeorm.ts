import { Bakery, Cake, handMade, type Use } from "fresh-bakery"
import { DataSource, type EntityManager, EntitySchema } from "typeorm"
import { Settings } from "./settings.ts"

export const Order = new EntitySchema<{ item: string }>({
  name: "Order",
  tableName: "orders",
  columns: { item: { type: "text", primary: true } },
})

export class OrderRepository {
  readonly #manager: () => EntityManager

  constructor(manager: () => EntityManager) {
    this.#manager = manager
  }

  async add(item: string): Promise<void> {
    await this.#manager().insert(Order, { item })
  }
}

function connect(url: string): Promise<DataSource> {
  return new DataSource({ type: "postgres", url, entities: [Order] }).initialize()
}

export class App extends Settings {
  db = handMade(Cake(connect, this.url), { release: (db) => db.destroy() })
  manager = Cake.ambient<EntityManager>({ default: this.db.manager })
  orders = Cake(OrderRepository, this.manager)
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = handMade(
    Cake.around((use: Use<EntityManager>, db) => db.transaction(use), this.app.db),
    { release: (tx, failure) => failure ?? tx.query("select") },
  )
  manager = Cake.provide(this.app.manager, this.tx)
}

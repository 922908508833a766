import { type EntityManager, EntitySchema, MikroORM } from "@mikro-orm/postgresql"
import { Bakery, Cake, handMade, type Use } from "fresh-bakery"
import { Settings } from "./settings.ts"

export const Order = new EntitySchema<{ item: string }>({
  name: "Order",
  tableName: "orders",
  properties: { item: { type: "string", primary: true } },
})

export class OrderRepository {
  readonly #em: EntityManager

  constructor(em: EntityManager) {
    this.#em = em
  }

  async add(item: string): Promise<void> {
    await this.#em.persist(this.#em.create(Order, { item })).flush()
  }
}

export class App extends Settings {
  orm = Cake((clientUrl) => MikroORM.init({ clientUrl, entities: [Order] }), this.url)
  orders = Cake(OrderRepository, this.orm.em)
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  // Without `fork`, a scope that late work opens would join a transaction that has ended.
  tx = handMade(
    Cake.around((use: Use<EntityManager>, orm) => orm.em.fork().transactional(use), this.app.orm),
    { release: (tx, failure) => failure ?? tx.execute("select") },
  )
}

import type { Redacted } from "effect"
import { Bakery, Cake, handMade } from "fresh-bakery"
import type { Logger } from "pino"
import { embedded, postgres, transaction } from "./database.ts"
import { migrate } from "./migration.ts"
import { OrderRepository } from "./orders.ts"

/** Open for as long as the service runs. */
export class Storage extends Bakery {
  logger = Cake.param<Logger>()
  driver = Cake.param<"pglite" | "postgres">()
  url = Cake.param<Redacted.Redacted>()
  database = handMade(
    Cake.select(this.driver, {
      pglite: Cake.resource(embedded),
      postgres: Cake.resource(postgres, this.url, this.logger),
    }),
    { check: (database) => database.ping() },
  )
  migration = Cake(migrate, this.database)
}

/** Open for one request. */
export class PerRequest extends Bakery {
  storage = Cake.parent(Storage)
  sql = Cake.resource(transaction, this.storage.database)
  orders = Cake(OrderRepository, this.sql)
}

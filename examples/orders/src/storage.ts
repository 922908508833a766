import type { Redacted } from "effect"
import { Bakery, Cake, handMade } from "fresh-bakery"
import type { Logger } from "pino"
import { embedded, ping, postgres, type Sql, transaction } from "./database.ts"
import { migrate } from "./migration.ts"
import { OrderRepository } from "./orders.ts"
import { Outbox } from "./outbox.ts"
import { renewOnSighup } from "./rotation.ts"

/** Open for as long as the service runs. Only the pool is replaced when the password changes. */
export class Storage extends Bakery {
  logger = Cake.param<Logger>()
  driver = Cake.param<"pglite" | "postgres">()
  url = Cake.param<Redacted.Redacted>()
  passwordFile = Cake.param<string | undefined>({ default: undefined })
  database = handMade(
    Cake.keyed(() =>
      Cake.select(this.driver, {
        pglite: Cake.resource(embedded),
        postgres: Cake.resource(postgres, this.url, this.passwordFile, this.logger),
      }),
    ),
    { check: ping },
  )
  rotation = Cake.resource(renewOnSighup, this.database, this.driver, this.logger)
  migration = Cake(migrate, this.database)
  // It has no default, so a repository that is called outside a transaction throws.
  sql = Cake.ambient<Sql>()
  outbox = Cake(Outbox, this.sql)
  orders = Cake(OrderRepository, this.sql, this.outbox)
}

/** Open for one request, or for one step of the outbox's relay. It keeps the pool that it began on. */
export class PerRequest extends Bakery {
  storage = Cake.parent(Storage)
  database = Cake(this.storage.database).value
  sql = Cake.provide(this.storage.sql, Cake.resource(transaction, this.database))
}

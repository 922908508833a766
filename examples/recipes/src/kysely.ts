import { Bakery, Cake } from "fresh-bakery"
import { Kysely, PostgresDialect } from "kysely"
import { createPool } from "./pg.ts"
import { Settings } from "./settings.ts"

export interface Tables {
  orders: { item: string }
}

export class App extends Settings {
  dialect = Cake((url) => new PostgresDialect({ pool: createPool(url) }), this.url)
  db = Cake(Kysely<Tables>, { dialect: this.dialect })
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = Cake.around(Cake(this.app.db.transaction).execute)
}

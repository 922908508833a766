import { Bakery, Cake, type Use } from "fresh-bakery"
import postgres, { type TransactionSql } from "postgres"
import { Settings } from "./settings.ts"

export class App extends Settings {
  sql = Cake((url) => postgres(url), this.url)
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = Cake.around((use: Use<TransactionSql>, sql) => sql.begin(use), this.app.sql)
}

import { Bakery, Cake, handMade } from "fresh-bakery"
import knex from "knex"
import { Settings } from "./settings.ts"

export class App extends Settings {
  db = handMade(Cake(knex, { client: "pg", connection: this.url }), {
    release: (db) => db.destroy(),
  })
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = handMade(Cake.around(this.app.db.transaction), {
    release: (tx, failure) => failure ?? tx.raw("select"),
  })
}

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
  tx = Cake.around(this.app.db.transaction)
}

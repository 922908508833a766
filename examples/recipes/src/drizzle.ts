import { drizzle } from "drizzle-orm/node-postgres"
import { Bakery, Cake, handMade } from "fresh-bakery"
import { createPool } from "./pg.ts"
import { Settings } from "./settings.ts"

const connect = (url: string) => drizzle(createPool(url))

export class App extends Settings {
  db = handMade(Cake(connect, this.url), { release: (db) => db.$client.end() })
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = handMade(Cake.around(this.app.db.transaction), {
    release: (tx, failure) => failure ?? tx.execute("select"),
  })
}

import { Bakery, Cake } from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { Storage } from "~/storage"

class Shop extends Bakery {
  storage = Cake(Storage, { dsn: "memory" })
  checkout = Cake(() => console.log("baked checkout"), this.storage.pool)
}

await run(Shop)

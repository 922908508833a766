// The example of the README.
import { Bakery, Cake, handMade } from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { createPool } from "../pg.ts"
import { listen, Orders, sendReceipts } from "./parts.ts"

class App extends Bakery {
  url = Cake.param<string>()
  pool = handMade(Cake(createPool, this.url), { release: (pool) => pool.end() })
  orders = Cake(Orders, this.pool) // new Orders(pool)
  mailer = Cake.task(sendReceipts, this.orders, Cake.stop) // runs in the background
  server = Cake(listen, this.orders) // await listen(orders)
}

// On SIGTERM the server stops first, then the mailer, and the pool closes last.
await run(App, { url: process.env.DATABASE_URL! })

import { Bakery, Cake, handMade } from "fresh-bakery"
import { createPool } from "./pg.ts"

export class App extends Bakery {
  urlOf = Cake.param<(tenant: string) => string>()
  pools = Cake.keyed(
    (tenant: Cake<string>) =>
      handMade(Cake(createPool, Cake(this.urlOf, tenant)), { release: (pool) => pool.end() }),
    { idle: 60_000, max: 100 },
  )
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tenant = Cake.param<string>()
  pool = Cake(this.app.pools, this.tenant).value
}

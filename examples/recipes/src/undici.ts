import { Bakery, Cake, handMade } from "fresh-bakery"
import { Pool } from "undici"

export class App extends Bakery {
  origin = Cake.param<string>()
  api = handMade(Cake(Pool, this.origin), { release: (api) => api.close() })
}

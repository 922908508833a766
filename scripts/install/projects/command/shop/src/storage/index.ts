import { Bakery, Cake, handMade } from "fresh-bakery"

class Pool {
  constructor(private readonly dsn: string) {}

  end() {
    console.log(`released ${this.dsn}`)
  }
}

export class Storage extends Bakery {
  dsn = Cake.param<string>()
  pool = handMade(Cake(Pool, this.dsn), { release: (pool) => pool.end() })
}

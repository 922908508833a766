import { Bakery, Cake } from "fresh-bakery"
import pg from "pg"

class Leaking extends Bakery {
  pool = Cake(pg.Pool)
}

export const layer = Leaking.layer()

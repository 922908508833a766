import { Config } from "effect"
import { Bakery, Cake } from "fresh-bakery"

export class Settings extends Bakery {
  url = Cake(Config.String("DATABASE_URL"))
  port = Cake(Config.Port("PORT").pipe(Config.withDefault(8080)))
  host = Cake.param({ default: "127.0.0.1" })
}

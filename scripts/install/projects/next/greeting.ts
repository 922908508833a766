import { Bakery, Cake } from "fresh-bakery"

export class Greeting extends Bakery {
  words = Cake(["hello ", "world"])
}

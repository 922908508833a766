import { Bakery, Cake } from "fresh-bakery"
import * as second from "second-copy"

class Inner extends second.Bakery {}

for (const declare of [
  () => second.Cake(1),
  () => Cake(String, [second.Cake(1)]),
  () => Cake(Inner),
]) {
  class App extends Bakery {
    foreign = declare()
  }
  await App.open().catch((error) => console.log(error.message.split(",")[0]))
}

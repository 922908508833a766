import { Bakery } from "fresh-bakery"

class Unnamed extends Bakery {}

class App extends Bakery {
  static override name = "App"
}

class Staging extends App {
  static override name = "Staging"
}

for (const bakery of [Unnamed, App, Staging]) {
  try {
    bakery.current()
  } catch (error) {
    console.log((error as Error).message.split(/[.:]/)[0])
  }
}

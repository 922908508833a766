import { Bakery, Cake } from "fresh-bakery"

interface Plugin {
  onOrder(item: string): void
}

class Audit implements Plugin {
  onOrder(item: string): void {
    console.log(`audit: ${item}`)
  }

  [Symbol.dispose](): void {
    console.log("audit closed")
  }
}

class Mailer implements Plugin {
  onOrder(item: string): void {
    console.log(`mail: ${item}`)
  }

  [Symbol.dispose](): void {
    console.log("mailer closed")
  }
}

class Orders {
  readonly #plugins: readonly Plugin[]

  constructor(plugins: readonly Plugin[]) {
    this.#plugins = plugins
  }

  place(item: string): void {
    for (const plugin of this.#plugins) plugin.onOrder(item)
  }
}

class Shop extends Bakery {
  plugins = Cake.many<Plugin>(Cake(Audit))
  orders = Cake(Orders, this.plugins)
}

class Mail extends Bakery {
  plugins = Cake.many<Plugin>(Cake(Mailer))
}

export const App = Bakery.mix(Shop, Mail)

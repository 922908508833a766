import { Bakery, Cake, type Use } from "fresh-bakery"

class Singletons extends Bakery {
  id = Cake.ambient({ default: "default", outlives: true })
}

export const singletons = await Singletons.open()

/** A second scope on a request, which makes the adapter enter an async context. */
export class InContext extends Bakery {
  singletons = Cake.parent(Singletons)
  id = Cake.provide(this.singletons.id, Cake.param<string>())
  around = Cake.around((use: Use<void>) => use())
}

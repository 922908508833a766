import { Bakery, Cake, openOnce } from "fresh-bakery"

// Next.js makes this class a global in each of its runtimes.
declare const AsyncLocalStorage: typeof import("node:async_hooks").AsyncLocalStorage

class Singletons extends Bakery {
  storage = Cake(() => new AsyncLocalStorage<string>())
  id = Cake.ambient({ default: "nobody" })
}

/** The instrumentation opens it, so the page and the route use an ambient from another bundle. */
export const singletons = () => openOnce("singletons", Singletons)

export class Named extends Bakery {
  app = Cake.parent(Singletons)
  name = Cake.param<string>()
  id = Cake.provide(this.app.id, this.name)
  tx = Cake.around(
    (use: (name: string) => Promise<void>, storage, name) => storage.run(name, use, name),
    this.app.storage,
    this.name,
  )
}

export async function seen() {
  await new Promise((resolve) => setTimeout(resolve, 5))
  const { id, storage } = await singletons()
  return `${id()}/${storage.getStore()} `
}

import { Bakery, Cake, openOnce, type Resource } from "fresh-bakery"

/** Every copy of this module writes here, so a second opening would show. */
const shared = globalThis as { events?: string[] }
export const events = (shared.events ??= [])

function connect() {
  events.push("connect")
  return { visits: 0 }
}

function* visit(store: { visits: number }): Resource<number> {
  const failure = yield store.visits + 1
  if (!failure) store.visits++
  events.push(failure ? "rollback" : "commit")
}

export class App extends Bakery {
  store = Cake(connect)
}

export const app = () => openOnce("app", App)

export class PerRequest extends Bakery {
  // The tsconfig.json that Next.js writes has a target that refuses a static field called `name`.
  static {
    Object.defineProperty(this, "name", { value: "PerRequest" })
  }
  app = Cake.parent(App)
  visit = Cake.resource(visit, this.app.store)
}

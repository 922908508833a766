import { compileFunction } from "node:vm"
import { Bakery, Cake } from "fresh-bakery"
import { Closable, Service, singletons } from "../services.mjs"

/** The class as a user would write it, with one field for each service. */
function written(services) {
  const fields = services.map(({ name, needs, closes, factory }, at) => {
    const recipe = factory ? `services[${at}].factory` : closes ? "Closable" : "Service"
    return `${name} = Cake(${[recipe, ...needs.map((need) => `this.${need}`)].join()})`
  })
  const scope = { Bakery, Cake, Service, Closable, services }
  return compileFunction(
    `return class App extends Bakery {\n${fields.join("\n")}\n}`,
    Object.keys(scope),
  )(...Object.values(scope))
}

/** Nobody writes thousands of fields. This is a new class each time, so each opening is a first. */
function looped(services) {
  return class App extends Bakery {
    constructor() {
      super()
      for (const { name, needs, Class } of services) {
        this[name] = Cake(Class, ...needs.map((need) => this[need]))
      }
    }
  }
}

export function starter(services) {
  if (services.length > 100) return () => looped(services).openIsolated()
  const App = written(services)
  return services[0].factory
    ? () => App.openIsolated({}, { concurrency: "unbounded" })
    : () => App.openIsolated()
}

export const read = (app) => app.db
export const close = (app) => app.close()

export async function requester() {
  const App = written(singletons)
  await App.open()
  class PerRequest extends Bakery {
    app = Cake.parent(App)
    request = Cake.param()
    tx = Cake(Closable, this.app.db, this.request)
    repo = Cake(Service, this.tx, this.app.cache)
    handler = Cake(Service, this.repo, this.request)
  }
  return async (request) => {
    const scope = await PerRequest.openIsolated({ request })
    const { value } = scope.handler
    await scope.close()
    return value
  }
}

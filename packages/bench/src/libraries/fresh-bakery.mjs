import { compileFunction } from "node:vm"
import * as Effect from "effect/Effect"
import * as ManagedRuntime from "effect/ManagedRuntime"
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

function perRequest(App, [{ factory }]) {
  const begin = factory ?? Closable
  return class PerRequest extends Bakery {
    app = Cake.parent(App)
    request = Cake.param()
    tx = Cake(begin, this.app.db, this.request)
    repo = Cake(Service, this.tx, this.app.cache)
    handler = Cake(Service, this.repo, this.request)
  }
}

/** Opens the singletons, and gives the class of a request's scope. */
export async function scopeOf(scoped) {
  const App = written(singletons)
  await App.open()
  return perRequest(App, scoped)
}

export async function requester(scoped) {
  const PerRequest = await scopeOf(scoped)
  return async (request) => {
    const scope = await PerRequest.openIsolated({ request })
    const { value } = scope.handler
    await scope.close()
    return value
  }
}

export function layerRequester(scoped) {
  const App = written(singletons)
  const runtime = ManagedRuntime.make(App.layer())
  const PerRequest = perRequest(App, scoped)
  const handle = Effect.map(PerRequest.service("handler"), ({ value }) => value)
  return (request) => runtime.runPromise(Effect.provide(handle, PerRequest.layer({ request })))
}

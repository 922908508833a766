import { asFunction, asValue, createContainer } from "awilix"
import { buildTop, passingPromises, serving } from "../lazy.mjs"
import { singletons } from "../services.mjs"

function register(container, services, lifetime) {
  for (const { name, needs, Class, closes, factory } of services) {
    const [first, second] = needs
    const make = (cradle) =>
      factory
        ? factory(first && cradle[first], second && cradle[second])
        : new Class(first && cradle[first], second && cradle[second])
    const dispose = factory ? async (made) => (await made).dispose() : (made) => made.dispose()
    container.register(name, asFunction(make, { lifetime, dispose: closes ? dispose : undefined }))
  }
  return container
}

const get = (container, name) => container.resolve(name)

export const starter = (services, top) => () =>
  buildTop(register(createContainer(), services, "SINGLETON"), services, top, get)
export const read = (container) => container.resolve("db")
export const close = (container) => container.dispose()

/** Gives a function that opens the scope of one request. */
export function scopeOf(scoped) {
  const root = register(
    register(createContainer(), singletons, "SINGLETON"),
    passingPromises(scoped),
    "SCOPED",
  )
  return (request) => root.createScope().register("request", asValue(request))
}

export const requester = (scoped) => serving(scoped, scopeOf(scoped), get, close)

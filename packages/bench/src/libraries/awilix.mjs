import { asFunction, asValue, createContainer } from "awilix"
import { buildTop, serving } from "../lazy.mjs"
import { scoped, singletons } from "../services.mjs"

function register(container, services, lifetime) {
  for (const { name, needs, Class, closes, factory } of services) {
    const [first, second] = needs
    const make = (cradle) =>
      factory
        ? factory(first && cradle[first])
        : new Class(first && cradle[first], second && cradle[second])
    container.register(
      name,
      asFunction(make, { lifetime, dispose: closes ? (service) => service.dispose() : undefined }),
    )
  }
  return container
}

const get = (container, name) => container.resolve(name)

export const starter = (services, top) => () =>
  buildTop(register(createContainer(), services, "SINGLETON"), services, top, get)
export const read = (container) => container.resolve("db")
export const close = (container) => container.dispose()

export function requester() {
  const root = register(register(createContainer(), singletons, "SINGLETON"), scoped, "SCOPED")
  return serving((request) => root.createScope().register("request", asValue(request)), get, close)
}

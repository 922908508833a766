import { Container } from "@inferdi/inferdi"
import { buildTop, passingPromises, serving } from "../lazy.mjs"
import { singletons } from "../services.mjs"

function register(container, services, kind) {
  for (const { name, needs, Class, factory } of services) {
    const make = (c) => factory(needs[0] && c.get(needs[0]), needs[1] && c.get(needs[1]))
    if (factory) container.registerFactory(name, make, kind)
    else container.registerClass(name, Class, needs, kind)
  }
  return container
}

const get = (container, name) => container.get(name)

export const starter = (services, top) => () =>
  buildTop(register(new Container(), services), services, top, get)
export const read = (container) => container.get("db")
export const close = (container) => container.dispose()

export function requester(scoped) {
  const root = register(register(new Container(), singletons), passingPromises(scoped), "scoped")
  return serving(
    scoped,
    (request) => root.createScope().registerValue("request", request),
    get,
    close,
  )
}

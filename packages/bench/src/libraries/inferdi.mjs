import { Container } from "@inferdi/inferdi"
import { buildTop, serving } from "../lazy.mjs"
import { scoped, singletons } from "../services.mjs"

function register(container, services, kind) {
  for (const { name, needs, Class, factory } of services) {
    if (factory) container.registerFactory(name, (c) => factory(needs[0] && c.get(needs[0])))
    else container.registerClass(name, Class, needs, kind)
  }
  return container
}

const get = (container, name) => container.get(name)

export const starter = (services, top) => () =>
  buildTop(register(new Container(), services), services, top, get)
export const read = (container) => container.get("db")
export const close = (container) => container.dispose()

export function requester() {
  const root = register(register(new Container(), singletons), scoped, "scoped")
  return serving((request) => root.createScope().registerValue("request", request), get, close)
}

import { Container } from "inversify"
import { buildTop, serving } from "../lazy.mjs"
import { singletons } from "../services.mjs"

function bind(container, services) {
  for (const { name, needs, Class, closes, factory } of services) {
    const make = factory ?? ((first, second) => new Class(first, second))
    const binding = container.bind(name).toResolvedValue(make, needs).inSingletonScope()
    if (closes) binding.onDeactivation((service) => service.dispose())
  }
  return container
}

const get = (container, name) => container.get(name)
const getAsync = (container, name) => container.getAsync(name)

export const starter = (services, top) => () =>
  buildTop(bind(new Container(), services), services, top, services[0].factory ? getAsync : get)
export const read = (container) => container.get("db")
export const close = (container) => container.unbindAllAsync()

export function requester(scoped) {
  const parent = bind(new Container(), singletons)
  const open = (request) => {
    const child = new Container({ parent })
    child.bind("request").toConstantValue(request)
    return bind(child, scoped)
  }
  return serving(scoped, open, scoped[0].factory ? getAsync : get, close)
}

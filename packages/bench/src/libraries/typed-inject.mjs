import { createInjector } from "typed-inject"
import { buildTop, serving } from "../lazy.mjs"
import { scoped, singletons } from "../services.mjs"

const providers = (services) =>
  services.map(({ name, needs, Class, factory }) => [
    name,
    Object.assign((first, second) => (factory ? factory(first) : new Class(first, second)), {
      inject: needs,
    }),
  ])

const provide = (injector, list) =>
  list.reduce((each, [name, make]) => each.provideFactory(name, make), injector)
const get = ({ last }, name) => last.resolve(name)

export function starter(services, top) {
  const list = providers(services)
  return () => {
    const first = createInjector()
    return buildTop({ first, last: provide(first, list) }, services, top, get)
  }
}

export const read = ({ last }) => last.resolve("db")
export const close = ({ first }) => first.dispose()

export function requester() {
  const [root, list] = [provide(createInjector(), providers(singletons)), providers(scoped)]
  const open = (request) => {
    const first = root.provideValue("request", request)
    return { first, last: provide(first, list) }
  }
  return serving(open, get, close)
}

import { createInjector } from "typed-inject"
import { buildTop, passingPromises, serving } from "../lazy.mjs"
import { singletons } from "../services.mjs"

const providers = (services) =>
  services.map(({ name, needs, Class, factory }) => [
    name,
    Object.assign(
      (first, second) => (factory ? factory(first, second) : new Class(first, second)),
      {
        inject: needs,
      },
    ),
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

export function requester(scoped) {
  const [root, list] = [
    provide(createInjector(), providers(singletons)),
    providers(passingPromises(scoped)),
  ]
  const open = (request) => {
    const first = root.provideValue("request", request)
    return { first, last: provide(first, list) }
  }
  // It does not dispose what a Promise holds, so the caller has to.
  const closeAsync = async (scope) => {
    await (await get(scope, "tx")).dispose()
    await close(scope)
  }
  return serving(scoped, open, get, scoped[0].factory ? closeAsync : close)
}

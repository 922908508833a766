import { Service } from "./services.mjs"

/** Asks a lazy container for the top services, and waits only if they are async. */
export async function buildTop(container, services, top, get) {
  const built = top.map((name) => get(container, name))
  if (services[0].factory) await Promise.all(built)
  return container
}

/** A container that cannot await passes a Promise on, so what comes after it is async too. */
export function passingPromises(scoped) {
  if (!scoped[0].factory) return scoped
  const factory = async (first, second) => new Service(await first, second)
  return scoped.map((service) => ({ factory, ...service }))
}

/** The `requester` of a container with scopes. `open` makes one that holds the request's value. */
export function serving(scoped, open, get, close) {
  const isAsync = scoped[0].factory !== undefined
  return async (request) => {
    const scope = open(request)
    const handler = get(scope, "handler")
    const { value } = isAsync ? await handler : handler
    await close(scope)
    return value
  }
}

/** Asks a lazy container for the top services, and waits only if they are async. */
export async function buildTop(container, services, top, get) {
  const built = top.map((name) => get(container, name))
  if (services[0].factory) await Promise.all(built)
  return container
}

/** The `requester` of a container with scopes. `open` makes one that holds the request's value. */
export function serving(open, get, close) {
  return async (request) => {
    const scope = open(request)
    const { value } = get(scope, "handler")
    await close(scope)
    return value
  }
}

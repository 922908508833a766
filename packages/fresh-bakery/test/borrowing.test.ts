import { Context, Effect, Layer } from "effect"
import { Bakery, Cake, handMade } from "fresh-bakery"
import { describe, expect, test, vi } from "vitest"

class Db extends Context.Service<Db, { readonly client: object }>()("Db") {}
class Wrapper {
  constructor(readonly client: object) {}
}

describe.each([
  ["disposable", (release: () => void) => ({ [Symbol.dispose]: release })],
  ["a suspect", (release: () => void) => ({ end: release })],
])("a scope leaves alone what its parent owns, and is %s", (_, clientOf) => {
  function application() {
    const release = vi.fn()
    const held = <T>(make: (client: object) => T) =>
      Cake.resource(function* () {
        yield make(clientOf(release))
      })
    class Inner extends Bakery {
      client = held((client) => client)
    }
    class App extends Bakery {
      direct = held((client) => client)
      data = held((client) => ({ replicas: [client] }))
      instance = held((client) => new Wrapper(client))
      layer = Cake.layer(Layer.sync(Db, () => ({ client: clientOf(release) })))
      effect = Cake(
        Effect.acquireRelease(
          Effect.sync(() => clientOf(release)),
          () => Effect.void,
        ),
      )
      lazy = Cake.lazy(held((client) => ({ client })))
      inner = Cake(Inner)
    }
    return { App, release }
  }
  interface Values {
    direct: object
    data: { replicas: object[] }
    instance: Wrapper
    effect: object
    lazy(): Promise<{ client: object }>
    inner: { client: object }
  }

  test.each<[string, (app: Values) => unknown]>([
    ["a resource", (app) => app.direct],
    ["a member of its data", (app) => app.data.replicas[0]],
    ["a property of an instance", (app) => app.instance.client],
    ["a part of a service", () => Db.useSync(({ client }) => client)],
    ["what an Effect has acquired", (app) => app.effect],
    ["a part of a lazy value", async (app) => (await app.lazy()).client],
    ["a nested bakery's", (app) => app.inner.client],
  ])("%s", async (_, pick) => {
    const { App, release } = application()
    class PerRequest extends Bakery {
      app = Cake.parent(App)
      picked = Cake(pick, this.app)
    }
    await using _app = await App.open()
    for (const _round of [1, 2]) await PerRequest.use({}, () => {}, { leaks: "error" })
    expect(release).not.toHaveBeenCalled()
  })
})

test.each([
  ["an instance", (idle: object[]) => new Wrapper(idle)],
  ["plain data", (idle: object[]) => ({ client: idle })],
])("a scope gives back each connection that it takes from a pool that is %s", async (_, poolOf) => {
  const idle: object[] = []
  const connection = { [Symbol.dispose]: () => idle.push(connection) }
  idle.push(connection)
  class App extends Bakery {
    pool = handMade(
      Cake(() => poolOf(idle)),
      { release: () => {} },
    )
  }
  class PerRequest extends Bakery {
    app = Cake.parent(App)
    connection = Cake((app) => (app.pool.client as object[]).pop(), this.app)
  }
  await using _app = await App.open()
  for (const _round of [1, 2]) await PerRequest.use({}, () => {})
  expect(idle).toEqual([connection])
})

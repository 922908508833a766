import { bakeryMock } from "@fresh-bakery/testing"
import { Context, Effect, Layer } from "effect"
import { Bakery, Cake, handMade, runtimeOf } from "fresh-bakery"
import { expect, test, vi } from "vitest"

class Db extends Context.Service<Db, string>()("Db") {}

test("a release that provides a swapped Layer gets the swap", async () => {
  const [real, seen] = [vi.fn(() => "real"), vi.fn()]
  const DbLive = Layer.sync(Db, real)
  class App extends Bakery {
    db = Cake.service(Db, DbLive)
    audit = handMade(Cake(1), {
      release: () => Effect.provide(Db.useSync(seen), DbLive) as Effect.Effect<void>,
    })
  }
  await App.use({ db: "fake" }, () => {})
  expect([seen.mock.calls, real.mock.calls]).toEqual([[["fake"]], []])
})

test("a mock of an open bakery reaches runtimeOf and new scopes, until it is disposed", async () => {
  class App extends Bakery {
    name = Cake("real")
    db = Cake.service(Db, Cake("real"))
  }
  class PerRequest extends Bakery {
    app = Cake.parent(App)
    db = Cake(Db as Effect.Effect<string, never, Db> as Effect.Effect<string>)
  }
  await using app = await App.open()
  const { runSync } = runtimeOf(app)
  const seen = async () => [
    runSync(Db),
    runSync(App.service("name")),
    await PerRequest.use({}, ({ db }) => db),
  ]
  const before = await seen()
  const mock = await bakeryMock(App, { name: "fake", db: Layer.succeed(Db, "fake") })
  const during = await seen()
  await mock.close()
  expect([before, during, await seen()].map(String)).toEqual([
    "real,real,real",
    "fake,fake,fake",
    "real,real,real",
  ])
})

import { Bakery, Cake, health, openOnce } from "fresh-bakery"
import { expect, test, vi } from "vitest"
import { gate, kitchen, settle } from "./kitchen.ts"

const { log, make } = kitchen()

/** The module of an application, evaluated anew on a copy of the library. */
function evaluate(library: typeof import("fresh-bakery")) {
  class App extends library.Bakery {
    name = library.Cake.param<string>()
    db = library.Cake(make, this.name)
  }
  class PerRequest extends library.Bakery {
    app = library.Cake.parent(App)
  }
  return {
    App,
    PerRequest,
    library,
    open: (name: string) => library.openOnce("copies", App, { name }),
  }
}

test("copies of the class and of the library share one opening, which each takes as a parent", async () => {
  const own = await import("fresh-bakery")
  vi.resetModules()
  const copies = [own, own, await import("fresh-bakery")].map(evaluate)
  const [app, ...others] = await Promise.all(copies.map(({ open }, at) => open(`db${at}`)))
  expect([others.map((other) => other === app), copies[2]!.library.Bakery === Bakery]).toEqual([
    [true, true],
    false,
  ])
  const scopes = await Promise.all(
    copies.flatMap(({ PerRequest }) => [
      PerRequest.openIsolated(),
      PerRequest.openIsolated({ app: app! }),
    ]),
  )
  expect(scopes.map((scope) => scope.app.db.name)).toEqual(Array(6).fill("db0"))
  expect((await copies[2]!.library.health(copies[2]!.App)).ok).toBe(true)
  const closing = app!.close()
  for (const scope of scopes) {
    await settle()
    expect(log).toEqual(["+db0"])
    await scope.close()
  }
  await closing
  await expect(copies[2]!.PerRequest.open()).rejects.toThrow("App is not open")
})

test("a failed or closed opening is forgotten, and a close is waited for", async () => {
  const [connect, closed] = [
    vi.fn(async () => ({ [Symbol.asyncDispose]: () => closed.passed })),
    gate(),
  ]
  class App extends Bakery {
    db = Cake(connect)
  }
  connect.mockRejectedValueOnce(new Error("down"))
  await expect(openOnce("app", App)).rejects.toThrow("down")
  const first = await openOnce("app", App)
  const [closing, again] = [first.close(), openOnce("app", App)]
  await settle()
  expect(connect).toHaveBeenCalledTimes(2)
  closed.open()
  await closing
  await using second = await again
  await using other = await openOnce("another key", App)
  expect([new Set([first, second, other]).size, (await health(second)).state]).toEqual([3, "open"])
})

test("it says what it takes", async () => {
  await expect(openOnce(Bakery as never, undefined as never)).rejects.toThrow(
    'openOnce("app", App)',
  )
})

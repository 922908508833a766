import { Context, Effect, Layer } from "effect"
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

test("ownership, nested bakeries, health and runtimeOf hold across copies", async () => {
  const Port = Context.Service<number>("port")
  const events = kitchen()
  const load = (library: typeof import("fresh-bakery")) => {
    class Storage extends library.Bakery {
      db = library.handMade(library.Cake(events.make, "db"), { check: () => true })
    }
    class App extends library.Bakery {
      port = library.Cake.layer(Layer.succeed(Port, 80))
      storage = library.Cake(Storage)
      mailer = library.Cake.lazy(library.Cake(events.make, "mailer"))
    }
    class PerRequest extends library.Bakery {
      app = library.Cake.parent(App)
      mailer = library.Cake.call(this.app.mailer)
    }
    class PerQuery extends library.Bakery {
      storage = library.Cake.parent(Storage)
    }
    return { library, App, PerRequest, PerQuery }
  }
  const own = await import("fresh-bakery")
  vi.resetModules()
  const [first, ...later] = [own, own, await import("fresh-bakery")].map(load)
  const app = await own.openOnce("across", first!.App)
  const queries = []
  for (const { library, App, PerRequest, PerQuery } of later) {
    await library.openOnce("across", App)
    await PerRequest.use({}, () => {})
    queries.push(await PerQuery.open({ storage: app.storage }))
    const both = Effect.all([Port, App.service("storage")])
    expect(await library.runtimeOf(app).runPromise(both)).toEqual([80, app.storage])
    expect(await library.health(app.storage)).toMatchObject({
      ok: true,
      cakes: { "storage.db": {} },
    })
  }
  const closing = app.close()
  await queries[0]!.close()
  await settle()
  expect(events.log).toEqual(["+db", "+mailer", "-mailer"])
  await Promise.all([queries[1]!.close(), closing])
  expect(events.log.at(-1)).toBe("-db")
})

test("an opening whose task fails is closed, and the next call opens it anew", async () => {
  const [events, work] = [kitchen(), gate()]
  const task = vi.fn(async () => {}).mockReturnValueOnce(work.passed)
  class App extends Bakery {
    db = events.part("db")
    task = Cake.task(task)
  }
  const failed = await openOnce("failing", App, {}, { onEvent() {} })
  work.fail(new Error("died"))
  await settle()
  await using again = await openOnce("failing", App)
  expect([again === failed, events.log]).toEqual([false, ["+db", "-db", "+db"]])
})

test("a reloaded class can be collected while the opening lives", async () => {
  const ask = async () => {
    class App extends Bakery {}
    return [await openOnce("reloaded", App), new WeakRef(App)] as const
  }
  const [[app], [, reloaded]] = [await ask(), await ask()]
  await settle()
  gc!()
  expect(reloaded.deref()).toBeUndefined()
  await app.close()
})

test("after a failed task, a request that asks again does not wait for the close that waits for it", async () => {
  const work = gate()
  const task = vi.fn(async () => {}).mockReturnValueOnce(work.passed)
  class App extends Bakery {
    task = Cake.task(task)
  }
  class PerRequest extends Bakery {
    app = Cake.parent(App)
  }
  const failed = await openOnce("asked again", App, {}, { onEvent() {} })
  await using again = await PerRequest.use({}, async () => {
    work.fail(new Error("died"))
    await settle()
    return openOnce("asked again", App)
  })
  await settle()
  expect([(await health(failed)).state, (await health(again)).state]).toEqual(["closed", "open"])
})

test("nor does another task", async () => {
  const work = gate()
  const task = vi.fn(async () => {}).mockReturnValueOnce(work.passed)
  const open = (): Promise<AsyncDisposable> =>
    openOnce("asked by a task", App, {}, { onEvent() {} })
  const ask = vi
    .fn<() => unknown>()
    .mockImplementationOnce(() => work.passed.catch(settle).then(open))
  class App extends Bakery {
    failing = Cake.task(task)
    asking = Cake.task(() => Promise.resolve(ask()))
  }
  const failed = await open()
  work.fail(new Error("died"))
  await settle()
  await using again = await open()
  expect(again).not.toBe(failed)
}, 10_000)

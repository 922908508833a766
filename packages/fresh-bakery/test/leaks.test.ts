import { createServer } from "node:http"
import { Context, Effect, Layer } from "effect"
import {
  BakeError,
  Bakery,
  type BakeryEvent,
  Cake,
  enter,
  handMade,
  logEvents,
  type Use,
} from "fresh-bakery"
import { beforeEach, expect, test, vi } from "vitest"
import { kitchen, rejection } from "./kitchen.ts"

const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
beforeEach(() => void warn.mockClear())

class Pool {
  end() {}
}

const advice =
  "has a method end(), and nothing will release it. " +
  "Write handMade(Cake(…), { release: (value) => value.end() }), or { release: false } if it is someone else's."

function bakeryWith(declare: () => unknown) {
  return class App extends Bakery {
    pool = declare() as Cake<unknown>
  }
}

test("a suspect gets one warning for each class and cake, and its event says so each time", async () => {
  const App = bakeryWith(() => Cake(Pool))
  const events: BakeryEvent[] = []
  for (const _ of [1, 2]) await App.use({}, () => {}, { onEvent: (event) => events.push(event) })
  expect(warn.mock.calls).toEqual([[`App: cake "pool" ${advice}`]])
  expect(events.filter(({ type }) => type === "released")).toMatchObject([
    { leaked: "end" },
    { leaked: "end" },
  ])
})

test.each(["warn", "error"])("logEvents says that it was not released, by %s", async (method) => {
  const logger = { info: vi.fn(), error: vi.fn(), [method]: vi.fn() }
  await bakeryWith(() => Cake(Pool)).use({}, () => {}, { onEvent: logEvents(logger) })
  expect(logger[method]!.mock.calls).toEqual([
    ['App: cake "pool" was not released: nothing called its end()'],
  ])
  expect(logger.info.mock.calls.join()).not.toContain("released")
})

test('"error" fails the opening, with no retry, and releases the rest', async () => {
  const { log, part } = kitchen()
  class App extends Bakery {
    static override options = { leaks: "error" }
    first = part("first")
    pool = handMade(
      Cake(() => (log.push("pool"), new Pool())),
      { retry: 3 },
    )
    last = part("last")
  }
  const { message } = await rejection(App.open(), BakeError)
  expect([message, log]).toEqual([
    expect.stringContaining(`cake "pool" failed to bake: Its value ${advice}`),
    ["+first", "pool", "-first"],
  ])
})

test('"ignore" says nothing', async () => {
  const onEvent = vi.fn()
  await bakeryWith(() => Cake(Pool)).use({}, () => {}, { leaks: "ignore", onEvent })
  expect([warn.mock.calls, onEvent.mock.calls.filter(([event]) => "leaked" in event)]).toEqual([
    [],
    [],
  ])
})

const opensClean = (App: ReturnType<typeof bakeryWith>) =>
  App.use({}, () => true, { leaks: "error" })

test.each<[string, () => unknown]>([
  ..."close destroy quit disconnect $disconnect terminate shutdown dispose"
    .split(" ")
    .map((name): [string, () => unknown] => [name, () => Cake(() => ({ [name]() {} }))]),
  ["a function with a method", () => Cake(() => Object.assign(() => {}, { end() {} }))],
  ["an async recipe's", () => Cake(async () => new Pool())],
  ["a Promise's", () => Cake(Promise.resolve(new Pool()))],
  ["an Effect's", () => Cake(Effect.sync(() => new Pool()))],
  ["an anonymous cake's", () => Cake(String, Cake(Pool))],
  ["a branch's", () => Cake.select(Cake("a"), { a: Cake(Pool) })],
  ["a nested bakery's", () => Cake(bakeryWith(() => Cake(Pool)))],
  ["one with only a start", () => handMade(Cake(Pool), { start() {} })],
])("a suspect: %s", async (_, declare) => {
  await expect(opensClean(bakeryWith(declare))).rejects.toThrow("nothing will release it")
})

test("the advice is quit() where end() would drop what is under way, as in ioredis", async () => {
  const App = bakeryWith(() => Cake(() => ({ end() {}, quit() {}, disconnect() {} })))
  await expect(opensClean(App)).rejects.toThrow("value.quit()")
})

const Key = Context.Service<Pool>("pool")
const trap = () => {
  throw new Error("it was read")
}

test.each<[string, () => unknown]>([
  ["a release", () => handMade(Cake(Pool), { release: (pool) => pool.end() })],
  ["release: false", () => handMade(Cake(Pool), { release: false })],
  ["a disposable", () => Cake(() => ({ end() {}, [Symbol.dispose]() {} }))],
  ["a value that was there", () => Cake(new Pool())],
  ["an ingredient that is handed back", () => Cake((data) => data.pool, { pool: new Pool() })],
  [
    "what inherits from an ingredient",
    () => Cake((pool) => Object.create(pool) as Pool, new Pool()),
  ],
  [
    "a resource's",
    () =>
      Cake.resource(function* () {
        yield new Pool()
      }),
  ],
  ["a manager's", () => Cake({ [enter]: () => new Pool() })],
  [
    "a scoped Effect's",
    () => Cake(Effect.acquireRelease(Effect.succeed(new Pool()), () => Effect.void)),
  ],
  [
    "a service",
    () =>
      Cake.service(
        Key,
        Layer.sync(Key, () => new Pool()),
      ),
  ],
  ["a field that is no method", () => Cake(() => ({ end: 5 }))],
  ["a getter", () => Cake(() => Object.defineProperty({}, "end", { get: trap }))],
  [
    "a Proxy that answers everything",
    () => Cake(() => new Proxy({}, { get: (_, key) => typeof key === "string" && trap() })),
  ],
])("no suspect: %s", async (_, declare) => {
  expect(await opensClean(bakeryWith(declare))).toBe(true)
})

test("a later cake may release it, and a scope may pass it on", async () => {
  class App extends Bakery {
    static override options = { leaks: "error" }
    pool = Cake(Pool)
    managed = handMade(this.pool, { release: (pool) => pool.end() })
    service = Cake.service(Key, this.pool)
    again = Cake(Key)
  }
  class Child extends Bakery {
    app = Cake.parent(App)
    pool = Cake((app) => app.pool, this.app)
  }
  await using app = await App.open()
  expect(await Child.use({}, (child) => child.pool, { leaks: "error" })).toBe(app.pool)
  const apart = Effect.provide(App.service("pool"), App.layers().pool)
  expect(await Effect.runPromise(apart)).toBeInstanceOf(Pool)
})

test("a lazy cake's suspect is named when it is baked, and a Node server is none", async () => {
  class App extends Bakery {
    server = handMade(Cake(createServer), { start: (server) => void server.listen(0, "127.0.0.1") })
    pool = Cake.lazy(Cake(Pool))
  }
  await using app = await App.open()
  await Promise.all([app.pool(), new Promise((done) => app.server.once("listening", done))])
  expect(warn.mock.calls).toEqual([[`App: cake "pool" ${advice}`]])
})

function* managed(pool: Pool) {
  yield pool
  pool.end()
}
const connected = async (pool: Pool) => pool

test.each<[string, () => unknown]>([
  ["a resource", () => Cake.resource(managed, Cake(Pool))],
  ["a resource, from data", () => Cake.resource(({ pool }) => managed(pool), { pool: Cake(Pool) })],
  ["a resource, two cakes on", () => Cake.resource(managed, Cake(connected, Cake(Pool)))],
  ["a branch's resource", () => Cake.select(Cake("a"), { a: Cake.resource(managed, Cake(Pool)) })],
  [
    "around",
    () =>
      Cake.around((use: Use<Pool>, pool: Pool) => use(pool).finally(() => pool.end()), Cake(Pool)),
  ],
  ["handMade", () => handMade(Cake(connected, Cake(Pool)), { release: (pool) => pool.end() })],
  [
    "a scoped Effect",
    () =>
      Cake((pool) => Effect.acquireRelease(Effect.succeed(pool), () => Effect.void), Cake(Pool)),
  ],
])("no suspect: an ingredient that is handed out and released by %s", async (_, declare) => {
  expect(await opensClean(bakeryWith(declare))).toBe(true)
})

test("a resource may release a field, but not one that only has left out", async () => {
  class App extends Bakery {
    static override options = { leaks: "error" }
    pool = Cake(Pool)
    text = Cake(String, this.pool)
    managed = Cake.resource(managed, this.pool)
  }
  expect(await App.use({}, (app) => app.managed, { concurrency: 2 })).toBeInstanceOf(Pool)
  const apart = Effect.provide(App.service("managed"), App.layers().managed)
  expect(await Effect.runPromise(apart)).toBeInstanceOf(Pool)
  await expect(App.open({}, { only: ["text"] })).rejects.toThrow('cake "pool" failed to bake')
})

test("a warning says which anonymous cake it means", async () => {
  const openPool = () => new Pool()
  function* transaction(..._: Pool[]) {
    yield "transaction"
  }
  const App = bakeryWith(() =>
    Cake.resource(
      transaction,
      Cake(openPool),
      Cake(() => new Pool()),
    ),
  )
  await App.use({}, () => {})
  expect(warn.mock.calls).toEqual([
    [`App: cake "pool" uses an anonymous cake (openPool), which ${advice}`],
    [`App: cake "pool" uses an anonymous cake (that gives a Pool), which ${advice}`],
  ])
})

test.each(["warn", "error"] as const)(
  'a value with only stop() draws a warning under "%s"',
  async (leaks) => {
    await bakeryWith(() => Cake(() => ({ stop() {} }))).use({}, () => {}, { leaks })
    expect(warn.mock.calls).toEqual([[`App: cake "pool" ${advice.replaceAll("end()", "stop()")}`]])
    await expect(
      opensClean(bakeryWith(() => Cake(() => ({ stop() {}, end() {} })))),
    ).rejects.toThrow(advice)
  },
)

test("a Cake.auto may release any field above it", async () => {
  const handOut = () => Cake.auto(({ raw }: { raw: Pool }) => raw)
  class Base extends Bakery {
    static override options = { leaks: "error" }
    raw = Cake(Pool)
    other = Cake.auto(() => 1)
  }
  class Direct extends Base {
    pool = handMade(handOut(), { release: (pool) => pool.end() })
    last = Cake.auto(() => 2)
  }
  class Indirect extends Base {
    pool = Cake.resource(managed, handOut())
  }
  class InBranch extends Base {
    pool = Cake.resource(managed, Cake.select(Cake("a"), { a: handOut() }))
  }
  class Leaking extends Base {
    pool = handOut()
    last = handMade(Cake.auto(Pool), { release: (pool) => pool.end() })
  }
  for (const concurrency of [1, 2]) {
    await Direct.use({}, () => {}, { concurrency })
    await Indirect.use({}, () => {}, { concurrency })
    await InBranch.use({}, () => {}, { concurrency })
    await expect(Leaking.open({}, { concurrency })).rejects.toThrow('cake "raw" failed to bake')
  }
  await Effect.runPromise(Effect.provide(Effect.void, Direct.layers().pool))
  await expect(Direct.open({}, { only: ["other"] })).rejects.toThrow('cake "raw" failed to bake')
})

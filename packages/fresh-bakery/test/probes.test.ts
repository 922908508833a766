import { inspect } from "node:util"
import { Effect, Fiber, Layer } from "effect"
import { Bakery, Cake, handMade, health, launch, type Self } from "fresh-bakery"
import { describe, expect, test, vi } from "vitest"
import { gate, settle } from "./kitchen.ts"

const checked = (check: () => unknown) => handMade(Cake(1), { check })
const verdicts = ({ cakes }: Awaited<ReturnType<typeof health>>) =>
  Object.entries(cakes).map(([name, { ok }]) => `${name} ${ok}`)

describe("the options of health", () => {
  class Storage extends Bakery {
    db = checked(() => true)
    cache = checked(() => false)
    plain = Cake(1)
  }
  class App extends Bakery {
    storage = Cake(Storage)
    storageToo = checked(() => true)
  }

  test.each<[object, boolean, string[]]>([
    [{ only: ["storage.db"] }, true, ["storage.db true"]],
    [{ only: ["storage"] }, false, ["storage.db true", "storage.cache false"]],
    [{ only: ["storage.plain"] }, true, []],
    [{ only: [] }, true, []],
    [
      { optional: ["storage.cache"] },
      true,
      ["storage.db true", "storage.cache false", "storageToo true"],
    ],
    [
      { only: ["storage"], optional: ["storage"] },
      true,
      ["storage.db true", "storage.cache false"],
    ],
    [{ only: ["storage.typo", "db"] }, false, ["storage.typo false", "db false"]],
    [{ only: [], optional: ["typo"] }, false, ["typo false"]],
  ])("%j", async (options, ok, expected) => {
    const report = await App.use({}, (app) => health(app, options))
    expect([report.ok, verdicts(report)]).toEqual([ok, expected])
  })

  test("may name a cake inside a bakery that a test has swapped", async () => {
    const storage = { db: 1, cache: 1, plain: 1 }
    expect(
      (await App.use({ storage }, (app) => health(app, { optional: ["storage.cache"] }))).ok,
    ).toBe(true)
  })

  test.each(["db", "storage.db"])("of a nested bakery take %s", async (path) => {
    const report = await App.use({}, ({ storage }) => health(storage, { only: [path] }))
    expect([report.ok, verdicts(report)]).toEqual([true, ["storage.db true"]])
  })
})

test("a check that gives { ok: false } fails, as a Response or another report may", async () => {
  class App extends Bakery {
    response = checked(() => new Response(null, { status: 503 }))
    report = checked(() => health(class Closed extends Bakery {}))
    fine = checked(() => ({ ok: true }))
  }
  expect(verdicts(await App.use({}, health))).toEqual([
    "response false",
    "report false",
    "fine true",
  ])
})

test("an Effect check that overruns is interrupted, so the next call starts anew", async () => {
  const interrupted = vi.fn()
  const check = vi
    .fn(() => Effect.void)
    .mockReturnValueOnce(Effect.onInterrupt(Effect.never, () => Effect.sync(interrupted)))
  class App extends Bakery {
    db = checked(check)
  }
  await using app = await App.open()
  const [first, second] = [await health(app, { timeout: 1 }), await health(app)]
  expect([first.ok, interrupted.mock.calls.length, second.ok]).toEqual([false, 1, true])
})

test("a lazy cake is not checked before its start has ended", async () => {
  const [started, check] = [gate(), vi.fn()]
  class App extends Bakery {
    db = Cake.lazy(handMade(Cake(1), { start: () => started.passed, check }))
  }
  await using app = await App.open()
  const baking = app.db()
  await settle()
  expect([await health(app), check.mock.calls]).toEqual([
    { ok: true, state: "open", cakes: {} },
    [],
  ])
  started.open()
  await baking
  expect(verdicts(await health(app))).toEqual(["db true"])
})

describe("Cake.self stands for the outermost opening", () => {
  let self: Self
  class Routes extends Bakery {
    ready = Cake((given) => void (self = given), Cake.self)
  }
  class App extends Bakery {
    db = checked(() => true)
    routes = Cake(Routes)
  }
  const probe = () => health(self)
  const under = (layer: Layer.Layer<never, unknown>) =>
    Effect.runPromise(Effect.provide(Effect.promise(probe), layer))

  test.each(
    Object.entries({
      use: () => App.use({}, probe),
      layer: () => under(App.layer()),
      layers: () =>
        under(
          Layer.mergeAll(Layer.empty, ...Object.values<Layer.Layer<never, unknown>>(App.layers())),
        ),
      launch: async () => {
        const fiber = Effect.runFork(launch(App))
        return probe().finally(() => Effect.runPromise(Fiber.interrupt(fiber)))
      },
    }),
  )("under %s", async (_, open) => {
    const report = await open()
    expect([report.ok, verdicts(report), (await probe()).state]).toEqual([
      true,
      ["db true"],
      "closed",
    ])
  })

  test("and shows nothing of it", async () => {
    await using _ = await App.openIsolated()
    expect([inspect(self), JSON.stringify(self)]).toEqual(["Cake.self of App", "{}"])
  })
})

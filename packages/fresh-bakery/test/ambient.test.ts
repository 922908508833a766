import { AsyncLocalStorage } from "node:async_hooks"
import { once } from "node:events"
import { setTimeout as sleep } from "node:timers/promises"
import { bakeryMock } from "@fresh-bakery/testing"
import { Effect, Layer, Schedule } from "effect"
import {
  BakeError,
  Bakery,
  Cake,
  DeclarationError,
  handMade,
  health,
  InputError,
  NotOpenError,
  within,
} from "fresh-bakery"
import { beforeEach, describe, expect, expectTypeOf, test, vi } from "vitest"
import { gate, rejection, settle, thrower } from "./kitchen.ts"

const warned = vi.spyOn(console, "warn").mockImplementation(() => {})
beforeEach(() => void warned.mockClear())

class App extends Bakery {
  pool = Cake(async () => "pool")
  sql = Cake.ambient<string>({ default: this.pool })
  user = Cake.ambient<string>()
  id = Cake.ambient<string | undefined>({ default: undefined, outlives: true })
}

class PerRequest extends Bakery {
  app = Cake.parent(App)
  name = Cake.param({ default: "tx" })
  tx = Cake.provide(
    this.app.sql,
    Cake(async (name) => name, this.name),
  )
  id = Cake.provide(this.app.id, this.name)
}

describe("Cake.ambient", () => {
  test("gives the innermost scope's value, and the default outside any", async () => {
    await using app = await App.open()
    const seen = await PerRequest.use({ name: "outer" }, async ({ tx }) => {
      const inner = await PerRequest.use({ name: "inner" }, () => settle().then(app.sql))
      return [tx, inner, app.sql()]
    })
    expect([...seen, app.sql(), app.id()]).toEqual(["outer", "inner", "outer", "pool", undefined])
  })

  test("with no default, names the cake", async () => {
    await using app = await App.open()
    expect(app.user).toThrow(NotOpenError)
    expect(app.user).toThrow('cake "user" was read outside any scope')
  })

  test("refuses work that outlives its scope, unless the value outlives it too", async () => {
    await using app = await App.open()
    const later = gate()
    const [sql, id] = await PerRequest.use({}, () => [
      later.passed.then(app.sql),
      later.passed.then(app.id),
    ])
    await PerRequest.use({ name: "next" }, () => later.open())
    expect([(await rejection(sql, NotOpenError)).message, await id]).toEqual([
      expect.stringContaining('cake "sql" was read by work that has outlived its scope'),
      "tx",
    ])
  })

  test("gives no default that has been released", async () => {
    const { sql, id } = await App.use({}, (app) => ({ ...app }))
    expect(sql).toThrow("after the close")
    expect(id()).toBeUndefined()
  })

  test("is each opening's own", async () => {
    await using one = await App.openIsolated()
    await using other = await App.openIsolated()
    expect(await PerRequest.use({ app: one }, () => [one.sql(), other.sql()])).toEqual([
      "tx",
      "pool",
    ])
  })

  test("can be swapped, wrapped, mocked and stood in for", async () => {
    const read = (app: object) => PerRequest.use({ app }, (scope) => scope.app.sql())
    const loud = Cake.wrap((real: () => string) => () => real().toUpperCase())
    await using app = await App.open()
    await using _ = await bakeryMock(App, { sql: () => "mock" })
    expect([
      await App.use({ sql: vi.fn(() => "fixed") }, read),
      await App.use({ sql: loud }, read),
      await read(app),
      await read({ sql: () => "stand-in", id: () => "" }),
    ]).toEqual(["fixed", "TX", "mock", "stand-in"])
  })

  test.each<[string, () => unknown]>([
    ["needs its default as an option", () => Cake.ambient("pool" as never)],
    ['unknown option "outlive"', () => Cake.ambient({ outlive: true } as never)],
    ["would reach no work", () => Cake.lazy(Cake.provide(Cake.ambient<number>(), Cake(1)))],
    ["needs a Cake.ambient first", () => Cake.provide("sql" as never, Cake(1))],
  ])("a mistake says: %s", async (message, declare) => {
    class Wrong extends Bakery {
      wrong = declare()
    }
    expect((await rejection(Wrong.open(), DeclarationError)).message).toContain(message)
  })

  test("a function that is no ambient cannot be provided", async () => {
    class Wrong extends Bakery {
      sql = Cake.value((): string => "pool")
      tx = Cake.provide(this.sql, Cake("tx"))
    }
    expect((await rejection(Wrong.open(), BakeError)).message).toContain(
      "needs a Cake.ambient first",
    )
  })
})

describe("Cake.provide", () => {
  describe.each([1, "unbounded"] as const)("with concurrency %s", (concurrency) => {
    test("reaches the recipes, hooks, tasks and releases after it, and none before it", async () => {
      await using app = await App.open()
      const seen: Record<string, string> = {}
      const note = (what: string) => async () => void (seen[what] = await sleep(1).then(app.sql))
      const effect = (what: string) =>
        Effect.andThen(
          Effect.sleep(1),
          Effect.sync(() => (seen[what] = app.sql())),
        )
      const flaky = vi.fn(note("retry")).mockRejectedValueOnce("down")
      const restarted = vi.fn(note("restart")).mockRejectedValueOnce("down")
      class Inner extends Bakery {
        nested = Cake(note("nested"))
      }
      class Scope extends Bakery {
        before = handMade(Cake(note("before")), { release: note("before's release") })
        tx = Cake.provide(
          Cake.value(app.sql),
          Cake(() => sleep(2, "tx")),
        )
        hooks = handMade(Cake(note("recipe")), {
          start: note("start"),
          check: note("check"),
          release: note("release"),
        })
        effects = handMade(Cake(effect("Effect")), {
          start: () => effect("Effect start"),
          release: () => effect("Effect release"),
        })
        again = handMade(
          Cake(() => flaky()),
          { retry: Schedule.spaced(1) },
        )
        task = Cake.task((stop) => once(stop, "abort").then(note("task")), Cake.stop)
        worker = handMade(
          Cake.task(() => restarted()),
          { retry: Schedule.spaced(1) },
        )
        inner = Cake(Inner)
        lazy = Cake.lazy(Cake(note("lazy")))
        factory = Cake.factory(Cake(note("product")))
      }
      const scope = await Scope.openIsolated({}, { concurrency, onEvent() {} })
      await Promise.all([
        health(scope),
        scope.lazy(),
        scope.factory(),
        vi.waitUntil(() => seen.restart),
      ])
      await within(scope, scope.close)
      const { before, "before's release": released, ...after } = seen
      expect([before, released, new Set(Object.values(after)), Object.keys(after).length]).toEqual([
        "pool",
        "pool",
        new Set(["tx"]),
        13,
      ])
    })

    test("reaches out of a nested bakery and a branch", async () => {
      await using app = await App.open()
      class Outer extends Bakery {
        request = Cake(PerRequest, { name: Cake(() => sleep(2, "nested")) })
        first = Cake(() => app.sql())
        branch = Cake.select(Cake("a"), {
          a: Cake.provide(
            Cake.value(app.user),
            Cake(() => sleep(2, "ada")),
          ),
        })
        second = Cake(() => app.user())
      }
      const seen = await Outer.use(
        {},
        ({ first, second }) => [first, second, app.sql(), app.user()],
        { concurrency },
      )
      expect(seen).toEqual(["nested", "ada", "nested", "ada"])
    })
  })

  class Reading extends PerRequest {
    read = Cake((sql) => sql(), this.app.sql)
  }

  test("stays a provider when it is swapped, wrapped or overridden", async () => {
    await using app = await App.open()
    class Sub extends PerRequest {
      override tx = Cake("overridden")
    }
    expect([
      await PerRequest.use({ tx: "fake" }, app.sql),
      await PerRequest.use({ tx: Cake.wrap((real) => `spied ${real}`) }, app.sql),
      await Sub.use({}, app.sql),
      await Bakery.mix(Reading, Sub).use({}, ({ read }) => read),
    ]).toEqual(["fake", "spied tx", "overridden", "overridden"])
  })

  test("is taken along by only and App.layers, and adds no edge to the graph", async () => {
    await using _ = await App.open()
    const layer = Reading.layers().read as unknown as Layer.Layer<never>
    const byLayers = Effect.provide(Reading.service("read"), layer) as Effect.Effect<string>
    expect([
      await Reading.use({}, ({ read }) => read, { only: ["read"] }),
      await Effect.runPromise(byLayers),
    ]).toEqual(["tx", "tx"])
    const { cakes, edges } = Reading.graph()
    expect([cakes[2]!.kind, edges.filter(({ from }) => from === "tx"), warned.mock.calls]).toEqual([
      "provide",
      [],
      [],
    ])
  })

  test("a handMade release around it takes the place of disposal", async () => {
    const [dispose, release] = [vi.fn(), vi.fn()]
    class Own extends Bakery {
      client = Cake.ambient<object>()
      made = handMade(
        Cake.provide(
          this.client,
          Cake(() => ({ [Symbol.dispose]: dispose })),
        ),
        { release },
      )
    }
    expect(await Own.use({}, ({ client, made }) => client() === made)).toBe(true)
    expect([dispose.mock.calls.length, release.mock.calls.length]).toEqual([0, 1])
  })

  test("in a nested bakery is taken along by only and App.layers too", async () => {
    await using app = await App.open()
    class Outer extends Bakery {
      request = Cake(PerRequest)
      read = Cake(() => app.sql())
    }
    const layer = Outer.layers().read as unknown as Layer.Layer<never>
    const byLayers = Effect.provide(Outer.service("read"), layer) as Effect.Effect<string>
    expect([
      await Outer.use({}, ({ read }) => read, { only: ["read"] }),
      await Effect.runPromise(byLayers),
    ]).toEqual(["tx", "tx"])
  })

  test("still reaches what was made before its ambient was mocked", async () => {
    await using app = await App.open()
    const { sql } = app
    await using _ = await bakeryMock(App, { sql: () => "mock" })
    expect(await PerRequest.use({}, sql)).toBe("tx")
  })

  test("is not seen by a parent's health check", async () => {
    const seen: string[] = []
    class Checked extends App {
      db = handMade(Cake({ sql: this.sql }), { check: ({ sql }) => seen.push(sql()) })
    }
    await using app = await Checked.open()
    await PerRequest.use({}, () => health(app))
    expect(seen).toEqual(["pool"])
  })

  test("reaches a child scope, wherever that is opened", async () => {
    await using app = await App.open()
    class Step extends Bakery {
      request = Cake.parent(PerRequest)
    }
    await using request = await PerRequest.openIsolated({ name: "parent" })
    const step = () => Step.use({ request }, app.sql)
    expect([await step(), await PerRequest.use({ name: "other" }, step)]).toEqual([
      "parent",
      "parent",
    ])
  })

  test("is not seen by a parent's lazy and keyed cakes, but by its products", async () => {
    const released: string[] = []
    class Shared extends App {
      lazy = Cake.lazy(Cake((sql) => sql(), this.sql))
      keyed = Cake.keyed(
        () =>
          handMade(
            Cake((sql) => sql(), this.sql),
            { release: () => released.push(app.sql()) },
          ),
        { max: 0 },
      )
      factory = Cake.factory(Cake((sql) => sql(), this.sql))
    }
    const app: Awaited<ReturnType<typeof App.open<App>>> = await Shared.open()
    const { lazy, keyed, factory } = Shared.current()
    const seen = await PerRequest.use({}, async () => {
      await using lease = await keyed()
      return [await lazy(), lease.value, (await factory()).value]
    })
    await app.close()
    expect([seen, released]).toEqual([["pool", "pool", "tx"], ["pool"]])
  })

  test("warns once for a class whose scope succeeds and was never entered", async () => {
    await using _ = await App.open()
    class Forgotten extends PerRequest {}
    await Forgotten.use({}, () => {})
    await (await Forgotten.openIsolated()).close({ failure: "no" })
    expect(warned).not.toHaveBeenCalled()
    for (const _round of [1, 2]) await (await Forgotten.openIsolated()).close()
    expect(warned.mock.calls).toEqual([
      [expect.stringMatching(/^Forgotten: cake "id" provides .* within\(opened, fn\)/)],
    ])
  })
})

describe("within", () => {
  test("returns what its function does, and nests", async () => {
    await using app = await App.open()
    await using one = await PerRequest.openIsolated({ name: "one" })
    await using two = await PerRequest.openIsolated({ name: "two" })
    expect(
      within(one, () => [app.sql(), within(two, app.sql), within(two, () => within(one, app.sql))]),
    ).toEqual(["one", "two", "one"])
    expect(within(app, app.sql)).toBe("pool")
    expect(() => within(one, thrower())).toThrow("boom")
  })

  test("says what it takes, and refuses a closed bakery", async () => {
    expect(() => within({}, () => {})).toThrow(InputError)
    const closed = await App.use({}, (app) => app)
    expect(() => within(closed, () => {})).toThrow(NotOpenError)
  })

  test("use starts a query builder inside the scope", async () => {
    await using app = await App.open()
    // oxlint-disable-next-line unicorn/no-thenable
    const query = { then: (resolve: (sql: string) => void) => resolve(app.sql()) }
    expect(await PerRequest.use({}, () => query)).toBe("tx")
  })
})

describe("Cake.around", () => {
  const storage = new AsyncLocalStorage<string>()
  const where = () => storage.getStore() ?? "outside"
  const inside = (name: string) =>
    Cake.around(async (use: (value: string) => Promise<void>) => {
      await sleep(1)
      await storage.run(`${where()} > ${name}`, use, name)
    })

  test.each([1, "unbounded"] as const)(
    "nests in the order written, with concurrency %s",
    async (concurrency) => {
      const released: string[] = []
      const noting = () => handMade(Cake(where), { release: () => released.push(where()) })
      class Scope extends Bakery {
        first = noting()
        span = inside("span")
        second = noting()
        tx = inside("tx")
        third = noting()
      }
      const scope = await Scope.openIsolated({}, { concurrency })
      const [shallow, deep] = ["outside > span", "outside > span > tx"]
      expect([scope.first, scope.second, scope.third, within(scope, where), where()]).toEqual([
        "outside",
        shallow,
        deep,
        deep,
        "outside",
      ])
      await within(scope, scope.close)
      expect(released.toSorted()).toEqual(["outside", shallow, deep])
    },
  )

  test("does not reach a parent's lazy cake", async () => {
    class Parent extends Bakery {
      lazy = Cake.lazy(Cake(where))
    }
    class Scope extends Bakery {
      app = Cake.parent(Parent)
      tx = inside("tx")
    }
    await using _ = await Parent.open()
    expect(await Scope.use({}, ({ app }) => app.lazy())).toBe("outside")
  })

  test("does not take the context of another request, in which a pool calls back", async () => {
    await using app = await App.open()
    const waiting: (() => void)[] = []
    class Scope extends PerRequest {
      connection = Cake.around(
        (use: (value: 0) => Promise<void>) =>
          new Promise((resolve) => waiting.push(() => resolve(use(0)))),
      )
    }
    const request = storage.run("own", () => Scope.use({ name: "own" }, () => [where(), app.sql()]))
    await settle()
    await storage.run("other", () => PerRequest.use({ name: "other" }, waiting[0]!))
    expect(await request).toEqual(["own", "own"])
  })

  test("is not baked for an unrelated cake under only", async () => {
    class Scope extends Bakery {
      tx = Cake.around(() => Promise.reject(new Error("baked")))
      report = Cake("report")
    }
    expect(await Scope.use({}, ({ report }) => report, { only: ["report"] })).toBe("report")
  })

  test("a loop whose work opens the next scope keeps none of the earlier ones", async () => {
    class Scope extends Bakery {
      tx = inside("tx")
      id = Cake.provide(
        Cake.ambient<object>({ outlives: true }),
        Cake(() => ({})),
      )
    }
    const first = gate<WeakRef<object>>()
    const next = (left: number, done: (isKept: boolean) => void) =>
      void Scope.use({}, ({ id }) => {
        first.open(new WeakRef(id))
        if (left > 0) return void setTimeout(next, 2, left - 1, done)
        gc!()
        return first.passed.then((kept) => done(kept.deref() !== undefined))
      })
    expect(await new Promise((resolve) => next(5, resolve))).toBe(false)
  })

  test("keeps the values of a scope that its recipe has entered", async () => {
    await using app = await App.open()
    class Scope extends Bakery {
      request = Cake.around((use: (value: object) => Promise<void>) => PerRequest.use({}, use))
    }
    expect(await Scope.use({}, app.sql)).toBe("tx")
  })
})

test("current() on a scope points to Cake.ambient", () => {
  expect(() => PerRequest.current()).toThrow(/Cake\.ambient.*Cake\.provide/)
  expect(() => PerRequest.current()).not.toThrow("open()")
})

test("types", () => {
  expectTypeOf<App["sql"]>().toEqualTypeOf<Cake<() => string>>()
  expectTypeOf<PerRequest["name"]>().toExtend<Cake<string, never, never, "default">>()
  class Scope extends Bakery {
    app = Cake.parent(App)
    port = Cake.ambient({ default: 80 })
    narrow = Cake.provide(this.app.id, Cake("id" as string))
  }
  class Wrong extends Scope {
    // @ts-expect-error a value of another type
    wrong = Cake.provide(this.app.sql, Cake(1))
    // @ts-expect-error no ambient
    plain = Cake.provide(this.app.pool, Cake(""))
    // @ts-expect-error a default of another type
    other = Cake.ambient<number>({ default: this.app.pool })
  }
  expectTypeOf(Wrong).toBeConstructibleWith()
  expectTypeOf(() =>
    Scope.use({}, ({ port, narrow }) => [port(), narrow] as const),
  ).returns.resolves.toEqualTypeOf<readonly [number, string]>()
})

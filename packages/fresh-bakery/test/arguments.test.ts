import { execFileSync } from "node:child_process"
import { Effect } from "effect"
import { TestClock } from "effect/testing"
import {
  BakeError,
  Bakery,
  Cake,
  CloseError,
  DeclarationError,
  handMade,
  NotOpenError,
  type Product,
} from "fresh-bakery"
import { describe, expect, expectTypeOf, onTestFinished, test, vi } from "vitest"
import { gate, kitchen, type Part, rejection, settle } from "./kitchen.ts"

describe("a factory with arguments", () => {
  test("gives each call its own, which stay the caller's, and shows its edges", async () => {
    const { log, make, part } = kitchen()
    class Inner extends Bakery {
      user = Cake.param<string>()
    }
    class App extends Bakery {
      db = part("db")
      session = Cake.factory((user: Cake<string>, extra: Cake<Part>) =>
        Cake(make, user, this.db, extra.name, Cake(Inner, { user }).user, Cake.lazy(Cake(user))),
      )
    }
    await App.use({}, async (app) => {
      const [one] = await Promise.all([
        app.session("one", make("extra")),
        app.session("two", app.db),
      ])
      const [db, extra, nested, lazy] = one.value.uses as [Part, string, string, () => unknown]
      expect([db, extra, nested, await lazy()]).toEqual([app.db, "extra", "one", "one"])
    })
    expect(log).toEqual(["+db", "+extra", "+one", "+two", "-two", "-one", "-db"])
    expect(App.graph().edges).toEqual([{ from: "db", to: "session" }])
  })

  test("inside another sees the arguments of both", async () => {
    class App extends Bakery {
      add = Cake.factory((a: Cake<number>) =>
        Cake.factory((b: Cake<number>) => Cake((x, y) => x + y, a, b)),
      )
    }
    expect(await App.use({}, async (app) => (await (await app.add(1)).value(2)).value)).toBe(3)
  })

  test("refuses a recipe in the place of a cake, and does not run an async one", async () => {
    const connect = vi.fn()
    for (const recipe of [() => 1, async () => connect()]) {
      class App extends Bakery {
        session = Cake.factory(recipe as unknown as Cake<number>)
      }
      expect((await rejection(App.open(), DeclarationError)).message).toContain(
        '"session" needs a cake to defer',
      )
    }
    expect(connect).not.toHaveBeenCalled()
  })

  test("refuses an argument that is used outside it", async () => {
    let stray!: Cake<string>
    class App extends Bakery {
      session = Cake.factory((user: Cake<string>) => (stray = user))
      other = Cake(stray)
    }
    expect((await rejection(App.open(), BakeError)).message).toContain(
      "Use that only in the cake that is returned.",
    )
  })
})

describe("Cake.keyed", () => {
  function tenants(options?: { idle?: number; max?: number }) {
    const { log, make } = kitchen()
    class App extends Bakery {
      tenants = Cake.keyed((id: Cake<string>) => Cake(make, id), options)
    }
    return { log, App }
  }
  const touch = async (lease: Promise<Product<unknown>>) => (await lease).close()

  test("leases of one key share one value, which the bakery's close releases", async () => {
    const { log, App } = tenants({ max: 0 })
    const app = await App.open()
    const [one, other] = await Promise.all([app.tenants("a"), app.tenants("a"), app.tenants("b")])
    await Promise.all([one.close(), one.close()])
    expect([one.value === other.value, ...log]).toEqual([true, "+a", "+b"])
    const { tenants: lease } = app
    await app.close()
    await other.close()
    await rejection(lease("a"), NotOpenError)
    expect(log).toEqual(["+a", "+b", "-b", "-a"])
  })

  test("the value that has lain longest is released when more than max have no lease", async () => {
    const { log, App } = tenants({ max: 2 })
    await using app = await App.open()
    for (const key of ["a", "b", "a", "c"]) await touch(app.tenants(key))
    expect(log).toEqual(["+a", "+b", "+c", "-b"])
  })

  test("a value is released after idle ms with no lease", async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const { log, App } = tenants({ idle: 100 })
    const app = await App.open()
    for (const key of ["a", "a", "b"]) {
      await touch(app.tenants(key))
      await vi.advanceTimersByTimeAsync(60)
    }
    expect(log).toEqual(["+a", "+b", "-a"])
    await app.close()
    expect(vi.getTimerCount()).toBe(0)
  })

  test("a TestClock drives that too", async () => {
    const { log, App } = tenants({ idle: 100 })
    const program = Effect.gen(function* () {
      const lease = yield* App.service("tenants")
      yield* Effect.promise(() => touch(lease("a")))
      yield* TestClock.adjust(100)
      return [...log]
    })
    const seen = program.pipe(Effect.provide(App.layer()), Effect.provide(TestClock.layer()))
    expect(await Effect.runPromise(seen)).toEqual(["+a", "-a"])
  })

  test("a key is tried again after a failure, and only once its last value is released", async () => {
    const [connect, released] = [vi.fn((id: string) => id), gate()]
    connect.mockImplementationOnce(() => JSON.parse("{") as never)
    class App extends Bakery {
      tenants = Cake.keyed(
        (id: Cake<string>) => handMade(Cake(connect, id), { release: () => released.passed }),
        { max: 0 },
      )
    }
    await using app = await App.open()
    await rejection(app.tenants("a"), BakeError)
    await touch(app.tenants("a"))
    const again = app.tenants("a")
    await settle()
    expect(connect).toHaveBeenCalledTimes(2)
    released.open()
    expect((await again).value).toBe("a")
  })

  test("a failed eviction reaches onEvent and the close", async () => {
    const [cause, onEvent] = [new Error("stuck"), vi.fn()]
    class App extends Bakery {
      tenants = Cake.keyed(
        (id: Cake<string>) => handMade(Cake(id), { release: () => Promise.reject(cause) }),
        { max: 0 },
      )
    }
    const app = await App.open({}, { onEvent })
    await touch(app.tenants("a"))
    await settle()
    expect(onEvent).toHaveBeenCalledWith(
      expect.objectContaining({ type: "failed", cake: "tenants", cause }),
    )
    expect((await rejection(app.close(), CloseError)).errors).toEqual([{ cake: "tenants", cause }])
  })

  test("a scope holds a lease, and a tenant that borrows the bakery does not hang its close", async () => {
    const { log, part } = kitchen()
    class Root extends Bakery {
      db = part("db")
    }
    class Tenant extends Bakery {
      root = Cake.parent(Root)
      id = Cake.param<string>()
      pool = Cake((id) => id, this.id)
      client = part("client", this.root.db)
    }
    class App extends Root {
      tenants = Cake.keyed((id: Cake<string>) => Cake(Tenant, { id }), { max: 1 })
    }
    class PerRequest extends Bakery {
      app = Cake.parent(App)
      id = Cake.param<string>()
      tenant = Cake(this.app.tenants, this.id).value
    }
    const app = await App.open()
    for (const id of ["a", "a", "b"])
      expect(await PerRequest.use({ id }, ({ tenant }) => tenant.pool)).toBe(id)
    await app.close()
    expect(log).toEqual(["+db", "+client", "+client", "-client", "-client", "-db"])
  })

  test("a key that no parameter stands for is refused, since all keys would share a value", async () => {
    class App extends Bakery {
      tenants = Cake.keyed((...[id]: [Cake<string>]) => Cake(String, id))
      single = Cake.keyed(() => Cake(() => "one"))
    }
    await using app = await App.open()
    await expect(app.tenants("a")).rejects.toThrow('App: cake "tenants" was called with a key')
    expect((await app.single()).value).toBe("one")
  })

  test("several arguments are one key, by identity", async () => {
    class App extends Bakery {
      pairs = Cake.keyed((a: Cake<unknown>, b: Cake<unknown>) => Cake([a, b]))
    }
    await using app = await App.open()
    const shared = {}
    const keys = [
      [1, shared],
      [1, shared],
      [1, {}],
      ["1", shared],
    ] as const
    const leases = await Promise.all(keys.map(([a, b]) => app.pairs(a, b)))
    expect(leases.map(({ value }) => value === leases[0]!.value)).toEqual([
      true,
      true,
      false,
      false,
    ])
  })

  test.each([
    [{ idle: -1 }, "idle to be a number of ms"],
    [{ max: "1" }, "max to be a count"],
    [{ mx: 1 }, 'unknown option "mx": did you mean "max"?'],
  ])("the options %o are refused", async (options, message) => {
    await expect(tenants(options as never).App.open()).rejects.toThrow(message)
  })

  test("a released value and its key can be collected", async () => {
    class App extends Bakery {
      boxes = Cake.keyed((key: Cake<object>) => Cake((_) => ({ [Symbol.dispose]() {} }), key), {
        max: 1,
      })
    }
    await using app = await App.open()
    const lease = async (key = {}) => {
      await using leased = await app.boxes(key)
      return [new WeakRef(key), new WeakRef(leased.value)]
    }
    const first = await lease()
    await lease()
    await settle()
    gc!()
    expect(first.map((each) => each.deref())).toEqual([undefined, undefined])
  })

  test("its timers keep no process alive", () => {
    const program = `
      import { Bakery, Cake } from "fresh-bakery"
      class App extends Bakery { tenants = Cake.keyed((id) => Cake(id), { idle: 3_600_000 }) }
      const lease = await (await App.open()).tenants("done")
      await lease.close()
      console.log(lease.value)`
    const options = { cwd: import.meta.dirname, encoding: "utf8", timeout: 60_000 } as const
    expect(execFileSync(process.execPath, ["--input-type=module", "-e", program], options)).toBe(
      "done\n",
    )
  })
})

test("types", async () => {
  class App extends Bakery {
    session = Cake.factory((user: Cake<string>, age: Cake<number>) => Cake({ user, age }))
    tenants = Cake.keyed((id: Cake<string>) => id.length)
  }
  await using app = await App.open()
  expectTypeOf(app.session).toEqualTypeOf<
    (user: string, age: number) => Promise<Product<{ user: string; age: number }>>
  >()
  expectTypeOf(app.tenants).toEqualTypeOf<(id: string) => Promise<Product<number>>>()
  expectTypeOf(() => [
    // @ts-expect-error it takes cakes, and not values
    Cake.factory((user: string) => Cake(user)),
    // @ts-expect-error it has to give a cake
    Cake.keyed((_: Cake<string>) => 1),
  ]).toBeFunction()
})

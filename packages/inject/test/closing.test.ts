import { setImmediate as turn } from "node:timers/promises"
import { inject, injectAsync, Injector, token } from "@fresh-bakery/inject"
import type { CloseError, Failure } from "fresh-bakery"
import { afterEach, beforeEach, describe, expect, expectTypeOf, test, vi } from "vitest"

let log: string[] = []
let gate = Promise.withResolvers<void>()
beforeEach(() => {
  log = []
  gate = Promise.withResolvers()
})

const [Tx, Pool] = [token<string>("tx"), token<string>("pool")]
const scoped = { lifetime: "scoped" } as const
const never = new Promise<never>(() => {})

function* resource(name: string) {
  const failure: Failure | undefined = yield name
  log.push(`${name} ${failure ? "failed" : "ok"}`)
}

function withTx() {
  return new Injector()
    .factory(Pool, () => resource("pool"))
    .factory(Tx, (_pool = inject(Pool)) => resource("tx"), scoped)
}

function releasing(name: string, release: () => unknown) {
  return () => ({ [Symbol.asyncDispose]: () => (log.push(name), release()) })
}
const [A, B, C] = [token<object>("a"), token<object>("b"), token<object>("c")]

describe("work that is cut short", () => {
  const half = async () => (inject(Tx), gate.promise)
  const starts: Record<string, (root: Injector) => unknown> = {
    "an async run": (root) => root.scope().run(half),
    "a run of the root": (root) => root.run(half),
    use: (root) => root.use(half),
    "a scope's wrapped call": (root) => root.scope().wrap(half)(),
    "a wrapped call that a run has left behind": (root) =>
      root.scope().run(() => void root.wrap(half)()),
    "a generator": (root) =>
      root
        .scope()
        .run(function* () {
          yield inject(Tx)
        })
        .next(),
    "a run of an inner scope": (root) => {
      const outer = root.scope()
      outer.get(Tx)
      return outer.scope().run(() => gate.promise)
    },
    "a call that has made the scope": (root) =>
      root.wrap(async () => (root.scope().get(Tx), gate.promise))(),
  }

  describe.each(["close", "clear"] as const)("by the root's %s", (end) => {
    test.each(Object.keys(starts))(
      "%s rolls back, and the singletons are not told",
      async (how) => {
        const root = withTx()
        const work = starts[how]!(root)
        await root[end]()
        gate.resolve()
        await work
        expect(log).toEqual(["tx failed", "pool ok"])
      },
    )
  })

  test("by its own scope's close rolls back, unless it is the one that closes", async () => {
    const [cut, done] = [withTx().scope(), withTx().scope()]
    void cut.run(half)
    await cut.close()
    await done.run(async () => (inject(Tx), await turn(), done.close()))
    expect(log).toEqual(["tx failed", "tx ok"])
  })

  test("leaves alone a scope whose work has ended", async () => {
    const root = withTx()
    void root.scope().run(half)
    await root.scope().run(async () => inject(Tx))
    await root.close()
    expect(log).toEqual(["tx ok", "tx failed", "pool ok"])
  })

  test("rolls back when it fails on the closed injector before its scope's turn", async () => {
    const root = withTx().factory(
      A,
      releasing("slow", () => gate.promise),
      scoped,
    )
    const work = root.scope().run(async () => (inject(Tx), await turn(), inject(A)))
    root.scope().get(A)
    const closing = root.close()
    await expect(work).rejects.toThrow("the injector is closed")
    gate.resolve()
    await closing
    expect(log).toEqual(["slow", "tx failed", "pool ok"])
  })
})

describe("use", () => {
  test("closes with the outcome, whatever the work has left running", async () => {
    const root = withTx()
    const result = root.use(async (scope) => {
      void root.wrap(() => never)()
      return scope.get(Tx) === inject(Tx)
    })
    expectTypeOf(result).toEqualTypeOf<Promise<boolean>>()
    expect(await result).toBe(true)
    await expect(root.use(() => (inject(Tx), Promise.reject(undefined)))).rejects.toBeUndefined()
    await expect(root.use(() => (inject(Tx), JSON.parse("{")))).rejects.toThrow(SyntaxError)
    expect(log).toEqual(["tx ok", "tx failed", "tx failed"])
  })

  test("a failed release has the work's failure as its cause", async () => {
    const root = new Injector().factory(
      A,
      releasing("a", () => Promise.reject("stuck")),
      scoped,
    )
    await expect(root.use(() => (inject(A), Promise.reject("burnt")))).rejects.toMatchObject({
      errors: [{ cake: "a", cause: "stuck" }],
      cause: "burnt",
    })
  })

  test("refuses what is no function, and a closed injector", async () => {
    const root = new Injector()
    await expect(root.use(1 as never)).rejects.toThrow("use: it takes a function")
    await root.close()
    await expect(root.use(() => 1)).rejects.toThrow("use: the injector is closed.")
  })
})

describe.each([
  ["at once", () => JSON.parse("{")],
  ["later", () => turn().then(() => JSON.parse("{"))],
])("with a release that fails %s", (_, fail) => {
  const failed = { reason: { errors: [{ cake: "a", cause: expect.any(SyntaxError) }] } }

  test.each([
    ["close", "close"],
    ["clear", "close"],
    ["close", "clear"],
    ["clear", "clear"],
  ] as const)("an overlapping %s and %s both reject, and a scope's own too", async (one, other) => {
    const root = new Injector().factory(A, releasing("a", fail), scoped)
    const scope = root.scope()
    scope.get(A)
    const results = await Promise.allSettled([root[one](), root[other](), scope.close()])
    expect([results, log]).toMatchObject([[failed, failed, failed], ["a"]])
    await Promise.all([root.close(), scope.close()])
  })

  test("a scope that is a product is reported once", async () => {
    const root: Injector = new Injector()
      .factory(A, releasing("a", fail), scoped)
      .factory(Injector, () => root.scope())
    root.get(Injector).get(A)
    expect(await Promise.allSettled([root.close()])).toMatchObject([failed])
  })
})

describe("clear", () => {
  test.each(["close", "clear"] as const)("is waited for by a later %s", async (end) => {
    const root = new Injector().factory(
      A,
      releasing("a", () => turn().then(() => log.push("end"))),
    )
    root.get(A)
    void root.clear()
    await root[end]()
    expect(log).toEqual(["a", "end"])
  })

  test.each(["close", "clear"] as const)("under %s, releases find what is built", async (end) => {
    const root = withTx()
    const wrapped = root.wrap((tx = inject(Tx)) => tx)
    const look = async () => (await turn(), log.push(inject(Tx), root.get(Pool), wrapped()))
    root.factory(A, () => (inject(Tx), releasing("a", look)()), { lifetime: "transient" })
    root.get(A)
    root.scope().register("own", { as: Tx }).get(A)
    await root[end]()
    expect(log.join()).toBe("a,own,pool,own,a,tx,pool,tx,tx ok,pool ok")
  })

  test("shows everyone else the new registrations at once", async () => {
    const root = new Injector().factory(
      A,
      releasing("a", () => gate.promise),
    )
    const wrapped = root.wrap(() => inject(Tx))
    root.get(A)
    const seen = root.run(() => {
      void root.clear()
      root.register("new", { as: Tx })
      return [inject(Tx), wrapped(), root.has(A)]
    })
    gate.resolve()
    expect(seen).toEqual(["new", "new", false])
  })
})

test("a release that closes its own injector upsets no order", async () => {
  const root: Injector = new Injector()
    .factory(
      A,
      releasing("a", () => {}),
    )
    .factory(
      B,
      releasing("b", async () => (await root.close(), await root.clear(), log.push("end"))),
    )
  root.get(A)
  root.get(B)
  await root.close()
  expect(log).toEqual(["b", "end", "a"])
})

test("providers that finish during a close are released dependents first", async () => {
  const root = new Injector()
    .factory(A, async () => (await injectAsync(B), releasing("a", () => {})()))
    .factory(B, async () => (await turn(), releasing("b", () => {})()))
    .factory(C, () => gate.promise.then(() => ({})))
  const [a, c] = [root.getAsync(A), root.getAsync(C)]
  const closing = root.close()
  await a
  gate.resolve()
  await Promise.allSettled([c, closing])
  expect(log).toEqual(["a", "b"])
})

describe("limits", () => {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => void vi.useRealTimers())

  async function closeAfter(ms: number, closing: Promise<void>) {
    const settled = vi.fn((error: CloseError) => error.errors)
    const errors = closing.catch(settled)
    await vi.advanceTimersByTimeAsync(ms - 1)
    expect(settled).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(1)
    return (await errors)!.map(({ cake, cause }) => `${cake} ${(cause as Error).name}`)
  }

  test.each([
    ["closeTimeout", 300],
    ["closeWithin", 100],
  ])("%s bounds releases, providers and scopes", async (option, ms) => {
    const root = withTx()
      .factory(
        A,
        releasing("a", () => never),
        scoped,
      )
      .factory(B, () => never)
      .factory(C, async function* () {
        yield {}
        await never
      })
    root.get(Pool)
    await root.getAsync(C)
    root.scope().get(A)
    const pending = root.getAsync(B).catch(() => "refused")
    expect(await closeAfter(ms, root.close({ [option]: 100 }))).toEqual(
      ["a", "b", "c"].map((cake) => `${cake} TimeoutError`),
    )
    expect([log, await pending, vi.getTimerCount()]).toEqual([["a", "pool failed"], "refused", 0])
  })

  test.each(["closeTimeout", "closeWithin"])(
    "%s bounds a close that another began",
    async (option) => {
      const stuck = () =>
        new Injector().factory(
          A,
          releasing("a", () => never),
          scoped,
        )
      const [cleared, root] = [stuck(), stuck()]
      const scope = root.scope()
      cleared.get(A)
      scope.get(A)
      void Promise.all([cleared.clear(), scope.close()])
      for (const each of [cleared, root]) {
        expect(await closeAfter(100, each.close({ [option]: 100 }))).toEqual([
          "(children) TimeoutError",
        ])
      }
    },
  )

  test("a close that is in time leaves no timer", async () => {
    const root = withTx()
    root.get(Tx)
    await root.close({ closeTimeout: 100, closeWithin: 100 })
    expect([log, vi.getTimerCount()]).toEqual([["tx ok", "pool ok"], 0])
  })

  test.each([{ closeTimeout: -1 }, { closeWithin: "1s" }, { timeout: 1 }, new Error("burnt")])(
    "bad options (%#) roll back, and say so",
    async (options) => {
      const root = withTx()
      root.get(Pool)
      await expect(root.close(options as never)).rejects.toThrow("close: it takes { failure,")
      expect(log).toEqual(["pool failed"])
    },
  )
})

describe("work that outlives its scope", () => {
  class Repository {
    tx = inject(Tx)
  }
  const Made = token<Repository>("repository")
  const lookups: Record<string, (root: Injector) => unknown> = {
    get: (root) => root.get(Tx),
    "a wrapped call": (root) => root.wrap((tx = inject(Tx)) => tx)(),
    "a transient that needs it": (root) => root.get(Made),
  }

  describe.each(["alone", "inside an open scope"])("%s", (where) => {
    test.each(Object.keys(lookups))("gets no scoped value by %s", async (how) => {
      const root = withTx().factory(Made, () => new Repository(), { lifetime: "transient" })
      const late = async () => {
        let work!: Promise<unknown>
        await root.use(() => void (work = gate.promise.then(() => lookups[how]!(root))))
        gate.resolve()
        await expect(work).rejects.toMatchObject({
          name: "InjectError",
          message: expect.stringContaining("outlived its scope"),
        })
      }
      await (where === "alone" ? late() : root.use(late))
    })
  })

  test("still gets singletons, and may open a scope of its own", async () => {
    const root = withTx()
    let work!: Promise<unknown>
    await root.use(
      () =>
        void (work = gate.promise.then(async () => [
          root.get(Pool),
          await root.use(() => root.get(Tx)),
        ])),
    )
    gate.resolve()
    expect(await work).toEqual(["pool", "tx"])
  })
})

import { bakeryMock } from "@fresh-bakery/testing"
import { Bakery, Cake, CloseError, InputError, NotOpenError } from "fresh-bakery"
import { describe, expect, test } from "vitest"
import { shop } from "./shop.ts"

test("closed: it opens with the swaps, the application joins it, and disposal restores all", async () => {
  const { log, Db, App } = shop()
  {
    await using mock = await bakeryMock(App, { dsn: "", db: Cake(Db, "fake") })
    const app = await App.open({ dsn: "production" })
    expect([app.report, mock.db === app.db]).toEqual(["users of fake", true])
    await App.close()
    await App.close()
    await App.open({ dsn: "never closed" })
    expect(log).toEqual(["+fake", "token"])
  }
  expect(log.at(-1)).toBe("-fake")
  expect(() => App.current()).toThrow(NotOpenError)
  await using real = await App.open({ dsn: "real" })
  expect(real.report).toBe("users of real")
})

test("open: only the named cakes change for readers", async () => {
  const { log, Db, App } = shop()
  await using app = await App.open({ dsn: "real" })
  const seen = () => [
    app.db.name,
    App.current().report,
    app.users.db.name,
    app.auth.token,
    app.auth.header,
  ]
  const before = seen()
  {
    await using _ = await bakeryMock(App, {
      db: Cake(Db, "fake"),
      report: Cake.wrap((real) => `${real}!`),
      auth: Cake.nested({ token: "test" }),
    })
    expect(seen()).toEqual(["fake", "users of real!", "real", "test", "real@real"])
  }
  expect([seen(), log]).toEqual([before, ["+real", "token", "+fake", "-fake"]])
})

test("mocks may be disposed in any order, and after the bakery has closed", async () => {
  const { App } = shop()
  const app = await App.open({ dsn: "real" })
  const [first, second] = [
    await bakeryMock(App, { dsn: "first" }),
    await bakeryMock(App, { dsn: "second" }),
  ]
  await first.close()
  expect(app.dsn).toBe("second")
  await app.close()
  await second.close()
  expect(() => app.dsn).toThrow(NotOpenError)
})

test("an unknown name, or a swap that fails, changes nothing", async () => {
  const { log, Db, App } = shop()
  await expect(bakeryMock(App, { dsn: "", dv: 1 } as {})).rejects.toThrow(InputError)
  const app = await App.open({ dsn: "real" })
  await expect(bakeryMock(App, { dsn: "", dv: 1 } as {})).rejects.toThrow(
    'unknown input "dv": did you mean "db"?',
  )
  const report = Cake(() => Promise.reject(new Error("no")))
  await expect(bakeryMock(App, { db: Cake(Db, "fake"), report })).rejects.toThrow(
    'App: cake "report" failed to bake: no',
  )
  expect(app.db.name).toBe("real")
  await app.close()
  expect(log.slice(2)).toEqual(["+fake", "-fake", "-real"])
})

test("a Cake.auto that is swapped into an open bakery reads its values", async () => {
  class Inner extends Bakery {
    word = Cake("inner")
    text = Cake("")
  }
  class App extends Bakery {
    word = Cake("outer")
    text = Cake("")
    inner = Cake(Inner)
  }
  const loud = Cake.auto(({ word }: { word: string }) => word.toUpperCase())
  await using app = await App.open()
  await using _mock = await bakeryMock(App, { text: loud, inner: Cake.nested({ text: loud }) })
  expect([app.text, app.inner.text]).toEqual(["OUTER", "INNER"])
})

describe("a bakery that closes while a swap is baking", () => {
  const refusal = "Service is not open: it closed before the mock was in place."

  /** `swap(close)` is a resource that calls `close` as it bakes, and notes its own outcome. */
  function service(releaseDb = () => {}) {
    class Inner extends Bakery {
      cache = Cake((): object => ({}))
    }
    class Service extends Bakery {
      db = Cake((): object => ({ [Symbol.dispose]: releaseDb }))
      inner = Cake(Inner)
    }
    const outcomes: unknown[] = []
    const swap = (close?: () => Promise<void>) =>
      Cake.resource(async function* () {
        await close?.()
        outcomes.push(yield {})
      })
    return { Service, swap, outcomes }
  }

  test.each([
    ["its last visitor leaves", false, false],
    ["an earlier mock closes it", true, false],
    ["an earlier mock closes it, and the cake was mocked before", true, true],
  ])("the mock rejects and the swap rolls back if %s", async (_, isByMock, wasMocked) => {
    const { Service, swap, outcomes } = service()
    const first = await (isByMock ? bakeryMock(Service, {}) : Service.open())
    if (wasMocked) await (await bakeryMock(Service, { db: {} })).close()
    await expect(bakeryMock(Service, { db: swap(first.close) })).rejects.toThrow(refusal)
    expect(outcomes).toEqual([{ cause: expect.any(NotOpenError) }])
  })

  test("the swap rolls back if that close fails", async () => {
    const { Service, swap, outcomes } = service(() => {
      throw new Error("cannot disconnect")
    })
    const app = await Service.open()
    await expect(bakeryMock(Service, { db: swap(app.close) })).rejects.toThrow(CloseError)
    expect(outcomes).toEqual([{ cause: expect.any(CloseError) }])
  })

  test("the swaps that were baked before it roll back too", async () => {
    const { Service, swap, outcomes } = service()
    const first = await bakeryMock(Service, {})
    const cache = Cake.auto(async () => (await first.close(), {}))
    const mocking = bakeryMock(Service, { db: swap(), inner: Cake.nested({ cache }) })
    await expect(mocking).rejects.toThrow(NotOpenError)
    expect(outcomes).toEqual([{ cause: expect.any(NotOpenError) }])
  })
})

import { Effect } from "effect"
import { Bakery, Cake, handMade, health } from "fresh-bakery"
import { expect, test, vi } from "vitest"
import { forever, gate } from "./kitchen.ts"

const checked = (check: (value: string) => unknown) => handMade(Cake("value"), { check })
const [passed, failed] = [true, false].map((ok) => ({ ok, ms: expect.any(Number) }))

test("a check fails by throwing, rejecting, giving false or overrunning, and the result is safe to serve", async () => {
  const error = new Error("secret")
  class Auth extends Bakery {
    cache = checked(forever)
  }
  class App extends Bakery {
    fine = checked((value) => value === "value")
    silent = checked(async () => {})
    throws = checked(() => JSON.parse("{"))
    rejects = checked(() => Promise.reject(error))
    says = checked(async () => false)
    effect = checked(() => Effect.succeed(false))
    auth = Cake(Auth)
  }
  const report = await App.use({}, (app) => health(app, { timeout: 20 }))
  expect(JSON.parse(JSON.stringify(report))).toEqual({
    ok: false,
    state: "open",
    cakes: {
      fine: passed,
      silent: passed,
      throws: failed,
      rejects: failed,
      says: failed,
      effect: failed,
      "auth.cache": { ok: false, ms: 20 },
    },
  })
  expect(report.cakes.rejects!.error).toBe(error)
})

test("a class gives the state of its shared bakery, and checks run only while that is open", async () => {
  const [opened, closed, check] = [gate(), gate(), vi.fn()]
  class App extends Bakery {
    db = checked(check)
    slow = handMade(
      Cake(() => opened.passed),
      { release: () => closed.passed },
    )
  }
  const reports = [await health(App)]
  const opening = App.open()
  reports.push(await health(App))
  opened.open()
  const app = await opening
  reports.push(await health(App))
  const closing = app.close()
  reports.push(await health(App))
  closed.open()
  await closing
  reports.push(await health(app), await health(undefined as never))
  expect(reports.map(({ ok, state }) => `${state} ${ok}`)).toEqual([
    "closed false",
    "opening false",
    "open true",
    "closing false",
    "closed false",
    "closed false",
  ])
  expect(check).toHaveBeenCalledOnce()
})

test("checks run side by side, and calls share one that is under way", async () => {
  const answer = gate()
  const check = vi.fn(() => answer.passed)
  class App extends Bakery {
    one = checked(check)
    other = checked(check)
  }
  await using app = await App.open()
  const early = await health(app, { timeout: 1 })
  const later = Promise.all([health(app), health(app)])
  expect([early.ok, check.mock.calls.length]).toEqual([false, 2])
  answer.open()
  expect([
    (await later).map(({ ok }) => ok),
    (await health(app)).ok,
    check.mock.calls.length,
  ]).toEqual([[true, true], true, 4])
})

test("a lazy cake is checked once it is baked, and neither a swapped cake nor a product is", async () => {
  class App extends Bakery {
    swapped = checked(() => false)
    lazy = Cake.lazy(checked(() => true))
    factory = Cake.factory(checked(() => false))
  }
  await using app = await App.open({ swapped: "fake" })
  expect((await health(app)).cakes).toEqual({})
  await Promise.all([app.lazy(), app.factory()])
  expect((await health(app)).cakes).toEqual({ lazy: passed })
})

test("an Effect check that is under way has ended before its cake is released", async () => {
  const log: string[] = []
  const windDown = Effect.map(Effect.sleep(1), () => log.push("check"))
  class App extends Bakery {
    db = handMade(Cake("db"), {
      check: () => Effect.ensuring(Effect.never, windDown),
      release: () => log.push("release"),
    })
  }
  const app = await App.open()
  await Promise.all([health(app), app.close()])
  expect(log).toEqual(["check", "release"])
})

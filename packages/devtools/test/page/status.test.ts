import { once } from "node:events"
import { Effect, Schedule } from "effect"
import { Bakery, Cake, handMade, type Self } from "fresh-bakery"
import type { Page } from "playwright-core"
import { expect, test, vi } from "vitest"
import { gate, thrower } from "../../../fresh-bakery/test/kitchen.ts"
import { buttonOf, drawnIn, eventually, regionOf, rowsIn } from "../browser.ts"
import { show } from "./show.ts"

const card = (page: Page, title: string) => () => rowsIn(regionOf(page, title))

/** The rows of the health card, without their times. */
const results = (page: Page) => async () =>
  (await card(page, "Health")()).map((row) => row.replace(/ \S+ m?s$/, ""))

test("it shows each task with its restarts, and a failed task among the health checks", async () => {
  const crash = gate()
  const flaky = vi.fn((stop: AbortSignal) => once(stop, "abort"))
  flaky.mockRejectedValueOnce(new Error("boom")).mockRejectedValueOnce(new Error("boom"))
  class App extends Bakery {
    db = handMade(Cake(1), { check() {} })
    relay = handMade(
      Cake.task((stop) => flaky(stop), Cake.stop),
      { retry: Schedule.forever },
    )
    warmUp = Cake.task(async () => {})
    doomed = Cake.task(() => crash.passed)
  }
  const app = await App.open({}, { onEvent() {} })
  const page = await show(app, "#view=status")
  const tasks = card(page, "Tasks")
  await eventually(tasks).toEqual(["relay running 2", "warmUp ended 0", "doomed running 0"])

  crash.fail(new Error("boom"))
  await eventually(tasks).toContain("doomed failed 0")
  expect(await page.locator(".alerts").innerText()).toMatch(/^Failed: doomed\./)
  await buttonOf(page, "Run the checks").click()
  await page.getByText(/^1 failure at/).waitFor()
  expect(await results(page)()).toEqual(["db passed", "doomed failed"])
  await expect(app.close()).rejects.toThrow("doomed")
})

test("a task that is written inside another cake is listed under that cake's name", async () => {
  class App extends Bakery {
    consumer = Cake(
      (_) => "queue",
      Cake.task((stop) => once(stop, "abort"), Cake.stop),
    )
  }
  await using app = await App.open()
  expect(await card(await show(app, "#view=status"), "Tasks")()).toEqual(["consumer running 0"])
})

test("it counts the values on demand and their leases, and names the leak suspects", async () => {
  class App extends Bakery {
    mailer = Cake.lazy(Cake(() => ({})))
    tenants = Cake.keyed((id: Cake<string>) => Cake(String, id), { idle: 0 })
    client = Cake(() => ({ end() {} }))
  }
  vi.spyOn(console, "warn").mockImplementationOnce(() => {})
  await using app = await App.open()
  const [lease] = await Promise.all([app.tenants("a"), app.tenants("b"), app.tenants("b")])
  const page = await show(app, "#view=status")
  const values = card(page, "Values on demand")
  expect(await values()).toEqual(["mailer lazy 0 –", "tenants keyed 2 3"])
  expect(await card(page, "Leak suspects")()).toEqual(["client end()"])

  await Promise.all([app.mailer(), lease.close()])
  await eventually(values).toEqual(["mailer lazy 1 –", "tenants keyed 1 2"])
})

test("it lists the oldest scopes first, and counts the rest", async () => {
  class Storage extends Bakery {}
  class App extends Bakery {
    storage = Cake(Storage)
  }
  class Job extends Bakery {
    storage = Cake.parent(Storage)
  }
  class Visit extends Bakery {
    app = Cake.parent(App)
  }
  await using app = await App.openIsolated()
  const first = await Visit.openIsolated({ app })
  const job = await Job.openIsolated({ storage: app.storage })
  const visits = await Promise.all(Array.from({ length: 60 }, () => Visit.openIsolated({ app })))
  const page = await show(app, "#view=status")
  const scopes = async () =>
    (await card(page, "Open scopes")()).map((row) => row.replace(/ \S+ m?s$/, ""))
  expect(await scopes()).toEqual(["Visit –", "Job storage", ...Array(48).fill("Visit –")])
  expect(await regionOf(page, "Open scopes").innerText()).toMatch(/61\D+Visit, 1\D+Job/)

  await Promise.all([first, ...visits].map((scope) => scope.close()))
  await eventually(scopes).toEqual(["Job storage"])
  await job.close()
})

test("the checks run once for each press, and never for a look or a refresh", async () => {
  const answered = gate<boolean>()
  const check = vi.fn(() => answered.passed)
  class Storage extends Bakery {
    pool = handMade(Cake(1), { check })
  }
  class App extends Bakery {
    storage = Cake(Storage)
  }
  await using app = await App.open()
  const page = await show(app, "#view=status&cake=storage.pool")
  await page.waitForResponse(/json=snapshot/)
  expect(await results(page)()).toEqual(["storage.pool not checked"])
  expect(check).not.toHaveBeenCalled()

  await buttonOf(page, "Run the checks").dblclick()
  answered.open(false)
  await eventually(results(page)).toEqual(["storage.pool failed"])
  await buttonOf(page, "Graph").click()
  await buttonOf(page, "Fold all").click()
  await eventually(() => drawnIn(page, ".failed")).toEqual(["storage"])
  await page.waitForResponse(/json=snapshot/)
  expect(check).toHaveBeenCalledTimes(1)
})

test("during a close it does not claim that no cake has a check", async () => {
  const ended = gate()
  class App extends Bakery {
    pool = handMade(Cake(1), { check() {}, release: () => ended.passed })
  }
  const app = await App.open()
  const closing = app.close()
  const page = await show(App, "#view=status")
  const text = await regionOf(page, "Health").innerText()
  ended.open()
  await closing
  expect(text).toContain("The checks only run while the bakery is open.")
})

test("the page of a nested bakery shows the results of its checks", async () => {
  class Replica extends Bakery {
    pool = handMade(Cake(1), { check: thrower() })
  }
  class Storage extends Bakery {
    pool = handMade(Cake(1), { check() {} })
    storage = Cake(Replica)
  }
  class App extends Bakery {
    storage = Cake(Storage)
  }
  await using app = await App.open()
  const page = await show(app.storage, "#view=status")
  await buttonOf(page, "Run the checks").click()
  await page.getByText(/^1 failure at/).waitFor()
  expect(await results(page)()).toEqual(["pool passed", "storage.pool failed"])
})

test("a bakery that is built as a Layer is seen through Cake.self", async () => {
  const built = gate<Self>()
  class App extends Bakery {
    pool = handMade(Cake(1), { check() {} })
    admin = Cake((self) => built.open(self), Cake.self)
  }
  const look = Effect.promise(async () => {
    const page = await show(await built.passed, "#view=status")
    await buttonOf(page, "Run the checks").click()
    await page.getByText(/^Healthy at/).waitFor()
    expect(await results(page)()).toEqual(["pool passed"])
    return page
  })
  const page = await Effect.runPromise(Effect.provide(look, App.layer()))
  await eventually(() => page.getByRole("alert").innerText()).toContain("The bakery has closed.")
})

import { Bakery, Cake, handMade } from "fresh-bakery"
import type { Page } from "playwright-core"
import { expect, onTestFinished, test, vi } from "vitest"
import { gate, settle, thrower } from "../../../fresh-bakery/test/kitchen.ts"
import { buttonOf, drawnIn, eventually, rowsIn } from "../browser.ts"
import { show } from "./show.ts"

/** A clock that moves only while `pass` is called, so that every time on the page is exact. */
function stoppedClock() {
  let now = performance.now()
  const timers = new Set<{ at: number; end: () => void }>()
  const spy = vi.spyOn(performance, "now").mockImplementation(() => now)
  onTestFinished(() => spy.mockRestore())
  return {
    take: (ms: number, ..._: unknown[]) =>
      new Promise<void>((end) => timers.add({ at: now + ms, end })),
    /** Ends each wait in turn, until nothing waits. */
    pass: async () => {
      for (await settle(); timers.size > 0; await settle()) {
        const next = [...timers].toSorted((one, other) => one.at - other.at)[0]!
        timers.delete(next)
        now = next.at
        next.end()
      }
    },
    resume: () => spy.mockRestore(),
  }
}

const leadOf = (page: Page) => page.locator(".lead").innerText()

async function start(concurrency: number) {
  const { take, pass, resume } = stoppedClock()
  class Storage extends Bakery {
    pool = Cake(take, 300)
    schema = Cake(take, 200, this.pool)
  }
  class App extends Bakery {
    cache = Cake(take, 400)
    storage = Cake(Storage)
    routes = Cake(take, 100, this.cache, this.storage.pool)
  }
  const [app] = await Promise.all([App.openIsolated({}, { concurrency }), pass()])
  resume()
  onTestFinished(() => app.close())
  return show(app, "#view=start")
}

test("the start shows when each cake was baked, and the slowest chain", async () => {
  const page = await start(1)
  expect(await leadOf(page)).toMatch(/took 1.00 s[^]*takes 600 ms, through 3 cakes[^]*concurrency/)
  const critical = [
    "storage 500 ms 400 ms, on the critical path",
    "pool 300 ms 400 ms, on the critical path",
    "schema 200 ms 700 ms, on the critical path",
    "routes 100 ms 900 ms, on the critical path",
  ]
  expect(await rowsIn(page)).toEqual(["cache 400 ms <0.1 ms", ...critical])
  const track = (await page.locator("tbody .track").nth(2).boundingBox())!
  const bar = (await page.locator(".bar").nth(2).boundingBox())!
  expect((bar.x - track.x) / track.width).toBeCloseTo(0.4)
  expect(bar.width / track.width).toBeCloseTo(0.3)

  await buttonOf(page, "Critical path").click()
  await eventually(() => rowsIn(page)).toEqual(critical)
  await buttonOf(page, "Slowest").click()
  await eventually(() => page.locator(".chart .link").allTextContents()).toEqual([
    "cache",
    "storage.pool",
    "storage.schema",
    "routes",
  ])
})

test("the critical path counts no time twice when an ingredient is baked ahead of its user", async () => {
  const { take, pass, resume } = stoppedClock()
  class App extends Bakery {
    db = Cake(take, 500)
    routes = Cake(take, 100, Cake(take, 50), this.db)
  }
  const [app] = await Promise.all([App.open({}, { concurrency: 4 }), pass()])
  resume()
  expect(await leadOf(await show(app, "#view=start"))).toMatch(/took 600 ms[^]*takes 600 ms/)
  await app.close()
})

test("the page does not advise a concurrency that would gain nothing", async () => {
  const lead = await leadOf(await start(4))
  expect(lead).toMatch(/took 600 ms[^]*takes 600 ms/)
  expect(lead).not.toContain("concurrency")
})

test("the close fills in, and leaves the timeline of the start as it was", async () => {
  const ended = gate()
  class App extends Bakery {
    pool = handMade(Cake(1), { release: () => ended.passed })
    plain = Cake(2)
    server = handMade(Cake(3), { release() {} })
  }
  const page = await show(App, "#view=close")
  await page.getByText("Nothing has been released.").waitFor()
  const app = await App.open()
  const closing = app.close()
  await eventually(() => rowsIn(page)).toEqual([
    expect.stringMatching(/^server [<\d]/),
    expect.stringMatching(/^pool releasing/),
  ])
  await buttonOf(page, "Start").click()
  await buttonOf(page, "All 3").waitFor()
  expect(await page.locator(".chart :is(.pill, .releasing)").count()).toBe(0)
  ended.open()
  await closing
})

test("a failed opening shows the cake that failed and the rollback, and is not said to be up", async () => {
  const ended = gate()
  class Storage extends Bakery {
    pool = Cake(thrower())
  }
  class App extends Bakery {
    log = handMade(Cake(1), { release: () => ended.passed })
    storage = Cake(Storage)
    routes = Cake(2)
  }
  const opening = App.open()
  await settle()
  const page = await show(App)
  const alerts = () => page.locator(".alerts").innerText()
  expect(await alerts()).toMatch(/^Failed: storage\.pool\.[^]*The close is waiting for log/)
  expect(await drawnIn(page, ".waiting")).toEqual(["routes"])
  expect(await page.locator(".facts").innerText()).not.toMatch(/started|up /)
  await buttonOf(page, "Start").click()
  await eventually(() => rowsIn(page)).toContainEqual(expect.stringMatching(/^pool failed/))

  ended.open()
  await expect(opening).rejects.toThrow("boom")
  await eventually(alerts).toMatch(/^The bakery has closed\.[^]*Failed: storage\.pool/)
})

import { once } from "node:events"
import { promisify } from "node:util"
import { dashboard } from "@fresh-bakery/devtools"
import { Bakery, Cake, openOnce } from "fresh-bakery"
import type { Page } from "playwright-core"
import { expect, test } from "vitest"
import { buttonOf, drawnIn, eventually, listen } from "../browser.ts"
import { show, visit } from "./show.ts"

class App extends Bakery {
  pool = Cake(1)
}
class Next extends Bakery {
  cache = Cake(1)
}

const alertOf = (page: Page) => () => page.getByRole("alert").innerText()

test("when the service is gone, the page says so, keeps what it saw, and finds its successor", async () => {
  await using app = await App.openIsolated()
  const page = await show(app)
  await once(page.served.server.close(), "close")
  await eventually(alertOf(page)).toMatch(/^The service does not answer\. This is how it was at/)
  expect(await page.locator("header .pill").innerText()).toBe("no answer")
  expect(await drawnIn(page)).toEqual(["pool"])

  await using next = await Next.openIsolated()
  await listen(dashboard(next), page.served.port)
  await eventually(alertOf(page)).toBe("")
  expect(await drawnIn(page)).toEqual(["cache"])
})

test("an answer that is not a snapshot is told apart, and never shown", async () => {
  await using app = await App.openIsolated()
  let handler: (request: Request) => Response | Promise<Response> = dashboard(app)
  const page = await visit((await listen((request) => handler(request))).url)
  for (const [status, body, says] of [
    [502, "Bad gateway", "something else answers at its address (502)"],
    [403, "Forbidden", "refuses this page (403)"],
    [200, "<h1>Sign in</h1>", "something else answers at its address (200)"],
  ] as const) {
    handler = () => new Response(body, { status })
    await eventually(alertOf(page)).toContain(says)
    expect(await drawnIn(page)).toEqual(["pool"])
  }
})

test("it follows a class through the close and the next opening by openOnce", async () => {
  const first = await openOnce("page", App)
  const page = await show(App)
  await first.close()
  await eventually(alertOf(page)).toContain("The bakery has closed.")
  await using _ = await openOnce("page", App)
  await eventually(() => page.locator("header .pill").innerText()).toBe("open")
  expect(await alertOf(page)()).toBe("")
})

test("a paused page asks nothing", async () => {
  await using app = await App.openIsolated()
  const page = await show(app)
  await page.clock.install()
  await page.reload()
  await buttonOf(page, "Pause").click()
  await page.clock.runFor(1000)
  const asked = page.requested.length
  await page.clock.runFor(60_000)
  expect(page.requested).toHaveLength(asked)
  await Promise.all([page.waitForResponse(/json=snapshot/), page.getByText("Resume").click()])
})

test("an open page holds no connection and no scope, which would delay a close", async () => {
  await using app = await App.openIsolated()
  const page = await show(app)
  const { server } = page.served
  // Otherwise Node would drop an idle connection by itself.
  server.keepAliveTimeout = 0
  await page.waitForResponse(/json=snapshot/)
  const connections = promisify(server.getConnections.bind(server))
  await eventually(() => connections()).toBe(0)
  expect(await page.locator(".facts").innerText()).toContain("0 open scopes")
})

test.each(["/a/b%20c/", "//double/index.html", "/bakery?token=a%2Fb"])(
  "at %s, it asks for nothing but its own address",
  async (path) => {
    await using app = await App.openIsolated()
    const address = (await listen(dashboard(app))).url + path
    const page = await visit(`${address}#view=status`)
    await page.waitForResponse(/json=snapshot/)
    expect(await alertOf(page)()).toBe("")
    const refresh = `${address}${path.includes("?") ? "&" : "?"}json=snapshot`
    expect(new Set(page.requested)).toEqual(new Set([address, refresh]))
    expect(page.violations).toEqual([])
  },
)

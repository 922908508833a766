import { dashboard } from "@fresh-bakery/devtools"
import { Bakery, Cake, handMade, InputError } from "fresh-bakery"
import { expect, test, vi } from "vitest"
import { gate, settle, thrower } from "../../../fresh-bakery/test/kitchen.ts"
import { buttonOf, drawnIn, eventually, listen } from "../browser.ts"
import { bakeryOf } from "../large.ts"
import { show } from "./show.ts"

class App extends Bakery {
  pool = Cake(1)
}

test("odd names stay text, and each such cake can be reached and chosen", async () => {
  const markup = "</script></title><img src=x><!--"
  const names = [markup, `"'&amp;\\`, "constructor", "a&view=b#c %", "名前🍰", "nul\0"]
  const Odd = bakeryOf(markup, (fields, add) => {
    names.forEach((name, at) =>
      add(
        name,
        Cake((_) => 1, at > 0 ? fields[names[at - 1]!] : 0),
      ),
    )
  })
  await using odd = await Odd.openIsolated()
  const page = await show(odd)
  expect(await page.title()).toBe(`${markup} · fresh-bakery`)
  expect(await page.locator("h1").textContent()).toBe(markup)
  expect(await drawnIn(page)).toEqual(names.toSorted())

  await page.locator(".box").first().focus()
  for (const name of names) {
    await page.keyboard.press("Enter")
    await eventually(() => page.locator(".details h2").textContent()).toBe(name)
    await page.keyboard.press("ArrowRight")
  }
  for (const view of ["Start", "Status"]) await buttonOf(page, view).click()
  expect(await page.locator("img").count()).toBe(0)
  expect(page.violations).toEqual([])
})

test("no value, key or error's message is in the page or in its JSON", async () => {
  const secret = "hunter2"
  const [fail, ended] = [thrower(new Error(secret)), gate()]
  class Tenant extends Bakery {
    id = Cake.param<string>()
    pool = handMade(Cake(String, this.id), { check: fail })
    worker = Cake.task(async () => {})
  }
  class Service extends Bakery {
    last = handMade(Cake(secret), { release: () => ended.passed })
    dsn = Cake.param<"hunter2">()
    store = Cake.select(this.dsn, { hunter2: Cake(Tenant, { id: this.dsn }) })
    tenants = Cake.keyed((id: Cake<string>) => Cake(Tenant, { id }))
    session = Cake.factory((id: Cake<string>) => Cake(Tenant, { id }))
    mailer = Cake.lazy(Cake(fail))
    client = Cake(() => ({ secret, end() {} }))
    broken = handMade(Cake(secret), { release: fail })
    doomed = Cake.task(() => settle().then(fail))
  }
  class Visit extends Bakery {
    service = Cake.parent(Service)
    token = Cake.param<string>()
  }
  vi.spyOn(console, "warn").mockImplementationOnce(() => {})
  const service = await Service.open({ dsn: secret }, { onEvent() {} })
  const [lease] = await Promise.all([service.tenants(secret), service.session(secret)])
  await expect(service.mailer()).rejects.toThrow(secret)
  const scope = await Visit.openIsolated({ token: secret })

  const page = await show(service, "#view=status")
  await buttonOf(page, "Run the checks").click()
  await page.getByText(/^2 failures at/).waitFor()
  const texts = [await page.content()]
  const askAll = async (target: Parameters<typeof dashboard>[0]) => {
    for (const query of ["", "?json=snapshot", "?json=health"]) {
      texts.push(await (await dashboard(target)(new Request(`http://localhost/${query}`))).text())
    }
  }
  for (const target of [service, lease.value, scope]) await askAll(target)
  await Promise.all([scope.close(), lease.close()])
  const closing = service.close()
  await eventually(() => page.locator(".alerts").innerText()).toMatch(/Failed:.*broken/)
  await askAll(service)
  texts.push(await page.content())
  expect(texts.filter((text) => text.includes(secret)).length).toBe(0)
  ended.open()
  await expect(closing).rejects.toThrow(secret)
})

test("the policy lets no other script or style in, and no request out", async () => {
  await using app = await App.openIsolated()
  const elsewhere = vi.fn(() => new Response())
  const { url } = await listen(elsewhere)
  const page = await show(app)
  const outcomes = await page.evaluate(`(async () => {
    const add = (tag, members) => document.body.append(Object.assign(document.createElement(tag), members))
    const tries = [
      () => add("script", { text: "document.title = 'changed'" }),
      () => add("p", { innerHTML: "<b>markup</b>" }),
      () => fetch("${url}", { mode: "no-cors" }),
      () => Object.assign(new Image(), { src: "${url}" }).decode(),
    ]
    add("style", { textContent: "h1 { display: none }" })
    return (await Promise.allSettled(tries.map(async (each) => each()))).map(({ status }) => status)
  })()`)
  expect(outcomes).toEqual(Array(4).fill("rejected"))
  expect(await page.locator("h1").isVisible()).toBe(true)
  expect(elsewhere).not.toHaveBeenCalled()

  const { headers } = await fetch(page.served.url, { method: "HEAD" })
  const policy = headers.get("content-security-policy")
  expect(policy).toContain("frame-ancestors 'none'")
  expect(policy).not.toMatch(/unsafe|\*|http/)
})

test.each([
  ["HEAD", "", 200, ""],
  ["POST", "", 405, "This page only reads. Use GET."],
  ["GET", "?json=values", 400, '"json" must be "snapshot" or "health".'],
])("%s /%s is answered with %i", async (method, query, status, text) => {
  const response = await dashboard(App)(new Request(`http://localhost/${query}`, { method }))
  expect([response.status, await response.text()]).toEqual([status, text])
  expect(response.headers.get("cache-control")).toBe("no-store")
})

test("a wrong target is refused when the page is mounted", () => {
  expect(() => dashboard({})).toThrow(InputError)
})

import { createServer, type Server } from "node:http"
import { Bakery, Cake, type Self } from "fresh-bakery"
import { expect, onTestFinished, test } from "vitest"
import { gate } from "../../fresh-bakery/test/kitchen.ts"
import { boxOf, eventually, listen, startBrowser, whenListening } from "./browser.ts"
import {
  App,
  expressRoutes,
  fastifyRoutes,
  honoRoutes,
  openApp,
  routeHandler,
  serveApart,
} from "./mounts.ts"

const visit = await startBrowser()
const cookie = "session=admin"

const mounts: Record<string, (self: Self) => Promise<{ url: string }>> = {
  Hono: (self) =>
    listen(
      honoRoutes(self, async (c, next) =>
        c.req.header("cookie") === cookie ? next() : c.body(null, 403),
      ).fetch,
    ),
  Express(self) {
    const routes = expressRoutes(self, (req, res, next) =>
      req.headers.cookie === cookie ? next() : res.sendStatus(403),
    )
    return whenListening(createServer(routes).listen(0, "127.0.0.1"))
  },
  async Fastify(self) {
    const routes = fastifyRoutes(self, async ({ headers }, reply) => {
      if (headers.cookie !== cookie) await reply.code(403).send()
    })
    await routes.listen({ port: 0, host: "127.0.0.1" })
    return whenListening(routes.server)
  },
  "a route handler"() {
    onTestFinished(async () => (await openApp()).close())
    return listen(routeHandler(async ({ headers }) => headers.get("cookie") === cookie))
  },
}

test.each(Object.entries(mounts))("under %s, only an admin gets the page", async (_, mount) => {
  class Service extends App {
    self = Cake((self) => self, Cake.self)
  }
  await using service = await Service.openIsolated()
  const address = `${(await mount(service.self)).url}/admin/bakery`
  for (const query of ["", "?json=snapshot", "?json=health"]) {
    expect((await fetch(address + query)).status).toBe(403)
  }

  const page = await visit(address, { extraHTTPHeaders: { cookie } })
  await boxOf(page, "pool").waitFor()
  const refresh = await page.waitForResponse(`${address}?json=snapshot`)
  expect(await refresh.json()).toMatchObject({ state: "open" })
  expect(refresh.headers()["content-security-policy"]).toContain("default-src 'none'")
})

test("a server apart from the bakery shows what a start and a close are waiting for", async () => {
  const [connected, disconnected] = [gate(), gate()]
  class Storage extends Bakery {
    pool = Cake.resource(async function* () {
      yield await connected.passed
      await disconnected.passed
    })
  }
  class PerRequest extends Bakery {
    service = Cake.parent(Service)
  }
  class Service extends Bakery {
    storage = Cake(Storage)
    routes = Cake((_) => "routes", this.storage.pool)
  }
  const { url } = await whenListening(serveApart(Service, "sesame", 0) as Server)
  expect((await fetch(url)).status).toBe(401)
  const page = await visit(url, { httpCredentials: { username: "admin", password: "sesame" } })
  const alerts = () => page.locator(".alerts").innerText()
  await eventually(alerts).toContain("The bakery is not open.")

  const opening = Service.open()
  await eventually(alerts).toMatch(/^The start is waiting for storage\.pool \([\d.]+ m?s\)\.$/)
  expect(await boxOf(page, "routes").locator(".note").textContent()).toBe("waiting")
  connected.open()
  const service = await opening
  await eventually(alerts).toBe("")

  const scope = await PerRequest.openIsolated({ service })
  const closing = service.close()
  await eventually(alerts).toContain("wait for 1 open scope. The oldest is a PerRequest")
  await scope.close()
  await eventually(alerts).toContain("The close is waiting for storage.pool")
  await page.getByRole("button", { name: "Close" }).click()
  await eventually(() => page.locator(".chart").innerText()).toMatch(/pool releasing/)
  disconnected.open()
  await closing
  await eventually(alerts).toContain("The bakery has closed.")
})

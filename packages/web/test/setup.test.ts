import { requestBakery as expressBakery } from "@fresh-bakery/web/express"
import { appBakery, requestBakery as fastifyBakery } from "@fresh-bakery/web/fastify"
import { requestBakery as honoBakery } from "@fresh-bakery/web/hono"
import express from "express"
import Fastify from "fastify"
import { Bakery, Cake, handMade } from "fresh-bakery"
import { Hono } from "hono"
import { expect, expectTypeOf, onTestFinished, test } from "vitest"
import { clientOf } from "./service.ts"

function bakeries() {
  const log: string[] = []
  const logged = (name: string) =>
    handMade(Cake(name), { start: () => log.push(`+${name}`), release: () => log.push(`-${name}`) })
  class App extends Bakery {
    db = logged("db")
  }
  class PerRequest extends Bakery {
    app = Cake.parent(App)
    userId = Cake.param<string>()
    tx = logged("tx")
  }
  return { log, App, PerRequest }
}

test("Hono: on some routes, with typed values", async () => {
  const { log, App, PerRequest } = bakeries()
  await using _ = await App.open()
  const hono = new Hono()
    .get("/health", (c) => c.text("up"))
    .get(
      "/:user",
      honoBakery(PerRequest, (c) => ({ userId: c.req.param("user") })),
      (c) => {
        expectTypeOf(c.var.bakery.userId).toEqualTypeOf<string>()
        return c.text(c.var.bakery.userId)
      },
    )
  await hono.request("/health")
  expect(await (await hono.request("/ada")).text()).toBe("ada")
  expect(log).toEqual(["+db", "+tx", "-tx"])
  new Hono().use(honoBakery(PerRequest, (c) => ({ userId: c.req.param("user") })))
  // @ts-expect-error its parameter needs an input
  honoBakery(PerRequest)
  // @ts-expect-error a wrong input
  honoBakery(PerRequest, () => ({ userId: 1 }))
})

test("Express: on one route, with typed values, and a throw is seen there too", async () => {
  const { log, App, PerRequest } = bakeries()
  await using _ = await App.open()
  const seen: unknown[] = []
  const tx = handMade(Cake("tx"), { release: (_, failure) => seen.push(failure?.cause) })
  const thrown = Object.assign(new Error("taken"), { status: 409 })
  const server = express()
    .set("env", "test")
    .get(
      "/:user",
      expressBakery(PerRequest, (req) => ({ userId: req.params.user!, tx })),
      (req, res) => {
        res.locals.seen = req.params.user satisfies string
        expectTypeOf(res.locals.bakery.userId).toEqualTypeOf<string>()
        throw thrown
      },
    )
    .listen(0, "127.0.0.1")
  onTestFinished(() => void server.close())
  const send = await clientOf(server)
  expect([(await send("/ada").whole).status, seen, log]).toEqual([409, [thrown], ["+db"]])
})

test("Fastify: appBakery follows ready and close, and a context limits the routes", async () => {
  const { log, App, PerRequest } = bakeries()
  const app = Fastify()
  await app.register(appBakery(App))
  await app.register(async (routes) => {
    await routes.register(
      fastifyBakery(PerRequest, (request) => ({ userId: String(request.body) }), {
        hook: "preHandler",
      }),
    )
    routes.post("/", async (request) => Reflect.get(request.bakery, "userId") as string)
  })
  app.get("/health", async () => "up")
  expect(log).toEqual([])
  await app.inject("/health")
  const { body } = await app.inject({
    method: "POST",
    url: "/",
    body: "ada",
    headers: { "content-type": "text/plain" },
  })
  await app.close()
  expect([body, log]).toEqual(["ada", ["+db", "+tx", "-tx", "-db"]])
})

test("Fastify: a scope inside another closes first", async () => {
  const { log, App } = bakeries()
  class Inner extends Bakery {
    outer = Cake.parent(App)
    tx = handMade(Cake(1), { release: () => log.push("-inner") })
  }
  const app = Fastify()
  await app.register(fastifyBakery(App))
  await app.register(fastifyBakery(Inner, (request) => ({ outer: request.bakery as never })))
  app.get("/", async () => "ok")
  expect([(await app.inject("/")).body, log]).toEqual(["ok", ["+db", "-inner", "-db"]])
})

test("Fastify is a recipe, though no parameters can be inferred from its overloads", async () => {
  class App extends Bakery {
    web = Cake(Fastify)
  }
  await using app = await App.openIsolated()
  expectTypeOf(app.web).toHaveProperty("listen")
  expect((await app.web.get("/", async () => "up").inject("/")).body).toBe("up")
})

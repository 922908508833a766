import { requestBakery } from "@fresh-bakery/web/hono"
import { createAdaptorServer } from "@hono/node-server"
import { Hono } from "hono"

const serving = (app, handler) => createAdaptorServer({ fetch: app.get("/hello", handler).fetch })
const hello = async (c) => c.text(`hello ${c.get("bakery").handler.value}`)

export const plain = () => serving(new Hono(), async (c) => c.text("hello 1"))

export function awilix(openScope) {
  const app = new Hono().use(async (c, next) => {
    const scope = openScope(c.req)
    c.set("scope", scope)
    await next()
    await scope.dispose()
  })
  return serving(app, async (c) =>
    c.text(`hello ${(await c.get("scope").resolve("handler")).value}`),
  )
}

export function hook(PerRequest) {
  const app = new Hono().use((c, next) =>
    PerRequest.use({ request: c.req }, (bakery) => {
      c.set("bakery", bakery)
      return next()
    }),
  )
  return serving(app, hello)
}

export const adapter = (PerRequest) =>
  serving(new Hono().use(requestBakery(PerRequest, (c) => ({ request: c.req }))), hello)

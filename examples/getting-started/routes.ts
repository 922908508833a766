import { requestBakery } from "@fresh-bakery/web/hono"
import { type Baked, Bakery, Cake } from "fresh-bakery"
import { Hono } from "hono"
import { App } from "./app.ts"

class PerRequest extends Bakery {
  app = Cake.parent(App)
  request = Cake.param<Request>()
  text = Cake((request) => request.text(), this.request)
  tx = Cake.around(this.app.storage.db.transaction)
}

export function routes(app: Baked<App>) {
  const scope = requestBakery(PerRequest, (c) => ({ app, request: c.req.raw }))
  return new Hono().post("/notes", scope, async (c) => {
    const { text, tx } = c.var.bakery
    await tx.query("insert into notes values ($1)", [text])
    await app.mail.send(text)
    return c.body(null, 201)
  })
}

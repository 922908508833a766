import { dashboard } from "@fresh-bakery/devtools"
import { Redacted } from "effect"
import type { Self } from "fresh-bakery"
import { Hono } from "hono"
import { basicAuth } from "hono/basic-auth"
import { HTTPException } from "hono/http-exception"

/** The live page, for whoever knows the password. With no password there is no page. */
export function createAdminRoutes(secret: Redacted.Redacted | undefined, self: Self): Hono {
  const routes = new Hono()
  const password = secret && Redacted.value(secret)
  if (!password) return routes

  const page = dashboard(self)
  routes.use(basicAuth({ username: "admin", password }))
  routes.get("/bakery", (c) => page(c.req.raw))
  // The service's own handler would drop the header that makes a browser ask for the password.
  routes.onError((error) => {
    if (error instanceof HTTPException) return error.getResponse()
    throw error
  })
  return routes
}

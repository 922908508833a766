import { requestBakery } from "@fresh-bakery/web/hono"
import { Result, Schema } from "effect"
import { type Baked, CloseError, health, type Self } from "fresh-bakery"
import { Hono } from "hono"
import { bodyLimit } from "hono/body-limit"
import { HTTPException } from "hono/http-exception"
import { validator } from "hono/validator"
import type { Logger } from "pino"
import { NewOrder, type Order, UnknownProduct } from "./orders.ts"
import { PerRequest, type Storage } from "./storage.ts"

const uniqueViolation = "23505"

const validOrder = validator("json", (body) => {
  const order = Schema.decodeUnknownResult(NewOrder)(body, { errors: "all" })
  if (Result.isFailure(order)) throw new HTTPException(400, { message: order.failure.message })
  return order.success
})

export function createRoutes(
  storage: Baked<Storage>,
  admin: Hono,
  logger: Logger,
  self: Self,
): Hono {
  const { orders } = storage
  const onError = (err: unknown): void => logger.error({ err }, "request failed")
  // It comes after the validator, so that a slow or bad body holds no connection.
  const scope = requestBakery(PerRequest, () => ({ storage }), { onError })
  const routes = new Hono()

  // It asks nothing of the database, which a restart of this process would not mend.
  routes.get("/live", (c) => c.json({ ok: true }))

  routes.get("/ready", async (c) => {
    const report = await health(self)
    return c.json(report, report.ok ? 200 : 503)
  })

  routes.route("/admin", admin)

  routes.post("/orders", bodyLimit({ maxSize: 65_536 }), validOrder, scope, async (c) =>
    c.json(await orders.create(c.req.valid("json")), 201),
  )

  routes.get("/orders/:id{[0-9]{1,9}}", scope, async (c) => {
    const order = await orders.find(Number(c.req.param("id")))
    return order ? c.json(order) : c.notFound()
  })

  routes.get("/orders", scope, (c) => {
    const lines = ReadableStream.from(asLines(orders.pages()))
    return c.body(lines, 200, { "content-type": "application/x-ndjson" })
  })

  routes.notFound((c) => c.json({ error: "Not found" }, 404))

  routes.onError((error, c) => {
    if (error instanceof HTTPException)
      return c.json({ error: error.message || "Refused" }, error.status)
    if (error instanceof UnknownProduct) return c.json({ error: error.message }, 400)
    if (isDuplicate(error)) return c.json({ error: "An order has this reference already" }, 409)
    onError(error)
    return c.json({ error: "Internal error" }, 500)
  })

  return routes
}

/** The constraint is checked by the commit, so its violation arrives as a failed close. */
function isDuplicate(error: Error): boolean {
  const causes = error instanceof CloseError ? error.errors.map(({ cause }) => cause) : []
  return causes.some((cause) => (cause as { code?: string }).code === uniqueViolation)
}

async function* asLines(pages: AsyncIterable<Order[]>): AsyncGenerator<Uint8Array> {
  for await (const page of pages) {
    yield Buffer.from(page.map((order) => `${JSON.stringify(order)}\n`).join(""))
  }
}

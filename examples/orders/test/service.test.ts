import { text } from "node:stream/consumers"
import { Cake } from "fresh-bakery"
import { pino } from "pino"
import { afterAll, expect, test } from "vitest"
import { start } from "../../test/process.ts"
import { OrderRepository } from "../src/orders.ts"
import { OrdersService } from "../src/service.ts"
import { PerRequest } from "../src/storage.ts"
import { insertMany, order, post, stall } from "./client.ts"

const released: unknown[] = []
const service = await OrdersService.openIsolated(
  {
    logger: pino({ level: "silent" }),
    settings: Cake.wrap((settings) => ({
      ...settings,
      host: "127.0.0.1",
      port: 0,
      driver: "pglite",
      webhookUrl: undefined,
      graceMs: 100,
    })),
  },
  { onEvent: ({ type, cake }) => type === "released" && released.push(cake) },
)
afterAll(() => service.close())
const { url } = service

const references = async () =>
  (await (await fetch(`${url}/orders`)).text())
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).reference)

test("an order is created, fetched and streamed", async () => {
  const created = await post(url, order("first", "brioche", "baguette"))
  const expected = { id: 1, ...order("first", "brioche", "baguette") }
  expect([created.status, await created.json()]).toEqual([201, expected])
  expect(await (await fetch(`${url}/orders/1`)).json()).toEqual(expected)
  expect(await references()).toEqual(["first"])
})

test.each(["/orders/2", "/orders/99999999999", "/orders/1%20or%201=1"])(
  "%s is not found",
  async (path) => {
    expect((await fetch(url + path)).status).toBe(404)
  },
)

test.each([
  ["{", 400, "Malformed JSON"],
  [{ reference: "a" }, 400, 'Missing key\n  at ["lines"]'],
  [order("'; drop table orders; --", "brioche"), 400, "letters, digits"],
  [
    { reference: "a", lines: [{ product: "brioche", quantity: 0 }] },
    400,
    '["lines"][0]["quantity"]',
  ],
  [order("half", "brioche", "pretzel"), 400, 'There is no product "pretzel"'],
  [order("first", "brioche"), 409, "An order has this reference already"],
])("%j is refused with the reason, and leaves no row", async (body, status, reason) => {
  const response = await post(url, body)
  expect([response.status, await response.json()]).toEqual([
    status,
    { error: expect.stringContaining(reason) },
  ])
  expect(await references()).toEqual(["first"])
})

test("a transaction with a failed statement does not pass for committed", async () => {
  const work = PerRequest.use({ storage: service.storage }, async ({ sql }) => {
    await service.storage.orders.create(order("lost", "brioche"))
    await sql.query("select 1 / 0").catch(() => {})
  })
  await expect(work).rejects.toThrow("current transaction is aborted")
  expect(await references()).toEqual(["first"])
})

test("a transaction refuses queries once its release has begun", async () => {
  const scope = await PerRequest.openIsolated({ storage: service.storage })
  const { sql } = scope
  const orders = new OrderRepository(() => sql, service.storage.outbox)
  await scope.close({ failure: new Error("timed out") })
  await expect(orders.create(order("late", "brioche"))).rejects.toThrow("The transaction is over")
  expect(await references()).toEqual(["first"])
})

test("a repository refuses to work outside a transaction", async () => {
  const work = service.storage.orders.create(order("stray", "brioche"))
  await expect(work).rejects.toThrow('cake "storage.sql" was read outside any scope')
})

test("/ready checks the database of an isolated opening", async () => {
  const response = await fetch(`${url}/ready`)
  expect([response.status, await response.json()]).toEqual([
    200,
    {
      ok: true,
      state: "open",
      cakes: { "storage.database": { ok: true, ms: expect.any(Number) } },
    },
  ])
})

test("a wrong setting stops the start, and is named", async () => {
  const { code, output } = await start("orders/src/main.ts", { PORT: "70000" }).ended
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(/cake "settings" failed to bake.*PORT/s),
  ])
})

test("shutdown cuts off a streaming client, and still closes the database", async () => {
  await PerRequest.use({ storage: service.storage }, ({ sql }) => sql.query(insertMany))
  const stalled = await stall(url)
  await service.close()
  await expect(text(stalled)).rejects.toThrow("aborted")
  expect(released).toContain("storage.database")
})

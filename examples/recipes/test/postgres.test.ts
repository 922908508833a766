import { describe, expect, test } from "vitest"
import { DATABASE_URL } from "../../orders/test/postgres.ts"
import { run } from "./run.ts"
import { createShop } from "./shop.ts"

const clients = [
  "pg",
  "postgres.js",
  "Kysely",
  "knex",
  "Drizzle",
  "pg for singletons",
  "MikroORM",
  "TypeORM",
]

describe.skipIf(!DATABASE_URL)("recipes on PostgreSQL", () => {
  test.each(clients)("%s commits a success, rolls back the rest, and exits", async (CLIENT) => {
    const { address, items } = await createShop()
    const lines = await run("transactions", { CLIENT, DATABASE_URL: address })
    // knex logs a lost connection there too.
    expect(lines.filter((line) => !line.includes("Connection Error"))).toEqual([
      "success: done",
      "throw: RangeError",
      "refused commit: CloseError",
      "caught statement: CloseError",
      ...(CLIENT === "MikroORM" ? [] : ["lost connection: failed"]),
      "more requests than connections: 30",
      "close: done",
      "afterwards: refused",
    ])
    const rolls = Array.from({ length: 30 }, (_, at) => `roll ${at}`)
    expect(await items()).toEqual(["loaf", ...rolls.toSorted()])
  })

  test("each tenant has one pool, which the close ends", async () => {
    const [a, b] = [await createShop(), await createShop()]
    expect(await run("tenants", { URL_OF_A: a.address, URL_OF_B: b.address })).toEqual([
      "2 of 2 pools live",
      "close: done",
      "0 of 2 pools live",
    ])
    expect([await a.items(), await b.items()]).toEqual([
      ["A 0", "A 2"],
      ["B 1", "B 3"],
    ])
  })

  test("what only looks newly made needs release: false", async () => {
    const { address, client } = await createShop()
    await client.query("insert into orders values ('loaf')")
    const lines = await run("ownership", { DATABASE_URL: address })
    expect(lines.filter((line) => line !== "traced a query")).toEqual([
      "PerRequest: [3,3]",
      'BareProxy: [3,"already been destroyed"]',
      'BareSchema: [3,"already been destroyed"]',
      'BarePool: ["nothing will release it","nothing will release it"]',
    ])
  })
})

import { once } from "node:events"
import { Agent, type ClientRequest, createServer, request } from "node:http"
import { requestBakery } from "@fresh-bakery/web/express"
import express from "express"
import { expect, onTestFinished, test, vi } from "vitest"
import { DATABASE_URL } from "../../orders/test/postgres.ts"
import * as mikroOrm from "../src/mikro-orm.ts"
import * as singletons from "../src/singletons.ts"
import { serve } from "./run.ts"
import { createShop } from "./shop.ts"

const strict = { leaks: "error" } as const

const recipes = {
  async "Cake.ambient on pg"(url: string) {
    const app = await singletons.App.openIsolated({ url }, strict)
    return {
      app,
      pool: app.pool,
      web: express().use(requestBakery(singletons.PerRequest, () => ({ app }))),
    }
  },
  async "Cake.around on MikroORM"(url: string) {
    const app = await mikroOrm.App.openIsolated({ url }, strict)
    const pool = await app.orm.em.getConnection().getNativeClient()
    return { app, pool, web: express().use(requestBakery(mikroOrm.PerRequest, () => ({ app }))) }
  },
}

const numbers = Array.from({ length: 2000 }, (_, n) => n)
const fateOf = (n: number) => (n % 3 !== 2 ? "commits" : n % 2 === 0 ? "throws" : "hangs up")
const itemsOf = (n: number) => [`loaf ${n}`, `bun ${n}`] as const

test.runIf(DATABASE_URL).each(Object.entries(recipes))(
  "%s: 2,000 requests at once, a third of which fail or hang up, leave only the committed rows",
  async (_, open) => {
    const { address, items } = await createShop()
    const { app, pool, web } = await open(address)
    onTestFinished(() => app.close())
    const { orders } = app
    const clients = new Map<number, ClientRequest>()

    // Express prints each error in any other environment.
    web.set("env", "test")
    web.post("/", express.json(), async ({ body: { n } }, res) => {
      const [first, second] = itemsOf(n)
      await orders.add(first)
      if (fateOf(n) === "throws") throw new RangeError("sold out")
      if (fateOf(n) === "hangs up") {
        clients.get(n)!.destroy()
        await once(res, "close")
      }
      await orders.add(second)
      res.sendStatus(201)
    })
    const origin = `http://${await serve(createServer(web))}`
    // Both ends of each socket are in this process, which may have only 1,024 files open.
    const agent = new Agent({ keepAlive: true, maxSockets: 400 })
    onTestFinished(() => agent.destroy())

    const send = (n: number) =>
      new Promise((resolve) => {
        const options = { method: "POST", headers: { "content-type": "application/json" }, agent }
        const client = request(origin, options, (response) => resolve(response.resume().statusCode))
        clients.set(n, client.on("error", () => resolve("none")).end(JSON.stringify({ n })))
      })
    const answers = { commits: 201, throws: 500, "hangs up": "none" }
    expect(await Promise.all(numbers.map(send))).toEqual(numbers.map((n) => answers[fateOf(n)]))

    const held = () => pool.totalCount - pool.idleCount + pool.waitingCount
    await vi.waitFor(() => expect(held()).toBe(0), 10_000)
    const committed = numbers.filter((n) => fateOf(n) === "commits")
    expect(await items()).toEqual(committed.flatMap(itemsOf).toSorted())
  },
)

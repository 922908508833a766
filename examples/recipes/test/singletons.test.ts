// What is built on a transaction that singletons share.
import { once } from "node:events"
import { createServer } from "node:http"
import { requestBakery } from "@fresh-bakery/web/express"
import express from "express"
import { CloseError, NotOpenError } from "fresh-bakery"
import Koa from "koa"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { DATABASE_URL } from "../../orders/test/postgres.ts"
import { afterResponse, PerRequest as WithJobs } from "../src/afterwards.ts"
import { requestScope } from "../src/koa.ts"
import * as mikroOrm from "../src/mikro-orm.ts"
import { serializable } from "../src/serializable.ts"
import { App, PerRequest } from "../src/singletons.ts"
import * as typeorm from "../src/typeorm.ts"
import { serve } from "./run.ts"
import { createShop } from "./shop.ts"

const strict = { leaks: "error" } as const
const soldOut = new RangeError("sold out")

async function openShop() {
  const shop = await createShop()
  const app = await App.openIsolated({ url: shop.address }, strict)
  onTestFinished(() => app.close())
  return { ...shop, app }
}

function gate() {
  let open!: () => void
  return { passed: new Promise<void>((resolve) => (open = resolve)), open }
}

describe.skipIf(!DATABASE_URL)("singletons on PostgreSQL", () => {
  test("use the pool outside a scope, and are refused after their scope", async () => {
    const [{ app, items }, closed] = [await openShop(), gate()]
    await app.orders.add("loaf")
    const { late } = await PerRequest.use({ app }, () => ({
      late: closed.passed.then(() => app.orders.add("bun")),
    }))
    closed.open()
    await expect(late).rejects.toThrow(NotOpenError)
    expect(await items()).toEqual(["loaf"])
  })

  test("TypeORM's entities follow the scope, and use the pool outside one", async () => {
    const { address, items } = await createShop()
    await using app = await typeorm.App.openIsolated({ url: address }, strict)
    await app.orders.add("loaf")
    await typeorm.PerRequest.use({ app }, () => app.orders.add("pie"))
    const failing = () => app.orders.add("bun").then(() => Promise.reject(soldOut))
    await expect(typeorm.PerRequest.use({ app }, failing)).rejects.toBe(soldOut)
    expect(await items()).toEqual(["loaf", "pie"])
  })

  test("MikroORM gives a scope that late work opens a transaction of its own", async () => {
    const [{ address, items }, closed] = [await createShop(), gate()]
    await using app = await mikroOrm.App.openIsolated({ url: address }, strict)
    const order = () => mikroOrm.PerRequest.use({ app }, () => app.orders.add("loaf"))
    const { late } = await mikroOrm.PerRequest.use({ app }, () => ({
      late: closed.passed.then(order),
    }))
    closed.open()
    await late
    expect(await items()).toEqual(["loaf"])
  })

  test("Koa commits for a handler that ends Node's response itself", async () => {
    const { app, items } = await openShop()
    const koa = new Koa().use(requestScope(app)).use(async (ctx) => {
      await app.orders.add("loaf")
      ctx.respond = false
      ctx.res.writeHead(201).end()
    })
    const handle = koa.callback()
    const origin = `http://${await serve(createServer((req, res) => void handle(req, res)))}`
    const { status } = await fetch(origin)
    await app.close()
    expect([status, await items()]).toEqual([201, ["loaf"]])
  })

  test("Koa commits before it answers, and rolls back a throw, a 5xx and a hang-up", async () => {
    const [{ app, items }, client] = [await openShop(), new AbortController()]
    const koa = new Koa().use(requestScope(app)).use(async (ctx) => {
      const item = ctx.path.slice(1)
      await app.orders.add(item)
      if (item === "throw") ctx.throw(409, "sold out")
      if (item === "hang-up") {
        client.abort()
        await once(ctx.res, "close")
      }
      ctx.status = item === "busy" ? 503 : 201
      ctx.body = item
    })
    koa.silent = true
    const handle = koa.callback()
    const origin = `http://${await serve(createServer((req, res) => void handle(req, res)))}`
    const answers: string[] = []
    for (const item of ["loaf", "loaf", "throw", "busy"]) {
      const response = await fetch(`${origin}/${item}`)
      answers.push(`${response.status} ${await response.text()}`)
    }
    await expect(fetch(`${origin}/hang-up`, { signal: client.signal })).rejects.toThrow("aborted")
    await app.close()
    expect(answers).toEqual(["201 loaf", "500 Internal Server Error", "409 sold out", "503 busy"])
    expect(await items()).toEqual(["loaf"])
  })

  test("a job runs after a commit, and not after a rollback or a refused commit", async () => {
    const { app, items } = await openShop()
    const logged = vi.spyOn(console, "error").mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    const seen: string[][] = []
    const order = (item: string, rest?: () => unknown) =>
      WithJobs.use({ app }, async ({ afterCommit }) => {
        afterCommit(() => Promise.reject(soldOut))
        afterCommit(async () => seen.push(await items()))
        afterCommit(() => app.orders.add(`receipt for ${item}`))
        await app.orders.add(item).then(rest)
      })
    await order("loaf")
    await expect(order("bun", () => Promise.reject(soldOut))).rejects.toBe(soldOut)
    await expect(order("loaf")).rejects.toThrow(CloseError)
    expect([seen, logged.mock.calls]).toEqual([[["loaf"]], [[soldOut]]])
    expect(await items()).toEqual(["loaf", "receipt for loaf"])
  })

  test("a job after the response has its own transaction, which the close waits for", async () => {
    const [{ app, items }, begun, answered] = [await openShop(), gate(), gate()]
    const scope = requestBakery(WithJobs, () => ({ app }))
    const wasSent: boolean[] = []
    const web = express().get("/:item", scope, async ({ path }, res) => {
      afterResponse(res.locals.bakery, res, async () => {
        wasSent.push(res.writableFinished)
        begun.open()
        await answered.passed
        await app.orders.add(`receipt for ${path}`)
      })
      await app.orders.add(path)
      res.sendStatus(path === "/loaf" ? 201 : 503)
    })
    const origin = `http://${await serve(createServer(web))}`
    const statusOf = async (path: string) => (await fetch(origin + path)).status
    expect([await statusOf("/bun"), await statusOf("/loaf")]).toEqual([503, 201])
    await begun.passed
    setImmediate(answered.open)
    await app.close()
    expect([wasSent, await items()]).toEqual([[true], ["/loaf", "receipt for /loaf"]])
  })

  test.each(["a statement", "the commit"])("work runs again after a conflict at %s", async (at) => {
    const { app, items } = await openShop()
    const count = async () => (await app.sql().query("table orders")).rowCount
    const rival = () => serializable(app, async () => app.orders.add(`rival ${await count()}`))
    let attempts = 0
    await serializable(app, async () => {
      const item = `mine ${await count()}`
      if (at === "the commit") await app.orders.add(item)
      if (++attempts === 1) await rival()
      if (at === "a statement") await app.orders.add(item)
    })
    expect([attempts, await items()]).toEqual([2, ["mine 1", "rival 0"]])
  })

  test("the work that loses a deadlock runs again", async () => {
    const [{ app, items }, first, second] = [await openShop(), gate(), gate()]
    const lock = (id: number) => app.sql().query("select pg_advisory_xact_lock($1)", [id])
    const order = (id: number, own: typeof first, other: typeof first) =>
      serializable(app, async () => {
        await lock(id).then(own.open)
        await other.passed
        await lock(-id)
        await app.orders.add(`loaf ${id}`)
      })
    await Promise.all([order(1, first, second), order(-1, second, first)])
    expect(await items()).toEqual(["loaf -1", "loaf 1"])
  })

  test.each([
    ["40001", 5],
    ["23505", 1],
  ])("work that always fails with %s is tried %i times", async (code, attempts) => {
    const { app } = await openShop()
    const work = vi.fn(() => app.sql().query(`do $$ begin raise sqlstate '${code}'; end $$`))
    await expect(serializable(app, work)).rejects.toMatchObject({ code })
    expect(work).toHaveBeenCalledTimes(attempts)
  })
})

import { Cake } from "fresh-bakery"
import { expect, test } from "vitest"
import { App } from "./app.ts"
import { routes } from "./routes.ts"
import { Service } from "./service.ts"

const settings = { port: 0, folder: "memory://" }
const slow = { timeout: 120_000 } // PGlite takes a few seconds to start.

test("a failed mail rolls the note back", slow, async () => {
  const send = () => Promise.reject(new Error("mail is down"))
  await using app = await App.openIsolated({ settings, mail: Cake.nested({ send }) })
  const response = await routes(app).request("/notes", { method: "POST", body: "rye" })
  expect(response.status).toBe(500)
  expect((await app.storage.db.query("select * from notes")).rows).toEqual([])
})

test("the whole service starts, and is healthy", slow, async () => {
  await using service = await Service.openIsolated({ app: Cake.nested({ settings }) })
  expect((await fetch(`${service.url}/health`)).status).toBe(200)
})

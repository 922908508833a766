import { Cake } from "fresh-bakery"
import { expect, test } from "vitest"
import { App } from "./app.ts"
import { routes } from "./routes.ts"

test("a failed mail rolls the note back", { timeout: 120_000 }, async () => {
  const send = () => Promise.reject(new Error("mail is down"))
  const settings = { port: 0, folder: "memory://" }
  await using app = await App.openIsolated({ settings, mail: Cake.nested({ send }) })
  const response = await routes(app).request("/notes", { method: "POST", body: "rye" })
  expect(response.status).toBe(500)
  expect((await app.storage.db.query("table notes")).rows).toEqual([])
})

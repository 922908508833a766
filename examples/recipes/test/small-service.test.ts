import { expect, test } from "vitest"
import { DATABASE_URL } from "../../orders/test/postgres.ts"
import { start } from "../../test/process.ts"
import { createShop } from "./shop.ts"

test.skipIf(!DATABASE_URL)("the README's service sends its last receipt on SIGTERM", async () => {
  const env = { DATABASE_URL: (await createShop()).address, PORT: "0" }
  const { child, ended, printed } = start("recipes/src/small-service/main.ts", env)
  const port = await printed(/port (\d+)/)
  expect((await fetch(`http://127.0.0.1:${port}/loaf`, { method: "POST" })).status).toBe(201)
  child.kill("SIGTERM")
  expect(await ended).toMatchObject({
    code: 0,
    output: `listening on port ${port}\nreceipt for loaf\n`,
  })
})

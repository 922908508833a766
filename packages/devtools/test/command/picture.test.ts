import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { project, root } from "./project.ts"

test("the picture in the docs is what the command draws of the orders service", async () => {
  const { command, read } = project({})
  const main = join(root, "examples/orders/src/main.ts")
  expect(await command("graph", main, "-o", "orders.svg")).toMatchObject({ code: 0 })
  expect(
    readFileSync(join(root, "docs/images/orders.svg"), "utf8"),
    "docs/images/orders.svg is out of date. Redraw it with `npm run docs`",
  ).toBe(read("orders.svg"))
})

import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, test } from "vitest"
import {
  accessibilityFaultsOf,
  boxOf,
  buttonOf,
  eventually,
  listedIn,
  regionOf,
  rowsIn,
} from "../browser.ts"
import { imports, project } from "../command/project.ts"
import { visit } from "./show.ts"

const program = `${imports}
  class Storage extends Bakery { pool = handMade(Cake(1), { release() {}, check() {} }) }
  export class App extends Bakery {
    storage = Cake(Storage)
    users = Cake(() => ({ end() {} }), this.storage.pool)
  }`

async function openFile(verb: string) {
  const { command, folder } = project({ "app.ts": program })
  expect(await command(verb, "app.ts#App", "-o", "app.html")).toMatchObject({ code: 0 })
  const address = pathToFileURL(join(folder, "app.html")).href
  return { address, page: await visit(address, { offline: true }) }
}

test("the file of graph works by itself, and shows no state, since nothing was baked", async () => {
  const { address, page } = await openFile("graph")
  await boxOf(page, "storage.pool").click()
  await eventually(() => listedIn(page, "Needed by")).toEqual(["users"])
  expect(await page.locator("body").innerText()).not.toMatch(/waiting|closed|Status|Pause|checked/)
  expect(await accessibilityFaultsOf(page)).toEqual([])
  expect([page.requested, page.violations]).toEqual([[address], []])
})

test("the file of profile has the start, the close and the leak suspects", async () => {
  const { address, page } = await openFile("profile")
  const rows = () => page.locator(".chart .link").allTextContents()
  await buttonOf(page, "Start").click()
  await eventually(rows).toEqual(["storage", "pool", "users"])
  await buttonOf(page, "Close").click()
  await eventually(rows).toEqual(["storage", "pool"])
  await buttonOf(page, "Status").click()
  expect(await rowsIn(regionOf(page, "Leak suspects"))).toEqual(["users end()"])
  expect(await buttonOf(page, "Run the checks").count()).toBe(0)
  expect([page.requested, page.violations]).toEqual([[address], []])
})

import { Bakery, Cake, renew } from "fresh-bakery"
import type { Page } from "playwright-core"
import { expect, test } from "vitest"
import { boxOf, buttonOf, drawnIn, eventually, listedIn } from "../browser.ts"
import { show } from "./show.ts"

const use = (..._: unknown[]) => ({})

class Storage extends Bakery {
  dsn = Cake.param<string>()
  pool = Cake(use, this.dsn)
  schema = Cake(use, this.pool)
}
class App extends Bakery {
  dsn = Cake("memory")
  storage = Cake(Storage, { dsn: this.dsn })
  users = Cake(use, this.storage.pool)
  routes = Cake(use, this.users)
  clock = Cake(use)
}
const folded = ["clock", "dsn", "routes", "storage", "users"]
const unfolded = [...folded, "storage.dsn", "storage.pool", "storage.schema"].toSorted()

/** The boxes that the one line to the chosen cake touches, at its tail and at its head. */
async function endsOfLine(page: Page) {
  return page.evaluate<string[]>(`{
    const line = document.querySelector(".needs > .line")
    const boxAt = (length, nudge) => {
      const { x, y } = line.getPointAtLength(length).matrixTransform(line.getScreenCTM())
      return document.elementFromPoint(x + nudge, y).closest(".box")?.dataset.path
    }
    ;[boxAt(line.getTotalLength(), -3), boxAt(0, 3)]
  }`)
}

const focusIn = (page: Page) => page.locator(":focus").getAttribute("data-path")
const chosenIn = (page: Page) => page.locator(".details h2").allTextContents()

test("a line leads from the very cake that is used, or from its bakery while that is folded", async () => {
  await using app = await App.openIsolated()
  const page = await show(app, "#cake=users")
  expect(await drawnIn(page)).toEqual(unfolded)
  expect(await endsOfLine(page)).toEqual(["storage.pool", "users"])

  await boxOf(page, "storage").locator(".fold").click()
  await eventually(() => drawnIn(page)).toEqual(folded)
  expect(await boxOf(page, "storage").locator(".note").textContent()).toBe("Storage · 3")
  expect(await endsOfLine(page)).toEqual(["storage", "users"])
  expect(await listedIn(page, "Needs")).toEqual(["storage.pool"])

  await buttonOf(page, "Unfold all").click()
  await eventually(() => drawnIn(page)).toEqual(unfolded)
})

test("a click shows what a cake needs and what needs it, and the address keeps the choice", async () => {
  await using app = await App.openIsolated()
  const page = await show(app)
  await boxOf(page, "storage.pool").click()
  await page.reload()
  expect(await listedIn(page, "Needs")).toEqual(["storage.dsn"])
  expect(await listedIn(page, "Needed by")).toEqual(["storage.schema", "users"])
  expect(await drawnIn(page, ".needs")).toEqual(["storage.dsn"])
  expect(await drawnIn(page, ".users")).toEqual(["storage.schema", "users"])

  const without = (...paths: string[]) => unfolded.filter((path) => !paths.includes(path))
  await buttonOf(page, "Neighbours").click()
  await eventually(() => drawnIn(page)).toEqual(without("clock", "dsn", "routes"))
  await buttonOf(page, "Whole chain").click()
  await eventually(() => drawnIn(page)).toEqual(without("clock"))
  await page.goBack()
  await eventually(() => drawnIn(page)).toEqual(unfolded)
})

test("the search finds a cake in a folded bakery, and choosing the cake unfolds it", async () => {
  await using app = await App.openIsolated()
  const page = await show(app)
  const found = () => page.locator("aside .path").allTextContents()
  await buttonOf(page, "Fold all").click()
  await page.getByRole("searchbox").fill("RECIPE stor")
  await eventually(found).toEqual(["storage.pool", "storage.schema"])
  expect(await drawnIn(page, ".found")).toEqual(["storage"])
  await page.keyboard.press("Enter")
  await eventually(() => drawnIn(page, ".chosen")).toEqual(["storage.pool"])

  await page.getByRole("searchbox").fill("(")
  await page.getByText("0 cakes found").waitFor()
})

test("the keyboard alone moves through the graph, chooses and folds", async () => {
  await using app = await App.openIsolated()
  const page = await show(app)
  const { keyboard } = page
  await buttonOf(page, "Unfold all").focus()
  await keyboard.press("Tab")
  expect(await focusIn(page)).not.toBeNull()
  await keyboard.press("Tab")
  expect(await page.locator(":focus").getAttribute("type")).toBe("search")

  await boxOf(page, "users").focus()
  await keyboard.press("ArrowRight")
  expect(await focusIn(page)).toBe("routes")
  await keyboard.press("Enter")
  await eventually(() => chosenIn(page)).toEqual(["routes"])

  await boxOf(page, "storage").focus()
  await keyboard.press("Space")
  await eventually(() => drawnIn(page)).toEqual(folded)
  expect(await focusIn(page)).toBe("storage")
  expect(await boxOf(page, "storage").getAttribute("aria-expanded")).toBe("false")
})

test("the keyboard alone searches, and Escape drops the choice before the search", async () => {
  await using app = await App.openIsolated()
  const page = await show(app)
  const { keyboard } = page
  const query = () => page.getByRole("searchbox").inputValue()
  await keyboard.type("/dsn")
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await keyboard.press(key)
  await eventually(() => page.locator("h2:focus").allTextContents()).toEqual(["storage.dsn"])

  await keyboard.press("/")
  await keyboard.press("Escape")
  expect([await chosenIn(page), await query()]).toEqual([[], "dsn"])
  await keyboard.press("Escape")
  expect(await query()).toBe("")
})

test("the graph follows a mix, a select, a Cake.auto, a lazy cake and a renewal", async () => {
  class Disk extends Bakery {
    file = Cake(use)
  }
  class Memory extends Bakery {
    map = Cake(use)
  }
  let mode: "disk" | "memory" = "disk"
  const store = () =>
    Cake.select(
      Cake(() => mode),
      { disk: Cake(Disk), memory: Cake(Memory) },
    )
  class Stores extends Bakery {
    port = Cake(80)
    unread = Cake(1)
    server = Cake.auto(({ port }: { port: number }) => port)
    store = Cake.keyed(store)
  }
  class Mail extends Bakery {
    mailer = Cake.lazy(Cake(Disk))
  }
  await using app = await Bakery.mix(Stores, Mail).openIsolated()
  const page = await show(app, "#cake=server")
  const inner = async () => (await drawnIn(page)).filter((path) => path.includes("."))
  expect(await listedIn(page, "Needs")).toEqual(["port"])
  expect(await inner()).toEqual([])

  await app.mailer()
  await (await app.store()).close()
  await eventually(inner).toEqual(["mailer.file", "store.file"])
  await boxOf(page, "store.file").click()
  mode = "memory"
  await renew(app.store)
  await eventually(inner).toEqual(["mailer.file", "store.map"])
  expect(await chosenIn(page)).toEqual([])
})

import type { Page } from "playwright-core"
import { expect, test } from "vitest"
import { boxOf, buttonOf, drawnIn, eventually, listedIn, rowsIn } from "../browser.ts"
import { largeBakery } from "../large.ts"
import { show } from "./show.ts"

/** The boxes that lie wholly within the part of the graph that is on the screen. */
const inSight = (page: Page) =>
  page.evaluate<string[]>(`{
    const frame = document.querySelector(".canvas").getBoundingClientRect()
    const isInside = ({ left, top, right, bottom }) =>
      left >= frame.left && top >= frame.top && right <= frame.right && bottom <= frame.bottom
    ;[...document.querySelectorAll(".box")]
      .filter((box) => isInside(box.getBoundingClientRect()))
      .map((box) => box.dataset.path)
  }`)

async function findAndRead(page: Page, path: string) {
  await page.getByRole("searchbox").fill(path)
  await page.keyboard.press("Enter")
  await eventually(() => listedIn(page, "Needed by")).toContain("routes")
  expect(await inSight(page)).toContain(path)
  expect((await boxOf(page, path).boundingBox())!.height).toBeGreaterThan(20)
}

test("1,000 cakes in nested bakeries begin folded, and can all be unfolded and found", async () => {
  await using shop = await largeBakery(25, 36).openIsolated()
  const page = await show(shop)
  expect(await inSight(page)).toHaveLength(29)
  await buttonOf(page, "Unfold all").click()
  await eventually(async () => (await inSight(page)).length).toBe(1004)
  expect((await page.locator(".sign", { hasText: "mail1" }).boundingBox())!.height).toBeGreaterThan(
    10,
  )
  await findAndRead(page, "mail1.api")
})

test("1,000 cakes in one bakery are seen whole, and a choice shows just the neighbours", async () => {
  await using shop = await largeBakery(25, 40, { isFlat: true }).openIsolated()
  const page = await show(shop)
  expect((await inSight(page)).length).toBe(1004)
  await findAndRead(page, "mail1_api")
  const neighbours = [...(await listedIn(page, "Needs")), ...(await listedIn(page, "Needed by"))]
  expect(await drawnIn(page)).toEqual([...neighbours, "mail1_api"].toSorted())

  await page.getByRole("searchbox").fill("")
  await buttonOf(page, "Start").click()
  await buttonOf(page, "All 1004").waitFor()
  expect((await rowsIn(page)).filter((row) => !row.endsWith("critical path"))).toEqual([])
})

test("a refresh keeps the folds, the zoom and the place", async () => {
  await using shop = await largeBakery(12, 21).openIsolated()
  const page = await show(shop)
  await boxOf(page, "billing").locator(".fold").click()
  await buttonOf(page, "Zoom in").click()
  const look = async () => [await drawnIn(page), await boxOf(page, "billing.api").boundingBox()]
  const [before, facts] = [await look(), await page.locator(".facts").innerText()]
  await eventually(() => page.locator(".facts").innerText()).not.toBe(facts)
  expect(await look()).toEqual(before)
})

import { Bakery, Cake, handMade } from "fresh-bakery"
import { expect, test } from "vitest"
import { gate, thrower } from "../../../fresh-bakery/test/kitchen.ts"
import { accessibilityFaultsOf, buttonOf, eventually } from "../browser.ts"
import { show } from "./show.ts"

test.each([
  ["light", "rgb(251, 250, 248)"],
  ["dark", "rgb(22, 23, 26)"],
] as const)(
  "in %s, axe finds nothing wrong with a close in trouble",
  async (colorScheme, paper) => {
    const ended = gate()
    class Storage extends Bakery {
      pool = handMade(Cake(1), { release: () => ended.passed, check: thrower() })
    }
    class App extends Bakery {
      storage = Cake(Storage)
      broken = handMade(Cake(String, this.storage.pool), { release: thrower() })
      worker = Cake.task(async () => {})
    }
    const app = await App.open({}, { onEvent() {} })
    const page = await show(app, "#view=status", { colorScheme })
    expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(paper)
    await buttonOf(page, "Run the checks").click()
    await page.getByText(/^1 failure at/).waitFor()
    const closing = app.close()
    await page.getByText("The close is waiting for").waitFor()
    page.served.server.close()
    await eventually(() => page.getByRole("alert").innerText()).not.toBe("")

    const faults = await accessibilityFaultsOf(page)
    await page.getByRole("searchbox").fill("o")
    for (const view of ["Graph", "Start", "Close"]) {
      await buttonOf(page, view).click()
      faults.push(...(await accessibilityFaultsOf(page)))
    }
    expect(faults).toEqual([])
    ended.open()
    await expect(closing).rejects.toThrow("broken")
  },
)

test("no view is wider than a phone", async () => {
  class AServiceWithAnUnusuallyLongNameForItsClass extends Bakery {
    aKeyedCakeWithAnUnusuallyLongNameForItsField = Cake.keyed(() => Cake(1))
  }
  await using app = await AServiceWithAnUnusuallyLongNameForItsClass.open()
  const page = await show(app, "", { viewport: { width: 360, height: 700 } })
  for (const view of ["Graph", "Start", "Status"]) {
    await buttonOf(page, view).click()
    expect(await page.evaluate("document.documentElement.scrollWidth"), `in ${view}`).toBe(360)
  }
})

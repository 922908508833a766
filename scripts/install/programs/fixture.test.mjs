import { bakeryTest } from "@fresh-bakery/testing/vitest"
import { Bakery, Cake } from "fresh-bakery"
import { expect, test } from "vitest"

class App extends Bakery {
  answer = Cake(42)
}

for (const scope of ["test", "file", "worker"]) {
  try {
    const withApp = bakeryTest(App, {}, { scope })
    withApp(`${scope} works`, ({ bakery }) => expect(bakery.answer).toBe(42))
  } catch (error) {
    test(`${scope} is refused`, () => expect(error.message).toContain("needs Vitest 3.2 or later"))
  }
}

import { readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, test } from "vitest"

const packages = join(import.meta.dirname, "../..")
// The other packages never see a recipe, and have kinds of their own.
const outsideKinds = ["core", "fresh-bakery", "testing"]
  .flatMap((name) =>
    readdirSync(join(packages, name, "src"), { recursive: true, encoding: "utf8" }).map((file) =>
      join(name, "src", file),
    ),
  )
  .filter((file) => file.endsWith(".ts") && dirname(file) !== join("core", "src", "kinds"))

test("nothing outside the kinds' folder asks which kind a cake is", () => {
  const asks = /(kind|label) [!=]== ["a-z](?!oleOf)|switch \(.*(kind|label)/
  const askers = outsideKinds.filter((file) =>
    asks.test(readFileSync(join(packages, file), "utf8")),
  )
  expect([outsideKinds.length > 50, askers]).toEqual([true, []])
})

test("no other folder of core has over a dozen files", () => {
  const folders = outsideKinds.filter((file) => file.startsWith("core")).map(dirname)
  const crowded = folders.filter((folder) => folders.filter((each) => each === folder).length > 12)
  expect(crowded).toEqual([])
})

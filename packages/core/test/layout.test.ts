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

const core = join(packages, "core", "src")
const coreFiles = readdirSync(core, { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".ts"),
)
const read = (file: string) => readFileSync(join(core, file), "utf8")

test("no import in core runs upwards", () => {
  // `types/` holds no code, and describes the public API to every floor.
  const floors =
    "report declare values plan lifetime opening layer kit kinds promises snapshot .".split(" ")
  const upwards = coreFiles.flatMap((file) =>
    [...read(file).matchAll(/from "(\.[^"]+)"/g)]
      .map(([, path]) => [dirname(file), dirname(join(dirname(file), path!))] as const)
      .filter(([from, to]) => from !== "types" && to !== "types")
      .filter(([from, to]) => !floors.includes(to) || floors.indexOf(to) > floors.indexOf(from))
      .map(([, to]) => `${file} imports from ${to}`),
  )
  expect(upwards).toEqual([])
})

test("each file in the kinds' folder defines a kind", () => {
  const kinds = coreFiles.filter((file) => dirname(file) === "kinds")
  const defines = /\b(defineKind|statedKind|onDemandKind)[(<]/
  expect([kinds.length > 10, kinds.filter((file) => !defines.test(read(file)))]).toEqual([true, []])
})

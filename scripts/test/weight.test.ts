import { readFileSync } from "node:fs"
import { join } from "node:path"
import { build } from "esbuild"
import { expect, test } from "vitest"

const root = join(import.meta.dirname, "../..")

/** Bundles the built packages, as a user's bundler would. The names are kept, to be looked for. */
async function bundleOf(names: string) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export { ${names} } from "fresh-bakery"`,
      resolveDir: join(root, "packages/devtools"),
    },
    absWorkingDir: root,
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    external: ["effect"],
    metafile: true,
    write: false,
  })
  const folders = Object.keys(metafile.inputs).map((file) => file.replace(/\/[^/]+$/, ""))
  return { code: outputFiles[0]!.text, folders: new Set(folders) }
}

test("a bundle has the code of snapshotOf only if it is used, and nothing of the devtools", async () => {
  const [plain, seeing] = [await bundleOf("Bakery, Cake"), await bundleOf("Bakery, snapshotOf")]
  const marks = ["function snapshotOf", "Outline = class", "Stages = class"]
  expect(marks.filter((mark) => seeing.code.includes(mark))).toEqual(marks)
  expect(marks.filter((mark) => plain.code.includes(mark))).toEqual([])
  expect(seeing.folders).toEqual(
    new Set(["<stdin>", "packages/core/dist", "packages/fresh-bakery/dist"]),
  )
})

// Whatever a package needs, each of its users has to install, so adding to it has to be a decision.
test.each([
  [".", "effect tsx"],
  ["packages/core", "effect"],
  ["packages/fresh-bakery", "@fresh-bakery/core effect"],
  ["packages/inject", "@fresh-bakery/core effect"],
  ["packages/testing", "@fresh-bakery/core effect fresh-bakery"],
  ["packages/web", "effect fresh-bakery"],
  ["packages/devtools", "@fresh-bakery/core effect tsx"],
])("installing %s brings only: %s", (folder, expected) => {
  const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta } = JSON.parse(
    readFileSync(join(root, folder, "package.json"), "utf8"),
  )
  const names = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })
  const brought = names.filter((name) => !peerDependenciesMeta?.[name]?.optional)
  expect(brought.toSorted().join(" ")).toBe(expected)
})

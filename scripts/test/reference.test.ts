import { spawnSync } from "node:child_process"
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { root } from "./scratch.ts"

const pagesIn = (folder: string) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  )
const pages = pagesIn(join(root, "docs/reference"))

const anchorsOf = (page: string) =>
  page.match(/(?<=^#+ ).*/gm)!.map((title) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  )

test("the reference is current, or else needs `npm run docs`", { timeout: 120_000 }, () => {
  const out = mkdtempSync(join(tmpdir(), "fresh-bakery-reference-"))
  onTestFinished(() => rmSync(out, { recursive: true }))
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(root, "scripts/reference.mjs"), out],
    { encoding: "utf8" },
  )
  // An export or a member that has no doc comment is a warning.
  expect({ status, warnings: stdout + stderr }).toEqual({ status: 0, warnings: "" })
  expect(pages).toEqual(pagesIn(out))
})

test.each(Object.entries(pages))(
  "%s has distinct anchors, and links to the reference only",
  (name, page) => {
    const anchors = anchorsOf(page)
    expect(anchors).toEqual([...new Set(anchors)])
    const strays = (page.replaceAll(/```.*?```/gs, "").match(/(?<=]\()[^)]+/g) ?? []).filter(
      (link) => {
        const [file, anchor] = link.split("#")
        const target = pages[file || name]
        return target === undefined || (anchor !== undefined && !anchorsOf(target).includes(anchor))
      },
    )
    expect(strays).toEqual([])
  },
)

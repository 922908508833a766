import { spawnSync } from "node:child_process"
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { anchorsOf, brokenLinksOf } from "./links.ts"
import { root } from "./scratch.ts"

const pagesIn = (folder: string) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  )
const pages = pagesIn(join(root, "docs/reference"))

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

test.each(Object.keys(pages))("%s has distinct anchors, and its links lead somewhere", (name) => {
  const anchors = anchorsOf(`docs/reference/${name}`)
  expect(anchors).toEqual([...new Set(anchors)])
  expect(brokenLinksOf(`docs/reference/${name}`)).toEqual([])
})

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, dirname, join } from "node:path"
import { collect, Collection } from "@fresh-bakery/inject"
import { expect, expectTypeOf, onTestFinished, test } from "vitest"

test("a collection keeps classes and functions in order, and tells onRegister", () => {
  const heard: unknown[] = []
  const tools = new Collection<object, string | undefined>({
    onRegister: (_, meta) => heard.push(meta),
  })
  @tools.component("sharp")
  class Knife {}
  const stir = tools.component()((turns: number) => turns)
  expect([tools.components, heard]).toEqual([
    [
      { component: Knife, meta: "sharp" },
      { component: stir, meta: undefined },
    ],
    ["sharp", undefined],
  ])
  expectTypeOf(stir).toEqualTypeOf<(turns: number) => number>()
  // @ts-expect-error its metadata is required
  new Collection<object, string>().component()
})

function folderWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "collect-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}

test("collect goes by name, and skips tests, declarations and what is no module", async () => {
  const skipped = [
    "a.test.mjs",
    "a.spec.ts",
    "a.d.ts",
    "notes.md",
    ".hidden.mjs",
    "__tests__/a.mjs",
    "node_modules/a.mjs",
  ]
  const folder = folderWith({
    "b.mjs": "",
    "a/z.mjs": "",
    "C.mjs": "",
    ...Object.fromEntries(skipped.map((name) => [name, "throw 1"])),
  })
  expect((await collect(folder)).map((url) => basename(url))).toEqual(["C.mjs", "z.mjs", "b.mjs"])
})

test("a failure names the file or the folder", async () => {
  const folder = folderWith({ "bad.mjs": 'throw new Error("no oven")' })
  await expect(collect(folder)).rejects.toThrow(
    `${join(folder, "bad.mjs")}: could not be imported: no oven`,
  )
  await expect(collect(join(folder, "gone"))).rejects.toThrow(
    `${join(folder, "gone")}: could not be read: ENOENT`,
  )
})

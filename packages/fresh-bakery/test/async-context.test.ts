import { spawnSync } from "node:child_process"
import { join } from "node:path"
import { expect, test } from "vitest"

function start(mode: string) {
  const program = join(import.meta.dirname, "fixtures/context.mjs")
  const { stdout, stderr, status } = spawnSync(process.execPath, [program, mode], {
    encoding: "utf8",
  })
  return [status, stdout.trim().split("\n"), stderr]
}

test("a program touches no AsyncLocalStorage until it uses around or ambient, and main is in the scope", () => {
  expect(start("watched")).toEqual([0, ["uses: 0", "tx", "provided"], ""])
})

test("on a platform with none, around works and ambient gives the remedy", () => {
  expect(start("none")).toEqual([
    1,
    ["uses: 0", "tx"],
    expect.stringContaining("Cake.ambient needs AsyncLocalStorage"),
  ])
})

// The docs' own programs cannot warn either: their test compares all that they print, stderr too.
import { globSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { start } from "./process.ts"

const warning = "nothing will release it"

/** The tour only starts the others. */
const examples = globSync(["*.ts", "wired-twice/as-bakery.ts"], {
  cwd: join(import.meta.dirname, ".."),
}).filter((file) => file !== "tour.ts")

async function outputOf(file: string) {
  const { child, ended, printed } = start("test/programs/open.ts", { EXAMPLE: file, PORT: "0" })
  if (file === "worker.ts") await printed(/(opened) in/).then(() => child.kill("SIGINT"))
  const { code, output } = await ended
  expect({ code, output }).toMatchObject({ code: 0 })
  return output
}

test.each(examples)("%s draws no leak warning", async (file) => {
  expect(await outputOf(file)).not.toContain(warning)
})

test("a bakery that leaks would be noticed", async () => {
  expect(await outputOf("test/programs/leaking.ts")).toContain(warning)
})

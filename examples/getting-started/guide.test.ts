import { execFile } from "node:child_process"
import { once } from "node:events"
import { readFileSync } from "node:fs"
import { request } from "node:http"
import { join } from "node:path"
import { promisify, stripVTControlCharacters } from "node:util"
import { Cake } from "fresh-bakery"
import { expect, test, vi } from "vitest"
import { start } from "../test/process.ts"
import { Service } from "./service.ts"

const root = join(import.meta.dirname, "../..")
const read = (path: string) => readFileSync(join(root, path), "utf8")
const page = read("docs/getting-started.md")
const blocks = [...page.matchAll(/<!-- from examples\/(\S+) -->\s+```\w+\n(.*?)```/gs)].map(
  ([, file, code]) => ({ file: file!, code: code! }),
)

/** What the page shows as the output of a command. */
const shownAfter = (command: string) => page.split(`$ ${command}\n`)[1]!.split("\n")[0]!
const withoutNumbers = (text: string) => text.replaceAll(/\d[\d.]*/g, "0")

test.each(blocks)("the page has all of $file, to paste", ({ file, code }) => {
  expect(code).toBe(read(`examples/${file}`))
})

test("the page's files check with the page's settings", async () => {
  const tsc = join(root, "node_modules/typescript/bin/tsc")
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [tsc, "-p", "tsconfig.guide.json", "--listFiles"],
    { cwd: import.meta.dirname },
  )
  const programs = blocks.filter(({ file }) => file.endsWith(".ts"))
  expect(programs.filter(({ file }) => !stdout.includes(file))).toEqual([])
})

test.each([1, 2, 3, 4, 5])("step %i prints what the page says", async (step) => {
  const { file, code } = blocks.find(({ file }) => file.endsWith(`step${step}.ts`))!
  const output = [...code.matchAll(/\/\/ prints: (.*)/g)].map(([, line]) => `${line}\n`).join("")
  expect(await start(file, { PORT: "0", DATA: "memory://" }).ended).toEqual({ code: 0, output })
})

test("the page's tests pass, as the page shows", async () => {
  const vitest = join(root, "node_modules/vitest/vitest.mjs")
  const { stdout } = await promisify(execFile)(process.execPath, [vitest, "run", "notes.test.ts"], {
    cwd: import.meta.dirname,
  })
  expect(stripVTControlCharacters(stdout)).toContain(shownAfter("npx vitest run"))
})

test("in an isolated opening, the probe and other notes pass during a slow upload", async () => {
  await using service = await Service.openIsolated({
    app: Cake.nested({
      settings: { port: 0, folder: "memory://" },
      mail: Cake.nested({ send: async () => {} }),
    }),
    banner: undefined,
  })
  const notes = `${service.url}/notes`
  const upload = request(notes, {
    method: "POST",
    headers: { expect: "100-continue" },
    agent: false,
  })
  await once(upload, "continue")
  upload.write("sour")
  try {
    expect((await fetch(`${service.url}/health`)).status).toBe(200)
    expect((await fetch(notes, { method: "POST", body: "rye" })).status).toBe(201)
  } finally {
    await once(upload.end("dough"), "response")
  }
  const { rows } = await service.app.storage.db.query("table notes")
  expect(rows).toEqual([{ text: "rye" }, { text: "sourdough" }])
})

test("the worker mails a digest, and stops at the close", async () => {
  const send = vi.fn(async () => {})
  const service = await Service.openIsolated({
    app: Cake.nested({ settings: { port: 0, folder: "memory://" }, mail: Cake.nested({ send }) }),
    interval: 1,
    banner: undefined,
  })
  await vi.waitUntil(() => send.mock.calls.length > 0, { timeout: 60_000 })
  await service.close()
  expect(send).toHaveBeenLastCalledWith("notes so far: 0")
})

test("the service serves, fails its probe after Ctrl-C, and exits", async () => {
  const service = start("getting-started/main.ts", { PORT: "0", DATA: "memory://" })
  const url = await service.printed(/listening on (\S+)\n/)
  const probe = () => fetch(`${url}/health`)
  expect(withoutNumbers(await (await probe()).text())).toBe(
    withoutNumbers(shownAfter("curl 127.0.0.1:3000/health")),
  )
  expect((await fetch(`${url}/notes`, { method: "POST", body: "rye" })).status).toBe(201)

  service.child.kill("SIGINT")
  await vi.waitUntil(async () => (await probe()).status === 503, { timeout: 60_000 })
  const { code, output } = await service.ended
  expect([code, withoutNumbers(output)]).toEqual([
    0,
    withoutNumbers(`${shownAfter("node main.ts")}\nto team: rye\n`),
  ])
})

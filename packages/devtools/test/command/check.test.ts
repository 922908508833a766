import { expect, test } from "vitest"
import { imports, project } from "./project.ts"

const prelude = `${imports}
  class Db extends Bakery { dsn = Cake.param(); pool = Cake(() => console.log("baked"), this.dsn) }
`
const check = (text: string, ...args: string[]) =>
  project({ "app.ts": prelude + text }).command("check", "app.ts", ...args)

const app = `class App extends Bakery {
  dsn = Cake.param()
  token = Cake.param()
  port = Cake.param({ default: 80 })
  db = Cake(Db, { dsn: this.dsn })
}\n`

test("it lists the inputs by name, and marks those that are given", async () => {
  expect(await check(`export ${app}`, "-i", "token=hunter2")).toEqual({
    code: 0,
    stdout:
      "App has no mistakes. It has 6 cakes, with 2 in nested bakeries.\n" +
      "Required inputs: dsn, token (given)\nOptional inputs: port\n",
    stderr: "",
  })
})

test("the inputs of run count as given", async () => {
  const { stdout } = await check(`${app}await run(App, { dsn: "a", token: "b", port: 1 })`)
  expect(stdout).toContain("inputs: dsn (given), token (given)\nOptional inputs: port (given)\n")
})

test("a factory may make copies of its own bakery", async () => {
  const { code } = await check("export class App extends Bakery { more = Cake.factory(Cake(App)) }")
  expect(code).toBe(0)
})

const cyclic = `class Base extends Bakery { a = Cake(1); b = Cake((a) => a, this.a) }
  class Loop extends Base { a = Cake((b) => b, this.b) }\n`
const field = (cake: string) => `export class App extends Bakery { p = Cake.param(); x = ${cake} }`

test.each([
  ["a cycle", `${cyclic}export { Loop }`, /^CycleError: Loop: cycle: a → b → a/],
  ["a cycle in a nested bakery", cyclic + field("Cake(Loop)"), /cycle: a → b → a/],
  ["a cycle behind a lazy cake", cyclic + field("Cake.lazy(Cake(Loop))"), /cycle: a → b → a/],
  ["a bakery that nests itself", field("Cake(App, { p: 1 })"), /cycle: App\.x → App\.x/],
  ["a cake used as a value", field("this.p + 1"), /is a cake, not its value[^]*app\.ts:\d+/],
  ["the same at the top level", "Cake(1) + 1", /is a cake, not its value/],
  ["a field that throws", field("null.a"), /^TypeError: [^]*app\.ts:\d+/],
  ["a nested bakery's missing input", field("Cake(Db)"), /Db: cannot open\n +missing input "dsn"/],
  ["the same behind a lazy cake", field("Cake.lazy(Cake(Db))"), /missing input "dsn"/],
  [
    "the same in a branch",
    field("Cake.select(this.p, { one: Cake(1), two: Cake(Db) })"),
    /missing input "dsn"/,
  ],
  [
    "the same deep inside, where the message says which cake opens it",
    `class Jobs extends Bakery { store = Cake.lazy(Cake(Db)) }\n${field("Cake.factory(Cake(Jobs))")}`,
    /^App has a mistake in the cake "x\.store"\.\nInputError: Db: cannot open/,
  ],
  ["a nested bakery's unknown input", field("Cake(Db, { dsn: 1, pol: 2 })"), /mean "pool"/],
  ["an input that run lacks", `${app}await run(App, { dsn: "hunter2" })`, /missing input "token"/],
  ["a wrong option of run", 'await run(Db, { dsn: 1 }, { drain: "1" })', /"drain" must be/],
  ["an unknown name in only", 'await run(Db, { dsn: 1 }, { only: ["x"] })', /unknown cake "x"/],
  [
    "a wrong static option",
    "export class A extends Db { static options = { a: 1 } }",
    /option "a"/,
  ],
])("%s is a mistake, with exit code 1", async (_, text, message) => {
  const { code, stdout, stderr } = await check(text)
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/baked|hunter2|\/dist\/|packages\//)
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" })
})

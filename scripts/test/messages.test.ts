import { beforeAll, describe, expect, test } from "vitest"
import { compilers, scratch } from "./scratch.ts"

const { write, compile } = scratch()

const prelude = `
import { Bakery, Cake, handMade, launch, openOnce, type Resource } from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { bakeryMock, TestLayer } from "@fresh-bakery/testing"
import { bakeryTest } from "@fresh-bakery/testing/vitest"
import { withBakery } from "@fresh-bakery/web/fetch"
import { requestBakery } from "@fresh-bakery/web/hono"
class Db { constructor(readonly options: { dsn: string; pool?: { max: number } }) {} }
class Mailer { options = { dsn: 1 }; send() {} }
class Repo { constructor(readonly db: Db, readonly mailer: Mailer) {} }
abstract class Shape {}
const greet = (text: string) => text
const total = (numbers: number[]) => numbers.length
function* begin(db: Db): Resource<Db> { yield db }
class App extends Bakery {
  dsn = Cake.param<string>()
  port = Cake(80)
  db = Cake(Db, { dsn: this.dsn })
  mailer = Cake(Mailer)
}
class Server extends Bakery { port = Cake(80) }
class Outer extends Bakery { server = Cake(Server) }
class Wants { constructor(_: { db: Db; port: number }) {} }
class Lacking extends Server { wants = Cake.auto(Wants); other = Cake.auto(Mailer) }
class Mismatched extends App { limit = Cake.auto((_: { dsn: number }) => 1) }
declare const port: number | undefined
`

/** A field with a mistake, which has dependents and is opened: none of them may complain. */
const field = (cake: string) => `
class Wrong extends App {
  wrong = ${cake}
  dependent = Cake(Repo, this.wrong, this.mailer)
  piece = Cake(greet, this.wrong.options.dsn)
}
void Wrong.open({ dsn: "" }).then((app) => app.dependent.db)
void Wrong.layer({ dsn: "" })`

const undefinedInput = /port may be undefined.*Cake\.param\(\{ default \}\)/

const missingName = /missing: "db"; cake: "wants"/

const mistakes: [title: string, code: string, wanted: RegExp][] = [
  ["a wrong ingredient", field("Cake(greet, this.port)"), /Ingredient<string>/],
  [
    "a cake of another type",
    field("Cake(greet, this.port)"),
    /Type 'number' is not assignable to type 'string'\.$/,
  ],
  ["a wrong value", field("Cake(greet, 80)"), /Ingredient<string>/],
  ["a nearly right ingredient", field("Cake(Repo, this.mailer, this.mailer)"), /Ingredient<Db>/],
  ["swapped ingredients", field("Cake(Repo, this.mailer, this.db)"), /Ingredient<Db>/],
  ["a wrong member", field("Cake(Db, { dsn: this.port })"), /Ingredient<string>/],
  ["a deep member", field('Cake(Db, { dsn: "", pool: { max: this.dsn } })'), /Ingredient<number>/],
  ["a missing member", field("Cake(Db, {})"), /'dsn' is missing/],
  ["a wrong item", field("Cake(total, [1, this.dsn])"), /Ingredient<number>/],
  ["a wrong ingredient of a piece", field("Cake(this.dsn.repeat, this.db)"), /Ingredient<number>/],
  ["a function's missing ingredient", field("Cake(greet)"), /ingredients": \[text: string\]/],
  ["a class's missing ingredient", field("Cake(Repo, this.db)"), /\[db: Db, mailer: Mailer\]/],
  ["an extra ingredient", field("Cake(greet, this.dsn, this.port)"), /\[text: string\]/],
  [
    "a class's extra ingredient",
    field("Cake(Repo, this.db, this.mailer, 1)"),
    /\[db: Db, mailer: Mailer\]/,
  ],
  ["an ingredient for data", field("Cake(8, this.dsn)"), /ingredients": \[\]/],
  ["an abstract class", field("Cake(Shape)"), /is abstract/],
  ["a wrong ingredient of call", field("Cake.call(greet, this.port)"), /Ingredient<string>/],
  ["a missing ingredient of call", field("Cake.call(greet)"), /text: /],
  ["a wrong ingredient of new", field("Cake.new(Repo, this.mailer, this.db)"), /Ingredient<Db>/],
  ["an extra ingredient of new", field("Cake.new(Mailer, this.db)"), /ingredients": \[\]/],
  ["a wrong ingredient of a resource", field("Cake.resource(begin, this.mailer)"), /<Db>/],
  ["a missing ingredient of a resource", field("Cake.resource(begin)"), /db: /],
  ["a wrong ingredient of a task", field("Cake.task(async (db: Db) => {}, this.mailer)"), /<Db>/],
  ["a missing ingredient of a task", field("Cake.task(async (db: Db) => {})"), /db: /],
  [
    "a wrong ingredient of around",
    field("Cake.around((use: (db: Db) => Promise<void>, db: Db) => use(db), this.mailer)"),
    /<Db>/,
  ],
  ["a wrong hook", field('handMade(this.db, { retry: "3" })'), /number \| Schedule/],
  ...["release", "start", "check"].map((hook): [string, string, RegExp] => [
    `a typo in ${hook}`,
    field(`handMade(this.db, { ${hook}: (db) => db.clsoe() })`),
    /'clsoe' does not exist/,
  ]),
  [
    "a typo in a recipe",
    "class Wrong extends App { a = Cake((db) => db.clsoe(), this.db); b = Cake(greet, this.a) }\nvoid Wrong.open({ dsn: '' })",
    /'clsoe' does not exist/,
  ],
  ["a typo in an ingredient", field("Cake(Db, { dsn: this.dns })"), /'dns' does not exist/],
  [
    "a name of another type",
    'void Mismatched.open({ dsn: "" })',
    /mismatched: "dsn"; expected: number; actual: string; cake: "limit"/,
  ],
  ...["Cake(Lacking)", "Cake(Lacking, { port: 1 })"].map((cake): [string, string, RegExp] => [
    `a missing name in ${cake}`,
    field(cake),
    missingName,
  ]),
  ...[
    "Lacking.open()",
    "Lacking.openIsolated({ port: 1 })",
    "Lacking.use({}, () => {})",
    "Lacking.layer()",
    "Lacking.layer({ port: 1 })",
    "Lacking.layers()",
    "run(Lacking)",
    "launch(Lacking)",
    'openOnce("key", Lacking)',
    "TestLayer(Lacking, {})",
    "bakeryMock(Lacking, {})",
    "bakeryTest(Lacking)",
    "requestBakery(Lacking)",
    "withBakery(Lacking, () => ({}), () => new Response())",
  ].map((call): [string, string, RegExp] => [
    `a missing name in ${call}`,
    `void ${call}`,
    missingName,
  ]),
  ["a misspelt hook", field("handMade(this.db, { relase: false })"), /'release'/],
  ["a nested bakery with no inputs", field("Cake(App)"), /dsn/],
  ["a nested bakery's missing input", field("Cake(App, { port: 1 })"), /'dsn' is missing/],
  ["a nested bakery's wrong input", field("Cake(App, { dsn: this.port })"), /Ingredient<string>/],
  ["a nested bakery's misspelt input", field("Cake(Server, { porrt: 1 })"), /'port'|"port"/],
  ["a nested bakery's undefined input", field("Cake(Server, { port })"), undefinedInput],
  ["a missing branch", field("Cake.select(Cake(true), { true: this.db })"), /'false' is missing/],
  [
    "a keyed cake with no function",
    "class Wrong extends Bakery { dbs = Cake.keyed(Cake(Mailer)) }\nvoid Wrong.open()",
    /\(\.\.\.key: /,
  ],
  ["no inputs", "void App.open()", /"missing input": "dsn"/],
  ["a missing input", "void App.open({ port: 1 })", /'dsn' is missing/],
  ["a layer's missing input", "App.layer({})", /'dsn' is missing/],
  ["a misspelt parameter", 'void App.open({ dsnn: "" })', /'dsn'/],
  ["a misspelt override", 'void App.open({ dsn: "", mailr: new Mailer() })', /'mailer'/],
  ["a wrong input", "void App.open({ dsn: 1 })", /Input<string/],
  ["a misspelt input in a variable", "const i = { prot: 1 }\nvoid Server.open(i)", /prot.*"port"/],
  ["a request's misspelt input", "requestBakery(Server, () => ({ prot: 1 }))", /prot.*"port"/],
  ["the same, later", "requestBakery(Server, async () => ({ port: 1, prot: 1 }))", /prot.*"port"/],
  ["a misspelt option", "void Server.open({}, { timeot: 1 })", /'timeout'/],
  ["a wrong option", 'void Server.open({}, { concurrency: "all" })', /number \| "unbounded"/],
  ["a wrong option of run", 'void run(Server, {}, { drain: "1s" })', /'number/],
  ["a wrong name in only", 'Server.layer({}, { only: ["prot"] })', /"port"/],
  ...[
    "Server.open({ port })",
    "Outer.open({ server: Cake.nested({ port }) })",
    "Server.layer({ port })",
    "Server.layers({ port })",
    "Server.use({ port }, () => {})",
    "run(Server, { port })",
    "launch(Server, { port })",
    'openOnce("key", Server, { port })',
    "TestLayer(Server, { port })",
    "bakeryMock(Server, { port })",
    "bakeryTest(Server, { port })",
    "withBakery(Server, () => ({ port }), () => new Response())",
  ].map((call): [string, string, RegExp] => [
    `undefined in ${call}`,
    `void ${call}`,
    undefinedInput,
  ]),
]

const settings = Object.entries(compilers).flatMap(([version, compiler]) =>
  [false, true].map((exactOptionalPropertyTypes) => ({
    version,
    compiler,
    exactOptionalPropertyTypes,
  })),
)

describe.each(settings)(
  "TypeScript $version, with exact optional properties $exactOptionalPropertyTypes",
  ({ compiler, exactOptionalPropertyTypes }) => {
    let errors: string[]
    beforeAll(() => {
      const files = mistakes.map((_, at) => `mistake-${at}.ts`)
      mistakes.forEach(([, code], at) => write(files[at]!, prelude + code))
      const options = { exactOptionalPropertyTypes, noUnusedLocals: false }
      errors = compile(compiler, files, options)
        .output.trim()
        .split(/\n(?=\S)/)
    }, 120_000)

    test.each(mistakes.map(([title, , wanted], at) => [title, wanted, at] as const))(
      "%s is one short error that names what was wanted",
      (_, wanted, at) => {
        const own = errors.filter((error) => error.startsWith(`mistake-${at}.ts`))
        expect(own).toEqual([expect.stringMatching(wanted)])
        // The compiler goes on to explain an `undefined`, step by step.
        expect(own[0]!.split("\n").slice(wanted === undefinedInput ? 8 : 6)).toEqual([])
      },
    )
  },
)

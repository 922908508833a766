import {
  Bakery,
  type BakeryEvent,
  Cake,
  formatTimeline,
  handMade,
  toMermaid,
} from "@fresh-bakery/core"
import { expect, test, vi } from "vitest"

const recipe = vi.fn((..._: unknown[]) => ({ part: 1 }))

class Auth extends Bakery {
  user = Cake.param<unknown>()
  token = Cake(recipe, this.user)
}

class App extends Bakery {
  dsn = Cake.param<string>()
  password = Cake("secret")
  db = Cake(recipe, { dsn: this.dsn }, Cake(recipe, this.password, this.dsn))
  part = this.db.part
  auth = Cake(Auth, { user: this.part })
  mailer = handMade(Cake.lazy(Cake(recipe, this.password)), { after: [this.auth] })
}

test("a graph is plain data, sees through anonymous cakes, bakes nothing and needs no parameters", () => {
  const cake = (name: string, kind: string, ...nested: object[]) => ({ name, kind, nested })
  const edges = (...pairs: string[]) =>
    pairs.map((pair) => ({ from: pair.split(">")[0], to: pair.split(">")[1] }))
  const auth = {
    bakery: "Auth",
    cakes: [cake("user", "input"), cake("token", "recipe")],
    edges: edges("user>token"),
  }
  expect(App.graph()).toStrictEqual({
    bakery: "App",
    cakes: [
      cake("dsn", "param"),
      cake("password", "value"),
      cake("db", "recipe"),
      cake("part", "piece"),
      cake("auth", "bakery", auth),
      cake("mailer", "lazy"),
    ],
    edges: edges("dsn>db", "password>db", "db>part", "part>auth", "auth>mailer", "password>mailer"),
  })
  expect(recipe).not.toHaveBeenCalled()
})

test("inputs change the graph", () => {
  const { cakes, edges } = App.graph({ db: { part: 2 } })
  expect([cakes[2]!.kind, edges.filter(({ to }) => to === "db")]).toEqual(["input", []])
})

test("bakeries in branches are included, and one that makes more of itself is shown once", () => {
  class Tree extends Bakery {
    auth = Cake.select(Cake("a"), { a: Cake(Auth, { user: 1 }), b: Cake(null) })
    child: unknown = Cake.factory(Cake(Tree))
  }
  expect(Tree.graph().cakes.map(({ nested }) => nested.map(({ bakery }) => bakery))).toEqual([
    ["Auth"],
    [],
  ])
})

test("toMermaid draws names, kinds and nested bakeries, and no value", () => {
  expect(
    toMermaid(App.graph({ dsn: "secret" }))
      .split("\n")
      .slice(0, 13),
  ).toEqual([
    "flowchart LR",
    '  c0(["dsn (input)"])',
    '  c1["password"]',
    '  c2["db"]',
    '  c3["part (piece)"]',
    '  subgraph c4["auth#58; Auth"]',
    '    c4_0_0(["user (input)"])',
    '    c4_0_1["token"]',
    "    c4_0_0 --> c4_0_1",
    "  end",
    '  c5["mailer (lazy)"]',
    "  c0 --> c2",
    "  c1 --> c2",
  ])
})

test("toMermaid keeps any name as text", () => {
  const names = ['a"b', "x-->y", "<b>", "a\nb", "数据库", ""]
  const graph = {
    bakery: "App",
    cakes: names.map((name) => ({ name, kind: "value" as const, nested: [] })),
    edges: [],
  }
  expect(toMermaid(graph).match(/(?<=\[").*(?="])/g)).toEqual([
    "a#34;b",
    "x#45;#45;#62;y",
    "#60;b#62;",
    "a#10;b",
    "数据库",
    "#160;",
  ])
})

function oneByOne(times: Record<string, number>): BakeryEvent[] {
  let at = 0
  const events = Object.entries(times).map(([cake, ms]) => ({
    type: "baked" as const,
    bakery: "App",
    cake,
    ms,
    at: cake === "auth" ? at : (at += ms),
  }))
  return [...events, { type: "opened", bakery: "App", ms: at, at }]
}

test("a timeline has bars, the critical path and the time of a concurrent start", () => {
  class Slow extends Bakery {
    settings = Cake(recipe)
    cache = Cake(recipe, this.settings)
    auth = Cake(Auth, { user: this.settings })
    server = Cake(recipe, this.cache, this.auth)
  }
  const events = oneByOne({ settings: 10, cache: 30, "auth.token": 50, auth: 50, server: 10 })
  expect(formatTimeline(events, { ...Slow.graph(), bakery: "App" }).split("\n")).toEqual([
    "App opened in 100.0 ms",
    "  settings   |######                                                 |   10.0 ms",
    "  cache      |     ------------------                                |   30.0 ms",
    "  auth       |                      ############################     |   50.0 ms",
    "  auth.token |                      ############################     |   50.0 ms",
    "  server     |                                                 ######|   10.0 ms",
    "# marks the critical path. A concurrent start would take about 70.0 ms.",
  ])
})

test("a timeline stays within 80 columns and free of control codes, and shows a failed start", () => {
  const events = oneByOne({ ["long".repeat(30)]: 123_456_789, "\u001B[31m\nred": 0 }).slice(0, -1)
  const lines = formatTimeline(events, App.graph()).split("\n")
  expect([lines.length, lines[0]]).toEqual([4, "App had not opened after 123456.8 s"])
  expect(lines.filter((line) => line.length > 80 || /\p{C}/u.test(line))).toEqual([])
  expect(formatTimeline([], App.graph())).toContain("had not opened after 0.0 ms")
})

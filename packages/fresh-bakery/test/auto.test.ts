import { inspect } from "node:util"
import { Context, Effect } from "effect"
import {
  BakeError,
  Bakery,
  type BakeryEvent,
  Cake,
  DeclarationError,
  handMade,
  NotOpenError,
} from "fresh-bakery"
import { describe, expect, test } from "vitest"
import { gate, kitchen, type Part, rejection, settle } from "./kitchen.ts"

type Values = Record<string, unknown>

/** A kitchen whose `auto` makes a part of the names that it reads. */
function autoKitchen() {
  const { log, make, part } = kitchen()
  const auto = (name: string, ...reads: string[]) =>
    Cake.auto((values: Values) => make(name, ...reads.map((read) => values[read])))
  return { log, make, part, auto }
}

const namesIn = ({ uses }: Part) => uses.map((use) => (use as Part).name)
const messageOf = async (opening: Promise<unknown>) => (await rejection(opening, BakeError)).message

test("it constructs, calls, awaits and runs its recipe with the values by name", async () => {
  class Greeter {
    greeting
    constructor({ word, name }: { word: string; name: string }) {
      this.greeting = `${word}, ${name}`
    }
  }
  const Mark = Context.Service<string>("mark")
  class App extends Bakery {
    name = Cake.param<string>()
    word = "Hello"
    mark = Cake.service(Mark, Cake("!"))
    greeter = Cake.auto(Greeter)
    loud = Cake.auto(async ({ greeter }: { greeter: Greeter }) => greeter.greeting.toUpperCase())
    marked = Cake.auto(({ loud }: { loud: string }) => Effect.map(Mark, (mark) => loud + mark))
    recipe = Cake.value(({ marked }: { marked: string }) => marked.length)
    length = Cake.auto(this.recipe)
  }
  expect(await App.use({ name: "Ada" }, ({ marked, length }) => [marked, length])).toEqual([
    "HELLO, ADA!",
    11,
  ])
  expect(await App.use({ name: "" }, ({ marked }) => marked, { only: ["marked"] })).toBe("HELLO, !")
})

test.each([1, "unbounded"] as const)(
  "it is baked after the fields above it, and released before them, with concurrency %s",
  async (concurrency) => {
    const { log, make, part, auto } = autoKitchen()
    class App extends Bakery {
      slow = Cake(() => settle().then(() => make("slow")))
      first = auto("first")
      between = Cake((slow) => settle().then(() => make("between", slow)), this.slow)
      second = auto("second", "slow")
      last = part("last", this.second)
    }
    await App.use({}, () => {}, { concurrency })
    expect(log.slice(0, 5)).toEqual(["+slow", "+first", "+between", "+second", "+last"])
    expect([log.slice(5, 7), log.at(-1)]).toEqual([["-last", "-second"], "-slow"])
  },
)

test("only bakes the fields above it, and none below", async () => {
  const { log, part, auto } = autoKitchen()
  class App extends Bakery {
    a = part("a")
    b = auto("b")
    c = part("c")
    d = Cake.auto((values: Values) => ({ values }))
    e = part("e")
    unused = Cake.param<string>()
  }
  await using app = await App.open({ unused: "" }, { only: ["d"] })
  expect([log, Object.keys(app)]).toEqual([
    ["+a", "+b", "+c"],
    ["a", "b", "c", "d"],
  ])
  expect(() => app.d.values.e).toThrow('cake "d" reads "e", but the option only has left out "e"')
})

describe("a field that is not baked yet", () => {
  test.each([1, "unbounded"] as const)("fails the opening, with concurrency %s", async (limit) => {
    const { log, part, auto } = autoKitchen()
    class App extends Bakery {
      slow = Cake(settle)
      pool = part("pool")
      users = auto("users", "db")
      db = Cake(1)
    }
    expect(await messageOf(App.open({}, { concurrency: limit }))).toContain(
      'cake "users" failed to bake: It reads "db", which is not baked yet. Move "db" above "users".',
    )
    expect(log).toEqual(["+pool", "-pool"])
  })

  test("is not said to need its reader, merely for coming after it", async () => {
    const { auto } = autoKitchen()
    class App extends Bakery {
      mailer = auto("mailer", "logger")
      logger = auto("logger")
      routes = Cake((_) => 1, this.mailer)
    }
    expect(await messageOf(App.open())).toMatch(/\n {2}needed by: routes$/)
  })

  test("is not hidden by a swap", async () => {
    class App extends Bakery {
      users = autoKitchen().auto("users", "db")
      db = Cake(1)
    }
    expect(await messageOf(App.open({ db: 2 }))).toContain('Move "db" above "users"')
  })

  test("may be the cake's own", async () => {
    class App extends Bakery {
      users = autoKitchen().auto("users", "users")
    }
    expect(await messageOf(App.open())).toContain('It reads "users", which is its own name.')
  })

  test("can be read once the bakery is open, until it has closed", async () => {
    const seen: unknown[] = []
    class App extends Bakery {
      first = Cake(1)
      keeper = handMade(
        Cake.auto((values: Values) => ({ values })),
        { release: ({ values }) => seen.push(values.first) },
      )
      later = Cake(2)
    }
    const values = await App.use(
      {},
      ({ keeper }) => (seen.push(keeper.values.later), keeper.values),
    )
    expect(seen).toEqual([2, 1])
    expect(() => values.first).toThrow(NotOpenError)
  })
})

test("the object has names and no more, and a log of it shows no value", async () => {
  class App extends Bakery {
    password = Cake("hunter2")
    seen = Cake.auto((values: Values) => ({
      copy: { ...values },
      absent: [values.nothing, values.constructor, "nothing" in values, "password" in values],
      logs: [inspect(values), JSON.stringify(values), inspect(values, { showProxy: true })],
      change: () => (values.password = ""),
    }))
    later = Cake(1)
    itself = Cake.auto(async (values: Values) => values)
  }
  await using app = await App.open()
  const { copy, absent, logs, change } = app.seen
  expect([copy, absent]).toEqual([{ password: "hunter2" }, [undefined, undefined, false, true]])
  expect(logs.slice(0, 2)).toEqual(["App { password }", '{"bakery":"App","cakes":["password"]}'])
  expect(logs[2]).not.toContain("hunter2")
  expect(change).toThrow(DeclarationError)
  expect(app.itself.later).toBe(1)
})

test("a value that it hands back is neither disposed again nor a leak", async () => {
  const { log, part } = kitchen()
  class App extends Bakery {
    db = part("db")
    pool = Cake.value({ end() {} })
    sameDb = Cake.auto(({ db }: Values) => db)
    samePool = Cake.auto(async (values: Values) => (await settle(), values.pool))
  }
  await App.use({}, () => {}, { leaks: "error" })
  expect(log).toEqual(["+db", "-db"])
})

describe("parents", () => {
  class Root extends Bakery {
    region = Cake("eu")
    level = Cake("root")
  }
  class App extends Bakery {
    root = Cake.parent(Root)
    level = Cake("app")
    dsn = Cake("memory")
  }
  class PerRequest extends Bakery {
    dsn = Cake("own")
    seen = Cake.auto(({ dsn, level, region, nothing }: Values) => [dsn, level, region, nothing])
    app = Cake.parent(App)
  }

  test("stand behind the bakery's own names, the nearest first, wherever they are written", async () => {
    await using _root = await Root.open()
    await using _app = await App.open()
    expect(await PerRequest.use({}, ({ seen }) => seen)).toEqual(["own", "app", "eu", undefined])
  })

  test("may be stand-ins", async () => {
    const app = { root: { region: "", level: "" }, level: "fake", dsn: "" }
    expect(await PerRequest.use({ app }, ({ seen }) => seen[1])).toBe("fake")
  })

  test("are asked behind a stand-in too, but its other values are not", async () => {
    await using root = await Root.openIsolated()
    await using real = await App.openIsolated({ root })
    class Listing extends PerRequest {
      names = Cake.auto((values: Values) => Object.keys(values))
    }
    for (const standIn of [root, { ...root }]) {
      const app = { ...real, root: standIn, level: "fake", extra: { nothing: 1 } }
      await using scope = await Listing.openIsolated({ app })
      expect(scope.seen).toEqual(["own", "fake", "eu", undefined])
      expect(scope.names).toContain("region")
    }
  })

  test("fail the scope for a name that only has left out", async () => {
    await using root = await Root.openIsolated({}, { only: ["level"] })
    await using app = await App.openIsolated({ root })
    expect(await messageOf(PerRequest.openIsolated({ app }))).toContain('has left out "region"')
  })
})

describe("overrides", () => {
  function base() {
    const parts = autoKitchen()
    const { part, auto } = parts
    class Base extends Bakery {
      config = part("config")
      mailer = part("mailer")
      users = auto("users", "mailer")
      server = part("server")
    }
    return { ...parts, Base }
  }

  test("a swap takes the place of its field", async () => {
    const { Base, auto, log } = base()
    await using app = await Base.open({ mailer: auto("fake", "config") })
    expect([namesIn(app.users), log]).toEqual([["fake"], ["+config", "+fake", "+users", "+server"]])
  })

  test("Cake.wrap builds on it", async () => {
    const { Base, make } = base()
    await using app = await Base.open({ users: Cake.wrap((real) => make("spy", real)) })
    expect(namesIn(app.users.uses[0] as Part)).toEqual(["mailer"])
  })

  test("an override reads the new fields above it, and moves no other", async () => {
    const { Base, auto, part, log } = base()
    class Test extends Base {
      outbox = part("outbox", this.config)
      report = auto("report", "users")
      audit = part("audit", this.users)
      override mailer = auto("fake", "outbox")
      last = part("last")
    }
    await using app = await Test.open()
    expect(namesIn(app.users)).toEqual(["fake"])
    expect(log.join(" ")).toBe("+config +outbox +fake +users +server +report +audit +last")
  })

  test("a new field that one override cannot read moves up for a later one", async () => {
    const { Base, auto, part, log } = base()
    class Test extends Base {
      audit = part("audit", this.users)
      override mailer = auto("fake")
      override server = auto("stub", "audit")
    }
    await using _app = await Test.open()
    expect(log.join(" ")).toBe("+config +fake +users +audit +stub")
  })

  test.each<[string, () => unknown]>([
    ["can", () => Cake(1)],
    ["cannot", () => Cake.auto(() => 1)],
  ])("many of them take linear memory, with new fields that %s move up", async (_, newField) => {
    const count = 3000
    class Base extends Bakery {
      constructor() {
        super()
        for (let at = 0; at < count; at++) Object.assign(this, { [`c${at}`]: Cake.auto(() => 0) })
      }
    }
    class Test extends Base {
      constructor() {
        super()
        for (let at = 0; at < count; at++) {
          Object.assign(this, { [`new${at}`]: newField(), [`c${at}`]: Cake.auto(() => 1) })
        }
      }
    }
    const heap = () => (gc!(), process.memoryUsage().heapUsed)
    const before = heap()
    expect(((await Test.use({}, heap)) - before) / count).toBeLessThan(10_000)
  })

  test("a new field stays below the service that it may use", async () => {
    const Key = Context.Service<number>("key")
    class Base extends Bakery {
      mailer = Cake(0)
      service = Cake.service(Key, Cake(7))
    }
    class Test extends Base {
      seed = Cake(Key)
      override mailer = Cake.auto(() => 1)
    }
    expect(await Test.use({}, ({ seed }) => seed)).toBe(7)
  })

  test("an override reads a later inherited field by the remedy that its error gives", async () => {
    const { Base, auto } = base()
    class Wrong extends Base {
      override mailer = auto("fake", "server")
    }
    class Right extends Base {
      override mailer = handMade(auto("fake", "server"), { after: [this.server] })
    }
    expect(await messageOf(Wrong.open())).toContain("{ after: [this.server] }")
    expect(await Right.use({}, ({ mailer }) => namesIn(mailer))).toEqual(["server"])
  })

  test("an override may need a new one, which makes no cycle", async () => {
    const { Base, auto, part } = base()
    const reading = (name: string) =>
      class extends Base {
        spy = auto("spy", name)
        override mailer = part("fake", this.spy)
      }
    expect(await reading("config").use({}, ({ users }) => namesIn(users))).toEqual(["fake"])
    expect(await messageOf(reading("server").open())).toContain('Move "server" above "mailer"')
    expect(await messageOf(reading("mailer").open())).toContain('because "mailer" needs it')
  })
})

test("the parts of a mix fill each other's parameters in any order", async () => {
  const { auto, part } = autoKitchen()
  class Users extends Bakery {
    db = Cake.param<Part>()
    users = auto("users", "db")
  }
  class Storage extends Bakery {
    config = Cake.param<Part>()
    pool = auto("pool", "config")
    db = auto("db", "pool")
  }
  class Config extends Bakery {
    config = part("config")
  }
  class Fakes extends Bakery {
    rows = part("rows")
    db = auto("fake", "rows")
  }
  for (const opening of [
    Bakery.mix(Users, Storage, Config).open(),
    Bakery.mix(Storage, Users, Config).open(),
    Bakery.mix(Config, Storage, Users).open(),
    Users.mix(Config, Storage).open(),
    Bakery.mix(Users, Bakery.mix(Storage, Config)).open(),
  ]) {
    await using app = await opening
    expect([app.users, app.db, app.pool].flatMap(namesIn)).toEqual(["db", "pool", "config"])
  }
  const Faked = Bakery.mix(Config, Storage, Users, Fakes)
  expect(await Faked.use({}, ({ users }) => namesIn(users))).toEqual(["fake"])
})

test("in a nested bakery it reads that bakery, and as its input it reads the outer one", async () => {
  class Inner extends Bakery {
    where = Cake("inner")
    given = Cake.param<unknown>()
    seen = Cake.auto(({ where, given, outerOnly }: Values) => [where, given, outerOnly])
  }
  class Outer extends Bakery {
    where = Cake("outer")
    outerOnly = Cake(1)
    inner = Cake(Inner, { given: Cake.auto(({ where }: Values) => where) })
  }
  expect(await Outer.use({}, ({ inner }) => inner.seen)).toEqual(["inner", "outer", undefined])

  const swap = handMade(
    Cake.auto(({ where }: Values) => [where]),
    { release: false },
  )
  const swapped = Outer.use({ inner: Cake.nested({ seen: swap }) }, ({ inner }) => inner.seen)
  expect(await swapped).toEqual(["inner"])
})

test.each([1, "unbounded"] as const)(
  "it works inside other cakes, with concurrency %s",
  async (concurrency) => {
    const { log, make, auto } = autoKitchen()
    class App extends Bakery {
      db = Cake(() => settle().then(() => make("db")))
      chosen = Cake.select(Cake(true), { true: auto("on", "db"), false: auto("off") })
      list = Cake.many(auto("one", "db"), auto("two", "chosen"))
      lazy = Cake.lazy(auto("lazy", "last"))
      each = Cake.factory(auto("each", "db"))
      last = Cake(make, "last")
    }
    const seen = await App.use(
      {},
      async ({ chosen, list, lazy, each }) => [chosen, ...list, await lazy(), (await each()).value],
      { concurrency },
    )
    expect(seen.flatMap(namesIn)).toEqual(["db", "db", "on", "last", "db"])
    expect(log).not.toContain("+off")
    expect(log.indexOf("-db")).toBeGreaterThan(log.indexOf("-each"))
    const limited = App.use({}, async ({ each }) => (await each()).value, { only: ["each"] })
    expect(namesIn(await limited)).toEqual(["db"])
  },
)

test("handMade retries it", async () => {
  let tries = 0
  class App extends Bakery {
    needed = Cake(2)
    flaky = handMade(
      Cake.auto(({ needed }: { needed: number }) =>
        ++tries < needed ? Promise.reject(new Error("not yet")) : tries,
      ),
      { retry: 1 },
    )
  }
  expect(await App.use({}, ({ flaky }) => flaky)).toBe(2)
})

test("its own Layer brings the fields above it", async () => {
  const { log, part, auto } = autoKitchen()
  class App extends Bakery {
    db = part("db")
    users = auto("users", "db")
    orders = handMade(auto("orders", "db", "users"), { start() {} })
    server = part("server")
  }
  const orders = await Effect.runPromise(Effect.provide(App.service("orders"), App.layers().orders))
  expect(namesIn(orders)).toEqual(["db", "users"])
  expect(log.join(" ")).toBe("+db +users +orders -orders -users -db")
})

test("graphs and events show it as a recipe that follows the fields above it", async () => {
  const { part, auto } = autoKitchen()
  class App extends Bakery {
    a = part("a")
    b = part("b")
    c = part("c", auto("inside"))
    d = auto("d")
  }
  const { cakes, edges } = App.graph()
  expect(cakes.at(-1)).toEqual({ name: "d", kind: "recipe", nested: [] })
  expect(edges.map(({ from, to }) => from + to)).toEqual(["ac", "bc", "cd"])
  const events: BakeryEvent[] = []
  await App.use({}, () => {}, { onEvent: (event) => events.push(event) })
  expect(events.filter(({ cake }) => cake === "d").map(({ type }) => type)).toEqual([
    "baked",
    "released",
  ])
})

test("a field below it does not hold it up", async () => {
  const { passed, open } = gate()
  class App extends Bakery {
    first = Cake(settle)
    opens = Cake.auto(() => open())
    waits = Cake(() => passed)
  }
  await expect(App.use({}, () => "open", { concurrency: 2 })).resolves.toBe("open")
})

test("10,000 of them have one edge each, and open in every way", async () => {
  const count = 10_000
  class App extends Bakery {
    c0 = Cake(0)
    constructor() {
      super()
      for (let at = 1; at <= count; at++) {
        const next = Cake.auto((values: Record<string, number>) => values[`c${at - 1}`]! + 1)
        Reflect.set(this, `c${at}`, next)
      }
    }
  }
  expect(App.graph().edges).toHaveLength(count)
  for (const options of [{}, { concurrency: 8 }, { only: [`c${count}` as "c0"] }]) {
    expect(await App.use({}, (app) => Reflect.get(app, `c${count}`), options)).toBe(count)
  }
})

test.each<[string, (self: object) => unknown, string]>([
  ["this as an ingredient", (self) => Cake(String, self), "Write Cake.auto(recipe)"],
  ["this in data", (self) => Cake(String, { values: [self] }), "Write Cake.auto(recipe)"],
  ["a value", () => Cake.auto(8 as never), "needs a function or a class"],
  ["a bakery", () => Cake.auto(class extends Bakery {}), "Nest it with its inputs"],
  [
    "an ingredient",
    () => Cake.auto(...([Map, 1] as unknown as [never])),
    "gives Cake.auto ingredients",
  ],
])("a mistake: %s", async (_, declare, remedy) => {
  class App extends Bakery {
    wrong = declare(this) as Cake<unknown>
  }
  for (const _ of ["recorded", "plain"]) {
    const { message, cake } = await rejection(App.open(), DeclarationError)
    expect([cake, message]).toEqual(["wrong", expect.stringContaining(remedy)])
  }
})

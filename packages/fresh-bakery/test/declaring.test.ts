import { EventEmitter } from "node:events"
import { inspect } from "node:util"
import { runInNewContext } from "node:vm"
import { Config, Context, Effect } from "effect"
import {
  bake,
  BakeError,
  Bakery,
  Cake,
  CloseError,
  DeclarationError,
  enter,
  isCake,
} from "fresh-bakery"
import type { CakeRef, Failure, Resource } from "fresh-bakery"
import { describe, expect, expectTypeOf, test, vi } from "vitest"
import { kitchen, rejection, settle, thrower } from "./kitchen.ts"

async function valueOf<A>(cake: CakeRef<A, unknown>) {
  await using baked = await bake(cake)
  return { value: baked.value }
}

describe("what a cake's value is", () => {
  test("data, with the cakes in it replaced", async () => {
    class App extends Bakery {
      a = Cake(8)
      list = Cake([this.a, 1])
      record = Cake({ a: this.a, deep: [{ b: this.a }] })
      map = Cake(new Map([[this.a, this.list]]))
      set = Cake(new Set([this.a, 9]))
    }
    await using app = await App.open()
    expect({ ...app }).toEqual({
      a: 8,
      list: [8, 1],
      record: { a: 8, deep: [{ b: 8 }] },
      map: new Map([[8, [8, 1]]]),
      set: new Set([8, 9]),
    })
  })

  test("nothing runs before the opening, and initialisers run anew for each", async () => {
    const recipe = vi.fn(() => 1)
    class App extends Bakery {
      list = Cake([])
      one = Cake(recipe)
    }
    expect(isCake(new App().one)).toBe(true)
    expect(recipe).not.toHaveBeenCalled()
    await using first = await App.openIsolated()
    await using second = await App.openIsolated()
    expect(first.list).not.toBe(second.list)
  })

  test("a Promise is awaited, and an Effect is run in the cake's Scope", async () => {
    const log: string[] = []
    const Greeting = Context.Reference("greeting", { defaultValue: () => "hi" })
    class App extends Bakery {
      promised = Cake(Promise.resolve(1))
      returned = Cake(async (n) => n + 1, this.promised)
      foreign = Cake(() => runInNewContext("Promise.resolve(3)") as Promise<number>)
      effect = Cake(
        Effect.acquireRelease(Effect.succeed(4), () => Effect.sync(() => log.push("-"))),
      )
      made = Cake((n) => Effect.succeed(n + 1), this.effect)
      config = Cake(Config.String("NO_SUCH_VARIABLE").pipe(Config.withDefault("default")))
      key = Cake(Greeting)
    }
    const app = await App.open()
    expect([Object.values(app), log]).toEqual([[1, 2, 3, 4, 5, "default", "hi"], []])
    await app.close()
    expect(log).toEqual(["-"])
  })

  test("a Promise that rejects before its turn is reported, and not unhandled", async () => {
    class App extends Bakery {
      slow = Cake(settle)
      early = Cake(Promise.reject(new Error("no")))
    }
    expect((await rejection(App.open(), BakeError)).cake).toBe("early")
  })

  test("a bare thenable is a value", async () => {
    const then = vi.fn()
    // oxlint-disable-next-line unicorn/no-thenable
    const thenable = { then }
    const mock = new Proxy({}, { get: () => then })
    class App extends Bakery {
      direct = Cake(thenable)
      returned = Cake(() => thenable)
      mocked = Cake(() => mock)
      passed = Cake((given) => given === mock, this.mocked)
    }
    await App.use({}, (app) => {
      expect([app.direct === thenable, app.returned === thenable, app.passed]).toEqual([
        true,
        true,
        true,
      ])
    })
    expect(then).not.toHaveBeenCalled()
  })

  test.each([undefined, null, 0, "", false, NaN])("%s is a value everywhere", async (falsy) => {
    class App extends Bakery {
      given = Cake.param<unknown>()
      overridden = Cake<unknown, []>("old")
      data = Cake(falsy)
      returned = Cake(async (value) => value, this.given)
      yielded = Cake.resource(function* () {
        yield falsy
      })
      piece = Cake({ falsy }).falsy
    }
    await using app = await App.open({ given: falsy, overridden: falsy })
    expect(Object.values(app)).toEqual(Array.from({ length: 6 }, () => falsy))
  })

  test("a manager is entered and disposed, unless entering threw", async () => {
    const log: string[] = []
    const manager = (name: string, enters: () => unknown) => ({
      [enter]: enters,
      [Symbol.asyncDispose]: async () => void log.push(name),
    })
    class App extends Bakery {
      good = Cake(manager("good", async () => "inside"))
      unentered = Cake(manager, "unentered", () => 1)
      seen = Cake((value) => void log.push(String(value)), this.good)
      bad = Cake(manager("bad", thrower()))
    }
    await rejection(App.open(), BakeError)
    expect(log).toEqual(["inside", "good"])
  })

  test("an inner cake's value is the recipe", async () => {
    class Inner extends Bakery {
      n = Cake.param<number>()
    }
    class App extends Bakery {
      double = Cake.value((n: number) => n * 2)
      called = Cake(this.double, 4)
      constructed = Cake(Cake.value(URL), "https://example.com/a").pathname
      awaited = Cake(Cake.value(Promise.resolve(1)))
      opened = Cake(Cake.value(Inner), { n: this.called }).n
    }
    await using app = await App.open()
    expect([app.called, app.constructed, app.awaited, app.opened]).toEqual([8, "/a", 1, 8])
  })

  test("a nested bakery is a private opening, closed with the outer one", async () => {
    const { log, part } = kitchen()
    class Inner extends Bakery {
      options = Cake.param<{ user: string }>()
      session = part("session", this.options.user)
    }
    class Outer extends Bakery {
      user = part("user")
      inner = Cake(Inner, { options: { user: this.user.name } })
      client = part("client", this.inner.session)
    }
    const outer = await Outer.open()
    const { inner } = outer
    expect(inner.session.uses).toEqual(["user"])
    expect(() => Inner.current()).toThrow("Inner is not open")
    await outer.close()
    expect(log).toEqual(["+user", "+session", "+client", "-client", "-session", "-user"])
    expect(() => inner.session).toThrow(
      'Inner is not open: cake "session" was read after the close',
    )
  })

  test("Cake.value is not called, awaited, searched or disposed", async () => {
    const { log, make } = kitchen()
    for (const given of [make, Promise.resolve(1), [Cake(1)], make("kept"), Effect.void]) {
      expect((await valueOf(Cake.value(given))).value).toBe(given)
    }
    expect(log).toEqual(["+kept"])
  })
})

describe("call or new", () => {
  test("built-ins agree with their types", async () => {
    class App extends Bakery {
      map = Cake(Map<string, number>)
      set = Cake(Set<number>, [1, 2])
      url = Cake(URL, "https://example.com")
      now = Cake(Date)
      epoch = Cake(Date, 0)
      number = Cake(Number, "12")
      text = Cake(String, this.number)
      emitter = Cake(EventEmitter)
      stated = Cake.call(Date)
      boxed = Cake.new(Number, 1)
    }
    await using app = await App.open()
    expectTypeOf(app.map).toEqualTypeOf<Map<string, number>>()
    expectTypeOf(app.set).toEqualTypeOf<Set<number>>()
    expectTypeOf([app.now, app.epoch]).toEqualTypeOf<Date[]>()
    expectTypeOf(app.number).toEqualTypeOf<number>()
    expectTypeOf([app.text, app.stated]).toEqualTypeOf<string[]>()
    expectTypeOf(app.url).toEqualTypeOf<URL>()
    expectTypeOf(app.emitter).toExtend<EventEmitter>()
    expect([app.map, app.set, app.epoch, app.number, app.text]).toStrictEqual([
      new Map(),
      new Set([1, 2]),
      new Date(0),
      12,
      "12",
    ])
    expect([app.url, app.now, app.emitter].map((each) => each.constructor)).toEqual([
      URL,
      Date,
      EventEmitter,
    ])
    expect([typeof app.stated, typeof app.boxed]).toEqual(["string", "object"])
  })

  test("ES5 constructors are constructed, and plain functions called", async () => {
    type Constructor = new (x: number) => { x: number }
    function Bare(this: { x: number }, x: number) {
      this.x = x
    }
    function minified(this: { x: number }, x: number) {
      this.x = x
    }
    minified.prototype.method = () => {}
    function Capital(x: number) {
      return x + 1
    }
    for (const each of [Bare, minified]) {
      expect((await valueOf(Cake(each as unknown as Constructor, 1))).value).toBeInstanceOf(each)
    }
    expect(await valueOf(Cake(Capital, 1))).toEqual({ value: 2 })
  })

  test("bound functions and mocks follow what they stand for", async () => {
    class Point {
      constructor(readonly x: number) {}
    }
    const add = (a: number, b: number) => a + b
    class App extends Bakery {
      bound = Cake(add.bind(null, 1), 2)
      boundClass = Cake(Point.bind(null, 1))
      mock = Cake(vi.fn(add), 1, 2)
      emptyMock = Cake(vi.fn<() => undefined>())
      mockClass = Cake(vi.fn(Point), 4)
    }
    await using app = await App.open()
    expectTypeOf([app.bound, app.mock, app.boundClass.x, app.mockClass.x]).toEqualTypeOf<number[]>()
    expect([app.bound, app.boundClass.x, app.mock, app.emptyMock, app.mockClass.x]).toEqual([
      3,
      1,
      3,
      undefined,
      4,
    ])
  })
})

describe("ingredients", () => {
  const identity = (value: unknown) => value

  test("a container with no cake is passed as it is, and its getters are not run", async () => {
    const getter = vi.fn()
    const cyclic = Object.defineProperty({ list: [] as unknown[] }, "lazy", {
      get: getter,
      enumerable: true,
    })
    cyclic.list.push(cyclic, NaN, new Map([[1, cyclic]]))
    expect((await valueOf(Cake(identity, cyclic))).value).toBe(cyclic)
    const { value } = await valueOf(
      Cake({
        one: Cake(1),
        cyclic,
        get lazy() {
          return getter()
        },
      }),
    )
    expect(value.cyclic).toBe(cyclic)
    expect(getter).not.toHaveBeenCalled()
  })

  test("a copy keeps symbols, odd keys, holes and sharing, and the original is untouched", async () => {
    const key = Symbol("key")
    const shared = Object.assign([], { 1: Cake(1), length: 3 })
    const original = { [key]: Cake(2), ["__proto__"]: Cake(3), a: shared, b: shared }
    const value = (await valueOf(Cake(identity, original))).value as typeof original
    expect([value[key], value["__proto__"], Object.entries(value.a), value.a.length]).toEqual([
      2,
      3,
      [["1", 1]],
      3,
    ])
    expect(value.a).toBe(value.b)
    expect(isCake(shared[1])).toBe(true)
  })

  test("class instances are not searched", async () => {
    class Box {
      inside = Cake(1)
    }
    class List extends Array {}
    for (const instance of [new Box(), List.of(Cake(1))]) {
      expect((await valueOf(Cake(identity, instance))).value).toBe(instance)
    }
  })

  test("an anonymous cake is baked once, just before its first user, left to right", async () => {
    const { log, part } = kitchen()
    const shared = part("shared")
    class App extends Bakery {
      a = part("a")
      b = part("b", part("left"), [shared], part("right"))
      c = part("c", shared)
    }
    await App.use({}, () => {})
    const order = ["a", "left", "shared", "right", "b", "c"]
    expect(log).toEqual([
      ...order.map((name) => `+${name}`),
      ...order.toReversed().map((name) => `-${name}`),
    ])
  })
})

describe("pieces", () => {
  test("any string is a piece, except then", async () => {
    const data = { name: "n", length: 2, pipe: "p", key: "k", toString: "t", db: { hosts: ["h"] } }
    class App extends Bakery {
      settings = Cake(data)
      all = Cake([
        this.settings.name,
        this.settings.length,
        this.settings.pipe,
        this.settings.key,
        this.settings.toString,
        this.settings.db.hosts[0],
      ])
    }
    await using app = await App.open()
    expect(app.all).toEqual(["n", 2, "p", "k", "t", "h"])
    expect(Reflect.get(new App().settings, "then")).toBeUndefined()
  })

  test("a method keeps its this, and a function that needs none keeps its identity", async () => {
    const callback = () => 1
    class Counter {
      #count = 0
      callback = callback
      add(n: number) {
        return (this.#count += n)
      }
    }
    class App extends Bakery {
      counter = Cake(Counter)
      first = Cake(this.counter.add, 2)
      mapped = Cake((add) => [1, 1].map(add), this.counter.add)
      callback = this.counter.callback
    }
    await using app = await App.open()
    expect([app.first, app.mapped]).toEqual([2, [3, 4]])
    expect(app.callback).toBe(callback)
  })

  test("a piece of undefined fails with the path", async () => {
    class App extends Bakery {
      settings = Cake({} as { db: { hosts: string[] } })
      host = Cake(String, this.settings.db.hosts[0])
    }
    expect((await rejection(App.open(), BakeError)).message).toBe(
      'App: cake "host" failed to bake: settings.db is undefined, so it has no piece settings.db.hosts\n' +
        "  released:  settings",
    )
  })
})

describe("misuse explains itself", () => {
  const misuses: [string, (cake: never) => unknown, string][] = [
    ["used as text or a number", (cake: string) => `${cake}`, "`${value}`"],
    ["used as text or a number", (cake: number) => cake + 1, "`${value}`"],
    ["spread or iterated", (cake: unknown[]) => [...cake], "[...value]"],
    ["spread or iterated", (cake: object) => ({ ...cake }), "({ ...value })"],
    ["called", (cake: () => void) => cake(), "value(…)"],
    ["constructed", (cake: new () => object) => new cake(), "new value(…)"],
    ["changed", (cake: { x: number }) => (cake.x = 1), "({ ...value, … })"],
  ]
  test.each(misuses)("a cake that is %s", async (what, misuse, body) => {
    class App extends Bakery {
      settings = Cake({ port: 1 })
      bad = Cake.value(misuse(this.settings.port as never))
    }
    expect((await rejection(App.open(), DeclarationError)).message).toBe(
      `this.settings.port is a cake, not its value, so it cannot be ${what}. ` +
        `Pass it as an ingredient: Cake((value) => ${body}, this.settings.port)`,
    )
  })

  const loose = Cake as unknown as Record<string, (...args: unknown[]) => unknown> &
    ((...args: unknown[]) => unknown)
  test.each([
    [
      () => loose(8, 1),
      "has ingredients or a stated method, but its recipe is no function or class.",
    ],
    [
      () => loose.resource!({}),
      "has ingredients or a stated method, but its recipe is no function or class.",
    ],
    [
      () => Cake([Cake.param()]),
      "uses a Cake.param() that has no name. Declare it as a field of its own.",
    ],
    [() => Cake.wrap((real) => real), "uses Cake.wrap(), which only works as an input"],
    [() => Cake.nested({}), "uses Cake.nested(), which only works as an input"],
    [() => loose.lazy!(() => 1), "needs a cake to defer: Cake.lazy(Cake(fn, ...ingredients))."],
    [() => loose.select!(Cake("a"), { a: 1 }), "needs a cake for each branch"],
    [() => loose.parent!(Map), "needs a class that extends Bakery: Cake.parent(App)."],
    [() => loose.service!("db", 1), "needs a service key first: Cake.service(Key, layer)."],
    [
      () => loose(class extends Bakery {}, Cake({})),
      "needs the nested bakery's inputs as an object",
    ],
  ])("a wrong declaration (%#) is refused before anything is baked", async (declare, problem) => {
    const { log, part } = kitchen()
    class App extends Bakery {
      good = part("good")
      bad = declare()
    }
    const error = await rejection(App.open(), DeclarationError)
    expect(error.message).toContain(`App: cake "bad" ${problem}`)
    expect([error.bakery, error.cake, log]).toEqual(["App", "bad", []])
  })

  test("a recipe that returns a cake", async () => {
    class App extends Bakery {
      port = Cake(1)
      bad = Cake((): unknown => this.port)
    }
    await expect(App.open()).rejects.toThrow(
      'cake "bad" failed to bake: Its recipe returned a cake, not a value.',
    )
  })

  test("a field that is read before it is declared", async () => {
    class App extends Bakery {
      early = Cake(String, Reflect.get(this, "late") as unknown)
      late = Cake(1)
    }
    await expect(App.open()).rejects.toThrow(
      'App: cake "early" uses this.late before it is declared. Move "late" above it.',
    )
  })

  test("logging a cake is safe, and shows no value", () => {
    const cake = Cake({ password: "secret" })
    const logged = [inspect(cake), inspect(cake.password), JSON.stringify({ cake })]
    expect(logged).toEqual(["[Cake(…)]", "[Cake(…).password]", '{"cake":"[Cake]"}'])
    expect(inspect(cake, { showProxy: true, showHidden: false, depth: 9 })).not.toContain("secret")
  })
})

describe("resources", () => {
  test.each([undefined, new Error("work")])("the yield gives the outcome: %s", async (error) => {
    const seen: (Failure | undefined)[] = []
    function* sync(): Resource<number> {
      seen.push(yield 1)
    }
    async function* later(n: number): Resource<number> {
      seen.push(yield n + 1)
    }
    class App extends Bakery {
      one = Cake.resource(sync)
      two = Cake.resource(later, this.one)
    }
    const app = await App.open()
    expect(app.two).toBe(2)
    await app.close({ failure: error })
    expect(seen).toEqual([error && { cause: error }, error && { cause: error }])
  })

  test("a missing yield fails the opening", async () => {
    // oxlint-disable-next-line require-yield
    await expect(bake(Cake.resource(async function* () {}))).rejects.toThrow(
      "The resource ended without a yield. Write function* () { acquire; yield value; release }.",
    )
    await expect(bake(Cake.resource((async () => 1) as never))).rejects.toThrow(
      "Cake.resource needs a generator function.",
    )
  })

  test("a second yield fails the close, and its finally block still runs", async () => {
    const log: string[] = []
    const baked = await bake(
      Cake.resource(async function* () {
        try {
          yield 1
          yield 2
        } finally {
          log.push("finally")
        }
      }),
    )
    expect((await rejection(baked.close(), CloseError)).message).toContain(
      "The resource yielded a second time.",
    )
    expect(log).toEqual(["finally"])
  })
})

describe("fields", () => {
  test("private and protected fields are baked, and a field that is no cake is data", async () => {
    const { log, part, make } = kitchen()
    class App extends Bakery {
      private hidden = part("hidden")
      protected guarded = part("guarded", this.hidden)
      callback = make
      names = [this.hidden.name]
    }
    await using app = await App.open()
    expectTypeOf<keyof typeof app & string>().toEqualTypeOf<"callback" | "names" | "close">()
    expect([log, app.callback, app.names]).toEqual([["+hidden", "+guarded"], make, ["hidden"]])
    await expect(App.openIsolated({ callback: 1 } as {})).rejects.toThrow(
      'App: cannot open\n  "callback" is plain data: wrap it in Cake() to let an input override it',
    )
  })

  test.each(["close", "then"])("%s is refused as a name", async (name) => {
    class App extends Bakery {
      constructor() {
        super()
        Reflect.set(this, name, Cake(1))
      }
    }
    await expect(App.open()).rejects.toThrow(
      `App: cake "${name}" has a name that an opened bakery needs for itself. Rename it.`,
    )
  })

  test("an override reaches the inherited dependents, and the old recipe never runs", async () => {
    const { log, part } = kitchen()
    class Base extends Bakery {
      dsn = Cake.param<string>()
      db = part("db", part("old socket"))
      users = part("users", this.db.name, this.dsn)
    }
    class Sub extends Base {
      extra = part("extra")
      override dsn = Cake("memory")
      override db = part("fake", this.extra)
    }
    for (const _ of [1, 2]) {
      expect(await Sub.use({}, (sub) => sub.users.uses)).toEqual(["fake", "memory"])
      expect(log.splice(0)).toEqual(["+extra", "+fake", "+users", "-users", "-fake", "-extra"])
    }
  })

  test("assigned fields work as defined ones do, and an override may use the inherited cake", async () => {
    // What the compiler emits with `useDefineForClassFields: false`.
    class Base extends Bakery {
      declare n: Cake<number>
      declare text: Cake<string>
      constructor() {
        super()
        this.n = Cake(1)
        this.text = Cake(String, this.n)
      }
    }
    class Sub extends Base {
      constructor() {
        super()
        this.n = Cake((inherited) => inherited + 1, this.n)
      }
    }
    expect(await Sub.use({}, (sub) => sub.text)).toBe("2")
  })

  test("an alias can be overridden apart from the cake that it names", async () => {
    class App extends Bakery {
      primary = Cake("primary")
      replica = this.primary
      reads = Cake([this.primary, this.replica])
    }
    for (const _ of [1, 2]) {
      expect(await App.use({ replica: "replica" }, (app) => app.reads)).toEqual([
        "primary",
        "replica",
      ])
      expect(await App.use({ primary: "new" }, (app) => app.reads)).toEqual(["new", "new"])
    }
  })
})

test("isCake tells a cake", () => {
  expect([Cake(1), Cake({ a: 1 }).a, Cake.signal].map(isCake)).toEqual([true, true, true])
  expect(
    [1, null, {}, () => {}, Bakery, new Proxy(() => {}, { get: () => ({}) })].some(isCake),
  ).toBe(false)
})

test("what has the type of a Promise is awaited, as a query builder may", async () => {
  const promise = Promise.resolve(1)
  const query: Promise<number> = {
    [Symbol.toStringTag]: "Query",
    // oxlint-disable-next-line unicorn/no-thenable
    then: promise.then.bind(promise),
    catch: promise.catch.bind(promise),
    finally: promise.finally.bind(promise),
  }
  expect(await valueOf(Cake(() => query))).toEqual({ value: 1 })
})

test("a subclass cannot override plain data", async () => {
  class Base extends Bakery {
    port = 80
  }
  class Sub extends Base {
    override port = 81
  }
  await expect(Sub.open()).rejects.toThrow(
    'Sub: cake "port" is plain data: wrap it in Cake() to let a subclass or a mix override it.',
  )
})

test("a constructor that only sometimes overrides a cake is followed each time", async () => {
  let isFake = false
  class App extends Bakery {
    db = Cake("real")
    users = Cake(String, this.db)
    constructor() {
      super()
      if (isFake) this.db = Cake("fake")
    }
  }
  for (isFake of [false, true, false, true]) {
    expect(await App.use({}, ({ users }) => users)).toBe(isFake ? "fake" : "real")
  }
})

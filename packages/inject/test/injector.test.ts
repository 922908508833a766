import { setImmediate as turn } from "node:timers/promises"
import { create, inject, injectAsync, InjectError, Injector, token } from "@fresh-bakery/inject"
import { Bakery, Cake, CloseError, CycleError } from "fresh-bakery"
import { beforeEach, describe, expect, expectTypeOf, test, vi } from "vitest"

let log: string[] = []
beforeEach(() => void (log = []))

class Part {
  constructor() {
    log.push(`+${new.target.name}`)
  }
  [Symbol.dispose]() {
    log.push(`-${this.constructor.name}`)
  }
}
class Grill extends Part {}
class Bun extends Part {}
class Patty {
  grill = inject(Grill)
}
class Hamburger {
  bun = inject(Bun)
  patty = inject(Patty)
}
const Port = token<number>("port")

describe("registration", () => {
  test("keys go by identity, never by name", () => {
    const [One, Other] = [1, 2].map(
      (n) =>
        class Same {
          n = n
        },
    )
    const injector = new Injector([One!, Other!]).register(1, { as: Port })
    expect([injector.get(One!).n, injector.get(Other!).n, injector.has(token("port"))]).toEqual([
      1,
      2,
      false,
    ])
  })

  test("an exact registration wins, else the first subclass added, unless an instance overwrites it", () => {
    expect(new Injector([Grill, Bun]).get(Part)).toBeInstanceOf(Grill)
    expect(
      new Injector([Grill, Part, Bun]).register(new (class extends Part {})()).get(Part)
        .constructor,
    ).toBe(Part)
    const withBun = (options: object) =>
      new Injector([Grill]).register(new Bun(), options).get(Part)
    expect(
      [withBun({}), withBun({ overwriteBases: false })].map((part) => part.constructor),
    ).toEqual([Bun, Grill])
    expect(new Injector().register(new Bun(), { bases: false }).has(Part)).toBe(false)
  })

  test("a duplicate is an error, unless it replaces or a scope shadows", () => {
    const injector = new Injector([Bun]).register(1, { as: Port })
    expect(() => injector.add(Bun)).toThrow(
      "Bun: already registered. Pass { replace: true } to replace it.",
    )
    const first = injector.get(Bun)
    expect(injector.add(Bun, { replace: true }).get(Bun)).not.toBe(first)
    expect(injector.factory(Port, () => 2, { replace: true }).get(Port)).toBe(2)
    expect([injector.scope().register(3, { as: Port }).get(Port), injector.get(Port)]).toEqual([
      3, 2,
    ])
  })

  test("clear releases and empties, but not an instance that was registered", async () => {
    const injector = new Injector([Bun]).register(new Grill())
    const Alias = token<Part>("alias")
    injector.factory(Alias, () => inject(Grill)).get(Alias)
    injector.get(Bun)
    await injector.clear()
    expect([log, injector.has(Bun)]).toEqual([["+Grill", "+Bun", "-Bun"], false])
    expect(injector.add(Bun).get(Bun)).toBeInstanceOf(Bun)
  })

  test("a class's own factory takes the constructor's place", async () => {
    class Pool {
      private constructor(readonly address: string) {}
      static async [create](host: string, port = inject(Port)) {
        return new Pool(`${host}:${port}`)
      }
    }
    const injector = new Injector().register(5432, { as: Port }).add(Pool, "db")
    expect((await injector.getAsync(Pool)).address).toBe("db:5432")
  })

  test.each([
    [
      (injector: Injector) => injector.register({}),
      "register: a primitive or plain object has no class. Pass { as: token }.",
    ],
    [
      (injector: Injector) => injector.add(undefined as unknown as typeof Bun),
      "add: it takes a class.",
    ],
    [
      (injector: Injector) => injector.get(undefined as never),
      "(undefined): not a class or a token. Check for an import circle",
    ],
    [
      (injector: Injector) => injector.factory(Port, () => 1, { lifetime: "long" as never }),
      "port: factory() takes a function, and a lifetime",
    ],
    [
      (injector: Injector) => injector.wrap(1 as never),
      "wrap: it takes a function, a method or a class.",
    ],
    [() => Injector.from({}), "Injector.from: it takes an open bakery."],
    [
      () => new Injector([], { auto: true }).get(URL),
      "URL: not registered, and its constructor needs arguments.",
    ],
  ])("bad input (%#) says what to do", (misuse, message) => {
    expect(() => misuse(new Injector())).toThrow(message)
  })
})

describe("lookup", () => {
  test("an optional lookup, and has, build nothing", () => {
    const injector = new Injector([Bun], { auto: true })
    expect([
      injector.get(Grill, { optional: true }),
      injector.has(Grill),
      injector.has(Bun),
      log,
    ]).toEqual([undefined, false, true, []])
  })

  test("one that fails halfway names its path, and loses nothing", async () => {
    const injector = new Injector([Hamburger, Bun, Patty])
    expect(() => injector.get(Hamburger)).toThrow(
      new InjectError(["Hamburger", "Patty", "Grill"], "not registered"),
    )
    await injector.close()
    expect(log).toEqual(["+Bun", "-Bun"])
    expect(() => injector.get(Bun)).toThrow("Bun: the injector is closed.")
  })

  test("a provider that throws is the cause, and is tried again", async () => {
    const cause = new Error("cold")
    const light = vi.fn(async () => new Grill()).mockRejectedValueOnce(cause)
    const injector = new Injector()
      .factory(Grill, light)
      .factory(Port, () => injectAsync(Grill).then(() => 1))
    await expect(injector.getAsync(Port)).rejects.toMatchObject({
      message: "port → Grill: its provider failed: cold",
      cause,
    })
    expect(await injector.getAsync(Port)).toBe(1)
  })

  test("an async factory runs once for concurrent tasks, and a sync lookup says why it cannot", async () => {
    const injector = new Injector([Patty]).factory(Grill, () => turn().then(() => new Grill()))
    expect(() => injector.get(Patty)).toThrow(
      "Patty → Grill: its provider is async, and it is not built yet. Ask for it with getAsync() or injectAsync() first.",
    )
    const [one, other] = await Promise.all([
      injector.getAsync(Grill),
      injector.scope().getAsync(Grill),
    ])
    expect([one === other, injector.get(Patty).grill === one, log]).toEqual([
      true,
      true,
      ["+Grill"],
    ])
  })

  test("a cycle is an error with its path", () => {
    class Hen {
      egg: unknown = inject(Egg)
    }
    class Egg {
      hen: unknown = inject(Hen)
    }
    for (const injector of [new Injector([Hen, Egg]), new Injector([], { auto: true })]) {
      expect(() => injector.get(Hen)).toThrow(new CycleError("Injector", ["Hen", "Egg", "Hen"]))
    }
  })

  test("a cycle across an await is one too, even between two tasks", async () => {
    const [Hen, Egg] = [token<number>("hen"), token<number>("egg")]
    const injector = new Injector()
      .factory(Hen, async () => (await turn(), injectAsync(Egg)))
      .factory(Egg, async () => (await turn(), injectAsync(Hen)))
    await expect(injector.getAsync(Hen)).rejects.toMatchObject({ path: ["hen", "egg", "hen"] })
    const results = await Promise.allSettled([injector.getAsync(Hen), injector.getAsync(Egg)])
    expect(results).toMatchObject([
      { reason: expect.any(CycleError) },
      { reason: expect.any(CycleError) },
    ])
  })
})

describe("lifetimes", () => {
  test("each value is released by the injector that keeps it, dependents first", async () => {
    class Plate extends Part {}
    const root = new Injector([Grill])
      .factory(Bun, (_grill = inject(Grill)) => new Bun(), { lifetime: "scoped" })
      .factory(Plate, () => new Plate(), { lifetime: "transient" })
    const [scope, inner] = [root.scope(), root.scope().scope()]
    expect([scope.get(Bun) === scope.get(Bun), scope.get(Plate) === scope.get(Plate)]).toEqual([
      true,
      false,
    ])
    await scope.close()
    expect(log.splice(0)).toEqual([
      "+Grill",
      "+Bun",
      "+Plate",
      "+Plate",
      "-Plate",
      "-Plate",
      "-Bun",
    ])
    inner.run(() => root.get(Bun))
    await root.close()
    expect(log).toEqual(["+Bun", "-Bun", "-Grill"])
  })

  test("a singleton cannot capture a scoped value, or see a scope's registrations", () => {
    const root = new Injector([Hamburger, Bun])
      .factory(Patty, () => new Patty(), { lifetime: "transient" })
      .factory(Grill, () => new Grill(), { lifetime: "scoped" })
    const message =
      "Hamburger → Patty → Grill: the singleton Hamburger cannot keep the scoped Grill. Make Hamburger scoped too."
    expect(() => root.scope().register(new Grill()).get(Hamburger)).toThrow(message)
    expect(root.scope().add(Hamburger).get(Hamburger).patty.grill).toBeInstanceOf(Grill)
  })

  test("a close waits for a build in flight and for a closing scope, and reports each failure", async () => {
    const root = new Injector([Grill])
      .factory(Bun, async () => (await turn(), new Bun()))
      .factory(
        Port,
        async function* (_grill = inject(Grill)) {
          const failure = yield 1
          await turn()
          log.push(`port ${String(failure?.cause)}`)
          throw new Error("stuck")
        },
        { lifetime: "scoped" },
      )
    const [left, leaving] = [root.scope(), root.scope()]
    await Promise.all([left.getAsync(Port), leaving.getAsync(Port)])
    const results = await Promise.allSettled([
      root.getAsync(Bun),
      leaving.close({ failure: "own" }),
      root.close(),
    ])
    const closeError = {
      reason: expect.objectContaining({ errors: [{ cake: "port", cause: new Error("stuck") }] }),
    }
    expect(results).toMatchObject([{}, closeError, closeError])
    expect(log.toSorted()).toEqual([
      "+Bun",
      "+Grill",
      "-Bun",
      "-Grill",
      "port own",
      "port undefined",
    ])
    expect(log.at(-1)).toBe("-Grill")
  })
})

describe("wrap", () => {
  function* grill() {
    const failure: { cause: unknown } | undefined = yield new Grill()
    log.push(failure ? `failed: ${String(failure.cause)}` : "done")
  }
  const borrowed = () => inject(Grill, { provider: grill })
  const { wrap } = new Injector().register(80, { as: Port })

  test("methods keep their this, and classes their name, statics and subclasses", () => {
    @wrap
    class Server {
      static protocol = "http"
      #host = "localhost"
      port = inject(Port)
      @wrap
      url(port = inject(Port)) {
        return `${Server.protocol}://${this.#host}:${port}`
      }
    }
    class Secure extends Server {}
    expect([Server.name, new Secure().port, new Server().url(), new Secure().url(443)]).toEqual([
      "Server",
      80,
      "http://localhost:80",
      "http://localhost:443",
    ])
    expect(new Injector().register(new Server()).has(Server)).toBe(true)
  })

  test("a caller's argument wins, falsy too, and no provider runs", () => {
    const cook = wrap((given: Grill | null = borrowed(), port = inject(Port)) => [given, port])
    expect([cook(null, 0), log]).toEqual([[null, 0], []])
  })

  test("a resource lives to the end of an async body, and sees its failure", async () => {
    const cook = wrap(async (_ = borrowed()) => {
      await turn()
      log.push("body")
      throw "burnt"
    })
    await expect(cook()).rejects.toBe("burnt")
    expect(() => wrap((_ = borrowed()) => JSON.parse("{"))()).toThrow(SyntaxError)
    expect(log).toEqual([
      "+Grill",
      "body",
      "failed: burnt",
      "+Grill",
      expect.stringContaining("failed: SyntaxError"),
    ])
  })

  test("a resource lives to the end of a generator", async () => {
    const sync = wrap(function* (_ = borrowed()) {
      yield inject(Port)
    })
    const later = wrap(async function* (_ = borrowed()) {
      yield* [1, 2]
    })
    for (const port of sync()) log.push(`${port}`)
    for await (const n of later()) if (log.push(`${n}`)) break
    expect(log).toEqual(["+Grill", "80", "done", "+Grill", "1", "done"])
  })

  test("a nested call never releases what the outer one holds", () => {
    const inner = wrap((_ = borrowed()) => log.push("inner"))
    wrap((outer = borrowed()) => [inner(outer), inner(), log.push("outer")])()
    expect(log).toEqual(["+Grill", "inner", "+Grill", "inner", "done", "outer", "done"])
  })

  test("a sync call's async release is awaited, and reported, by the injector", async () => {
    const injector = new Injector()
    const provider = () => ({
      [Symbol.asyncDispose]: () => turn().then(() => Promise.reject(new Error("late"))),
    })
    injector.wrap((_ = inject(token<object>("file"), { provider })) => {})()
    await expect(injector.close()).rejects.toThrow(CloseError)
  })
})

test("an injector borrows a bakery's cakes by class, and can be a cake itself", async () => {
  class Kitchen extends Bakery {
    grill = Cake(Grill)
    buns = Cake(Bun)
    spare = Cake(Bun)
    injector = Cake(() => new Injector([Part]))
    part = Cake((injector) => injector.get(Part).constructor.name, this.injector)
  }
  const kitchen = await Kitchen.open()
  const injector = Injector.from(kitchen).add(Patty)
  expect(injector.get(Patty).grill).toBe(kitchen.grill)
  expect(() => injector.get(Bun)).toThrow("Bun: the cakes buns and spare have this class.")
  await injector.close()
  await kitchen.close()
  expect(log.slice(4)).toEqual(["-Part", "-Bun", "-Bun", "-Grill"])
})

test("types follow the keys", () => {
  abstract class Shape {
    abstract area: number
  }
  class Town {
    constructor(
      readonly name: string,
      readonly port = inject(Port),
    ) {}
  }
  const injector = new Injector()
  expectTypeOf(() => [injector.get(Port), inject(Shape).area]).returns.toEqualTypeOf<number[]>()
  expectTypeOf(() => inject(Town, { optional: true })).returns.toEqualTypeOf<Town | undefined>()
  expectTypeOf(() => [injector.getAsync(Port), injectAsync(Port)]).returns.toEqualTypeOf<
    Promise<number>[]
  >()
  expectTypeOf(
    injector.wrap((item: string, port = inject(Port)) => [item, port] as const),
  ).toEqualTypeOf<(item: string, port?: number) => readonly [string, number]>()
  expectTypeOf(() => [
    // @ts-expect-error a missing fixed argument
    new Injector([Town]),
    // @ts-expect-error a wrong fixed argument
    injector.add(Town, 1),
    // @ts-expect-error a value of another type
    injector.register("80", { as: Port }),
    // @ts-expect-error a primitive with no key
    injector.register(80),
    // @ts-expect-error a factory of another type
    injector.factory(Port, () => "80"),
    // @ts-expect-error a provider of another type
    inject(Port, { provider: () => "80" }),
  ]).toBeFunction()
})

describe("around a close", () => {
  function* transaction(name: string) {
    const failure: { cause: unknown } | undefined = yield name
    log.push(failure ? "rollback" : "commit")
  }
  const Tx = token<string>("tx")

  test("a call that is still running is rolled back", async () => {
    const injector = new Injector()
    const call = injector.wrap(
      async (tx = inject(Tx, { provider: () => transaction("tx") })) => (await turn(), tx),
    )()
    await injector.close()
    expect([await call, log]).toEqual(["tx", ["rollback"]])
  })

  test("a release asks its own injector for what is built", async () => {
    const injector = new Injector([Grill]).factory(Port, function* (grill = inject(Grill)) {
      yield 1
      log.push(`same: ${inject(Grill) === grill}`)
    })
    injector.get(Port)
    await injector.close()
    expect(log).toEqual(["+Grill", "same: true", "-Grill"])
  })

  test("work that outlives its scope can still ask the root", async () => {
    const root = new Injector([Grill])
    const scope = root.scope()
    const later = scope.run(async () => (await turn(), root.get(Grill)))
    await scope.close()
    expect(await later).toBe(root.get(Grill))
  })

  test("a singleton may use a scope of its own", async () => {
    const root: Injector = new Injector()
      .factory(Tx, () => transaction("migration"), { lifetime: "scoped" })
      .factory(Port, async () => {
        await using scope = root.scope()
        return scope.get(Tx).length
      })
    expect([await root.getAsync(Port), log]).toEqual([9, ["commit"]])
  })
})

test("an inherited factory has to make the subclass", () => {
  class Base {
    static [create] = () => new Base()
  }
  class Sub extends Base {}
  expect(() => new Injector([Sub]).get(Sub)).toThrow(
    "Sub: its provider failed: the [create] that it inherits makes another class.",
  )
})

test("a long name makes a short message, and the path has it whole", async () => {
  const name = "x".repeat(1_000_000)
  const error = (await new Injector().getAsync(token(name)).catch((e) => e)) as InjectError
  expect([error.message.length < 5000, error.path]).toEqual([true, [name]])
  expect(error.message).toMatch(/: not registered$/)
})

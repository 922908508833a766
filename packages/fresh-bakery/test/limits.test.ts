import {
  BakeError,
  Bakery,
  Cake,
  CloseError,
  CycleError,
  DeclarationError,
  handMade,
  InputError,
} from "fresh-bakery"
import { describe, expect, test } from "vitest"
import { kitchen, rejection, settle, thrower } from "./kitchen.ts"

const many = 100_000

function generated(cake: (at: number, previous: unknown) => unknown) {
  return class Big extends Bakery {
    constructor() {
      super()
      for (let at = 0; at < many; at++)
        Reflect.set(this, `c${at}`, cake(at, Reflect.get(this, `c${at - 1}`)))
    }
  }
}

describe.each([1, "unbounded"] as const)("100,000 cakes with concurrency %s", (concurrency) => {
  test.each([
    ["a chain", "sync"],
    ["a chain", "async"],
    ["a flat set", "sync"],
    ["a flat set", "async"],
  ])("%s of %s ones opens and closes", async (shape, mode) => {
    const released: number[] = []
    const sync = (at: number, _: unknown) => ({ [Symbol.dispose]: () => released.push(at) })
    const later = async (at: number, _: unknown) => ({
      [Symbol.asyncDispose]: async () => void released.push(at),
    })
    const Big = generated((at, previous) =>
      Cake.call(mode === "sync" ? sync : (later as never), at, shape === "a chain" ? previous : 0),
    )
    expect(await Big.use({}, (big) => Object.keys(big).length, { concurrency })).toBe(many)
    expect([released.length, released.every((at, turn) => at === many - 1 - turn)]).toEqual([
      many,
      true,
    ])
  })
})

test("a chain of 100,000 anonymous cakes opens", async () => {
  let cake = Cake(0)
  for (let at = 0; at < many; at++) cake = Cake((n) => n + 1, cake)
  class App extends Bakery {
    eager = cake
  }
  expect(await App.use({}, ({ eager }) => eager)).toBe(many)
})

test("the message of a failure in a long chain stays short", async () => {
  const Big = generated((at, previous) =>
    Cake((_) => (at === many / 2 ? thrower()() : at), previous),
  )
  expect((await rejection(Big.open(), BakeError)).message.length).toBeLessThan(400)
})

describe("what is refused at once, with its path", () => {
  const nested = (depth: number) =>
    Array.from({ length: depth }).reduce((inner: unknown) => [inner], Cake(1))

  test("data nested over 1,000 deep", async () => {
    class App extends Bakery {
      deep = Cake(nested(1000))
    }
    expect(await App.use({}, ({ deep }) => (deep as unknown[]).flat(Infinity))).toEqual([1])
    expect(
      (await rejection(App.open({ deep: Cake(nested(1001)) }), DeclarationError)).message,
    ).toBe(
      'App: cake "deep" has data nested over 1000 deep, at deep[0][0][0][0][0][0]…. Wrap it in Cake.value() to pass it untouched.',
    )
  })

  test("data that holds both a cake and itself", async () => {
    const loop = { one: Cake(1), list: [] as unknown[] }
    loop.list.push(loop)
    class App extends Bakery {
      data = Cake.call(String, loop)
    }
    expect((await rejection(App.open(), CycleError)).path).toEqual(["data", "data.list[0]", "data"])
  })

  test("a cycle through an override, behind a lazy cake too", async () => {
    const { log, part } = kitchen()
    class Base extends Bakery {
      a = part("a")
      b = Cake.lazy(part("b", this.a))
    }
    class Sub extends Base {
      override a = handMade(part("new"), { after: [this.b] })
    }
    expect([(await rejection(Sub.open(), CycleError)).path, log]).toEqual([["a", "b", "a"], []])
    expect(() => Sub.graph()).toThrow(CycleError)
  })

  test("a bakery nested in itself", async () => {
    class Hen extends Bakery {
      egg: unknown = Cake(Egg)
    }
    class Egg extends Bakery {
      hen: unknown = Cake(Hen)
    }
    expect((await rejection(Hen.open(), CycleError)).path).toEqual([
      "Hen.egg",
      "Egg.hen",
      "Hen.egg",
    ])
  })

  test("bakeries nested over 100 deep", async () => {
    const endless = (): new () => Bakery =>
      class Level extends Bakery {
        inner = Cake(endless())
      }
    await expect(
      class App extends Bakery {
        inner = Cake(endless())
      }.open(),
    ).rejects.toThrow('Level: cake "inner" nests bakeries over 100 deep. Flatten them.')
  })
})

describe("while the parent lives, 100,000 can be collected", () => {
  class App extends Bakery {
    make = Cake.factory(
      handMade(
        Cake((signal) => ({ signal }), Cake.signal),
        { release: () => {} },
      ),
    )
  }
  class Child extends Bakery {
    app = Cake.parent(App)
    value = Cake(async (signal) => ({ signal, [Symbol.dispose]() {} }), Cake.signal)
  }
  const { signal } = new AbortController()
  const rounds = {
    "closed children": () => Child.use({}, ({ value }) => value, { signal, timeout: 60_000 }),
    "closed products": async () => {
      await using product = await App.current().make()
      return product.value
    },
    "finished openings": async () => {
      await using child = await Child.open({}, { signal })
      return child.value
    },
  }

  test.each(Object.entries(rounds))("%s", async (_, round) => {
    await using _app = await App.open()
    const heapAfter = async (count: number) => {
      const first = new WeakRef(await round())
      for (let at = 0; at < count; at++) await round()
      await settle()
      gc!()
      expect(first.deref()).toBeUndefined()
      return process.memoryUsage().heapUsed
    }
    const before = await heapAfter(5000)
    // Keeping as little as one small object for each would add more than this.
    expect((await heapAfter(many)) - before).toBeLessThan(many * 16)
  })
})

test("a closed bakery that is kept around keeps none of its values", async () => {
  class App extends Bakery {
    value = Cake(() => ({}))
  }
  const opened = [await App.open(), await App.openIsolated()]
  const values = opened.map(({ value }) => new WeakRef(value))
  for (const each of opened) await each.close()
  await settle()
  gc!()
  expect([opened.length, ...values.map((value) => value.deref())]).toEqual([
    2,
    undefined,
    undefined,
  ])
})

test("a long chain of lazy cakes that call each other needs no deep stack", async () => {
  let lazy = Cake.lazy(Cake(0))
  class App extends Bakery {
    constructor() {
      super()
      for (let at = 0; at < 5000; at++)
        Reflect.set(
          this,
          `c${at}`,
          (lazy = Cake.lazy(Cake(async (before) => (await before()) + 1, lazy))),
        )
    }
  }
  expect(await App.use({}, (app) => (Reflect.get(app, "c4999") as () => unknown)())).toBe(5000)
})

test("a bakery that gets itself as a cake's value is a cycle", async () => {
  class App extends Bakery {
    again: unknown = Cake(Cake.value<unknown>(App))
  }
  expect((await rejection(App.open(), BakeError)).cause).toEqual(
    new CycleError("App", ["App", "App"]),
  )
})

describe("large input makes a short message, and the error's fields list all", () => {
  const huge = "x".repeat(1_000_000)
  const names = Array.from({ length: many }, (_, at) => `dns${at}`)
  class App extends Bakery {
    dsn0 = Cake(1)
  }

  test("one unknown name of 1 MB, as an input, an option or in only", async () => {
    for (const [inputs, options] of [
      [{ [huge]: 1 }],
      [{}, { [huge]: 1 }],
      [{}, { only: [huge] }],
    ]) {
      const error = await rejection(App.open(inputs as {}, options as {}), InputError)
      expect(error.message).toMatch(
        /^App: cannot open\n  unknown \w+ "x{50}…\(999900 more\)…x{50}"$/,
      )
      expect(error.unknown).toEqual([huge])
    }
  })

  test("100,000 unknown names, against as many fields", async () => {
    const inputs = Object.fromEntries(names.map((name) => [name, 1]))
    const error = await rejection(App.open(inputs as {}), InputError)
    const lines = error.message.split("\n")
    expect([lines.length, lines[1], lines.at(-1), error.unknown]).toEqual([
      22,
      '  unknown input "dns0": did you mean "dsn0"?',
      "  (99980 more)",
      names,
    ])
    const Big = generated(() => Cake.param())
    const both = await rejection(Big.open(inputs as {}), InputError)
    expect([both.message.length < 2000, both.missing.length, both.unknown.length]).toEqual([
      true,
      many,
      many,
    ])
  })

  test("a name of 1 MB that is nearly a field's", async () => {
    class Odd extends Bakery {
      [huge] = Cake(1)
    }
    const error = await rejection(Odd.open({ [`${huge}y`]: 1 } as {}), InputError)
    expect(error.message.length).toBeLessThan(200)
  })

  test("a long reason, and many failed releases", async () => {
    const cause = new Error(huge)
    class Failing extends Bakery {
      all = Cake(Array.from({ length: 1000 }, () => handMade(Cake(1), { release: thrower(cause) })))
      last = Cake(thrower(cause))
    }
    const failed = await rejection(Failing.open(), BakeError)
    expect([failed.cause === cause, failed.cleanupErrors.length]).toEqual([true, 1000])
    const unclean = await rejection(
      Failing.use({}, () => {}, { only: ["all"] }),
      CloseError,
    )
    expect(unclean.errors).toHaveLength(1000)
    for (const { message } of [failed, unclean]) expect(message.length).toBeLessThan(25_000)
    expect(failed.message).toContain("\n  released:  all\n")
  })

  test("a mistake in a cake with a long name still ends with its remedy", async () => {
    class Odd extends Bakery {
      [huge] = Cake([Cake.param()])
    }
    const { message, cake } = await rejection(Odd.open(), DeclarationError)
    expect([message.length < 5000, cake === huge]).toEqual([true, true])
    expect(message).toMatch(/Declare it as a field of its own\.$/)
  })
})

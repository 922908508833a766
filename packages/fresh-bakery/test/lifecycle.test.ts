import { AsyncLocalStorage } from "node:async_hooks"
import { getEventListeners, once } from "node:events"
import { Effect } from "effect"
import {
  AlreadyOpenError,
  BakeError,
  Bakery,
  type BakeryEvent,
  Cake,
  CloseError,
  handMade,
  logEvents,
} from "fresh-bakery"
import { afterEach, describe, expect, test, vi } from "vitest"
import { forever, gate, kitchen, type Part, rejection, settle, thrower } from "./kitchen.ts"

afterEach(() => void vi.useRealTimers())

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

describe("concurrency", () => {
  function timed() {
    vi.useFakeTimers({ now: 0 })
    const log: string[] = []
    const slow = (name: string, ms: number, ...uses: unknown[]) =>
      Cake.resource(
        async function* () {
          log.push(`+${name}@${Date.now()}`)
          await sleep(ms)
          yield name
          log.push(`-${name}@${Date.now()}`)
          await sleep(ms)
        },
        ...uses,
      )
    class App extends Bakery {
      static override options = { concurrency: "unbounded" }
      long = slow("long", 50)
      short = slow("short", 10)
      next = slow("next", 10, this.short.length)
      last = slow("last", 10, this.long, this.next)
    }
    return { App, log }
  }

  test.each([
    [undefined, "+long@0 +short@0 +next@10 +last@50 -last@60 -next@70 -long@70 -short@80"],
    [1, "+long@0 +short@50 +next@60 +last@70 -last@80 -next@90 -short@100 -long@110"],
  ])(
    "with %s given, a cake starts when its own ingredients are ready",
    async (concurrency, expected) => {
      const { App, log } = timed()
      await Promise.all([App.use({}, () => {}, { concurrency }), vi.runAllTimersAsync()])
      expect(log.toSorted()).toEqual(expected.split(" ").toSorted())
    },
  )

  test("a number bounds the recipes and the releases in flight", async () => {
    let [busy, most] = [0, 0]
    const work = async () => {
      most = Math.max(most, ++busy)
      await settle()
      busy--
    }
    class App extends Bakery {
      all = Cake(Array.from({ length: 9 }, () => handMade(Cake(work), { release: work })))
    }
    const app = await App.open({}, { concurrency: 3 })
    const whileBaking = most
    most = 0
    await app.close()
    expect([whileBaking, most]).toEqual([3, 3])
  })

  test("after a sibling's failure, recipes in flight are signalled and waited for", async () => {
    const { log, part, make } = kitchen()
    class App extends Bakery {
      base = part("base")
      slow = Cake(
        async (signal, _) => (await once(signal, "abort"), await settle(), make("slow")),
        Cake.signal,
        this.base,
      )
      effect = Cake(
        Effect.onInterrupt(Effect.never, () => Effect.sync(() => log.push("interrupted"))),
      )
      second = Cake(() => settle().then(settle).then(thrower("second")))
      first = Cake(() => settle().then(thrower("first")))
      never = part("never", this.slow)
    }
    const error = await rejection(App.open({}, { concurrency: "unbounded" }), BakeError)
    expect([error.cause, error.cleanupErrors]).toEqual([
      "first",
      [{ cake: "second", cause: "second" }],
    ])
    expect(log).toEqual(["+base", "interrupted", "+slow", "-slow", "-base"])
  })
})

test("only bakes the named cakes with what they need, and needs only their parameters", async () => {
  const { log, part } = kitchen()
  class App extends Bakery {
    port = Cake.param<number>()
    db = part("db")
    server = part("server", this.port)
    migration = part("migration", this.db)
  }
  await using app = await App.open({} as never, { only: ["migration"] })
  expect([Object.keys(app), log]).toEqual([
    ["db", "migration"],
    ["+db", "+migration"],
  ])
  await rejection(App.open({} as never), AlreadyOpenError)
  await (await App.open({} as never, { only: ["db"] })).close()
})

describe.each(["open", "openIsolated"] as const)("%s with a signal", (method) => {
  function application() {
    const { log, part, make } = kitchen()
    const slow = gate()
    class App extends Bakery {
      a = part("a")
      b = Cake(async () => (await slow.passed, make("b")))
      c = part("c")
    }
    return { App, log, slow, controller: new AbortController() }
  }

  test("an abort waits for the recipe in flight, rolls back, and rejects with the reason", async () => {
    const { App, log, slow, controller } = application()
    const opening = App[method]({}, { signal: controller.signal })
    controller.abort("stop")
    await settle()
    expect(log).toEqual(["+a"])
    slow.open()
    await expect(opening).rejects.toBe("stop")
    expect(log).toEqual(["+a", "+b", "-b", "-a"])
  })

  test("one that is aborted already bakes nothing", async () => {
    const { App, log } = application()
    await expect(App[method]({}, { signal: AbortSignal.abort("stop") })).rejects.toBe("stop")
    expect(log).toEqual([])
  })

  test("once open, the signal has no listener and no effect", async () => {
    const { App, slow, controller } = application()
    slow.open()
    await using app = await App[method]({}, { signal: controller.signal })
    expect(getEventListeners(controller.signal, "abort")).toEqual([])
    controller.abort()
    expect(app.c.name).toBe("c")
  })

  test("a release that fails in the rollback is a CloseError around the reason", async () => {
    const { App, slow, controller } = application()
    const a = handMade(Cake({} as Part), { release: thrower("stuck") })
    const opening = rejection(App[method]({ a }, { signal: controller.signal }), CloseError)
    controller.abort("stop")
    slow.open()
    expect(await opening).toMatchObject({ cause: "stop", errors: [{ cake: "a", cause: "stuck" }] })
  })
})

test("one of several openers that aborts does not stop the others", async () => {
  const slow = gate<number>()
  class App extends Bakery {
    n = Cake(() => slow.passed)
  }
  const controller = new AbortController()
  const [first, second] = [App.open({}, { signal: controller.signal }), App.open()]
  controller.abort("stop")
  await expect(first).rejects.toBe("stop")
  slow.open(1)
  expect((await second).n).toBe(1)
  await (await second).close()
  expect(() => App.current()).toThrow("not open")
})

describe("deadlines", () => {
  test("timeout rolls back at once, nested bakeries too, and releases what arrives late", async () => {
    const { log, part, make } = kitchen()
    const [late, rejected] = [gate<Part>(), gate()]
    class Inner extends Bakery {
      socket = part("socket")
      stuck = Cake(forever)
    }
    class App extends Bakery {
      a = part("a")
      db = Cake(() => late.passed, this.a)
      cache = Cake(() => rejected.passed)
      inner = Cake(Inner)
    }
    const failures: unknown[] = []
    const onEvent = ({ type, cake }: BakeryEvent) => type === "failed" && failures.push(cake)
    const error = await rejection(
      App.open({}, { timeout: 5, concurrency: "unbounded", onEvent }),
      BakeError,
    )
    expect(error.message).toBe(
      'App: cake "db" failed to bake: the opening timed out after 5 ms\n  still baking: db, cache, inner.stuck\n  released:  a',
    )
    expect(log.splice(0)).toEqual(["+a", "+socket", "-socket", "-a"])
    late.open(make("late"))
    rejected.fail(new Error("late"))
    await settle()
    expect([log, failures]).toEqual([
      ["+late", "-late"],
      ["db", "cache"],
    ])
  })

  test("closeTimeout reports each release that overruns, and the rest goes on in order", async () => {
    const { log, part } = kitchen()
    class Inner extends Bakery {
      socket = part("socket")
      stuck = handMade(Cake(1), { release: forever })
    }
    class App extends Bakery {
      a = part("a")
      inner = Cake(Inner)
      effect = Cake(Effect.addFinalizer(() => Effect.never))
    }
    const error = await rejection((await App.open()).close({ closeTimeout: 5 }), CloseError)
    expect(error.message).toBe(
      'App: did not close cleanly\n  cake "effect": its release timed out after 5 ms\n  cake "inner.stuck": its release timed out after 5 ms',
    )
    expect(log.slice(2)).toEqual(["-socket", "-a"])
  })

  test("closeTimeout bounds the wait for a recipe in flight", async () => {
    const { log, part } = kitchen()
    class App extends Bakery {
      a = part("a")
      stuck = Cake(Effect.acquireRelease(Effect.never, () => Effect.void))
      bad = Cake(thrower())
    }
    const error = await rejection(App.open({}, { concurrency: 2, closeTimeout: 5 }), BakeError)
    expect(error.message).toContain(
      'cleanup:   cake "stuck": the wait for its recipe timed out after 5 ms',
    )
    expect(log).toEqual(["+a", "-a"])
  })
})

test("Cake.signal fires when closing begins, in nested bakeries too", async () => {
  class Inner extends Bakery {
    signal = Cake.signal
  }
  const seen: boolean[] = []
  class App extends Bakery {
    signal = Cake(Cake.signal)
    inner = Cake(Inner)
    last = handMade(Cake([this.signal, this.inner.signal]), {
      release: (both) => seen.push(...both.map(({ aborted }) => aborted)),
    })
  }
  await App.use({}, ({ signal }) => seen.push(signal.aborted))
  expect(seen).toEqual([false, true, true])
})

describe("events", () => {
  class Inner extends Bakery {
    n = Cake(1)
  }
  class App extends Bakery {
    given = Cake.param<string>()
    swapped = Cake("real")
    slow = Cake(String, Cake(sleep, 30))
    inner = Cake(Inner)
  }

  test("they tell each field's name and time, which includes its anonymous cakes", async () => {
    vi.useFakeTimers()
    const events: BakeryEvent[] = []
    const using = App.use({ given: "secret", swapped: Cake("fake") }, () => {}, {
      onEvent: (event) => events.push(event),
    })
    await Promise.all([using, vi.runAllTimersAsync()])
    expect(events.map(({ type, cake = "" }) => `${type} ${cake}`.trim()).join()).toBe(
      "replaced swapped,baked swapped,baked slow,baked inner.n,baked inner,opened," +
        "released inner.n,released inner,released slow,released swapped,closed",
    )
    expect(events[2]).toEqual({ type: "baked", bakery: "App", cake: "slow", ms: 30, at: 30 })
  })

  test("a listener that throws or rejects breaks nothing", async () => {
    for (const onEvent of [thrower(), () => Promise.reject(new Error("no"))]) {
      expect(await App.use({ given: "", slow: "" }, ({ inner }) => inner.n, { onEvent })).toBe(1)
    }
  })

  test("logEvents writes a line for each", async () => {
    vi.useFakeTimers()
    const logger = { info: vi.fn(), error: vi.fn() }
    await rejection(
      App.open({ given: "", slow: Cake(() => thrower()().name) }, { onEvent: logEvents(logger) }),
      BakeError,
    )
    expect(logger.error.mock.calls).toEqual([['App: cake "slow" failed: boom']])
    expect(logger.info.mock.calls.flat()).toEqual([
      'App: cake "slow" replaced',
      'App: cake "swapped" baked in 0.0 ms',
      'App: cake "swapped" released in 0.0 ms',
      "App: closed in 0.0 ms",
    ])
  })
})

test("recipes and releases run in their caller's AsyncLocalStorage context", async () => {
  const storage = new AsyncLocalStorage<string>()
  const seen = new Set<string>()
  const note = (what: string) => seen.add(`${what} by ${storage.getStore()}`)
  const probe = () =>
    handMade(
      Cake(() => (note("baked"), settle())),
      { release: () => (note("released"), settle()) },
    )
  class App extends Bakery {
    probes = Cake([probe(), Cake(probe()), Cake(Effect.sync(() => note("baked")))])
  }
  class Child extends Bakery {
    app = Cake.parent(App)
  }
  const app = await storage.run("opener", () => App.open({}, { concurrency: 2 }))
  const child = await Child.openIsolated()
  const closing = storage.run("closer", () => app.close())
  await storage.run("child", () => child.close())
  await closing
  expect([...seen]).toEqual(["baked by opener", "released by closer"])
})

test("under fake timers, even an Effect that yields needs no time to pass", async () => {
  vi.useFakeTimers()
  class App extends Bakery {
    count = Cake(Effect.forEach(Array.from({ length: 5000 }), () => Effect.as(Effect.void, 1)))
      .length
    yielded = Cake(Effect.yieldNow)
  }
  expect(await App.use({}, ({ count }) => count)).toBe(5000)
})

test("the last visitor's own closeTimeout counts", async () => {
  class App extends Bakery {
    stuck = handMade(Cake(1), { release: forever })
  }
  const [first, last] = [await App.open(), await App.open({}, { closeTimeout: 1 })]
  await first.close()
  await expect(last.close()).rejects.toThrow("its release timed out after 1 ms")
})

import { once } from "node:events"
import { setTimeout as sleep } from "node:timers/promises"
import { Data, Effect, Fiber, Layer, Schedule } from "effect"
import { TestClock } from "effect/testing"
import { BakeError, Bakery, Cake, CloseError, handMade, health, launch } from "fresh-bakery"
import { beforeEach, describe, expect, expectTypeOf, test, vi } from "vitest"
import { forever, gate, kitchen, rejection, settle } from "./kitchen.ts"

const printed = vi.spyOn(console, "error").mockImplementation(() => {})
beforeEach(() => void printed.mockClear())
const died = new Error("died")

test("a task is not waited for until the close, and then before its ingredients", async () => {
  const { log, part } = kitchen()
  class App extends Bakery {
    db = part("db")
    loop = Cake.task(
      async (_, signal) =>
        log.push(
          await once(signal, "abort")
            .then(settle)
            .then(() => "stopped"),
        ),
      this.db,
      Cake.signal,
    )
    effect = Cake.task(
      (_) =>
        Effect.never.pipe(Effect.onInterrupt(() => Effect.sync(() => log.push("interrupted")))),
      this.db,
    )
    done = Cake.task(async () => "ignored")
    aborted = Cake.task((signal) => sleep(60_000, 0, { signal }), Cake.signal)
  }
  expect(await App.use({}, (app) => [app.done, ...log])).toEqual([undefined, "+db"])
  expect(log).toEqual(["+db", "interrupted", "stopped", "-db"])
})

describe("a failure during the opening is a BakeError", () => {
  test.each<[string, () => Promise<unknown> | Effect.Effect<unknown, unknown>]>([
    [
      "a throw",
      () => {
        throw died
      },
    ],
    [
      "a rejection",
      async () => {
        throw died
      },
    ],
    ["an Effect's", () => Effect.fail(died)],
  ])("%s of the last cake", async (_, work) => {
    const { log, part } = kitchen()
    class App extends Bakery {
      db = part("db")
      loop = Cake.task(work)
    }
    expect([await rejection(App.open(), BakeError), log]).toMatchObject([
      { cake: "loop", cause: died },
      ["+db", "-db"],
    ])
  })

  test.each([1, 2])(
    "in a nested bakery that is open already, with concurrency %i",
    async (concurrency) => {
      class Inner extends Bakery {
        loop = Cake.task(() => settle().then(() => Promise.reject(died)))
      }
      class App extends Bakery {
        inner = Cake(Inner)
        slow = Cake((signal) => once(signal, "abort"), Cake.signal)
      }
      expect(await rejection(App.open({}, { concurrency }), BakeError)).toMatchObject({
        cake: "inner.loop",
        cause: died,
      })
    },
  )
})

describe("a later failure", () => {
  function failing() {
    const [{ log, part }, work, outcomes] = [kitchen(), gate(), [] as unknown[]]
    class Inner extends Bakery {
      loop = Cake.task(() => work.passed)
    }
    class App extends Bakery {
      signal = Cake.signal
      db = handMade(part("db"), { release: (_, failure) => outcomes.push(failure?.cause) })
      inner = Cake(Inner)
      other = Cake.task(
        (signal) => once(signal, "abort").then(() => signal.throwIfAborted()),
        Cake.signal,
      )
    }
    return { App, log, outcomes, fail: (error: unknown = died) => (work.fail(error), settle()) }
  }

  test("signals, fails health and releases nothing, and is the outcome of the close", async () => {
    const [{ App, outcomes, fail }, onEvent] = [failing(), vi.fn()]
    const app = await App.open({}, { onEvent })
    await fail()
    expect([app.signal.reason, outcomes, printed.mock.calls]).toEqual([died, [], []])
    expect(onEvent).toHaveBeenLastCalledWith(
      expect.objectContaining({ type: "failed", cake: "inner.loop", cause: died }),
    )
    expect(await health(app)).toEqual({
      ok: false,
      state: "open",
      cakes: { "inner.loop": { ok: false, ms: 0 } },
    })
    expect((await rejection(app.close(), CloseError)).errors).toEqual([
      { cake: "inner.loop", cause: died },
    ])
    expect(outcomes).toEqual([died])
  })

  test("is printed if nobody listens, without the error's fields", async () => {
    const { App, fail } = failing()
    const app = await App.open()
    await fail(Object.assign(new Error("died"), { input: "secret" }))
    expect(printed.mock.calls).toEqual([
      [expect.stringMatching(/^App: task "inner.loop" failed: died\n +at /)],
    ])
    await rejection(app.close(), CloseError)
  })

  test("ends launch, with the typed error, after the releases", async () => {
    class Down extends Data.TaggedError("Down") {}
    const { log, part } = kitchen()
    class App extends Bakery {
      db = part("db")
      loop = Cake.task(() => Effect.andThen(Effect.sleep(1), Effect.fail(new Down())))
    }
    const launched = launch(App)
    expectTypeOf(launched).toEqualTypeOf(Layer.launch(App.layer()))
    const caught = Effect.catchTag(launched, "Down", () => Effect.sync(() => [...log]))
    expect(await Effect.runPromise(caught)).toEqual(["+db", "-db"])
  })
})

test("launch holds the bakery until it is interrupted", async () => {
  const { log, make } = kitchen()
  class App extends Bakery {
    name = Cake.param<string>()
    db = Cake(make, this.name)
  }
  const fiber = Effect.runFork(launch(App, { name: "db" }))
  await settle()
  expect([...log]).toEqual(["+db"])
  await Effect.runPromise(Fiber.interrupt(fiber))
  expect(log).toEqual(["+db", "-db"])
  // @ts-expect-error its parameter needs an input
  launch(App)
})

test("an error while it winds down is a failed release", async () => {
  class App extends Bakery {
    loop = Cake.task(
      (signal) => once(signal, "abort").then(() => Promise.reject(died)),
      Cake.signal,
    )
  }
  expect(
    (
      await rejection(
        App.use({}, () => {}),
        CloseError,
      )
    ).errors,
  ).toEqual([{ cake: "loop", cause: died }])
})

test("closeTimeout bounds the wait for one that does not stop", async () => {
  class App extends Bakery {
    loop = Cake.task(forever)
  }
  await expect(App.use({}, () => {}, { closeTimeout: 1 })).rejects.toThrow(
    'cake "loop": its release timed out',
  )
})

test.each([
  [2, [1, 2, 3]],
  [Schedule.recurs(2), [3, 3, 3]],
])("retry (%#) starts it again until that is spent", async (retry, expected) => {
  const [work, onEvent] = [vi.fn(() => Effect.fail(died)), vi.fn()]
  class App extends Bakery {
    loop = handMade(Cake.task(work), { retry })
  }
  const tries: number[] = []
  const program = Effect.gen(function* () {
    for (const ms of [0, 100, 200]) {
      yield* TestClock.adjust(ms)
      for (const _ of [1, 2, 3]) yield* Effect.promise(settle)
      tries.push(work.mock.calls.length)
    }
  })
  const run = program.pipe(
    Effect.provide(App.layer({}, { onEvent })),
    Effect.provide(TestClock.layer()),
  )
  await expect(Effect.runPromise(run)).rejects.toThrow('cake "loop": died')
  expect([tries, onEvent.mock.calls.filter(([{ type }]) => type === "failed").length]).toEqual([
    expected,
    3,
  ])
})

test("a close during the pause before a retry is clean", async () => {
  class App extends Bakery {
    loop = handMade(
      Cake.task(() => Promise.reject(died)),
      { retry: Schedule.spaced("1 hour") },
    )
  }
  expect((await App.use({}, health)).ok).toBe(true)
})

describe("closeWithin", () => {
  function slow() {
    const { log, part } = kitchen()
    const stuck = (name: string) =>
      handMade(Cake(name), { release: () => (log.push(`-${name}`), forever()) })
    class Inner extends Bakery {
      first = stuck("first")
    }
    class App extends Bakery {
      inner = Cake(Inner)
      sync = part("sync")
      last = stuck("last")
    }
    return { log, App }
  }
  const named = ({ errors }: CloseError) => errors.map(({ cake }) => cake)

  test.each([
    ["of the opening", { closeWithin: 5 }, {}],
    ["of the close", { closeWithin: 1e9 }, { closeWithin: 5 }],
    ["with concurrency", { closeWithin: 5, concurrency: 2 }, {}],
  ])(
    "%s bounds the whole close, and the rest is begun and named",
    async (_, options, closeOptions) => {
      const { log, App } = slow()
      const error = await rejection((await App.open({}, options)).close(closeOptions), CloseError)
      expect([named(error).toSorted(), log]).toEqual([
        ["inner.first", "last"],
        ["+sync", "-last", "-sync", "-first"],
      ])
      expect(error.message).toContain(
        '"last": its release was not waited for: the close timed out after 5 ms',
      )
    },
  )

  test("covers the wait for children", async () => {
    const { App } = slow()
    class Child extends Bakery {
      app = Cake.parent(App)
    }
    const app = await App.open()
    await using _ = await Child.open()
    expect(named(await rejection(app.close({ closeWithin: 5 }), CloseError))).toEqual([
      "(children)",
      "last",
      "inner.first",
    ])
  })

  test("covers a rollback, and the recipe in flight", async () => {
    class App extends slow().App {
      never = Cake(forever)
    }
    const opening = App.open({}, { closeWithin: 5, signal: AbortSignal.timeout(5) })
    expect(named(await rejection(opening, CloseError))).toEqual(["never", "last", "inner.first"])
  })
})

test("types", () => {
  class App extends Bakery {
    loop = Cake.task(() => Effect.fail("down" as const))
    // @ts-expect-error a wrong ingredient
    wrong = Cake.task(async (_: string) => {}, 1)
    // @ts-expect-error nothing to wait for
    sync = Cake.task(() => 1)
  }
  expectTypeOf<App["loop"]>().toEqualTypeOf<Cake<void, "down">>()
})

test("a nested task and its bakery's start that both fail are each reported by their own name", async () => {
  const refused = new Error("refused")
  const fail = async (error: Error) => {
    await settle()
    throw error
  }
  class Jobs extends Bakery {
    worker = Cake.task(fail, died)
  }
  class App extends Bakery {
    jobs = handMade(Cake(Jobs), { start: () => fail(refused) })
  }
  const failures: unknown[] = []
  const opening = App.openIsolated(
    {},
    { onEvent: ({ type, cake, cause }) => type === "failed" && failures.push([cake, cause]) },
  )
  const error = await rejection(opening, BakeError)
  expect(failures).toEqual([
    ["jobs.worker", died],
    ["jobs", refused],
  ])
  expect([error, ...error.cleanupErrors].map(({ cake }) => cake)).toEqual(["jobs.worker", "jobs"])
})

import { once } from "node:events"
import { Injector, token } from "@fresh-bakery/inject"
import { Effect, Exit, Layer, Scope } from "effect"
import { bake, BakeError, Bakery, Cake, CloseError, handMade, type Resource } from "fresh-bakery"
import { beforeEach, describe, expect, test, vi } from "vitest"
import { forever, gate, rejection, settle, thrower } from "./kitchen.ts"

vi.spyOn(console, "error").mockImplementation(() => {})
const died = new Error("died")
let log: string[] = []
beforeEach(() => void (log = []))

function* transaction(): Resource<string> {
  const failure = yield "tx"
  log.push(failure ? "rollback" : "commit")
}

const failsAtStop = (_: unknown, signal: AbortSignal) => once(signal, "abort").then(thrower(died))

describe("whatever makes a close reject also rolls it back", () => {
  test.each<[string, (tx: Cake<string>) => Cake<void, unknown>]>([
    ["a task's clean-up, by Cake.signal", (tx) => Cake.task(failsAtStop, tx, Cake.signal)],
    ["a task's clean-up, by Cake.stop", (tx) => Cake.task(failsAtStop, tx, Cake.stop)],
    [
      "an Effect's finalizer, as the close begins",
      (tx) => Cake.task((..._) => Effect.ensuring(Effect.never, Effect.die(died)), tx, Cake.signal),
    ],
  ])("%s", async (_, task) => {
    class App extends Bakery {
      tx = Cake.resource(transaction)
      task = task(this.tx)
    }
    const { errors } = await rejection((await App.open()).close(), CloseError)
    expect([errors, log]).toEqual([[{ cake: "task", cause: died }], ["rollback"]])
  })

  const worker = () => Cake.task(failsAtStop, 0, Cake.signal)
  class Inner extends Bakery {
    begin = Cake.factory(worker())
    product = Cake.call(this.begin)
  }
  test.each<[string, () => Cake<() => Promise<unknown>>]>([
    ["a lazy cake", () => Cake.lazy(worker())],
    ["a product", () => Cake.factory(worker())],
    ["a keyed value", () => Cake.keyed(worker)],
    ["a product of a lazy bakery", () => Cake.lazy(Cake(Inner))],
  ])("the clean-up of a task in %s, whose turn is yet to come", async (_, deferred) => {
    class App extends Bakery {
      call = deferred()
      tx = Cake.resource(transaction)
      server = handMade(Cake(1), { release: settle })
    }
    const app = await App.open()
    await app.call()
    const { errors } = await rejection(app.close(), CloseError)
    expect([errors.map(({ cause }) => cause), log]).toEqual([[died], ["rollback"]])
  })

  test("a child scope that is given up on, which the error names", async () => {
    class App extends Bakery {
      tx = Cake.resource(transaction)
    }
    class PerRequest extends Bakery {
      app = Cake.parent(App)
    }
    const app = await App.open()
    await using _ = await PerRequest.open()
    const { message } = await rejection(app.close({ closeTimeout: 1 }), CloseError)
    expect([message, log]).toEqual([
      expect.stringContaining("Still open: PerRequest for "),
      ["rollback"],
    ])
  })

  test("failed evictions, of which the first ten are kept", async () => {
    class App extends Bakery {
      tx = Cake.resource(transaction)
      pools = Cake.keyed(
        (id: Cake<number>) => handMade(Cake(Number, id), { release: thrower(died) }),
        { max: 0 },
      )
    }
    const app = await App.open()
    for (let id = 0; id < 50; id++) await (await app.pools(id)).close()
    const { errors } = await rejection(app.close(), CloseError)
    expect([errors.length, errors.at(-1)!.cause, log]).toEqual([
      11,
      new Error("40 more releases of evicted values failed"),
      ["rollback"],
    ])
  })
})

test("a keyed value that is evicted during a failed close rolls back", async () => {
  class App extends Bakery {
    pools = Cake.keyed(() => Cake.resource(transaction), { max: 0 })
    lease = Cake.call(this.pools)
  }
  await rejection(App.use({}, thrower()), Error)
  expect(log).toEqual(["rollback"])
})

describe("a product", () => {
  class App extends Bakery {
    begin = Cake.factory(Cake.resource(transaction))
  }

  test("rolls back when close is handed an error, and says what close takes", async () => {
    await using app = await App.open()
    const { message } = await rejection((await app.begin()).close(died as never), TypeError)
    expect([message, log]).toEqual([
      expect.stringContaining("close() takes { failure"),
      ["rollback"],
    ])
  })

  test("tells its holder of a failed commit, also if the bakery's close got there first", async () => {
    class Refusing extends Bakery {
      begin = Cake.factory(handMade(Cake(1), { release: () => settle().then(thrower(died)) }))
    }
    const app = await Refusing.open()
    const product = await app.begin()
    const told = await Promise.all(
      [app.close(), product.close()].map((closing) => rejection(closing, CloseError)),
    )
    expect(told.map(({ errors }) => errors.map(({ cause }) => cause))).toEqual([[died], [died]])
  })

  test("whose task has failed is reported once by the bakery that holds it", async () => {
    const work = gate()
    class Jobs extends Bakery {
      begin = Cake.factory(Cake.task(() => work.passed))
      job = Cake.call(this.begin)
    }
    const jobs = await Jobs.open()
    work.fail(died)
    await settle()
    expect((await rejection(jobs.close(), CloseError)).errors).toEqual([
      { cake: "begin", cause: died },
    ])
  })

  test("whose task has failed does not hide the failure that it is closed with", async () => {
    const [work, diskFull] = [gate(), new Error("disk full")]
    class Jobs extends Bakery {
      begin = Cake.factory(Cake.task(() => work.passed))
      job = handMade(Cake.call(this.begin), { release: (job) => job.close({ failure: diskFull }) })
    }
    const jobs = await Jobs.open()
    work.fail(died)
    await settle()
    expect((await rejection(jobs.close(), CloseError)).errors).toMatchObject([
      { cause: died },
      { cake: "job", cause: { cause: diskFull } },
    ])
  })

  test("whose task has failed rejects its close, as the bakery does", async () => {
    const work = gate()
    class Job extends Bakery {
      tx = Cake.resource(transaction)
      task = Cake.task(() => work.passed)
    }
    class Jobs extends Bakery {
      begin = Cake.factory(Cake(Job))
    }
    const jobs = await Jobs.open()
    const closed = await jobs.begin()
    work.fail(died)
    await settle()
    const failure = { cake: "begin.task", cause: died }
    expect((await rejection(closed.close(), CloseError)).errors).toEqual([failure])
    expect((await rejection(jobs.close(), CloseError)).errors).toEqual([failure])
    expect(log).toEqual(["rollback"])
  })

  test("that is stuck in its own close is bounded by its bakery's", async () => {
    class Stuck extends Bakery {
      begin = Cake.factory(handMade(Cake(1), { release: forever }))
    }
    const stuck = await Stuck.open()
    void (await stuck.begin()).close()
    await expect(stuck.close({ closeTimeout: 1 })).rejects.toThrow(
      "a scope that was closing timed out",
    )
  })
})

describe("what a scope owns gets the scope's outcome", () => {
  class Other extends Bakery {
    tx = Cake.resource(transaction)
  }
  class App extends Bakery {
    begin = Cake.factory(Cake.resource(transaction))
  }
  const Tx = token<string>("tx")
  const injector = () => {
    const scope = new Injector().factory(Tx, transaction, { lifetime: "scoped" }).scope()
    scope.get(Tx)
    return scope
  }

  test.each<[string, () => unknown]>([
    ["a product", () => App.current().begin()],
    ["a baked cake", () => bake(Cake.resource(transaction))],
    ["an isolated bakery", () => Other.openIsolated()],
    ["the last visit to a shared bakery", () => Other.open()],
    ["an injector's scope", injector],
  ])("%s", async (_, make) => {
    class PerRequest extends Bakery {
      tx = Cake(make)
    }
    await using _app = await App.open()
    await PerRequest.use({}, () => {})
    await rejection(PerRequest.use({}, thrower()), Error)
    expect(log).toEqual(["commit", "rollback"])
  })

  test("unless a disposer of its own has taken the product's place", async () => {
    await using app = await App.open()
    class PerRequest extends Bakery {
      tx = Cake(async () => ({
        ...(await app.begin()),
        [Symbol.asyncDispose]: async () => void log.push("own"),
      }))
    }
    await rejection(PerRequest.use({}, thrower()), Error)
    expect(log).toEqual(["own"])
  })
})

describe("merged App.layers", () => {
  const merged = (App: typeof Bakery) =>
    Layer.mergeAll(Layer.empty, ...Object.values<Layer.Layer<never, unknown>>(App.layers()))

  test("a failed task fires every cake's signal, and rolls back", async () => {
    class App extends Bakery {
      signal = Cake.signal
      tx = Cake.resource(transaction)
      task = Cake.task(() => settle().then(thrower(died)))
    }
    const program = Effect.flatMap(App.service("signal"), (signal) =>
      Effect.promise(() => once(signal, "abort")),
    )
    const error = await rejection(
      Effect.runPromise(Effect.provide(program, merged(App)) as never),
      CloseError,
    )
    expect([error.errors, log]).toEqual([[{ cake: "task", cause: died }], ["rollback"]])
  })

  class Listening extends Bakery {
    queue = Cake((signal) => ({ signal }), Cake.signal)
    task = Cake.task(
      ({ signal }) => once(signal, "abort").then(() => log.push("stopped")),
      this.queue,
    )
  }

  test.each([
    ["all", () => merged(Listening)],
    ["in sequence", (layers = Listening.layers()) => Layer.provideMerge(layers.task, layers.queue)],
    ["the task's alone", () => Listening.layers().task],
  ])("a task hears the signal that its ingredient took: %s", async (_, layer) => {
    await Effect.runPromise(Effect.provide(Effect.void, layer()))
    expect(log).toEqual(["stopped"])
  })

  test("a failed build fires the signals of what it has built", async () => {
    class App extends Listening {
      bad = Cake(thrower(), this.task)
    }
    await rejection(Effect.runPromise(Effect.provide(Effect.void, App.layers().bad)), BakeError)
    expect(log).toEqual(["stopped"])
  })

  test("a cake that another build still wants is not signalled", async () => {
    class App extends Bakery {
      signal = Cake.signal
      user = Cake((signal) => ({ signal }), this.signal)
    }
    const [layers, memoMap, outer] = [App.layers(), Layer.makeMemoMapUnsafe(), Scope.makeUnsafe()]
    await Effect.runPromise(Layer.buildWithMemoMap(layers.signal, memoMap, outer))
    const { signal } = await Effect.runPromise(
      Effect.scopedWith((scope) =>
        Effect.flatMap(Layer.buildWithMemoMap(layers.user, memoMap, scope), (built) =>
          Effect.provide(App.service("user"), built),
        ),
      ),
    )
    const before = signal.aborted
    await Effect.runPromise(Scope.close(outer, Exit.void))
    expect([before, signal.aborted]).toEqual([false, true])
  })
})

describe("the error of a failed opening", () => {
  test("has the path of the cake that was still baking", async () => {
    class Storage extends Bakery {
      db = Cake(forever)
    }
    class App extends Bakery {
      app = Cake(Storage)
    }
    const { cake, message } = await rejection(App.open({}, { timeout: 1 }), BakeError)
    expect([cake, message]).toEqual(["app.db", expect.stringMatching(/still baking: app\.db$/)])
  })

  test("lists the releases that ran, and not the parent", async () => {
    class App extends Bakery {
      db = Cake("db")
    }
    class PerRequest extends Bakery {
      app = Cake.parent(App)
      db = this.app.db
      tx = Cake.resource(transaction)
      stuck = handMade(Cake(1), { release: thrower() })
      user = Cake(thrower())
    }
    await using _ = await App.open()
    expect((await rejection(PerRequest.open(), BakeError)).message).toContain(
      '\n  released:  stuck, tx\n  cleanup:   cake "stuck": boom',
    )
  })
})

import { describe, expect, it } from "@effect/vitest"
import { BakeError, Bakery, Cake, CloseError, handMade } from "@fresh-bakery/core"
import {
  Cause,
  Clock,
  Context,
  Data,
  Effect,
  Exit,
  Fiber,
  Layer,
  Logger,
  Path,
  Tracer,
} from "effect"
import { KeyValueStore } from "effect/persistence"

class Down extends Data.TaggedError("Down") {}

function tracked() {
  const log: string[] = []
  const acquire = (name: string) =>
    Effect.acquireRelease(
      Effect.sync(() => (log.push(`+${name}`), name)),
      (_, exit) => Effect.sync(() => log.push(`-${name}${Exit.isSuccess(exit) ? "" : "!"}`)),
    )
  return { log, acquire }
}

const build = <A, E, R>(layer: Layer.Layer<A, E, R>) => Effect.scoped(Layer.build(layer))

it.effect("a layer provides each cake and the whole, and releases with the program's outcome", () =>
  Effect.gen(function* () {
    const { log, acquire } = tracked()
    class App extends Bakery {
      name = Cake.param<string>()
      db = Cake(acquire, this.name)
    }
    const layer = App.layer({ name: "db" })
    const both = Effect.all([App.service("db"), Effect.map(App.service(), ({ name }) => name)])
    expect(yield* Effect.provide(both, Layer.merge(layer, layer))).toEqual(["db", "db"])
    yield* Effect.flip(Effect.provide(Effect.fail("no"), layer))
    expect(log).toEqual(["+db", "-db", "+db", "-db!"])
  }),
)

it.effect("keys go by class identity, and a subclass or a mix satisfies those of its sources", () =>
  Effect.gen(function* () {
    const named = (n: number) =>
      class App extends Bakery {
        n = Cake(n)
      }
    const [One, Two] = [named(1), named(2)]
    class Sub extends Two {
      override n = Cake(3)
    }
    const both = Effect.all([One.service("n"), Two.service("n")])
    expect(yield* Effect.provide(both, [One.layer(), Two.layer()])).toEqual([1, 2])
    expect(yield* Effect.provide(both, [One.layer(), Sub.layer()])).toEqual([1, 3])
    expect(yield* Effect.provide(both, Bakery.mix(One, Sub).layer())).toEqual([3, 3])
  }),
)

describe("failure", () => {
  it.effect(
    "a typed failure passes as itself, from a nested bakery too, and a throw is a BakeError",
    () =>
      Effect.gen(function* () {
        const { log, acquire } = tracked()
        class Inner extends Bakery {
          db = Cake(Effect.fail(new Down()))
        }
        class App extends Bakery {
          cache = Cake(acquire, "cache")
          inner = Cake(Inner)
        }
        expect(
          yield* Effect.catchTag(build(App.layer()), "Down", () => Effect.succeed("caught")),
        ).toBe("caught")
        const thrown = yield* Effect.flip(
          build(App.layer({ inner: Cake(() => Promise.reject("boom")) })),
        )
        expect([thrown instanceof BakeError, thrown.cause, log]).toEqual([
          true,
          "boom",
          ["+cache", "-cache!", "+cache", "-cache!"],
        ])
      }),
  )

  it.effect("a failed release is a CloseError defect, beside any typed failure", () =>
    Effect.gen(function* () {
      class App extends Bakery {
        stuck = handMade(Cake(1), { release: () => Effect.fail("stuck") })
        db = Cake(1)
      }
      const defect = { _tag: "Die", defect: expect.any(CloseError) }
      expect(yield* Effect.exit(build(App.layer()))).toMatchObject({ cause: { reasons: [defect] } })
      const failed = yield* Effect.exit(build(App.layer({ db: Cake(Effect.fail("down")) })))
      expect(failed).toMatchObject({ cause: { reasons: [{ error: "down" }, defect] } })
    }),
  )

  it.effect("interruption rolls back", () =>
    Effect.gen(function* () {
      const { log, acquire } = tracked()
      class App extends Bakery {
        cache = Cake(acquire, "cache")
        db = Cake(Effect.andThen(acquire("socket"), Effect.never))
      }
      const fiber = yield* Effect.forkChild(build(App.layer()), { startImmediately: true })
      yield* Fiber.interrupt(fiber)
      const exit = yield* Fiber.await(fiber)
      expect([Exit.isFailure(exit) && Cause.hasInterruptsOnly(exit.cause), log]).toEqual([
        true,
        ["+cache", "+socket", "-socket!", "-cache!"],
      ])
    }),
  )

  it.effect("an aborted signal is a BakeError", () =>
    Effect.gen(function* () {
      class App extends Bakery {}
      const error = yield* Effect.flip(build(App.layer({}, { signal: AbortSignal.abort("stop") })))
      expect([error._tag, error.cause]).toEqual(["BakeError", "stop"])
    }),
  )
})

it.effect("recipes see the caller's Clock and logger, lazy ones too", () =>
  Effect.gen(function* () {
    const lines: unknown[] = []
    class App extends Bakery {
      now = Cake(Clock.currentTimeMillis)
      later = Cake.lazy(Cake(Effect.log("hello")))
    }
    const program = Effect.flatMap(App.service(), ({ now, later }) =>
      Effect.as(Effect.promise(later), now),
    )
    const logger = Logger.layer([Logger.make(({ message }) => lines.push(message))])
    expect([yield* Effect.provide(program, Layer.provide(App.layer(), logger)), lines]).toEqual([
      0,
      [["hello"]],
    ])
  }),
)

it.effect(
  "trace gives each cake a span under the caller's, and a recipe's spans go under that",
  () =>
    Effect.gen(function* () {
      const spans: Tracer.Span[] = []
      const tracer = Tracer.make({
        span: (options) => spans[spans.push(new Tracer.NativeSpan(options)) - 1]!,
      })
      class App extends Bakery {
        settings = Cake(() => 1)
        db = Cake(Effect.withSpan(Effect.void, "connect"))
      }
      const traced = (trace: boolean) =>
        build(App.layer({}, { trace })).pipe(Effect.withSpan("start"), Effect.withTracer(tracer))
      yield* traced(true)
      const parentOf = ({ parent }: Tracer.Span) =>
        parent._tag === "Some" ? (parent.value as Tracer.Span).name : ""
      expect(spans.map((span) => `${parentOf(span)}>${span.name} ${span.status._tag}`)).toEqual([
        ">start Ended",
        "start>App.settings Ended",
        "start>App.db Ended",
        "App.db>connect Ended",
      ])
      yield* traced(false)
      expect(spans).toHaveLength(6)
    }),
)

it.effect("a child borrows the parent that is provided", () =>
  Effect.gen(function* () {
    const { log, acquire } = tracked()
    class App extends Bakery {
      db = Cake(acquire, "db")
    }
    class Request extends Bakery {
      app = Cake.parent(App)
      tx = Cake((db) => acquire(`tx of ${db}`), this.app.db)
    }
    const request = Effect.provide(Request.service("tx"), Request.layer())
    yield* Effect.provide(Effect.andThen(request, request), App.layer())
    expect(log).toEqual(["+db", "+tx of db", "-tx of db", "+tx of db", "-tx of db", "-db"])
  }),
)

describe("Cake.service", () => {
  class Db extends Context.Service<Db, string>()("Db") {}
  class Users extends Context.Service<Users, string>()("Users") {}

  it.effect.each([1, "unbounded"] as const)(
    "Effect's own Layers reach later recipes and the program (%s)",
    (concurrency) =>
      Effect.gen(function* () {
        const { log, acquire } = tracked()
        const slowStore = Layer.tap(KeyValueStore.layerMemory, () =>
          Effect.andThen(Effect.yieldNow, acquire("store")),
        )
        class App extends Bakery {
          path = Cake.service(Path.Path, Path.layer)
          store = Cake.service(KeyValueStore.KeyValueStore, slowStore)
          seed = Cake(
            Effect.gen(function* () {
              yield* (yield* KeyValueStore.KeyValueStore).set(
                "home",
                (yield* Path.Path).join("a", "b"),
              )
              return yield* acquire("seed")
            }),
          )
        }
        const program = KeyValueStore.KeyValueStore.use((store) => store.get("home"))
        expect(yield* Effect.provide(program, App.layer({}, { concurrency }))).toBe("a/b")
        expect(log).toEqual(["+store", "+seed", "-seed", "-store"])
      }),
  )

  it.effect(
    "it takes a cake that makes a Layer or the service, and a replacement provides the key too",
    () =>
      Effect.gen(function* () {
        class App extends Bakery {
          dsn = Cake("dsn")
          db = Cake.service(
            Db,
            Cake((dsn) => Layer.succeed(Db, `db at ${dsn}`), this.dsn),
          )
          users = Cake.service(Users, Cake(Effect.map(Db, (db) => `users in ${db}`)))
        }
        class Sub extends App {
          override db = Cake.service(Db, Cake("memory"))
        }
        const users = (layer: Layer.Layer<Users, unknown>) => Effect.provide(Users, layer)
        expect(yield* users(App.layer({}, { only: ["users"] }))).toBe("users in db at dsn")
        expect(yield* users(App.layer({ db: Cake.wrap((real) => real.toUpperCase()) }))).toBe(
          "users in DB AT DSN",
        )
        expect(yield* users(Sub.layer())).toBe("users in memory")
        expect(yield* users(App.layers().users)).toBe("users in db at dsn")
      }),
  )

  it.effect("two services share a Layer that both are built on", () =>
    Effect.gen(function* () {
      const { log, acquire } = tracked()
      const base = Layer.effectDiscard(acquire("base"))
      class App extends Bakery {
        db = Cake.service(Db, Layer.provide(Layer.effect(Db, acquire("db")), base))
        users = Cake.service(Users, Layer.provide(Layer.effect(Users, acquire("users")), base))
      }
      yield* build(App.layer())
      expect(log).toEqual(["+base", "+db", "+users", "-users", "-db", "-base"])
    }),
  )
})

describe("the order of services", () => {
  class Db extends Context.Service<Db, string>()("Db") {}
  const slowDb = (log: string[]) =>
    Layer.effect(
      Db,
      Effect.map(Effect.yieldNow, () => (log.push("db"), "real")),
    )

  it.effect.each([false, true])("an Effect waits for the service above it (trace: %s)", (trace) =>
    Effect.gen(function* () {
      const log: string[] = []
      class App extends Bakery {
        db = Cake.service(Db, slowDb(log))
        users = Cake(() => Effect.map(Db, (db) => log.push(`users of ${db}`)))
      }
      yield* build(App.layer({}, { concurrency: 2, trace }))
      expect(log).toEqual(["db", "users of real"])
    }),
  )

  it.effect("a function that returns no Effect does not wait, and has no edge", () =>
    Effect.gen(function* () {
      const log: string[] = []
      class App extends Bakery {
        db = Cake.service(Db, slowDb(log))
        format = Cake(() => log.push("format"))
      }
      yield* build(App.layer({}, { concurrency: 2 }))
      expect([log, App.graph().edges]).toEqual([["format", "db"], []])
    }),
  )

  it.effect("only leaves out a service that an async function cannot need", () =>
    Effect.gen(function* () {
      const log: string[] = []
      class App extends Bakery {
        db = Cake.service(Db, slowDb(log))
        format = Cake(async () => log.push("format"))
      }
      yield* build(App.layer({}, { only: ["format"], trace: true }))
      expect(log).toEqual(["format"])
    }),
  )

  it.effect("a user above its service is told to move, and a mix keeps each part's order", () =>
    Effect.gen(function* () {
      class Wrong extends Bakery {
        users = Cake(Db)
        db = Cake.service(Db, slowDb([]))
      }
      expect((yield* Effect.flip(build(Wrong.layer()))).message).toContain(
        "declare its Cake.service above this cake",
      )
      class Report extends Bakery {
        users = Cake.param<string>()
      }
      class Storage extends Bakery {
        db = Cake.service(Db, slowDb([]))
        users = Cake(Db)
      }
      expect(
        yield* Effect.provide(Report.service("users"), Bakery.mix(Report, Storage).layer()),
      ).toBe("real")
    }),
  )

  it.effect("a Layer can take a service's place, also under handMade", () =>
    Effect.gen(function* () {
      class App extends Bakery {
        db = handMade(Cake.service(Db, slowDb([])), { timeout: 1000 })
        users = Cake(Db)
      }
      expect(
        yield* Effect.provide(App.service("users"), App.layer({ db: Layer.succeed(Db, "fake") })),
      ).toBe("fake")
    }),
  )
})

it.effect.each([1, 2])(
  "interruption waits for a Promise in flight, and reports a failed release (concurrency %i)",
  (concurrency) =>
    Effect.gen(function* () {
      const log: string[] = []
      const slow = (signal: AbortSignal) =>
        new Promise<Disposable>((resolve) => {
          const late = { [Symbol.dispose]: () => log.push("-late") }
          signal.addEventListener("abort", () => setImmediate(resolve, late))
        })
      class Inner extends Bakery {
        late = Cake(slow, Cake.signal)
      }
      class App extends Bakery {
        stuck = handMade(Cake(1), { release: () => (log.push("-stuck"), Effect.fail("stuck")) })
        inner = Cake(Inner)
      }
      const building = build(App.layer({}, { concurrency }))
      const fiber = yield* Effect.forkChild(building, { startImmediately: true })
      yield* Fiber.interrupt(fiber)
      expect(log).toEqual(["-late", "-stuck"])
      expect(yield* Fiber.await(fiber)).toMatchObject({
        cause: { reasons: [{ _tag: "Interrupt" }, { defect: expect.any(CloseError) }] },
      })
    }),
)

it.effect("the Layers of a long chain of fields take memory in proportion to its length", () =>
  Effect.gen(function* () {
    const length = 2000
    class Chain extends Bakery {
      constructor() {
        super()
        const fields = this as unknown as Record<string, Cake<number>>
        fields["n0"] = Cake(() => 0)
        for (let at = 1; at < length; at++) {
          fields[`n${at}`] = Cake((previous) => previous + 1, fields[`n${at - 1}`]!)
        }
      }
    }
    const heap = () => (gc!(), process.memoryUsage().heapUsed)
    const before = heap()
    const layers = Chain.layers() as Record<string, Layer.Layer<never>>
    yield* Layer.build(layers[`n${length - 1}`]!)
    expect((heap() - before) / length).toBeLessThan(30_000)
  }),
)

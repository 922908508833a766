import { expect, it } from "@effect/vitest"
import { TestLayer } from "@fresh-bakery/testing"
import { Config, ConfigProvider, Context, Effect, Exit, Fiber, Layer, Schedule } from "effect"
import { TestClock } from "effect/testing"
import { BakeError, Bakery, Cake, handMade, InputError } from "fresh-bakery"
import { shop } from "./shop.ts"

it.effect(
  "a swap reaches indirect dependents and nested bakeries, and the old recipe never runs",
  () =>
    Effect.gen(function* () {
      const { log, Db, App } = shop()
      const layer = TestLayer(App, {
        dsn: "real",
        db: Cake(Db, "fake"),
        auth: Cake.nested({ token: "test" }),
      })
      const app = yield* Effect.provide(
        Effect.map(App.service(), ({ report, auth }) => [report, auth.header]),
        layer,
      )
      expect([app, log]).toEqual([
        ["users of fake", "test@fake"],
        ["+fake", "-fake"],
      ])
    }),
)

it.effect(
  "Cake.wrap bakes the original, hands out the wrapper, and releases the original once",
  () =>
    Effect.gen(function* () {
      const { log, App } = shop()
      const layer = TestLayer(App, {
        dsn: "real",
        db: Cake.wrap((real) => new Proxy(real, {})),
        report: Cake.wrap(async (real) => real.toUpperCase()),
        auth: Cake.nested({
          token: Cake.wrap((real) => `${real}!`),
          db: Cake.wrap((db) => Object.create(db, { name: { value: "spy" } })),
        }),
      })
      const seen = yield* Effect.provide(
        Effect.map(App.service(), ({ report, auth }) => [report, auth.header]),
        layer,
      )
      expect([seen, log]).toEqual([
        ["USERS OF REAL", "real!@spy"],
        ["+real", "token", "-real"],
      ])
    }),
)

it.effect("layers in one run share nothing, not even a foreign Layer", () =>
  Effect.gen(function* () {
    class Name extends Context.Service<Name, string>()("Name") {}
    class Greeting extends Context.Service<Greeting, string>()("Greeting") {}
    const GreetingLive = Layer.effect(
      Greeting,
      Effect.map(Name, (name) => `hello, ${name}`),
    )
    class App extends Bakery {
      name = Cake.service(Name, Layer.succeed(Name, "real"))
      greeting = Cake.service(Greeting, GreetingLive)
    }
    const greet = (name: string) => Effect.provide(Greeting, TestLayer(App, { name }))
    const program = Effect.all([Greeting, greet("a"), greet("b")], { concurrency: "unbounded" })
    expect(yield* Effect.provide(program, App.layer())).toEqual([
      "hello, real",
      "hello, a",
      "hello, b",
    ])
  }),
)

it.effect("a swap for an unknown name is an error, inside a nested bakery too", () =>
  Effect.gen(function* () {
    const { App } = shop()
    const defectOf = (swaps: object) =>
      Effect.catchDefect(
        Effect.scoped(Layer.build(TestLayer(App, { dsn: "", ...swaps }))),
        Effect.succeed,
      )
    expect(yield* defectOf({ dv: 1 })).toBeInstanceOf(InputError)
    expect(yield* defectOf({ auth: Cake.nested({ tokn: 1 }) })).toMatchObject({
      bakery: "Auth",
      unknown: ["tokn"],
    })
    expect(yield* defectOf({ db: Cake.nested({}) })).toMatchObject({
      message:
        'App: cake "db" is not a nested bakery, so Cake.nested() cannot reach into it. Give a value or a cake.',
    })
  }),
)

const shared = shop()
it.layer(TestLayer(shared.App, { dsn: "shared" }))("it.layer", (it) => {
  it.effect.each([1, 2])("test %i gets the one baking", () =>
    Effect.gen(function* () {
      expect([yield* shared.App.service("report"), shared.log]).toEqual([
        "users of shared",
        ["+shared", "token"],
      ])
    }),
  )
})

it.effect("TestClock drives retry and timeout", () =>
  Effect.gen(function* () {
    let attempts = 0
    class App extends Bakery {
      db = handMade(
        Cake(() => (attempts++, Effect.never)),
        { timeout: 60_000, retry: Schedule.spaced("1 hour") },
      )
    }
    const fiber = yield* Effect.forkChild(
      Effect.flip(Effect.scoped(Layer.build(TestLayer(App, {}, { timeout: 7_300_000 })))),
    )
    yield* TestClock.adjust("60 minutes")
    expect(attempts).toBe(1)
    yield* TestClock.adjust("1 minute")
    expect(attempts).toBe(2)
    yield* TestClock.adjust("61 minutes")
    expect(yield* Fiber.await(fiber)).toEqual(Exit.succeed(expect.any(BakeError)))
  }),
)

it.effect("a test ConfigProvider feeds a Config cake", () =>
  Effect.gen(function* () {
    class App extends Bakery {
      port = Cake(Config.Port("PORT"))
    }
    const config = ConfigProvider.layer(ConfigProvider.fromUnknown({ PORT: "8080" }))
    expect(
      yield* Effect.provide(App.service("port"), Layer.provide(TestLayer(App, {}), config)),
    ).toBe(8080)
  }),
)

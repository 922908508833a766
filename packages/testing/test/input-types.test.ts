import { bakeryMock, TestLayer } from "@fresh-bakery/testing"
import { bakeryTest } from "@fresh-bakery/testing/vitest"
import { Context, Data, Effect, Layer, type Scope } from "effect"
import {
  type BakeError,
  Bakery,
  Cake,
  handMade,
  health,
  type Inputs,
  launch,
  type Opened,
  openOnce,
  type Options,
  runtimeOf,
} from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { expect, expectTypeOf, test } from "vitest"

// The compilers check this file: see scripts/test/compiler.test.ts.

class Boom extends Data.TaggedError("Boom") {}
class Url extends Context.Service<Url, string>()("Url") {}
class Sql extends Context.Service<Sql, { url: string }>()("Sql") {}
class Outside extends Context.Service<Outside, number>()("Outside") {}

const SqlLive = Layer.succeed(Sql, { url: "real" })
const SqlFromUrl = Layer.effect(
  Sql,
  Effect.flatMap(Url, (url) => (url ? Effect.succeed({ url }) : Effect.fail(new Boom()))),
)
const SqlFromOutside: Layer.Layer<Sql, never, Outside | Url | Scope.Scope> = SqlLive
const SqlFromSql: Layer.Layer<Sql, never, Sql> = SqlLive

class Storage extends Bakery {
  url = Cake.service(Url, Cake("memory"))
  sql = Cake.service(Sql, SqlLive)
  port = Cake(8080)
}

class Whole extends Bakery {
  url = Cake.layer(Layer.succeed(Url, "memory"))
  sql = Cake.layer(SqlLive)
}

type Adds<L extends Layer.Any> = [Exclude<Layer.Error<L>, BakeError>, Layer.Services<L>]
const adds = <L extends Layer.Any>(_: L) => [] as unknown as Adds<L>

test("a Layer as an input adds its error, and what the bakery does not provide", () => {
  expectTypeOf(adds(TestLayer(Storage, { sql: SqlFromUrl }))).toEqualTypeOf<[Boom, never]>()
  expectTypeOf(adds(TestLayer(Whole, { sql: SqlFromUrl }))).toEqualTypeOf<[Boom, never]>()
  expectTypeOf(adds(Storage.layer({ sql: SqlFromOutside }))).toEqualTypeOf<[never, Outside]>()
  expectTypeOf(adds(Storage.layers({ sql: SqlFromUrl }).sql)).toEqualTypeOf<[Boom, never]>()
  expectTypeOf(adds(Storage.layer({ sql: Cake(() => SqlFromUrl) }))).toEqualTypeOf<[Boom, never]>()
  expectTypeOf(adds(Storage.layer({ sql: SqlFromSql }))).toEqualTypeOf<[never, Sql]>()
  expectTypeOf(() => launch(Storage, { sql: SqlFromOutside })).returns.toEqualTypeOf<
    Effect.Effect<never, BakeError, Outside>
  >()
  expectTypeOf(Cake(Storage, { sql: SqlFromUrl }).port).toEqualTypeOf<Cake<number, Boom>>()
})

test("a cake that is written among the inputs has its exact error and requirement", () => {
  expectTypeOf(adds(TestLayer(Storage, { sql: Cake.service(Sql, SqlLive) }))).toEqualTypeOf<
    [never, never]
  >()
  expectTypeOf(adds(Storage.layer({ sql: Cake.service(Sql, SqlFromUrl) }))).toEqualTypeOf<
    [Boom, never]
  >()
  expectTypeOf(adds(Whole.layer({ sql: Cake.layer(SqlFromOutside) }))).toEqualTypeOf<
    [never, Outside]
  >()
  expectTypeOf(adds(Storage.layer({ port: handMade(Cake(1), {}) }))).toEqualTypeOf<[never, never]>()
  expectTypeOf(adds(Storage.layer({ port: Cake(Effect.succeed(1)) }))).toEqualTypeOf<
    [never, never]
  >()
  expectTypeOf(adds(Storage.layer({ port: Cake.call(Cake.value(() => 1)) }))).toEqualTypeOf<
    [never, never]
  >()
  expectTypeOf(adds(Storage.layer({ port: Cake.wrap((port) => port + 1) }))).toEqualTypeOf<
    [never, never]
  >()
})

test("the Promise calls take a Layer that needs only the bakery's other services", async () => {
  const url = (app: { sql: { url: string } }) => app.sql.url
  expect(await Storage.use({ sql: SqlFromUrl }, url)).toBe("memory")
  expect(await Storage.use({ sql: Cake.service(Sql, SqlFromUrl) }, url)).toBe("memory")
  expect(await Storage.use({ sql: Cake(() => SqlFromUrl) }, url)).toBe("memory")
  class Outer extends Bakery {
    sql = Cake(Storage, { sql: SqlFromUrl }).sql
  }
  expect(await Outer.use({}, url)).toBe("memory")
  await using mock = await bakeryMock(Storage, { sql: SqlFromUrl })
  expect(url(mock)).toBe("memory")
  expectTypeOf(() => [
    Whole.open({ sql: SqlFromUrl }),
    // @ts-expect-error a service from outside
    Storage.open({ sql: SqlFromOutside }),
    // @ts-expect-error the very service that it replaces
    bakeryMock(Storage, { sql: SqlFromSql }),
    // @ts-expect-error a Layer of another service
    Storage.open({ url: SqlLive }),
    // @ts-expect-error a cake that is no service
    Storage.open({ port: SqlLive }),
  ]).toBeFunction()
})

class Nesting extends Bakery {
  storage = Cake(Storage)
}

const stray = { port: 1, prot: 2 }

export const unknownNames = () => [
  // @ts-expect-error
  Storage.open(stray),
  // @ts-expect-error
  Storage.openIsolated(stray),
  // @ts-expect-error
  Storage.use(stray, () => {}),
  // @ts-expect-error
  Storage.layer(stray),
  // @ts-expect-error
  Storage.layers({ ...stray }),
  // @ts-expect-error
  Storage.graph(stray),
  // @ts-expect-error
  Cake(Storage, stray),
  // @ts-expect-error
  launch(Storage, stray),
  // @ts-expect-error
  Nesting.open({ storage: Cake.nested(stray) }),
  // @ts-expect-error
  run(Storage, stray),
  // @ts-expect-error
  openOnce("key", Storage, stray),
  // @ts-expect-error
  TestLayer(Storage, stray),
  // @ts-expect-error
  bakeryMock(Storage, stray),
  // @ts-expect-error
  bakeryTest(Storage, stray),
]

test("undefined is an input for a cake that can be it, and leaves out one with a default", async () => {
  class App extends Bakery {
    label = Cake<string | undefined>("none")
    port = Cake.param({ default: 80 })
  }
  const absent = undefined as number | undefined
  const values = (app: { label: unknown; port: number }) => [app.label, app.port]
  expect(await App.use({ label: undefined, port: absent }, values)).toEqual([undefined, 80])
  expect(await App.use({ port: Cake(() => absent) }, values)).toEqual(["none", 80])
})

class Secretive extends Bakery {
  private secret = Cake("real")
  shown = Cake((secret) => secret, this.secret)
}

test("inputs of a stated, partial, generic or unchecked type are taken", async () => {
  const generic = <I extends Inputs<Storage>>(inputs: I) => Storage.open(inputs)
  const ofAny = <B extends Bakery>(App: new () => B, inputs: Inputs<B>) => TestLayer(App, inputs)
  expectTypeOf((stated: Inputs<Storage>, partial: { port?: number }, flag: boolean) => [
    Storage.open(stated),
    Storage.layer(partial),
    Storage.open(flag ? { port: 1 } : {}),
    Storage.open(flag ? { port: 1 } : { url: "" }),
    Storage.open({ ...(flag && { port: 1 }) }),
    Storage.open(JSON.parse("{}")),
    Storage.open({ port: JSON.parse("1") }),
    Storage.open<Storage, "port">({}, { only: ["port"] }),
    generic(stated),
    <Port extends number>(port: Port) => [Storage.open({ port }), Cake(Storage, { port })],
    <Port extends number>(port: Cake<Port>) => Storage.layer({ port }),
    ofAny(Storage, {}),
  ]).toBeFunction()
  const hidden = { secret: "fake", shown: Cake.wrap<string>((shown) => `${shown}!`) }
  expect(await Secretive.use(hidden, (app) => app.shown)).toBe("fake!")
})

test("a helper that is generic in its bakery can open it in every way", () => {
  expectTypeOf(<B extends Bakery>(App: typeof Bakery & (new () => B), inputs: Inputs<B>) => [
    App.open(inputs),
    App.openIsolated(inputs),
    App.use(inputs, (app) => app),
    App.layer(inputs),
    run(App, inputs),
    launch(App, inputs),
    openOnce("key", App, inputs),
    bakeryMock(App, inputs),
    bakeryTest(App, inputs),
  ]).toBeFunction()
})

test("options of the type Options fit any bakery, and leave it whole", () => {
  const options: Options = { timeout: 1000 }
  const widened = { only: ["port"] }
  expectTypeOf(() => Storage.open({}, options)).returns.resolves.toEqualTypeOf<Opened<Storage>>()
  expectTypeOf(Storage.layer({}, options)).toEqualTypeOf(Storage.layer())
  expectTypeOf(() => [
    Storage.use({}, (app) => app.port, { ...options, concurrency: 2 }),
    run(Storage, {}, { ...options, main: (app) => app.port }),
    launch(Storage, {}, options),
    openOnce("key", Storage, {}, options),
    TestLayer(Storage, {}, options),
    bakeryTest(Storage, {}, options),
    // @ts-expect-error names that the compiler cannot know
    Storage.open({}, widened),
    // @ts-expect-error an unknown name
    launch(Storage, {}, { only: ["prot"] }),
    // @ts-expect-error an unknown option
    run(Storage, {}, { drian: 1 }),
    // @ts-expect-error a cake that `only` leaves out
    run(Storage, {}, { only: ["port"], main: (app) => app.sql }),
  ]).toBeFunction()
})

test("a job of run that is an Effect may need the bakery's services, and no others", () => {
  expectTypeOf(() => [
    run(Storage, {}, { main: () => Effect.andThen(Effect.scope, Sql) }),
    run(Storage, {}, { main: (app) => Effect.map(Sql, (sql) => sql.url + app.port) }),
    run(Storage, {}, { main: (_, signal): unknown => signal }),
    // @ts-expect-error a service from outside
    run(Storage, {}, { main: (app) => Effect.map(Outside, (n) => n + app.port) }),
    // @ts-expect-error a service that `only` leaves out
    run(Storage, {}, { only: ["port"], main: () => Sql }),
  ]).toBeFunction()
})

test("runtimeOf has the services of whatever shows the bakery, and refuses what does not", () => {
  type Mine = Opened<Storage>
  expectTypeOf(async (mine: Mine) => [
    runtimeOf(await Storage.open()).runSync(Sql),
    runtimeOf(Storage.current()).runSync(Sql),
    runtimeOf(mine).runSync(Sql),
    await Storage.use({}, (app) => runtimeOf(app).runSync(Sql)),
  ]).returns.resolves.toEqualTypeOf<{ url: string }[]>()
  expectTypeOf(async () => [
    // @ts-expect-error a cake that `only` leaves out
    runtimeOf(await Storage.open({}, { only: ["url"] })).runSync(Sql),
    // @ts-expect-error not awaited
    runtimeOf(Storage.open()),
    // @ts-expect-error the class
    runtimeOf(Storage),
    // @ts-expect-error not awaited
    health(Storage.open()),
  ]).toBeFunction()
})

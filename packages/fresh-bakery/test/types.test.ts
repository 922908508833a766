import { open } from "node:fs/promises"
import { Context, Data, Effect, Layer, type Scope } from "effect"
import {
  type BakeError,
  Bakery,
  Cake,
  enter,
  handMade,
  type Product,
  type Resource,
} from "fresh-bakery"
import { expectTypeOf, test } from "vitest"

// The compiler checks this file: see scripts/test/compiler.test.ts, which also reads its messages.

class Boom extends Data.TaggedError("Boom") {}
class Clock extends Context.Service<Clock, { now: number }>()("Clock") {}
class Db {
  constructor(
    readonly options: {
      dsn: string
      mode?: "ro" | "rw"
      onError?: (error: Error) => void
      pool?: { max: number }
    },
  ) {}
  query(sql: string) {
    return Promise.resolve([sql])
  }
}
class Lock {
  [enter] = async () => "held" as const
}
function* transaction(db: Db, mode: "ro" | "rw"): Resource<{ db: Db; mode: string }> {
  yield { db, mode }
}
const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0)

class Auth extends Bakery {
  user = Cake.param<string>()
  token = Cake((user) => user.toUpperCase(), this.user)
}

class App extends Bakery {
  name = Cake.param<string>()
  n = Cake(8)
  flag = Cake(true)
  total = Cake(sum, [this.n, 7])
  lambda = Cake(async (total, { name }) => [total, name] as const, this.total, { name: this.name })
  settings = Cake({ dsn: "x", pool: { max: this.n }, hosts: ["a"], pair: [1, "b"] as const })
  db = Cake(Db, {
    dsn: this.settings.dsn,
    mode: "rw",
    onError: (error) => expectTypeOf(error).toEqualTypeOf<Error>(),
    pool: this.settings.pool,
  })
  host = this.settings.hosts[0]
  second = this.settings.pair[1]
  rows = Cake(this.db.query, this.name)
  lock = Cake(Cake(Lock))
  file = Cake(open, this.name, "w")
  generic = Cake(structuredClone, this.settings.pool)
  map = Cake(new Map([["a", this.n]]))
  auth = Cake(Auth, { user: this.name })
  tx = Cake.resource(transaction, this.db, "rw")
  inline = Cake.resource(async function* (db) {
    expectTypeOf(yield db.options).toEqualTypeOf<{ readonly cause: unknown } | undefined>()
  }, this.db)
  started = handMade(this.db, { start: (db) => db.query("select 1"), after: [this.tx] })
  later = Cake.lazy(Cake(sum, [1]))
  each = Cake.factory(Cake(sum, [1]))
  chosen = Cake.select(this.flag, { true: Cake(1), false: Cake("one") })
  unknown = Cake((): unknown => 1)
  maybe = Cake((): string | Promise<string> | undefined => undefined)
}

type Values = ReturnType<typeof App.current<App>>

test("values are inferred exactly", () => {
  expectTypeOf<Omit<Values, "settings" | "file" | "inline">>().toEqualTypeOf<{
    readonly name: string
    readonly n: number
    readonly flag: boolean
    readonly total: number
    readonly lambda: readonly [number, string]
    readonly db: Db
    readonly host: string
    readonly second: "b"
    readonly rows: string[]
    readonly lock: "held"
    readonly generic: { max: number }
    readonly map: Map<string, number>
    readonly auth: { readonly user: string; readonly token: string }
    readonly tx: { db: Db; mode: string }
    readonly started: Db
    readonly later: () => Promise<number>
    readonly each: () => Promise<Product<number>>
    readonly chosen: string | number
    readonly unknown: unknown
    readonly maybe: string | undefined
  }>()
  expectTypeOf<Values["settings"]["pool"]>().toEqualTypeOf<{ max: number }>()
  expectTypeOf<Values["file"]>().toEqualTypeOf<Awaited<ReturnType<typeof open>>>()
  expectTypeOf<Values["inline"]>().toEqualTypeOf<Db["options"]>()
  expectTypeOf<App["n"]>().toEqualTypeOf<Cake<number>>()
})

test("only narrows the opened object", () => {
  const opening = () => App.open({ name: "x" }, { only: ["total"] })
  expectTypeOf<keyof Awaited<ReturnType<typeof opening>> & string>().toEqualTypeOf<
    "total" | "close"
  >()
})

test("swaps get the type of the cake that they replace", () => {
  expectTypeOf(() =>
    App.open({
      name: Cake("x"),
      db: Cake.wrap((real) => (expectTypeOf(real).toEqualTypeOf<Db>(), real)),
      auth: Cake.nested({ token: Cake.wrap((token) => token.trim()) }),
    }),
  ).returns.resolves.toHaveProperty("db")
  expectTypeOf(App.layer({ name: "x", n: Cake.wrap((n) => n + 1) })).not.toBeAny()
})

export class Refused extends App {
  // @ts-expect-error a wrong ingredient
  wrong = Cake(sum, this.name)
  // @ts-expect-error a wrong ingredient in data
  wrongInData = Cake(Db, { dsn: this.n })
  // @ts-expect-error a cake of the wrong object
  wrongObject = Cake(Db, this.settings.pool)
  // @ts-expect-error a missing ingredient
  missing = Cake(sum)
  // @ts-expect-error a missing ingredient of a class
  missingOfClass = Cake(Db)
  // @ts-expect-error a wrong ingredient of a method
  wrongOfMethod = Cake(this.db.query, this.n)
  // @ts-expect-error a wrong ingredient of a resource
  wrongOfResource = Cake.resource(transaction, this.db, "wo")
  // @ts-expect-error ingredients for data
  notCallable = Cake(8, 1)
  // @ts-expect-error an unknown piece
  noPiece = this.settings.nope
  // @ts-expect-error a nested bakery's missing parameter
  noInputs = Cake(Auth)
  // @ts-expect-error a nested bakery's wrong input
  wrongInput = Cake(Auth, { user: this.n })
  // @ts-expect-error a nested bakery's unknown input
  unknownInput = Cake(Auth, { user: "", tokn: "" })
  // @ts-expect-error a missing branch
  noBranch = Cake.select(this.flag, { true: Cake(1) })
  // @ts-expect-error an override of another type
  override total = Cake("many")
}

export const refusedCalls = () => [
  // @ts-expect-error no inputs
  App.open(),
  // @ts-expect-error a missing parameter
  App.open({}),
  // @ts-expect-error a wrong override
  App.open({ name: "x", db: 3 }),
  // @ts-expect-error a wrong cake as an override
  App.open({ name: "x", n: Cake("8") }),
  // @ts-expect-error an unknown input
  App.openIsolated({ name: "x", nope: 3 }),
  // @ts-expect-error an unknown input of a layer
  App.layer({ name: "x", nope: 3 }),
  // @ts-expect-error a wrong override of a layer
  App.layer({ name: "x", db: 3 }),
  // @ts-expect-error an unknown name inside a nested bakery
  App.open({ name: "x", auth: Cake.nested({ tokn: "" }) }),
  // @ts-expect-error an unknown name in only
  App.open({ name: "x" }, { only: ["nope"] }),
  // @ts-expect-error an unknown service
  App.service("nope"),
  // @ts-expect-error an unmet requirement
  Effectful.open(),
  // @ts-expect-error an unmet requirement of the program
  Effect.runPromise(Effect.provide(Effect.void, Effectful.layer())),
  // @ts-expect-error a cake that `only` leaves out
  Effect.runPromise(Effect.provide(App.service("db"), App.layer({ name: "" }, { only: ["n"] }))),
  // @ts-expect-error a layer of another service
  Cake.service(Clock, Layer.empty),
]

declare const connect: (dsn: string) => Effect.Effect<Db, Boom, Scope.Scope | Clock>

class Effectful extends Bakery {
  options = Cake((db) => db.options, Cake(connect, "x"))
}

class Provided extends Bakery {
  clock = Cake.service(Clock, Layer.succeed(Clock, { now: 1 }))
  db = Cake(connect, "x")
}

class Child extends Bakery {
  parent = Cake.parent(Auth)
  token = this.parent.token
}

test("a layer's errors and requirements are those of its recipes, less Scope and what it provides", () => {
  const program = Effect.provide(Effectful.service("options"), Effectful.layer())
  expectTypeOf(program).toEqualTypeOf<Effect.Effect<Db["options"], Boom | BakeError, Clock>>()
  expectTypeOf(Effect.catchTag(program, "Boom", () => Effect.never)).toEqualTypeOf<
    Effect.Effect<Db["options"], BakeError, Clock>
  >()
  expectTypeOf(Effect.provide(Clock, Provided.layer())).toEqualTypeOf<
    Effect.Effect<{ now: number }, Boom | BakeError>
  >()
  expectTypeOf(() => Provided.open()).returns.resolves.toHaveProperty("db")
})

test("a cake among the inputs adds its own errors and requirements", () => {
  const layer = Auth.layer({ user: Cake(Effect.flatMap(Clock, () => Effect.fail(new Boom()))) })
  expectTypeOf<Layer.Error<typeof layer>>().toEqualTypeOf<Boom | BakeError>()
  expectTypeOf<Layer.Services<typeof layer>>().toEqualTypeOf<Clock>()
})

test("a parent is required of a layer, unless it is provided or passed", () => {
  const provided = Child.layer().pipe(Layer.provide(Auth.layer({ user: "" })))
  const passed = Child.layer({ parent: { user: "", token: "" } })
  expectTypeOf<Layer.Services<ReturnType<typeof Child.layer<Child>>>>().not.toBeNever()
  expectTypeOf<Layer.Services<typeof provided | typeof passed>>().toBeNever()
  expectTypeOf(() => Child.openIsolated()).returns.resolves.toHaveProperty("token")
})

test("the layer of a subclass or a mix satisfies the keys of its sources", () => {
  class Sub extends Auth {
    override user = Cake("fixed")
  }
  const Mixed = Bakery.mix(
    Auth,
    class extends Bakery {
      user = Cake("mixed")
    },
  )
  expectTypeOf(Effect.provide(Auth.service("token"), Sub.layer())).toEqualTypeOf<
    Effect.Effect<string, BakeError>
  >()
  expectTypeOf(Effect.provide(Auth.service("token"), Mixed.layer())).toEqualTypeOf<
    Effect.Effect<string, BakeError>
  >()
  expectTypeOf(() => Mixed.open())
    .returns.resolves.toHaveProperty("token")
    .toBeString()
})

test("an empty container can be given its type", () => {
  expectTypeOf(Cake<string[]>([])).toEqualTypeOf<Cake<string[]>>()
})

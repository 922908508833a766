import { Context, Data, Effect, Layer, Schedule } from "effect"
import {
  Bakery,
  Cake,
  type CakeRef,
  handMade,
  type Options,
  type Param,
  type Product,
} from "fresh-bakery"
import { expect, expectTypeOf, test } from "vitest"

// The compilers check this file: see scripts/test/compiler.test.ts.

class Boom extends Data.TaggedError("Boom") {}
class Clock extends Context.Service<Clock, { now: number }>()("Clock") {}
class Db {
  constructor(readonly dsn: string) {}
}
class Repo {
  constructor(readonly db: Db) {}
}
interface Mailer {
  send(to: string): void
  flush?(): void
}
class Smtp {
  port = 25
  send(_to: string) {}
}
abstract class Shape {
  abstract area: number
}
class Single {
  private constructor(readonly id = 1) {}
}
const timed: Effect.Effect<Db, Boom, Clock> = Effect.succeed(new Db(""))

/* oxlint-disable typescript/no-misused-promises -- this rule sees them too */
export class Conditions extends Bakery {
  fake = Cake.param<boolean>()
  settings = Cake({ debug: false })
  parsed = Cake(JSON.parse, "true")
  // @ts-expect-error a parameter
  db = this.fake ? Cake(Db, "memory") : Cake(Db, "real")
  // @ts-expect-error a piece
  level = this.settings.debug ? Cake(1) : Cake(0)
  // @ts-expect-error a cake of `any`
  loose = this.parsed ? Cake(1) : Cake(0)
  // @ts-expect-error the left side of &&
  both = this.fake && Cake(1)
  // @ts-expect-error it has no `then` to call
  chained = this.fake.then(() => {})
}
/* oxlint-enable typescript/no-misused-promises */

test("a function can give a cake, an async one too, and the cake keeps its pieces", async () => {
  const plain = () => Cake({ port: 80 })
  const inferred = async () => plain()
  const stated = async (): Promise<Cake<{ port: number }>> => inferred()
  const [all] = await Promise.all([stated(), inferred()])
  const chained: Cake<{ port: number }> = await Promise.resolve().then(plain)
  const maybe = chained as typeof chained | undefined
  const awaited = await inferred()
  type Named = Cake<{ port: number }>
  const named: Named = await stated()
  const param: Param<number> = await Promise.resolve().then(() => Cake.param<number>())
  class App extends Bakery {
    ports = Cake([awaited.port, all.port, maybe ? maybe.port : 0, named.port])
    given = param
  }
  expectTypeOf<App["ports"]>().toEqualTypeOf<Cake<number[]>>()
  expect(await App.use({ given: 1 }, (app) => app.ports)).toEqual([80, 80, 80, 80])
})

export class NotData extends Bakery {
  callback = Cake.param<(() => number) | undefined>()
  // @ts-expect-error an abstract class
  shape = Cake(Shape)
  // @ts-expect-error a private constructor
  single = Cake(Single)
  // @ts-expect-error it is called if it is there
  called = Cake(this.callback)
  kept = Cake.value(Shape)
  inData = Cake({ Shape, Single })
}

test("cakes compare as their values do", () => {
  type Settings = { host: string; tls?: { ca?: string } }
  class Base extends Bakery {
    mailer: Cake<Mailer> = Cake(Smtp)
    settings = Cake<Settings>({ host: "a", tls: {} })
    given = Cake.param<Settings>()
    headers = Cake<Record<string, string>>({})
    nested = Cake<{ mailers: Mailer[] }>({ mailers: [] })
    tls = this.settings.tls
  }
  class Sub extends Base {
    override settings = Cake({ host: "b" })
    override given = Cake({ host: "b" })
    override headers = Cake({ accept: "text/plain" })
    override nested = Cake({ mailers: [Cake(Smtp)] })
  }
  class Wrong extends Base {
    // @ts-expect-error a required key is left out
    override settings = Cake({ tls: {} })
    // @ts-expect-error other values
    override headers = Cake({ length: 1 })
    // @ts-expect-error an error and a requirement that the base does not have
    override mailer = Cake(Effect.as(timed, new Smtp()))
  }
  expectTypeOf<Base["tls"]>().toEqualTypeOf<Cake<Settings["tls"]>>()
  expectTypeOf<Sub | Wrong>().toHaveProperty("mailer")
})

test("a type argument widens what a recipe makes", () => {
  expectTypeOf([
    Cake<Mailer>(Smtp),
    Cake<Mailer>(() => new Smtp()),
    Cake<Mailer>(async () => new Smtp()),
    Cake<Mailer>(Promise.resolve(new Smtp())),
    Cake<Mailer>(new Smtp()),
  ]).toEqualTypeOf<Cake<Mailer>[]>()
  // @ts-expect-error it makes something else
  Cake<Mailer>(Map)
  // @ts-expect-error it needs an ingredient
  Cake<Db>(Db)
})

test("a helper takes a parameter, a service or a parent for a cake", () => {
  const repoOf = (db: Cake<Db>) => Cake(Repo, db)
  const repoOfRef = (db: CakeRef<Db>) => Cake(Repo, db)
  const timeOf = (clock: Cake<{ now: number }>) => clock.now
  const boxed = <A, E, R>(cake: Cake<A, E, R>) => Cake.lazy(cake)
  class App extends Bakery {
    db = Cake.param<Db>()
    other = Cake.param({ default: Cake(Db, "") })
    stated: Param<Db> = Cake.param<Db>()
    clock = Cake.service(Clock, Layer.succeed(Clock, { now: 1 }))
    repos = Cake([repoOf(this.db), repoOfRef(this.db), repoOf(this.other), repoOf(this.stated)])
    now = timeOf(this.clock)
    later = boxed(this.db)
    // @ts-expect-error another value
    wrong = repoOf(this.clock)
  }
  expectTypeOf<App["repos"]>().toEqualTypeOf<Cake<Repo[]>>()
  expectTypeOf<App["later"]>().toEqualTypeOf<Cake<() => Promise<Db>>>()
  // @ts-expect-error they are still parameters
  expectTypeOf(() => App.open({ db: new Db("") })).toBeFunction()
})

test("the methods of arrays, strings and numbers are pieces", async () => {
  class App extends Bakery {
    hosts = Cake(["a", "b"])
    pair = Cake([1, "b"] as const)
    list = Cake(this.hosts.join, ",")
    loud = Cake(this.list.toUpperCase)
    fixed = Cake(this.hosts.length.toFixed, 1)
    joined = Cake(this.pair.join, "-")
  }
  const values = await App.use({}, (app) => [app.list, app.loud, app.fixed, app.joined])
  expectTypeOf(values).toEqualTypeOf<string[]>()
  expect(values).toEqual(["a,b", "A,B", "2.0", "1-b"])
  // @ts-expect-error a wrong ingredient
  Cake(new App().hosts.join, 1)
  // @ts-expect-error past the end of a tuple
  Cake.lazy(new App().pair[2])
})

test("an override can wrap the inherited cake", async () => {
  const spy = (db: Db) => new Db(`spy on ${db.dsn}`)
  class Base extends Bakery {
    db = Cake(Db, "real")
    repo = Cake(Repo, this.db)
  }
  class Named extends Base {
    override db = Cake.wrap(spy)
  }
  class Stated extends Base {
    override db: Base["db"] = Cake.wrap((real) => spy(real))
  }
  class Wrong extends Base {
    // @ts-expect-error a wrapper of something else
    override db = Cake.wrap((real: string) => real)
  }
  expectTypeOf<Named["db"]>().toEqualTypeOf<Cake<Db>>()
  expect(await Named.use({}, (app) => app.repo.db.dsn)).toBe("spy on real")
  expect(await Stated.use({}, (app) => app.repo.db.dsn)).toBe("spy on real")
  expectTypeOf(() => [
    Wrong,
    // @ts-expect-error as an input, it has to take every Db
    Base.open({ db: Cake.wrap((real: Db & Smtp) => real) }),
  ]).toBeFunction()
})

test("an inline lambda gets its types from any one ingredient", () => {
  const lengths = (ref: CakeRef<string>) => [
    Cake((text) => text.length, ref),
    Cake((n) => n + 1, 1),
    Cake((empty) => Object.keys(empty).length, {}),
  ]
  expectTypeOf(lengths).returns.toEqualTypeOf<Cake<number>[]>()
})

test("a callback among a nested bakery's inputs gets its types", () => {
  class Inner extends Bakery {
    format = Cake.param<(n: number) => string>()
    hooks = Cake({ onError: (_: Error) => {} })
    db = Cake(Db, "")
  }
  const inner = Cake(Inner, {
    format: (n) => n.toFixed(),
    hooks: { onError: (error) => void expectTypeOf(error).toEqualTypeOf<Error>() },
    db: Cake.wrap((real) => new Db(real.dsn)),
  })
  expectTypeOf(inner.db).toEqualTypeOf<Cake<Db>>()
})

test("a mix has the cakes of the class that it is called on, and the narrowest parameter", () => {
  class Base extends Bakery {
    dsn = Cake.param<string>()
  }
  class Narrow extends Bakery {
    dsn = Cake.param<"a" | "b">()
  }
  class Port extends Bakery {
    port = Cake(80)
  }
  class Numbered extends Bakery {
    dsn = Cake(1)
  }
  expectTypeOf(() =>
    Base.mix(Port).use({ dsn: "" }, (app) => [app.dsn, app.port] as const),
  ).returns.resolves.toEqualTypeOf<readonly [string, number]>()
  const narrowed = [Bakery.mix(Base, Narrow), Bakery.mix(Narrow, Base), Base.mix(Narrow)] as const
  expectTypeOf<InstanceType<(typeof narrowed)[number]>["dsn"]>().toEqualTypeOf<Narrow["dsn"]>()
  expectTypeOf(() => [
    // @ts-expect-error a parameter of the base
    Base.mix(Port).open(),
    // @ts-expect-error a parameter of an earlier mix
    Bakery.mix(Base).mix(Port).open(),
    // @ts-expect-error a mismatch with the base
    Base.mix(Numbered),
    // @ts-expect-error too wide for one of them
    narrowed[0].open({ dsn: "c" }),
  ]).toBeFunction()
})

test("a subclass has other options than its base, once the base states their type", () => {
  class Base extends Bakery {
    static override options: Options = { timeout: 1000 }
  }
  class Sub extends Base {
    static override options: Options = { concurrency: "unbounded" }
  }
  class Inferred extends Base {
    static override options = { closeTimeout: 5 }
  }
  expectTypeOf([Sub, Inferred]).toExtend<(typeof Base)[]>()
})

test("the newer kinds keep the errors and requirements of their ingredients", () => {
  const declare = () => {
    const db = Cake(timed)
    return {
      defaulted: Cake.param({ default: db }),
      inData: Cake.param({ default: { db } }),
      many: Cake.many(db).length,
      around: Cake.around((use: (db: Db) => Promise<void>, each) => use(each), db),
      task: Cake.task(async (each) => each.dsn, db),
      checked: handMade(Cake(1), { check: () => timed }),
      made: Cake.factory((id: Cake<string>) => Cake((each, _) => each, db, id)),
    }
  }
  expectTypeOf(declare).returns.toEqualTypeOf<{
    defaulted: Cake<Db, Boom, Clock, "default">
    inData: Cake<{ db: Db }, Boom, Clock, "default">
    many: Cake<number, Boom, Clock>
    around: Cake<Db, Boom, Clock>
    task: Cake<void, Boom, Clock>
    checked: Cake<number, never, Clock>
    made: Cake<(id: string) => Promise<Product<Db>>, never, Clock>
  }>()
})

test("a generic helper can state the cake that it gives", () => {
  class Holder<T> {
    constructor(readonly item: T) {}
  }
  const listed = <T>(cake: Cake<T>): Cake<T[]> => Cake((item: T) => [item], cake)
  const ended = <T extends { end(): void }>(Class: new () => T): Cake<T> =>
    handMade(Cake(Class), { release: (value) => value.end() })
  const others = <T, E, R>(cake: Cake<T, E, R>, Class: new () => T) => {
    const held: Cake<Holder<T>, E, R>[] = [
      Cake(Holder<T>, cake),
      Cake.new(Holder<T>, cake),
      Cake(async (item: T, _: number) => new Holder(item), cake, Cake(1)),
      Cake((data: { item: T }) => new Holder(data.item), { item: cake }),
      Cake.resource(function* (item: T) {
        yield new Holder(item)
      }, cake),
    ]
    const made: Cake<T> = Cake(Class)
    // @ts-expect-error the errors and requirements are still there
    const lost: Cake<T[]> = Cake((item: T) => [item], cake)
    return [held, made, lost]
  }
  class Pool {
    end() {}
  }
  expectTypeOf(listed(Cake(1))).toEqualTypeOf<Cake<number[]>>()
  expectTypeOf(ended(Pool)).toEqualTypeOf<Cake<Pool>>()
  expectTypeOf(others).toBeFunction()
})

test("a value that may be a recipe gives the value or the recipe's result", async () => {
  class App extends Bakery {
    given = Cake.param<string | (() => string) | (() => Promise<number>)>()
    hook = Cake.param<(() => void) | undefined>()
    value = Cake(this.given)
    ran = Cake(this.hook)
  }
  expectTypeOf<App["value"]>().toEqualTypeOf<Cake<string | number>>()
  const valueOf = (given: string | (() => string)) =>
    App.use({ given, hook: undefined }, ({ value }) => value)
  expect([await valueOf("a"), await valueOf(() => "b")]).toEqual(["a", "b"])
  // @ts-expect-error the function needs an ingredient
  Cake(Cake.param<string | ((text: string) => string)>())
})

test("a Schedule for a retry gets the cake's typed error", async () => {
  let tries = 0
  const flaky = Effect.suspend(() => (++tries < 3 ? Effect.fail(new Boom()) : Effect.succeed(1)))
  const onBoom = Schedule.while(
    Schedule.setInputType<Boom>()(Schedule.forever),
    ({ input }) => input._tag === "Boom",
  )
  class App extends Bakery {
    value = handMade(Cake(flaky), { retry: onBoom })
    started = handMade(Cake(1), { start: () => flaky, retry: onBoom })
    general = handMade(Cake(flaky), { retry: Schedule.recurs(1) })
  }
  expect([await App.use({}, ({ value }) => value), tries]).toEqual([1, 5])
  // @ts-expect-error a Schedule of another error
  handMade(Cake(Effect.fail("text")), { retry: onBoom })
})

test("a Layer that needs the service that it provides keeps that requirement", async () => {
  const later = Layer.effect(
    Clock,
    Effect.map(Clock, ({ now }) => ({ now: now + 1 })),
  )
  class Alone extends Bakery {
    clock = Cake.service(Clock, later)
    again = Cake.layer(later)
  }
  class Real extends Bakery {
    real = Cake.service(Clock, Layer.succeed(Clock, { now: 1 }))
  }
  expectTypeOf<Layer.Services<ReturnType<typeof aloneLayer>>>().toEqualTypeOf<Clock>()
  function aloneLayer() {
    return Alone.layer()
  }
  // @ts-expect-error nothing provides the first one
  expectTypeOf(() => Alone.open()).toBeFunction()
  expect(await Bakery.mix(Real, Alone).use({}, ({ clock }) => clock.now)).toBe(2)
})

test("such a Layer still supplies its other services", () => {
  class Zone extends Context.Service<Zone, string>()("Zone") {}
  class App extends Bakery {
    both = Cake.layer(Layer.merge(Layer.effect(Clock, Clock), Layer.succeed(Zone, "UTC")))
    zone = Cake(Zone)
  }
  const layer = App.layer()
  expectTypeOf<Layer.Services<typeof layer>>().toEqualTypeOf<Clock>()
})

import { Context, Data, Effect } from "effect"
import { type Baked, Bakery, Cake, handMade, launch, type Product } from "fresh-bakery"
import { expect, expectTypeOf, test } from "vitest"

// The compilers check this file: see scripts/test/compiler.test.ts.

class Db {
  rows = ["ada"]
}
class Users {
  constructor(readonly values: { db: Db; limit?: number }) {}
}
class Boom extends Data.TaggedError("Boom") {}
class Clock extends Context.Service<Clock, { now: number }>()("Clock") {}

test("the parameter may have the type of the whole bakery, its own field included", async () => {
  class Orders {
    constructor(readonly values: Baked<App>) {}
    count = () => this.values.total
  }
  const total = ({ db }: Baked<App>) => db.rows.length
  class App extends Bakery {
    db = Cake(Db)
    orders = handMade(Cake.auto(Orders), { release: false })
    total = Cake.auto(total)
  }
  await using app = await App.open()
  expectTypeOf(app.orders).toEqualTypeOf<Orders>()
  expectTypeOf(app.total).toEqualTypeOf<number>()
  expect(app.orders.count()).toBe(1)
})

test("it has the value, the errors and the requirements of its recipe", () => {
  const timed = (_: { db: Db }): Effect.Effect<number, Boom, Clock> => Effect.succeed(1)
  class App extends Bakery {
    db = Cake.auto(Db)
    promised = Cake.auto(async (_?: { db: Db }) => "")
    timed = Cake.auto(timed)
    each = Cake.factory(Cake.auto(Users))
  }
  expectTypeOf<Baked<App>>().toEqualTypeOf<{
    readonly db: Db
    readonly promised: string
    readonly timed: number
    readonly each: () => Promise<Product<Users>>
  }>()
  expectTypeOf<App["timed"]>().toExtend<Cake<number, Boom, Clock>>()
  expectTypeOf<App["timed"]>().not.toExtend<Cake<number, Boom>>()
  expectTypeOf<App["timed"]>().not.toExtend<Cake<number, never, Clock>>()
  // @ts-expect-error a second parameter
  Cake.auto((_: { db: Db }, limit: number) => limit)
  // @ts-expect-error a parameter that is no object
  Cake.auto((dsn: string) => dsn)
})

test("it overrides any cake, and any cake overrides it", () => {
  class Base extends Bakery {
    db = Cake(Db)
    given = Cake.param<Db>()
    users = Cake.auto(Users)
    others = Cake.auto(Users)
  }
  class Sub extends Base {
    override db = Cake.auto(Db)
    override given = Cake.auto((values: { db: Db }) => values.db)
    override users = Cake(Users, { db: this.db })
    override others = Cake.auto((values: { given: Db }) => new Users({ db: values.given }))
    // A function that takes a cake takes this one too.
    helped = ((users: Cake<Users>) => users.values)(this.others)
  }
  expectTypeOf(() => Sub.use({}, ({ others }) => others)).returns.resolves.toEqualTypeOf<Users>()
})

test("a name may be private, a parent's, a grandparent's or another part's", () => {
  class Root extends Bakery {
    db = Cake(Db)
  }
  class App extends Bakery {
    root = Cake.parent(Root)
  }
  class Scope extends Bakery {
    app = Cake.parent(App)
    users = Cake.auto(Users)
  }
  class Shadowed extends Scope {
    db = Cake("another type")
  }
  class Private extends Bakery {
    protected db = Cake(Db)
    users = Cake.auto(Users)
  }
  class Part extends Bakery {
    users = Cake.auto(Users)
  }
  expectTypeOf(() => [
    Scope.open(),
    Private.open(),
    Bakery.mix(Root, Part).open(),
    Part.graph(),
    // @ts-expect-error the bakery's own name comes first
    Shadowed.open(),
    // @ts-expect-error the part alone
    Part.open(),
  ]).toBeFunction()
})

test("it is still checked inside the cakes that stand for it", () => {
  const Key = Context.Service<Users>("users")
  const users = Cake.auto(Users)
  const holding = <T>(cake: T) =>
    class extends Bakery {
      users = cake
    }
  expectTypeOf(() => [
    holding(Cake(Db)).open(),
    // @ts-expect-error handMade
    holding(handMade(users, {})).open(),
    // @ts-expect-error lazy
    holding(Cake.lazy(users)).open(),
    // @ts-expect-error factory
    holding(Cake.factory(users)).open(),
    // @ts-expect-error keyed
    holding(Cake.keyed(() => users)).open(),
    // @ts-expect-error select
    holding(Cake.select(Cake(true), { true: users, false: Cake(null) })).open(),
    // @ts-expect-error many
    holding(Cake.many(users, Cake.auto(Db))).open(),
    // @ts-expect-error a default
    holding(Cake.param({ default: users })).open(),
    // @ts-expect-error a service
    holding(Cake.service(Key, users)).open(),
    // @ts-expect-error data
    holding({ users }).open(),
  ]).toBeFunction()
})

test("a swap is checked too, and a generic one still fits", () => {
  class App extends Bakery {
    db = Cake(Db)
    users = Cake.auto(Users)
  }
  const needy = Cake.auto((_: { clock: Date }) => new Users({ db: new Db() }))
  expectTypeOf(<T extends Db>(db: T, cake: Cake<T>) => [
    App.open({ users: Cake.auto(Users) }),
    App.open({ db }),
    App.layer({ db: cake }),
    launch(App),
    // @ts-expect-error it wants a clock
    App.open({ users: needy }),
    // @ts-expect-error the same for a Layer
    App.layer({ users: needy }),
  ]).toBeFunction()
})

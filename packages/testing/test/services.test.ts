import { bakeryMock, TestLayer } from "@fresh-bakery/testing"
import { bakeryTest } from "@fresh-bakery/testing/vitest"
import { Context, Effect, Layer } from "effect"
import { Bakery, Cake, handMade } from "fresh-bakery"
import { afterAll, beforeEach, describe, expect, test } from "vitest"

class Db extends Context.Service<Db, { name: string }>()("Db") {}
class Users extends Context.Service<Users, { db: string }>()("Users") {}
class Prefix extends Context.Service<Prefix, string>()("Prefix") {}

let log: string[] = []
beforeEach(() => void (log = []))

const dbLayer = (name: string) =>
  Layer.effect(
    Db,
    Effect.acquireRelease(
      Effect.sync(() => (log.push(`+${name}`), { name })),
      () => Effect.sync(() => log.push(`-${name}`)),
    ),
  )
const [DbLive, Fake] = [dbLayer("real"), dbLayer("fake")]
const usersOn = () =>
  Layer.effect(
    Users,
    Effect.acquireRelease(
      Effect.map(Db, ({ name }) => ({ db: name })),
      () => Effect.sync(() => log.push("-users")),
    ),
  ).pipe(Layer.provide(DbLive))
const UsersLive = usersOn()

class App extends Bakery {
  db = Cake.service(Db, DbLive)
  users = Cake.service(Users, UsersLive)
}

class UsersFirst extends Bakery {
  users = Cake.service(Users, UsersLive)
  db = handMade(Cake.service(Db, Cake(DbLive)), { start() {} })
}

const dbOfUsers = (layer: Layer.Layer<Users, unknown>) =>
  Effect.runPromise(
    Effect.provide(
      Effect.map(Users, ({ db }) => db),
      layer,
    ),
  )

describe.each([App, UsersFirst])("a swap reaches the Layer inside another, in $name", (bakery) => {
  test.each([
    ["a value", { name: "fake" }, ["-users"]],
    ["Cake.value", Cake.value({ name: "fake" }), ["-users"]],
    ["a Layer", Fake, ["+fake", "-users", "-fake"]],
    ["a service", Cake.service(Db, Fake), ["+fake", "-users", "-fake"]],
    ["a fresh Layer", Layer.fresh(Fake), ["+fake", "-users", "-fake"]],
    [
      "a Layer that is built on the real one",
      Layer.provide(Layer.effect(Db, Effect.as(Db, { name: "fake" })), DbLive),
      ["+real", "-users", "-real"],
    ],
  ] as [string, { name: string }, string[]][])("%s", async (_, db, expected) => {
    for (const concurrency of [1, 2]) {
      expect([await dbOfUsers(TestLayer(bakery, { db }, { concurrency })), log.splice(0)]).toEqual([
        "fake",
        expected,
      ])
    }
    expect([await dbOfUsers(bakery.layers({ db }).users), log]).toEqual(["fake", expected])
  })
})

test("so does a cake, a wrapper and an override", async () => {
  class Overridden extends App {
    override db = Cake.service(Db, Fake)
  }
  const layers = [
    TestLayer(App, { db: Cake(async () => ({ name: "baked" })) }),
    TestLayer(App, { db: Cake.wrap<{ name: string }>(({ name }) => ({ name: `spy on ${name}` })) }),
    Overridden.layer(),
  ]
  expect(await Promise.all(layers.map(dbOfUsers))).toEqual(["baked", "spy on real", "fake"])
})

test("a cake that is not baked yet cannot, and the real Layer is not built in its place", async () => {
  const layer = TestLayer(UsersFirst, { db: Cake(async () => ({ name: "baked" })) })
  await expect(dbOfUsers(layer)).rejects.toThrow(
    'Declare "db" above it, or swap in a value or a Layer.',
  )
  expect(log).toEqual([])
})

test("it reaches Cake.layer, deferred cakes and Effects, and not a nested bakery", async () => {
  class Everywhere extends Bakery {
    db = Cake.layer(DbLive)
    merged = Cake.layer(Layer.mergeAll(Layer.unwrap(Effect.succeed(usersOn())), Layer.empty))
    lazy = Cake.lazy(Cake.service(Users, usersOn()))
    factory = Cake.factory(Cake.service(Users, usersOn()))
    effect = Cake(Effect.provide(Users, usersOn()))
    nested = Cake(App)
  }
  await using app = await Everywhere.openIsolated({ db: Fake })
  const users = [
    Context.get(app.merged, Users),
    await app.lazy(),
    (await app.factory()).value,
    app.effect,
    app.nested.users,
  ]
  expect([users.map(({ db }) => db), log.filter((line) => line === "+fake").length]).toEqual([
    ["fake", "fake", "fake", "fake", "real"],
    1,
  ])
})

test("bakeryMock builds a Layer for an open bakery, on its services, and releases it", async () => {
  class Open extends Bakery {
    prefix = Cake.service(Prefix, Cake("fake"))
    db = handMade(Cake.service(Db, DbLive), { start() {} })
  }
  await using app = await Open.open()
  const mock = await bakeryMock(Open, {
    db: Layer.unwrap(Effect.map(Prefix, dbLayer)) as Layer.Layer<Db>,
  })
  const during = app.db
  await mock.close()
  expect([during, app.db, log]).toEqual([
    { name: "fake" },
    { name: "real" },
    ["+real", "+fake", "-fake"],
  ])
})

describe("bakeryTest with a retry", () => {
  const outcomes: string[] = []
  class Tx extends Bakery {
    tx = handMade(Cake(1), {
      release: (_, failure) => outcomes.push(failure ? "rollback" : "commit"),
    })
  }
  bakeryTest(Tx)("passes on the second try", { retry: 1 }, ({ bakery }) => {
    expect(outcomes).toHaveLength(bakery.tx)
  })
  afterAll(() => expect(outcomes).toEqual(["rollback", "commit"]))
})

test.each([App, UsersFirst])(
  "a swap may be built on a Layer that meets it, which keeps the real one, in $name",
  async (bakery) => {
    const db = Layer.provide(
      Layer.effect(
        Db,
        Effect.map(Users, (users) => ({ name: `spy on ${users.db}` })),
      ),
      UsersLive,
    )
    const both = Effect.provide(Effect.all([Db, Users]), TestLayer(bakery, { db }))
    expect(await Effect.runPromise(both)).toEqual([{ name: "spy on real" }, { db: "real" }])
  },
)

test.each([
  ["succeed", Layer.succeed(Db, { name: "real" })],
  ["fresh", Layer.fresh(DbLive)],
  ["unwrap", Layer.unwrap(Effect.succeed(DbLive))],
  ["flatMap", Layer.flatMap(Layer.empty, () => DbLive)],
  ["tap", Layer.tap(DbLive, () => Effect.void)],
  ["orDie", Layer.orDie(DbLive)],
  ["catchCause", Layer.catchCause(DbLive, () => DbLive)],
  ["withSpan", Layer.withSpan(DbLive, "db")],
])("a swap reaches Layer.%s inside another only through Layer.suspend", async (_, plain) => {
  const swapped = (live: Layer.Layer<Db>) => {
    const users = Layer.effect(
      Users,
      Effect.map(Db, ({ name }) => ({ db: name })),
    )
    class Shop extends Bakery {
      db = Cake.service(Db, live)
      users = Cake.service(Users, Layer.provide(users, live))
    }
    return dbOfUsers(TestLayer(Shop, { db: Fake }))
  }
  expect([await swapped(plain), await swapped(Layer.suspend(() => plain))]).toEqual([
    "real",
    "fake",
  ])
})

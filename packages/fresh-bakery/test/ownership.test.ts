import { Context, Effect } from "effect"
import { bake, Bakery, Cake, enter } from "fresh-bakery"
import { expect, test } from "vitest"
import { kitchen } from "./kitchen.ts"

test("async disposal is preferred, and bake() closes what it baked", async () => {
  const log: string[] = []
  const both = {
    [Symbol.dispose]: () => log.push("sync"),
    [Symbol.asyncDispose]: async () => void log.push("async"),
  }
  {
    await using baked = await bake(Cake(both))
    expect([baked.value === both, log]).toEqual([true, []])
  }
  expect(log).toEqual(["async"])
})

test("aliases, and recipes that hand back an ingredient, do not own it", async () => {
  const { log, part, make } = kitchen()
  const literal = make("literal")
  class App extends Bakery {
    db = part("db")
    alias = this.db
    wrapped = Cake(this.db)
    returned = Cake(async (db) => db, this.db)
    unpacked = Cake(({ db }) => db, { db: this.db })
    literal = Cake(({ given }) => given, { given: literal })
    last = part("last")
  }
  await App.use({}, () => {})
  expect(log).toEqual(["+literal", "+db", "+last", "-last", "-db"])
})

test("an input stays the caller's, even when an earlier recipe returns it", async () => {
  const { log, make } = kitchen()
  const mine = make("mine")
  class App extends Bakery {
    early = Cake(() => mine)
    given = Cake.param<typeof mine>()
  }
  await App.use({ given: mine }, () => {})
  expect(log).toEqual(["+mine"])
})

test("another open bakery's cake is not disposed, but what is handed out again later is", async () => {
  const { log, make } = kitchen()
  const pooled = make("pooled")
  class App extends Bakery {
    connection = Cake(() => pooled)
  }
  const owner = await App.openIsolated()
  await App.use({}, () => {})
  expect(log).toEqual(["+pooled"])
  await owner.close()
  await App.use({}, () => {})
  expect(log).toEqual(["+pooled", "-pooled", "-pooled"])
})

test("a manager that hands out itself is disposed once", async () => {
  let disposals = 0
  class Manager {
    [enter] = () => this;
    [Symbol.dispose] = () => disposals++
  }
  class App extends Bakery {
    entered = Cake(Cake(Manager))
    again = Cake((manager) => manager, this.entered)
  }
  await App.use({}, () => {})
  expect(disposals).toBe(1)
})

test("a generator, or an Effect with a finalizer, sees to its own release", async () => {
  const { log, make } = kitchen()
  class App extends Bakery {
    yielded = Cake.resource(function* () {
      using value = make("yielded")
      yield value
    })
    acquired = Cake(Effect.acquireDisposable(Effect.sync(() => make("acquired"))))
    plain = Cake(Effect.sync(() => make("plain")))
  }
  await App.use({}, () => {})
  expect(log.slice(3)).toEqual(["-plain", "-acquired", "-yielded"])
})

test("a service from outside stays its provider's", async () => {
  const { log, make } = kitchen()
  class Db extends Context.Service<Db, Disposable>()("Db") {}
  class App extends Bakery {
    db = Cake(Db)
  }
  await Effect.runPromise(
    Effect.void.pipe(Effect.provide(App.layer()), Effect.provideService(Db, make("db"))),
  )
  expect(log).toEqual(["+db"])
})

test("a manager that is entered twice is exited twice", async () => {
  const log: string[] = []
  const lock = { [enter]: () => log.push("lock"), [Symbol.dispose]: () => log.push("unlock") }
  class App extends Bakery {
    lock = Cake(lock)
  }
  await App.use({}, () => App.use({}, () => {}))
  expect(log).toEqual(["lock", "lock", "unlock", "unlock"])
})

test("a new instance is disposed even if it has put itself into an ingredient", async () => {
  const log: string[] = []
  function connection(this: Disposable, registry: object[]) {
    this[Symbol.dispose] = () => void log.push("disposed")
    registry.push(this)
  }
  class App extends Bakery {
    registry = Cake((): object[] => [])
    db = Cake.new(connection as unknown as new (registry: object[]) => Disposable, this.registry)
  }
  await App.use({}, () => {})
  expect(log).toEqual(["disposed"])
})

test("no property of a class behind a Proxy is read by name", async () => {
  const log: string[] = []
  class Connection {
    [Symbol.dispose] = () => void log.push("disposed")
  }
  const Watched = new Proxy(Connection, {
    get: (target, key) => (typeof key === "string" && log.push(key), Reflect.get(target, key)),
    construct: (Target) => new Target(),
  })
  class App extends Bakery {
    db = Cake(Watched)
  }
  await App.use({}, () => {})
  expect(log).toEqual(["disposed"])
})

import {
  Config,
  ConfigProvider,
  Context,
  Deferred,
  Effect,
  Exit,
  Fiber,
  Layer,
  Logger,
} from "effect"
import { Bakery, Cake, handMade, NotOpenError, runtimeOf } from "fresh-bakery"
import { describe, expect, expectTypeOf, test } from "vitest"
import { gate, kitchen, rejection, settle } from "./kitchen.ts"

class Db extends Context.Service<Db, { readonly query: Effect.Effect<string> }>()("Db") {}
class Port extends Context.Service<Port, number>()("Port") {}

const db = { query: Effect.succeed("rows") }
const loggingTo = (lines: unknown[]) =>
  Logger.layer([Logger.make(({ message }) => lines.push(...(message as unknown[])))])
const settings = (values: object) => ConfigProvider.layer(ConfigProvider.fromUnknown(values))

describe("Cake.layer", () => {
  function application() {
    const lines: unknown[] = []
    class App extends Bakery {
      logger = Cake.layer(loggingTo(lines))
      both = Cake.layer(
        Cake((port) => Layer.merge(Layer.succeed(Db, db), Layer.succeed(Port, port)), 80),
      )
      later = Cake(Effect.tap(Port, () => Effect.log("recipe")))
    }
    class Child extends Bakery {
      early = Cake(Effect.tap(Port, () => Effect.log("child")))
      app = Cake.parent(App)
    }
    return { lines, App, Child }
  }

  test("reaches later recipes, child scopes and the program, and leaves no requirement", async () => {
    const { lines, App, Child } = application()
    const program = Effect.andThen(
      Effect.log("program"),
      Effect.all([Port, Child.service("early")]),
    )
    const provided = program.pipe(Effect.provide(Child.layer()), Effect.provide(App.layer()))
    expect([await Effect.runPromise(provided), lines]).toEqual([
      [80, 80],
      ["recipe", "child", "program"],
    ])
  })

  test("does so under open too, and its value is the Context", async () => {
    const { lines, App, Child } = application()
    await using app = await App.open()
    expectTypeOf(app.both).toEqualTypeOf<Context.Context<Db | Port>>()
    expect([...app.both.mapUnsafe.keys()]).toEqual(["Db", "Port"])
    expect([
      await Child.use({}, ({ early }) => early),
      await Child.use({ app }, ({ early }) => early),
    ]).toEqual([80, 80])
    expect([lines, App.graph().cakes[0]!.kind]).toEqual([["recipe", "child", "child"], "layer"])
  })

  test("is replaced by another Layer, and is taken along by only and layers", async () => {
    const [{ lines, App }, others] = [application(), [] as unknown[]]
    await App.use({ logger: loggingTo(others) }, () => {}, { only: ["later"] })
    await Effect.runPromise(Effect.provide(Effect.void, App.layers().later))
    expect([others, lines]).toEqual([["recipe"], ["recipe"]])
  })

  test.each([5, Cake(5)])("refuses what is no Layer (%#)", async (from) => {
    class App extends Bakery {
      logger = Cake.layer(from as unknown as Layer.Layer<never>)
    }
    await expect(App.open()).rejects.toThrow(/"logger".* needs a Layer, or a cake that makes one/)
  })
})

test("services on one Layer share it, also when deferred or under layers", async () => {
  const { log, make } = kitchen()
  const DbLive = Layer.effect(
    Db,
    Effect.as(Effect.acquireDisposable(Effect.sync(() => make("db"))), db),
  )
  const onDb = () => Cake.service(Port, Layer.provide(Layer.effect(Port, Effect.as(Db, 1)), DbLive))
  class App extends Bakery {
    lazy = Cake.lazy(onDb())
    one = onDb()
    other = onDb()
    chosen = Cake.select(Cake("a"), { a: onDb() })
  }
  await App.use({}, (app) => app.lazy())
  const { one, other, chosen } = App.layers()
  await Effect.runPromise(Effect.provide(Effect.void, Layer.mergeAll(one, other, chosen)))
  expect(log).toEqual(["+db", "-db", "+db", "-db"])
})

describe("a scope in a fiber that the program has forked", () => {
  function application() {
    const { log, part } = kitchen()
    class App extends Bakery {
      db = part("db")
    }
    class Child extends Bakery {
      app = Cake.parent(App)
      tx = part("tx")
    }
    const forking = (
      fork: <E, R>(work: Effect.Effect<void, E, R>) => Effect.Effect<unknown, never, R>,
      work: Effect.Effect<void>,
    ) =>
      Effect.gen(function* () {
        const opened = yield* Deferred.make<void>()
        yield* fork(
          Effect.provide(Effect.andThen(Deferred.succeed(opened, undefined), work), Child.layer()),
        )
        yield* Deferred.await(opened)
      })
    return { log, App, forking }
  }
  const released = ["+db", "+tx", "-tx", "-db"]

  test.each(["alone", "merged", "under a timeout"])(
    "is interrupted if that is a child: %s",
    async (how) => {
      const { log, App, forking } = application()
      const program = forking(
        (work) =>
          Effect.forkChild(how === "under a timeout" ? Effect.timeout(work, "1 hour") : work),
        Effect.never,
      )
      await Effect.runPromise(
        Effect.provide(
          program,
          how === "merged" ? Layer.mergeAll(App.layer(), Layer.empty) : App.layer(),
        ),
      )
      expect(log).toEqual(released)
    },
  )

  test("is waited for if that is detached", async () => {
    const [{ log, App, forking }, work] = [application(), gate()]
    const program = forking(
      (each) => Effect.forkDetach(each),
      Effect.promise(() => work.passed),
    )
    const running = Effect.runPromise(Effect.provide(program, App.layer()))
    await settle().then(settle).then(settle)
    expect(log).toEqual(["+db", "+tx"])
    work.open()
    await running
    expect(log).toEqual(released)
  })
})

test("a scope reads the Config of its parents, unless its caller has its own", async () => {
  class Root extends Bakery {
    config = Cake.service(ConfigProvider.ConfigProvider, settings({ NAME: "parent" }))
  }
  class Middle extends Bakery {
    root = Cake.parent(Root)
  }
  class Child extends Bakery {
    middle = Cake.parent(Middle)
    name = Cake(Config.String("NAME"))
  }
  await using _ = await Root.open()
  await using middle = await Middle.openIsolated()
  const names = [middle, Cake(async () => middle as object as never)].map((given) =>
    Child.use({ middle: given }, ({ name }) => name),
  )
  const byLayer = Child.service("name").pipe(
    Effect.provide(Child.layer({ middle })),
    Effect.provide(settings({ NAME: "caller" })),
  )
  expect([await Promise.all(names), await Effect.runPromise(byLayer)]).toEqual([
    ["parent", "parent"],
    "caller",
  ])
})

test("a reference that the Layer does not set stays the caller's", async () => {
  class App extends Bakery {
    config = Cake.service(ConfigProvider.ConfigProvider, Layer.empty)
    name = Cake(Config.String("NAME"))
  }
  const program = Effect.all([App.service("name"), Config.String("NAME")]).pipe(
    Effect.provide(App.layer()),
    Effect.provide(settings({ NAME: "caller" })),
  )
  expect(await Effect.runPromise(program)).toEqual(["caller", "caller"])
})

test("a service from Layer.mock is not taken for a Layer", async () => {
  class App extends Bakery {
    db = Cake.service(Db, Layer.mock(Db, db))
  }
  class Child extends Bakery {
    app = Cake.parent(App)
    db = Cake.service(Db, this.app.db)
    rows = Cake(Db.use(({ query }) => query))
  }
  expect(await App.use({}, (app) => Child.use({ app }, ({ rows }) => rows))).toBe("rows")
})

test.each([false, true])("hooks see their own service, with trace: %s", async (trace) => {
  const seen: string[] = []
  const hook = () =>
    Effect.map(
      Db.use(({ query }) => query),
      (rows) => seen.push(rows),
    )
  class App extends Bakery {
    db = handMade(Cake.service(Db, Layer.succeed(Db, db)), { start: hook, release: hook })
  }
  await App.use({}, () => {}, { trace })
  expect(seen).toEqual(["rows", "rows"])
})

describe("runtimeOf", () => {
  function application() {
    const { log, part } = kitchen()
    class Inner extends Bakery {
      logger = Cake.layer(loggingTo(log))
      port = Cake.service(Port, Cake(80))
    }
    class App extends Inner {
      inner = Cake(Inner)
      last = part("last")
    }
    return { log, App }
  }

  test("runs Effects with the bakery's services, keys and logger", async () => {
    const { log, App } = application()
    await using app = await App.open()
    const { runPromise, runFork, runSync } = runtimeOf(app)
    await runPromise(Effect.log("logged"))
    const ports = [
      runSync(Port),
      await runPromise(App.service("port")),
      runtimeOf(App.current()).runSync(App.service()).port,
    ]
    expect([ports, runFork(Port).pollUnsafe(), log]).toEqual([
      [80, 80, 80],
      Exit.succeed(80),
      ["+last", "logged"],
    ])
    // @ts-expect-error a service that it does not have
    expect(() => runSync(Db)).toThrow("Service not found")
  })

  test.each(["the bakery", "a nested one"])(
    "a fiber of %s is interrupted and awaited before any release",
    async (which) => {
      const { log, App } = application()
      const app = await App.open()
      const { runFork, runPromise } = which === "the bakery" ? runtimeOf(app) : runtimeOf(app.inner)
      const fiber = runFork(
        Effect.onInterrupt(Effect.never, () =>
          Effect.andThen(Effect.sleep(5), Effect.log("wound down")),
        ),
      )
      await app.close()
      expect([log, Exit.hasInterrupts(await Effect.runPromise(Fiber.await(fiber)))]).toEqual([
        ["+last", "wound down", "-last"],
        true,
      ])
      await rejection(runPromise(Effect.void), NotOpenError)
    },
  )

  test("says what it takes", () => {
    expect(() => runtimeOf({})).toThrow("it takes an open bakery")
  })
})

test("a parent's service comes before that of its own parent, in whichever order they are declared", async () => {
  class App extends Bakery {
    port = Cake.service(Port, Cake(1))
  }
  class Tenant extends Bakery {
    app = Cake.parent(App)
    port = Cake.service(Port, Cake(2))
  }
  class AppFirst extends Bakery {
    app = Cake.parent(App)
    tenant = Cake.parent(Tenant)
    port = Cake(Port)
  }
  class TenantFirst extends Bakery {
    tenant = Cake.parent(Tenant)
    app = Cake.parent(App)
    port = Cake(Port)
  }
  await using _app = await App.open()
  await using _tenant = await Tenant.open()
  expect(await AppFirst.use({}, ({ port }) => port)).toBe(2)
  expect(await TenantFirst.use({}, ({ port }) => port)).toBe(2)
})

test("the span that a bakery opened in is no parent to later work, but one that it provides is", async () => {
  const spanName = Effect.currentSpan.pipe(
    Effect.map(({ name }) => name),
    Effect.orElseSucceed(() => "none"),
  )
  class Storage extends Bakery {
    layer = Cake.layer(Layer.empty)
  }
  class App extends Bakery {
    storage = Cake(Storage)
  }
  class PerRequest extends Bakery {
    storage = Cake.parent(Storage)
    span = Cake(spanName)
  }
  await using app = await App.open({}, { trace: true })
  const { storage } = app
  expect(await PerRequest.use({ storage }, ({ span }) => span)).toBe("none")
  expect(await runtimeOf(storage).runPromise(spanName)).toBe("none")
  await using spanned = await Storage.open({ layer: Layer.span("own") })
  expect(await runtimeOf(spanned).runPromise(spanName)).toBe("own")
})

test("with trace, later work is a trace of its own, though it has kept a recipe's context", async () => {
  const rootName = Effect.currentSpan.pipe(
    Effect.map(({ parent }) =>
      parent._tag === "Some" ? (parent.value as { name?: string }).name : "none",
    ),
    Effect.withSpan("work"),
    Effect.orDie,
  )
  const rounds: unknown[] = []
  class App extends Bakery {
    starting = Cake(rootName)
    server = Cake(Effect.map(Effect.context(), Effect.runPromiseWith))
    task = Cake.task(() => Effect.map(rootName, (name) => rounds.push(name)))
    lazy = Cake.lazy(Cake(rootName))
  }
  const program = Effect.flatMap(App.service(), ({ starting, server, lazy }) =>
    Effect.promise(async () => [starting, await server(rootName), await lazy(), ...rounds]),
  )
  const traced = Effect.withSpan(Effect.provide(program, App.layer({}, { trace: true })), "start")
  expect(await Effect.runPromise(traced)).toEqual(["App.starting", "none", "none", "none"])
})

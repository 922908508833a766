// These also fail if Effect drops the private members by which a child fiber is told from a detached one.
import { Deferred, Effect, Layer } from "effect"
import { Bakery, Cake, runtimeOf } from "fresh-bakery"
import { describe, expect, test } from "vitest"
import { gate, kitchen, settle } from "./kitchen.ts"

type Work = Effect.Effect<unknown, unknown, never>

function application() {
  const { log, part } = kitchen()
  const [begun, opened] = [Deferred.makeUnsafe<void>(), Deferred.makeUnsafe<void>()]
  class Base extends Bakery {
    db = part("db")
  }
  class Child extends Bakery {
    app = Cake.parent(Base)
    tx = part("tx")
  }
  const stay = Effect.andThen(Deferred.succeed(opened, undefined), Effect.never)
  const layer = Child.layer() as unknown as Layer.Layer<never, unknown>
  const holds = {
    "by provide": Effect.provide(stay, layer),
    "among merged Layers": Effect.provide(stay, [layer, Layer.empty]),
    "in a Scope of its own": Effect.scoped(Effect.andThen(Layer.build(layer), stay)),
    "in a child fiber": Effect.timeout(Effect.provide(stay, layer), "1 hour"),
  }
  return { log, Base, Child, begun, opened, holds }
}

const released = ["+db", "+tx", "-tx", "-db"]

describe.each([
  "by provide",
  "among merged Layers",
  "in a Scope of its own",
  "in a child fiber",
] as const)("work that holds a child scope %s is interrupted", (how) => {
  test.each(["forkScoped", "forkChild"] as const)("after the program's %s", async (fork) => {
    const { log, Base, opened, holds } = application()
    const forked =
      fork === "forkScoped" ? Effect.forkScoped(holds[how]) : Effect.forkChild(holds[how])
    const program = Effect.andThen(forked, Deferred.await(opened))
    await Effect.runPromise(Effect.scoped(Effect.provide(program, Base.layer())))
    expect(log).toEqual(released)
  })

  test.each<[string, (work: Work) => unknown]>([
    ["a Layer's forkScoped", (work) => Cake.layer(Layer.effectDiscard(Effect.forkScoped(work)))],
    ["a recipe's forkScoped", (work) => Cake(Effect.forkScoped(work))],
    ["a task", (work) => Cake.task(() => work)],
    [
      "a task's forkScoped",
      (work) => Cake.task(() => Effect.andThen(Effect.forkScoped(work), Effect.never)),
    ],
  ])("in %s", async (_, declare) => {
    const { log, Base, begun, opened, holds } = application()
    class App extends Base {
      worker = declare(Effect.andThen(Deferred.await(begun), holds[how]))
    }
    const app = await App.open()
    await Effect.runPromise(
      Effect.andThen(Deferred.succeed(begun, undefined), Deferred.await(opened)),
    )
    await app.close()
    expect(log).toEqual(released)
  })
})

test("a task that holds no scope runs on while the close waits for one", async () => {
  const { log, Base, Child } = application()
  class App extends Base {
    worker = Cake.task(() =>
      Effect.onInterrupt(Effect.never, () => Effect.sync(() => log.push("worker"))),
    )
  }
  const app = await App.open()
  const scope = await Child.open()
  const closing = app.close()
  await settle()
  await Promise.all([scope.close(), closing])
  expect(log).toEqual(["+db", "+tx", "-tx", "worker", "-db"])
})

test("a fiber that a server runs for a request is waited for", async () => {
  const { log, Base, Child } = application()
  class App extends Base {
    serve = Cake(Effect.map(Effect.context(), Effect.runPromiseWith))
  }
  const [app, answer] = [await App.open(), gate<string>()]
  const request = app.serve(
    Effect.provide(
      Effect.promise(() => answer.passed),
      Child.layer() as unknown as Layer.Layer<never, unknown>,
    ),
  )
  const closing = app.close()
  await settle()
  answer.open("answered")
  await closing
  expect([await request, log]).toEqual(["answered", released])
})

test("the close names a fiber of runtimeOf that it gives up on", async () => {
  const app = await application().Base.open()
  runtimeOf(app).runFork(Effect.uninterruptible(Effect.never))
  await expect(app.close({ closeTimeout: 1 })).rejects.toThrow("Still open: runtimeOf for ")
})

test("an Effect task that holds a scope by way of a Promise is interrupted once the close is held up", async () => {
  const { log, Base, Child, begun, opened } = application()
  const open = Effect.promise(() => settle().then(() => Child.openIsolated()))
  const hold = Effect.acquireRelease(open, (scope) => Effect.promise(() => scope.close()))
  class App extends Base {
    worker = Cake.task(() =>
      Effect.all([Deferred.await(begun), hold, Deferred.succeed(opened, undefined), Effect.never]),
    )
  }
  const app = await App.open({}, { closeTimeout: 400 })
  await Effect.runPromise(
    Effect.andThen(Deferred.succeed(begun, undefined), Deferred.await(opened)),
  )
  await app.close()
  expect(log).toEqual(released)
})

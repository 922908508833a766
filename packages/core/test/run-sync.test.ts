import { Bakery, Cake, handMade } from "@fresh-bakery/core"
import { Context, Effect, Layer, Schedule } from "effect"
import { expect, test } from "vitest"

class Db extends Context.Service<Db, number>()("Db") {}

const later = <A, R>(effect: Effect.Effect<A, never, R>) => Effect.andThen(Effect.yieldNow, effect)

test.each([{}, { concurrency: 2 }, { trace: true, onEvent: () => {} }])(
  "Effect.runSync builds and releases a bakery whose recipes only compute or yield (%o)",
  (options) => {
    const log: string[] = []
    const note = (line: string) => later(Effect.sync(() => log.push(line)))
    let attempts = 0
    class Inner extends Bakery {
      n = Cake(later(Effect.map(Db, (db) => db + 1)))
    }
    class App extends Bakery {
      db = Cake.service(Db, Layer.effect(Db, Effect.as(Effect.yieldNow, 1)))
      inner = Cake(Inner)
      scoped = Cake((_) => Effect.acquireRelease(note("open"), () => note("close")), this.inner)
      busy = Cake(Effect.forEach(Array.from({ length: 5000 }), () => Effect.sync(() => 1)))
      retried = handMade(
        Cake(() => (++attempts < 2 ? Effect.fail("not yet") : Effect.succeed(attempts))),
        {
          after: [this.scoped],
          retry: Schedule.recurs(1),
          start: () => note("start"),
          release: () => note("end"),
        },
      )
    }
    const program = Effect.map(App.service(), (app) => [
      app.db,
      app.inner.n,
      app.busy.length,
      app.retried,
    ])
    expect(Effect.runSync(Effect.provide(program, App.layer({}, options)))).toEqual([1, 2, 5000, 2])
    expect(log).toEqual(["open", "start", "end", "close"])
  },
)

test("Effect.runSync rolls such a bakery back, and builds its separate Layers", () => {
  const log: string[] = []
  class App extends Bakery {
    db = Cake(
      Effect.acquireRelease(later(Effect.succeed(1)), () =>
        later(Effect.sync(() => log.push("close"))),
      ),
    )
    bad = Cake((_) => Effect.andThen(Effect.yieldNow, Effect.fail("down")), this.db)
  }
  expect(Effect.runSync(Effect.flip(Effect.provide(Effect.void, App.layer())))).toBe("down")
  expect(Effect.runSync(Effect.provide(App.service("db"), App.layers().db))).toBe(1)
  expect(log).toEqual(["close", "close"])
})

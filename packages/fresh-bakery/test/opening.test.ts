import { inspect } from "node:util"
import { Data, Effect } from "effect"
import {
  AlreadyOpenError,
  BakeError,
  Bakery,
  Cake,
  CloseError,
  handMade,
  InputError,
  NotOpenError,
} from "fresh-bakery"
import { describe, expect, test } from "vitest"
import { gate, kitchen, rejection, settle, thrower } from "./kitchen.ts"

function application() {
  const { log, part, make } = kitchen()
  class App extends Bakery {
    dsn = Cake.param<string>()
    db = part("db", this.dsn, part("socket"))
    users = part("users", this.db)
  }
  return { App, log, part, make }
}

describe("the shared bakery", () => {
  test("visitors share one baking, and the last to leave closes it", async () => {
    const { App, log } = application()
    const first = await App.open({ dsn: "x" })
    const second = await App.join()
    await App.open({} as never)
    expect(second.db).toBe(first.db)
    expect(App.current().db).toBe(first.db)
    await first.close()
    await first.close()
    await App.close()
    expect(log).toEqual(["+socket", "+db", "+users"])
    await second[Symbol.asyncDispose]()
    expect(log.slice(3)).toEqual(["-users", "-db", "-socket"])
    await App.close()
    expect(log).toHaveLength(6)
  })

  test("inputs to one that is open or opening are refused", async () => {
    const { App } = application()
    const opening = App.open({ dsn: "x" })
    const early = await rejection(App.open({ dsn: "x" }), AlreadyOpenError)
    await using _ = await opening
    await rejection(App.open({ dsn: "y" }), AlreadyOpenError)
    expect([early._tag, early.message]).toEqual([
      "AlreadyOpenError",
      "App is already open, so it cannot take inputs. Use App.join() to share it, or App.openIsolated() for one of your own.",
    ])
  })

  test("join and current need it open", async () => {
    const { App } = application()
    await using _ = await App.openIsolated({ dsn: "x" })
    expect((await rejection(App.join(), NotOpenError)).message).toBe(
      "App is not open: await App.open() before you call App.join().",
    )
    expect(() => App.current()).toThrow(
      "App is not open: await App.open() before you call App.current().",
    )
  })

  test("a subclass has a shared bakery of its own", async () => {
    const { App } = application()
    class Sub extends App {}
    await using app = await App.open({ dsn: "x" })
    await using sub = await Sub.open({ dsn: "y" })
    expect([app.dsn, sub.dsn]).toEqual(["x", "y"])
  })

  test("concurrent opens bake once, concurrent closes settle alike, and an open waits for a close", async () => {
    const { log, make } = kitchen()
    let releasing = gate()
    class App extends Bakery {
      db = handMade(
        Cake(async () => make("db")),
        { release: () => releasing.passed },
      )
    }
    const [first, second] = await Promise.all([App.open(), App.open()])
    await first.close()
    const closes = Promise.allSettled([second.close(), second.close(), App.close()])
    const reopened = App.open()
    await settle()
    expect(log).toEqual(["+db"])
    releasing.fail("stuck")
    const reasons = new Set((await closes).map((each) => (each as PromiseRejectedResult).reason))
    expect([...reasons]).toEqual([expect.any(CloseError)])
    releasing = gate()
    releasing.open()
    await (await reopened).close()
    expect(log).toEqual(["+db", "+db"])
  })

  test("a close during the opening rolls it back", async () => {
    const { log, part, make } = kitchen()
    const slow = gate()
    class App extends Bakery {
      a = part("a")
      b = Cake(async () => (await slow.passed, make("b")))
      c = part("c")
    }
    const opening = rejection(App.open(), NotOpenError)
    const closing = App.close()
    slow.open()
    await closing
    expect(log).toEqual(["+a", "+b", "-b", "-a"])
    expect((await opening).message).toBe("App is not open: it was closed while it was opening.")
  })

  test("a recipe may close its own bakery", async () => {
    const { log, part, make } = kitchen()
    class App extends Bakery {
      a = part("a")
      b = Cake(() => (void App.close(), make("b")))
    }
    await rejection(App.open(), NotOpenError)
    expect(log).toEqual(["+a", "+b", "-b", "-a"])
  })
})

describe("inputs", () => {
  test("a value is taken as it is, a cake is baked in the old one's place, and nothing carries over", async () => {
    const { App, log, part, make } = application()
    const fake = make("fake")
    expect(await App.use({ dsn: "x", db: fake }, (app) => app.users.uses)).toEqual([fake])
    expect(log.splice(0)).toEqual(["+fake", "+users", "-users"])
    await App.use({ dsn: "x", db: part("baked") }, () => {})
    expect(log.splice(0)).toEqual(["+baked", "+users", "-users", "-baked"])
    expect(await App.use({ dsn: "x" }, (app) => app.db.name)).toBe("db")
  })

  test("a plain value is not called, awaited or searched", async () => {
    class App extends Bakery {
      given = Cake.param<unknown>()
    }
    for (const given of [thrower(), Promise.resolve(), [Cake(1)]]) {
      expect(await App.use({ given }, (app) => app.given === given)).toBe(true)
    }
  })

  test("one error lists every missing and unknown name, before anything is baked", async () => {
    const { App, log } = application()
    const error = await rejection(
      App.open({ dns: "secret", somethingElse: 1, toString: 1 } as never),
      InputError,
    )
    expect(error.message).toBe(
      [
        "App: cannot open",
        '  missing input "dsn": pass a value for this parameter',
        '  unknown input "dns": did you mean "dsn"?',
        '  unknown input "somethingElse"',
        '  unknown input "toString"',
      ].join("\n"),
    )
    expect([error.missing, error.unknown, log]).toEqual([
      ["dsn"],
      ["dns", "somethingElse", "toString"],
      [],
    ])
  })

  test("a nested bakery's inputs are checked as early", async () => {
    const { App, log, part } = application()
    class Outer extends Bakery {
      first = part("first")
      app = Cake(App, {} as { dsn: string })
    }
    expect([(await rejection(Outer.open(), InputError)).missing, log]).toEqual([["dsn"], []])
  })

  test.each([
    [null, undefined, "inputs must be an object, such as { name: value }"],
    [{}, { concurency: 2 }, 'unknown option "concurency": did you mean "concurrency"?'],
    [{}, { concurrency: 0 }, 'option "concurrency" must be a whole number from 1, or "unbounded"'],
    [{}, { timeout: NaN }, 'option "timeout" must be a number of ms'],
    [{}, { only: ["usrs"] }, 'unknown cake "usrs": did you mean "users"?'],
  ])("inputs %o with options %o are refused", async (inputs, options, problem) => {
    const { App } = application()
    const error = await rejection(App.openIsolated(inputs as never, options as never), InputError)
    expect(error.message).toBe(`App: cannot open\n  ${problem}`)
  })
})

describe("the opened object", () => {
  test("has one read-only, enumerable property per cake, until the close has finished", async () => {
    let during: unknown
    class App extends Bakery {
      n = handMade(Cake(1), { release: async (): Promise<unknown> => (during = App.current().n) })
      nothing = Cake(undefined)
    }
    const app = await App.open()
    expect(Object.entries(app)).toEqual([
      ["n", 1],
      ["nothing", undefined],
    ])
    expect(() => Object.assign(app, { n: 2 })).toThrow(TypeError)
    await app.close()
    expect(during).toBe(1)
    expect(() => app.nothing).toThrow(
      new NotOpenError("App", 'cake "nothing" was read after the close. Open it again.'),
    )
  })

  test("shows names, never values", async () => {
    const { App } = application()
    const app = await App.open({ dsn: "secret" })
    expect([inspect(app), JSON.stringify(app)]).toEqual([
      "App { dsn, db, users }",
      '{"bakery":"App","cakes":["dsn","db","users"]}',
    ])
    await app.close()
    expect(inspect(app)).toBe("App (closed) { dsn, db, users }")
  })
})

describe("failure", () => {
  test("a failed cake releases all that was acquired, and the next open starts afresh", async () => {
    const { log, part, make } = kitchen()
    const cause = new Error("connect ECONNREFUSED 127.0.0.1:5432")
    let isDown = true
    class App extends Bakery {
      settings = Cake({ password: "secret" })
      cache = part("cache")
      db = Cake((socket) => (isDown ? Promise.reject(cause) : make("db", socket)), part("socket"))
      users = part("users", this.db)
      server = part("server", [this.users])
    }
    const error = await rejection(App.open(), BakeError)
    expect(error.message).toBe(
      'App: cake "db" failed to bake: connect ECONNREFUSED 127.0.0.1:5432\n' +
        "  needed by: users → server\n" +
        "  released:  cache, settings",
    )
    expect(error).toMatchObject({ _tag: "BakeError", bakery: "App", cake: "db", cleanupErrors: [] })
    expect(error.cause).toBe(cause)
    expect(inspect(error, { depth: 9 })).not.toContain("secret")
    expect(log).toEqual(["+cache", "+socket", "-socket", "-cache"])
    isDown = false
    await using app = await App.open()
    expect(app.db.name).toBe("db")
  })

  test("the error names an anonymous cake's user, and a nested cake's path", async () => {
    const loadKey = () => thrower()()
    class Auth extends Bakery {
      token = Cake(String, Cake(loadKey))
    }
    class App extends Bakery {
      auth = Cake(Auth)
    }
    await expect(Auth.open()).rejects.toThrow(
      'Auth: cake "token" failed to bake: boom\n  in:        an anonymous cake (loadKey)',
    )
    expect(await rejection(App.open(), BakeError)).toMatchObject({
      bakery: "App",
      cake: "auth.token",
      cause: new Error("boom"),
    })
  })

  test("the cause is the very thing thrown or failed with, and its fields stay out of the message", async () => {
    class Down extends Data.TaggedError("Down")<{ password: string }> {}
    const causes = [
      [undefined, "undefined"],
      ["text", "text"],
      [Object.assign(Object.create(null), { password: "secret" }), "see the error's cause"],
      [new Down({ password: "secret" }), "Down"],
    ]
    for (const [cause, reason] of causes) {
      for (const recipe of [
        () => Promise.reject(cause),
        () => Effect.fail(cause),
        () => Effect.die(cause),
      ]) {
        class App extends Bakery {
          db = Cake(recipe)
        }
        const error = await rejection(App.open(), BakeError)
        expect([error.cause === cause, error.message]).toEqual([
          true,
          `App: cake "db" failed to bake: ${reason}`,
        ])
      }
    }
  })

  test("after a failed release the others run, see it as their outcome, and all are reported", async () => {
    const seen: unknown[] = []
    const failing = (name: string) =>
      Cake.resource(function* () {
        seen.push((yield name)?.cause)
        throw name
      })
    class App extends Bakery {
      a = failing("a")
      b = Cake(Effect.addFinalizer(() => Effect.die("b")))
      c = failing("c")
    }
    const error = await rejection(
      App.use({}, () => {}),
      CloseError,
    )
    expect(seen).toEqual([undefined, "b"])
    expect(error.errors).toEqual(["c", "b", "a"].map((name) => ({ cake: name, cause: name })))
    expect(error.message).toBe(
      'App: did not close cleanly\n  cake "c": c\n  cake "b": b\n  cake "a": a',
    )
  })

  test("a release that fails in the rollback is a cleanup error", async () => {
    class App extends Bakery {
      a = handMade(Cake(1), { release: thrower("stuck") })
      b = Cake(thrower())
    }
    const error = await rejection(App.open(), BakeError)
    expect(error.cleanupErrors).toEqual([{ cake: "a", cause: "stuck" }])
    expect(error.message).toContain('\n  cleanup:   cake "a": stuck')
  })

  test("use closes with the outcome of its work, and keeps that error", async () => {
    const seen: unknown[] = []
    const work = new Error("work")
    class App extends Bakery {
      tx = handMade(Cake(1), { release: (_, failure) => seen.push(failure) })
    }
    expect(await App.use({}, async ({ tx }) => tx + 1)).toBe(2)
    await expect(App.use({}, thrower(work))).rejects.toBe(work)
    await expect(App.use({}, () => Promise.reject(undefined))).rejects.toBeUndefined()
    expect(seen).toEqual([undefined, { cause: work }, { cause: undefined }])
    const stuck = handMade(Cake(1), { release: thrower("stuck") })
    expect((await rejection(App.use({ tx: stuck }, thrower(work)), CloseError)).cause).toBe(work)
  })
})

test("close works when it is destructured, and takes wrong options for a failure", async () => {
  const seen: unknown[] = []
  class App extends Bakery {
    tx = handMade(Cake(1), { release: (_, failure) => seen.push(failure !== undefined) })
  }
  const { close } = await App.open()
  await close()
  for (const wrong of [new Error("work"), { falure: 1 }, { closeTimeout: "soon" }]) {
    await expect((await App.open({}, { closeTimeout: 1000 })).close(wrong as {})).rejects.toThrow(
      "App: close() takes { failure, closeTimeout }.",
    )
  }
  expect(seen).toEqual([false, true, true, true])
})

test("a refused localhost, which Node reports with no message, shows its first address", async () => {
  class App extends Bakery {
    db = Cake(thrower(new AggregateError([new Error("connect ECONNREFUSED ::1:5432")])))
  }
  await expect(App.open()).rejects.toThrow("failed to bake: connect ECONNREFUSED ::1:5432")
})

test("a close that joins a rollback leaves its errors to the opener", async () => {
  const releasing = gate()
  class App extends Bakery {
    a = handMade(Cake(1), { release: () => releasing.passed })
    b = Cake(thrower())
  }
  const opening = rejection(App.open(), BakeError)
  const closing = App.close()
  releasing.fail("stuck")
  await closing
  expect((await opening).cleanupErrors).toEqual([{ cake: "a", cause: "stuck" }])
})

test.each([
  ["at once", () => JSON.parse("{")],
  ["later", () => Promise.reject(new Error("down"))],
])("the stack of a BakeError leads to the caller, if a recipe fails %s", async (_, recipe) => {
  class App extends Bakery {
    db = Cake(recipe as () => unknown)
  }
  async function startService() {
    await App.openIsolated()
  }
  await expect(startService()).rejects.toHaveProperty(
    "stack",
    expect.stringContaining("startService"),
  )
})

test.each(["closeTimeout", "failure"])(
  "a close that cannot read its option %s rolls back, and rejects with that error",
  async (name) => {
    const error = new Error("no config")
    const outcomes: unknown[] = []
    class App extends Bakery {
      tx = Cake.resource(function* () {
        outcomes.push(yield "tx")
      })
    }
    const app = await App.openIsolated()
    const options = Object.defineProperty({}, name, {
      get() {
        throw error
      },
    })
    await expect(app.close(options)).rejects.toBe(error)
    expect(outcomes).toEqual([{ cause: error }])
  },
)

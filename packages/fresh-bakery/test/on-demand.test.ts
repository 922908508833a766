import { BakeError, Bakery, Cake, CloseError, handMade, NotOpenError } from "fresh-bakery"
import { describe, expect, test } from "vitest"
import { gate, kitchen, rejection, settle, thrower } from "./kitchen.ts"

describe("Cake.lazy", () => {
  test("it bakes at the first call, once, and is released in its declared place", async () => {
    const { log, part } = kitchen()
    class App extends Bakery {
      a = part("a")
      mailer = Cake.lazy(part("mailer", this.a, part("socket")))
      unused = Cake.lazy(part("unused"))
      field = Cake.lazy(this.a)
      z = part("z")
    }
    const app = await App.open()
    const { mailer } = app
    expect(log.splice(0)).toEqual(["+a", "+z"])
    const [one, other] = await Promise.all([mailer(), mailer()])
    expect([one === other, (await app.field()) === app.a]).toEqual([true, true])
    await app.close()
    expect(log).toEqual(["+socket", "+mailer", "-z", "-mailer", "-socket", "-a"])
    expect((await rejection(mailer(), NotOpenError)).message).toBe(
      'App is not open: cake "mailer" was called after the close. Open it again.',
    )
  })

  test("a failure releases its attempt, and the next call tries again", async () => {
    const { log, part } = kitchen()
    let calls = 0
    class App extends Bakery {
      mailer = Cake.lazy(Cake(() => (++calls === 1 ? thrower()() : "ok"), part("socket")))
    }
    await using app = await App.open()
    expect((await rejection(app.mailer(), BakeError)).message).toBe(
      'App: cake "mailer" failed to bake: boom',
    )
    expect([await app.mailer(), log]).toEqual(["ok", ["+socket", "-socket", "+socket"]])
  })

  test("a close waits for one that is baking", async () => {
    const { log, part, make } = kitchen()
    const slow = gate()
    class App extends Bakery {
      a = part("a")
      mailer = Cake.lazy(Cake(async (_) => (await slow.passed, make("mailer")), this.a))
    }
    const app = await App.open()
    const call = rejection(app.mailer(), NotOpenError)
    await settle()
    const closing = app.close()
    await settle()
    slow.open()
    await Promise.all([call, closing])
    expect(log).toEqual(["+a", "+mailer", "-mailer", "-a"])
  })

  test("an anonymous cake that is shared is still baked once, and only on demand", async () => {
    const { log, part } = kitchen()
    const [pool, eager] = [part("pool", part("socket")), part("eager")]
    class App extends Bakery {
      reader = Cake.lazy(part("reader", pool, eager))
      writer = Cake.lazy(Cake.select(Cake("a"), { a: part("writer", pool) }))
      same = Cake.lazy(pool)
      user = part("user", eager)
    }
    await App.use({}, async (app) => {
      expect(log.splice(0)).toEqual(["+eager", "+user"])
      await Promise.all([app.writer(), app.reader(), app.same()])
    })
    expect(log.toSorted().join()).toBe(
      "+pool,+reader,+socket,+writer,-eager,-pool,-reader,-socket,-user,-writer",
    )
    expect(log.filter((line) => /-(pool|reader|writer)/.test(line)).at(-1)).toBe("-pool")
  })
})

describe("Cake.factory", () => {
  test("each call makes a new product, and those left open close with the bakery", async () => {
    const { log, make, part } = kitchen()
    let count = 0
    class App extends Bakery {
      db = part("db")
      session = Cake.factory(Cake((_) => make(`session ${++count}`), this.db))
    }
    const app = await App.open()
    const { session } = app
    const [first, second] = [await session(), await session(), await session()]
    await second[Symbol.asyncDispose]()
    await app.close()
    await first.close()
    expect(log.slice(4)).toEqual(["-session 2", "-session 3", "-session 1", "-db"])
    await rejection(session(), NotOpenError)
  })

  test("a product has its own outcome, signal and errors", async () => {
    const seen: unknown[] = []
    class App extends Bakery {
      job = Cake.factory(
        handMade(Cake.signal, {
          release: ({ aborted }, failure) => thrower(seen.push(aborted, failure))(),
        }),
      )
    }
    const app = await App.open()
    const [first, second] = [await app.job(), await app.job()]
    await rejection(first.close({ failure: "oops" }), CloseError)
    expect([seen, second.value.aborted]).toEqual([[true, { cause: "oops" }], false])
    expect((await rejection(app.close(), CloseError)).errors).toEqual([{ cake: "job", cause: 4 }])
  })

  test("a factory of bakeries may make more of its own, which borrow it", async () => {
    class App extends Bakery {
      list = Cake([])
      spawn: Cake<() => Promise<{ value: { list: unknown } }>> = Cake.factory(Cake(Child)) as never
    }
    class Child extends App {
      parent = Cake.parent(App)
    }
    await using app = await App.open()
    const [one, other] = [await app.spawn(), await app.spawn()]
    expect(one.value.list).not.toBe(other.value.list)
  })

  test("a product that is rolling back ends before a product that it has made is released", async () => {
    const { log, make, part } = kitchen()
    const rollback = gate()
    async function* hold(name: string): AsyncGenerator<string> {
      if (name === "outer") await app.products("inner")
      yield name
      if (name === "inner") return
      await rollback.passed
      log.push("rolled back")
    }
    const finish = (name: string) => (name === "outer" ? thrower()() : make(name))
    class App extends Bakery {
      pool = part("pool")
      products = Cake.factory((name: Cake<string>) => Cake(finish, Cake.resource(hold, name)))
    }
    const app = await App.open()
    const failed = rejection(app.products("outer"), BakeError)
    await settle()

    const closed = App.close()
    await settle()
    rollback.open()
    await Promise.all([failed, closed])
    expect(log).toEqual(["+pool", "+inner", "rolled back", "-inner", "-pool"])
  })

  test("closeWithin cuts short the wait for a product that is closing under a closeTimeout", async () => {
    const release = gate()
    class App extends Bakery {
      products = Cake.factory(Cake(() => ({ [Symbol.asyncDispose]: () => release.passed })))
    }
    const app = await App.open({}, { closeTimeout: 60_000 })
    const closing = (await app.products()).close()

    const error = await rejection(app.close({ closeWithin: 10 }), CloseError)
    expect(error.message).toContain("the wait for a scope that was closing was cut short")
    release.open()
    await closing
  })
})

describe("Cake.select", () => {
  function application() {
    const { log, part } = kitchen()
    class App extends Bakery {
      mode = Cake.param<"memory" | "disk">()
      path = part("path")
      store = Cake.select(this.mode, {
        memory: part("memory"),
        disk: part("disk", this.path, part("lock")),
      })
      last = part("last")
    }
    return { App, log }
  }

  test("it bakes only the chosen branch, in its place", async () => {
    const { App, log } = application()
    expect(await App.use({ mode: "disk" }, ({ store }) => store.name)).toBe("disk")
    expect(log.join()).toBe("+path,+lock,+disk,+last,-last,-disk,-lock,-path")
  })

  test.each(["secret", "toString"])(
    "the key %s, which has no branch, stays out of the message",
    async (mode) => {
      const { App } = application()
      const error = await rejection(App.open({ mode: mode as never }), BakeError)
      expect(error.message).toBe(
        'App: cake "store" failed to bake: Its key names no branch. Give one of: memory, disk.\n  released:  path',
      )
    },
  )
})

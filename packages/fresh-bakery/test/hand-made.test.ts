import { Effect, Schedule } from "effect"
import { bake, BakeError, Bakery, Cake, DeclarationError, handMade } from "fresh-bakery"
import { afterEach, expect, test, vi } from "vitest"
import { forever, gate, kitchen, type Part, rejection, settle, thrower } from "./kitchen.ts"

afterEach(() => void vi.useRealTimers())

test("start runs before the dependents, and release takes the place of disposal", async () => {
  const { log, part } = kitchen()
  class App extends Bakery {
    db = handMade(part("db"), {
      start: async ({ name }) => log.push(`start ${name}`),
      release: ({ name }, failure) =>
        Effect.sync(() => log.push(`end ${name} ${String(failure?.cause)}`)),
    })
    kept = handMade(part("kept", this.db), { release: false })
  }
  await (await App.open()).close({ failure: { cause: "oops" } })
  expect(log).toEqual(["+db", "start db", "+kept", "end db oops"])
})

test("it applies to a field or a piece too, and it stacks", async () => {
  const { log, part } = kitchen()
  const hooks = (name: string) => ({
    start: () => log.push(`start ${name}`),
    release: () => log.push(`end ${name}`),
  })
  class App extends Bakery {
    db = part("db")
    piece = handMade(this.db.name, hooks("piece"))
    field = handMade(this.db, hooks("field"))
    stacked = handMade(handMade(part("x"), hooks("inner")), hooks("outer"))
  }
  await App.use({}, () => log.push("|"))
  expect(log.join()).toBe(
    "+db,start piece,start field,+x,start inner,start outer,|,end outer,end inner,end field,end piece",
  )
})

test("after orders cakes that share no ingredient", async () => {
  const { log, make } = kitchen()
  const slow = async (name: string) => (await settle(), make(name))
  class App extends Bakery {
    migration = Cake(slow, "migration")
    server = handMade(Cake(make, "server"), { after: [this.migration] })
  }
  await App.use({}, () => {}, { concurrency: "unbounded" })
  expect(log).toEqual(["+migration", "+server", "-server", "-migration"])
})

test("a value whose start fails is released before the next attempt, with back-off", async () => {
  vi.useFakeTimers()
  const { log, make } = kitchen()
  let attempts = 0
  const start = () => (attempts < 3 ? Promise.reject(new Error("not yet")) : undefined)
  const baking = bake(
    handMade(
      Cake(() => make(`try ${++attempts}`)),
      { start, retry: 2 },
    ),
  )
  await vi.advanceTimersByTimeAsync(99)
  expect(log).toEqual(["+try 1", "-try 1"])
  await vi.advanceTimersByTimeAsync(200)
  expect(attempts).toBe(2)
  await vi.advanceTimersByTimeAsync(1)
  await (await baking).close()
  expect(log).toEqual(["+try 1", "-try 1", "+try 2", "-try 2", "+try 3", "-try 3"])
})

test("a Schedule sees each error, and the last error is the cause", async () => {
  let attempts = 0
  const failing = Cake(() => Promise.reject(new Error(`try ${++attempts}`)))
  const error = await rejection(bake(handMade(failing, { retry: Schedule.recurs(2) })), BakeError)
  expect(error.cause).toEqual(new Error("try 3"))
})

test("there is no next attempt when the last could not be released", async () => {
  const { log, part } = kitchen()
  const stuck = handMade(part("x"), { start: thrower(), release: thrower("stuck"), retry: 5 })
  const error = await rejection(bake(stuck), BakeError)
  expect([log, error.cleanupErrors]).toEqual([["+x"], [{ cake: "value", cause: "stuck" }]])
})

test("a timeout gives the attempt up, and what arrives late is released", async () => {
  const { log, make } = kitchen()
  const late = gate<Part>()
  class App extends Bakery {
    db = handMade(
      Cake(() => late.passed),
      { timeout: 1, start: () => log.push("started") },
    )
  }
  const error = await rejection(App.open(), BakeError)
  expect(error.message).toBe('App: cake "db" failed to bake: it timed out after 1 ms')
  late.open(make("late"))
  await settle()
  expect(log).toEqual(["+late", "-late"])
})

test("a timeout releases a value whose start hangs", async () => {
  const { log, part } = kitchen()
  await rejection(bake(handMade(part("x"), { start: forever, timeout: 1 })), BakeError)
  expect(log).toEqual(["+x", "-x"])
})

test("a nested bakery is read and baked anew for each attempt", async () => {
  const { log, part } = kitchen()
  let attempts = 0
  class Inner extends Bakery {
    socket = part(`socket ${++attempts}`)
    login = Cake(() => (attempts < 2 ? thrower()() : "ok"))
  }
  await using inner = await bake(handMade(Cake(Inner), { retry: Schedule.recurs(1) }))
  expect([inner.value.login, log]).toEqual(["ok", ["+socket 1", "-socket 1", "+socket 2"]])
})

test.each([
  [{ relase: false }, 'has an unknown option "relase": did you mean "release"?'],
  [{ start: 1 }, "needs handMade's start to be a function."],
  [{ release: true }, "needs handMade's release to be a function or false."],
  [{ after: ["db"] }, "needs handMade's after to be an array of cakes."],
  [{ timeout: -1 }, "needs handMade's timeout to be a number of ms."],
  [{ retry: "often" }, "needs handMade's retry to be a count or a Schedule."],
])("%o is refused", async (options, problem) => {
  const error = await rejection(bake(handMade(Cake(1), options as {})), DeclarationError)
  expect(error.message).toBe(`bake: cake "value" ${problem}`)
})

test("an override can give the inherited cake a lifecycle", async () => {
  const { log, make } = kitchen()
  let attempts = 0
  class Base extends Bakery {
    db = Cake(() => (++attempts < 2 ? thrower()() : make("db")))
  }
  class Sub extends Base {
    constructor() {
      super()
      this.db = handMade(this.db, { retry: Schedule.recurs(1), release: false })
    }
  }
  await Sub.use({}, () => {})
  expect(log).toEqual(["+db"])
})

test("a retry or timeout that could do nothing is refused", async () => {
  class App extends Bakery {
    db = Cake({ name: "db" })
    name = handMade(this.db.name, { retry: 3 })
  }
  await expect(App.open()).rejects.toThrow(
    'App: cake "name" has a retry or timeout with nothing to apply to.',
  )
})

test("a hook's thenable is waited for, and a failed release is the outcome of the cake's generator", async () => {
  const seen: unknown[] = []
  const lazily = (work: () => unknown) => ({
    // oxlint-disable-next-line unicorn/no-thenable
    then: (...settlers: []) =>
      settle()
        .then(work)
        .then(...settlers),
  })
  const resource = Cake.resource(function* () {
    seen.push(yield 1)
  })
  const baked = await bake(
    handMade(resource, {
      start: () => lazily(() => seen.push("started")),
      release: () => lazily(thrower("stuck")),
    }),
  )
  await expect(baked.close()).rejects.toThrow('cake "value": stuck')
  expect(seen).toEqual(["started", { cause: "stuck" }])
})

import { BakeError, Bakery, Cake, CloseError, handMade, type Use } from "fresh-bakery"
import { expect, expectTypeOf, test } from "vitest"
import { gate, kitchen, rejection, settle } from "./kitchen.ts"

/** A client in the style of Drizzle and knex. */
class Db {
  readonly log: string[] = []

  async transaction<T>(work: (tx: { id: number }) => Promise<T>, _options?: { readOnly: boolean }) {
    this.log.push("begin")
    try {
      const result = await work({ id: 1 })
      await settle()
      this.log.push("commit")
      return result
    } catch (error) {
      await settle()
      this.log.push("rollback")
      throw error
    }
  }
}

class Job extends Bakery {
  db = Cake.param<Db>()
  tx = Cake.around(this.db.transaction)
}

const withRecipe = (recipe: (use: Use<unknown>) => Promise<unknown>) =>
  class App extends Bakery {
    tx = Cake.around(recipe)
  }

test("it commits after success, and the close waits for that", async () => {
  const db = new Db()
  expect([await Job.use({ db }, ({ tx }) => tx.id), db.log]).toEqual([1, ["begin", "commit"]])
})

test("it rolls back after a failure, and rethrowing that is a clean release", async () => {
  const [db, error] = [new Db(), new Error("failed")]
  await expect(Job.use({ db }, () => Promise.reject(error))).rejects.toBe(error)
  expect(db.log).toEqual(["begin", "rollback"])
})

test("any other error is a failed release, also one that comes before the close", async () => {
  const cause = new Error("the transaction timed out")
  const App = withRecipe((use) =>
    Promise.race([use(1), settle().then(() => Promise.reject(cause))]),
  )
  const app = await App.open()
  await settle().then(settle)
  expect((await rejection(app.close({ failure: "other" }), CloseError)).errors).toEqual([
    { cake: "tx", cause },
  ])
})

test.each([
  [async () => {}, "Its recipe ended without calling use."],
  [() => Promise.reject(new Error("cannot begin")), "cannot begin"],
])("a recipe that does not reach use is a BakeError", async (recipe, message) => {
  expect((await rejection(withRecipe(recipe).open(), BakeError)).message).toContain(message)
})

test("a second call of use rejects, so a client's retry is a failed release", async () => {
  const App = withRecipe((use) => use(1).then(() => use(2)))
  await expect(App.use({}, () => {})).rejects.toThrow("called use a second time")
})

test("a value that is a thenable or a disposable is left alone", async () => {
  const { log, make } = kitchen()
  // oxlint-disable-next-line unicorn/no-thenable -- as a query builder is
  const value = { ...make("tx"), then: () => log.push("then") }
  expect([await withRecipe((use) => use(value)).use({}, ({ tx }) => tx === value), log]).toEqual([
    true,
    ["+tx"],
  ])
})

test("what arrives after the deadline is rolled back", async () => {
  const [db, begun] = [new Db(), gate()]
  class App extends Bakery {
    tx = handMade(
      Cake.around((use: Use<object>) => begun.passed.then(() => db.transaction(use))),
      { timeout: 1 },
    )
  }
  await rejection(App.open(), BakeError)
  begun.open()
  await expect.poll(() => db.log).toEqual(["begin", "rollback"])
})

test("types", () => {
  class App extends Bakery {
    db = Cake(Db)
    inferred = Cake.around(this.db.transaction, { readOnly: true })
    stated = Cake.around((use: Use<{ id: number }>, db) => db.transaction(use), this.db)
    // @ts-expect-error a wrong ingredient
    wrong = Cake.around(this.db.transaction, 1)
    // @ts-expect-error a recipe that cannot wait for the close
    sync = Cake.around((use: Use<number>) => void use(1))
  }
  expectTypeOf<App["inferred"]>().toEqualTypeOf<Cake<{ id: number }>>()
  expectTypeOf<App["stated"]>().toEqualTypeOf<Cake<{ id: number }>>()
})

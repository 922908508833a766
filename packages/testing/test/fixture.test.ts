import { setImmediate as turn } from "node:timers/promises"
import { bakeryTest } from "@fresh-bakery/testing/vitest"
import { Bakery, Cake, handMade, within } from "fresh-bakery"
import { describe, expect, expectTypeOf, test } from "vitest"
import { shop } from "./shop.ts"

const lastingTests = (["file", "worker"] as const).map(
  (scope) => [scope, bakeryTest(shop().App, { dsn: scope }, { scope })] as const,
)

describe("per test", () => {
  const { log, Db, App } = shop()
  const outcomes: unknown[] = []
  const db = handMade(Cake(Db, "fake"), { release: (_, failure) => outcomes.push(failure) })
  const isolated = bakeryTest(App, { dsn: "", db })

  isolated.concurrent.for(["a", "b", "c"])(
    "%s has a bakery of its own",
    async (row, { bakery }) => {
      bakery.db.rows.push(row)
      await turn()
      expectTypeOf(bakery.report).toEqualTypeOf<string>()
      expect(bakery.db.rows).toEqual([row])
    },
  )

  isolated.fails("a test that fails", ({ bakery }) => expect(bakery.report).toBe("something else"))

  test("each was closed, with its outcome", () => {
    expect(log.filter((line) => line === "+fake")).toHaveLength(4)
    expect(outcomes).toEqual([
      undefined,
      undefined,
      undefined,
      { cause: expect.objectContaining({ name: "AssertionError" }) },
    ])
  })
})

describe("beyond one test", () => {
  for (const [scope, lasting] of lastingTests) {
    lasting.for([1, 2])(`test %i shares the bakery of the ${scope}`, (count, { bakery }) => {
      expect(bakery.db.rows.push("row")).toBe(count)
    })
  }
})

describe("a bakery that provides a value", () => {
  class InTransaction extends Bakery {
    sql = Cake.ambient({ default: "the pool" })
    tx = Cake.provide(
      this.sql,
      Cake(() => `transaction ${++begun}`),
    )
    outcome = Cake.resource(function* () {
      outcomes.push((yield) ? "rollback" : "commit")
    })
  }
  let begun = 0
  const outcomes: string[] = []
  const scoped = bakeryTest(InTransaction)

  scoped("within enters the bakery", async ({ bakery }) => {
    expect(bakery.sql()).toBe("the pool")
    await within(bakery, async () => expect(bakery.sql()).toBe(bakery.tx))
  })

  describe("under aroundEach", () => {
    scoped.aroundEach((runTest, { bakery }) => within(bakery, runTest))

    scoped.concurrent.for([1, 2, 3, 4, 5, 6, 7])("test %i is in its own", async (_, { bakery }) => {
      await turn()
      expect(bakery.sql()).toBe(bakery.tx)
    })

    scoped.fails("a test that fails", ({ bakery }) => expect(bakery.sql()).toBe("the pool"))
  })

  test("the failed test has rolled back", () => {
    expect(outcomes).toEqual([...Array(8).fill("commit"), "rollback"])
  })
})

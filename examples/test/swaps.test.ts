import { expect, it } from "@effect/vitest"
import { TestLayer } from "@fresh-bakery/testing"
import { bakeryTest } from "@fresh-bakery/testing/vitest"
import { Effect } from "effect"
import { Cake } from "fresh-bakery"
import { Catalogue } from "../catalogue.ts"

const fakeDatabase = () => ({ rows: ["pretzel"], [Symbol.dispose]() {} })

const test = bakeryTest(Catalogue, { database: Cake(fakeDatabase) })

test("the manager reads the fake", ({ bakery }) => {
  expect(bakery.manager.firstPage).toEqual(["pretzel"])
})

it.layer(TestLayer(Catalogue, { database: Cake(fakeDatabase) }))("with a fake", (it) => {
  it.effect("the manager reads it", () =>
    Effect.gen(function* () {
      const manager = yield* Catalogue.service("manager")
      expect(manager.firstPage).toEqual(["pretzel"])
    }),
  )
})

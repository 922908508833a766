import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Layer } from "effect"
import * as asBakery from "./as-bakery.ts"
import * as byHand from "./by-hand.ts"
import { Journal, SoldOut, Stock, Till } from "./services.ts"

type Shop = Layer.Layer<Stock | Till, unknown, Journal>

const sellTwo = Effect.gen(function* () {
  const till = yield* Till
  yield* till.sell("loaf")
  yield* till.sell("loaf")
  return (yield* Stock).get("loaf")
})

function trade(shop: Shop, LOAVES: number) {
  const journal: string[] = []
  return sellTwo.pipe(
    Effect.provide(shop),
    Effect.provide(ConfigProvider.layer(ConfigProvider.fromUnknown({ LOAVES }))),
    Effect.provideService(Journal, journal),
    Effect.catch(Effect.succeed),
    Effect.map((result) => ({ result, journal })),
  )
}

describe.each([
  ["by hand", byHand],
  ["as a bakery", asBakery],
])("wired %s", (_, { layer, withStock }) => {
  it.effect("the services share one stock, and close in reverse", () =>
    Effect.map(trade(layer, 5), (day) =>
      expect(day).toEqual({
        result: 3,
        journal: ["open stock", "open till", "close till", "close stock"],
      }),
    ),
  )

  it.effect("a service that fails to start keeps its error, and rolls back", () =>
    Effect.map(trade(layer, 0), (day) =>
      expect(day).toEqual({
        result: new SoldOut({ item: "loaf" }),
        journal: ["open stock", "close stock"],
      }),
    ),
  )

  it.effect("a swapped service reaches its dependents", () =>
    Effect.map(trade(withStock(new Map([["loaf", 9]])), 0), (day) =>
      expect(day).toEqual({ result: 7, journal: ["open till", "close till"] }),
    ),
  )
})

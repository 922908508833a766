import { Config, Context, Data, Effect, Layer } from "effect"

// Ordinary Effect services. They know nothing of how they are wired.

export class SoldOut extends Data.TaggedError("SoldOut")<{ readonly item: string }> {}

export class Journal extends Context.Service<Journal, string[]>()("shop/Journal") {}

export class Settings extends Context.Service<Settings, { readonly loaves: number }>()(
  "shop/Settings",
) {}

export class Stock extends Context.Service<Stock, Map<string, number>>()("shop/Stock") {}

export class Till extends Context.Service<
  Till,
  { sell(item: string): Effect.Effect<void, SoldOut> }
>()("shop/Till") {}

/** Notes in the journal when a service opens, and when it closes. */
const noted = Effect.fnUntraced(function* (name: string) {
  const journal = yield* Journal
  journal.push(`open ${name}`)
  yield* Effect.addFinalizer(() => Effect.sync(() => journal.push(`close ${name}`)))
})

export const SettingsLive = Layer.effect(Settings, Config.all({ loaves: Config.Int("LOAVES") }))

export const StockLive = Layer.effect(
  Stock,
  Effect.gen(function* () {
    const { loaves } = yield* Settings
    yield* noted("stock")
    return new Map([["loaf", loaves]])
  }),
)

export const TillLive = Layer.effect(
  Till,
  Effect.gen(function* () {
    const stock = yield* Stock
    if (stock.get("loaf") === 0) return yield* new SoldOut({ item: "loaf" })
    yield* noted("till")
    const sell = (item: string): Effect.Effect<void, SoldOut> =>
      Effect.suspend(() => {
        const left = stock.get(item) ?? 0
        return left > 0 ? Effect.sync(() => void stock.set(item, left - 1)) : new SoldOut({ item })
      })
    return { sell }
  }),
)

import { Layer } from "effect"
import { SettingsLive, Stock, StockLive, TillLive } from "./services.ts"

export const layer = TillLive.pipe(Layer.provideMerge(StockLive), Layer.provideMerge(SettingsLive))

/** A swap means wiring again. */
export const withStock = (stock: Map<string, number>) =>
  TillLive.pipe(Layer.provideMerge(Layer.succeed(Stock, stock)), Layer.provideMerge(SettingsLive))

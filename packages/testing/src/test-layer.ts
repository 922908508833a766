import { Bakery, type BakeryLayer, type Options } from "@fresh-bakery/core"
import type {
  BakeryClass,
  CheckedOptions,
  Declaration,
  LayerInputs,
} from "@fresh-bakery/core/internal"

/**
 * `App.layer` with swaps, which reach every dependent. A replaced recipe never runs, and no cake
 * is shared with another layer.
 *
 * @example
 * program.pipe(Effect.provide(TestLayer(App, { dsn: "", db: fakeDb })))
 */
export function TestLayer<
  B extends Declaration,
  Given,
  Only extends keyof B & string = keyof B & string,
  Seen = {},
  Chosen = {},
>(
  bakery: new () => B,
  inputs: LayerInputs<B, Given, Seen>,
  options?: CheckedOptions<Only, Chosen>,
): BakeryLayer<B, Given, Only>
export function TestLayer(bakery: BakeryClass, inputs: unknown, options?: Options): unknown {
  // The class may have a static `layer` of its own.
  return Bakery.layer.call(bakery as typeof Bakery, inputs as object, options as object)
}

import { Bakery, type BakeryLayer, type Options } from "@fresh-bakery/core"
import type {
  BakeryClass,
  CheckedOptions,
  Declaration,
  LayerInputs,
} from "@fresh-bakery/core/internal"

/**
 * Makes the Layer of a bakery with some cakes swapped, for a test that uses Effect. It is
 * `App.layer` with `Inputs`. A swap reaches every dependent, also inside the Layers of a
 * `Cake.service`, and a replaced recipe never runs. No cake is shared with another Layer. Effect's
 * `TestClock` drives the bakery's retries and deadlines.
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

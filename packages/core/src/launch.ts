import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Declaration } from "./declare/fields.ts"
import type { BakeryClass } from "./declare/recipe.ts"
import { buildForEffect, optionsOf, prepare } from "./layer/bakery-layer.ts"
import type { Options } from "./opening/options.ts"
import { onTaskFailure } from "./opening/task-failure.ts"
import type { NeedsNoInputs } from "./types/bakery.ts"
import type { CheckedOptions } from "./types/inputs.ts"
import type { BakeryLayer, LayerInputs } from "./types/layer.ts"

/**
 * Opens a bakery, and holds it until the Effect is interrupted or a task fails.
 *
 * @example
 * NodeRuntime.runMain(launch(App, { port: 8080 }))
 */
export function launch<B extends Declaration>(
  bakery: (new () => B) & NeedsNoInputs<B>,
): Effect.Effect<never, Layer.Error<BakeryLayer<B>>, Layer.Services<BakeryLayer<B>>>
export function launch<B extends Declaration, Given, Seen = {}, Chosen = {}>(
  bakery: new () => B,
  inputs: LayerInputs<B, Given, Seen>,
  options?: CheckedOptions<NoInfer<keyof B & string>, Chosen>,
): Effect.Effect<never, Layer.Error<BakeryLayer<B, Given>>, Layer.Services<BakeryLayer<B, Given>>>
export function launch(bakery: BakeryClass, inputs?: unknown, options?: Options): unknown {
  return Effect.scopedWith((scope) => {
    const opening = prepare(bakery, inputs, optionsOf(bakery, options))
    const failed = Effect.callback<never, unknown>((resume) =>
      onTaskFailure(opening, (cause) => {
        // A typed failure passes as itself. Beside the close's own report, it would become a defect.
        if (Cause.hasFails(cause)) opening.journal.failures.pop()
        resume(Effect.failCause(cause))
      }),
    )
    return Effect.andThen(buildForEffect(opening, Layer.makeMemoMapUnsafe(), scope), failed)
  })
}

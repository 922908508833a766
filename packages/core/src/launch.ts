import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { Declaration } from "./declare/fields.ts"
import type { BakeryClass } from "./declare/recipe.ts"
import { buildForEffect, optionsOf, prepare } from "./layer/bakery-layer.ts"
import { thrownIn } from "./lifetime/outcome.ts"
import type { Options } from "./opening/options.ts"
import { printFailure } from "./opening/print.ts"
import { takeTaskFailure } from "./opening/task-failure.ts"
import { CloseError } from "./report/errors.ts"
import type { NeedsNoInputs } from "./types/bakery.ts"
import type { CheckedOptions } from "./types/inputs.ts"
import type { BakeryLayer, LayerInputs } from "./types/layer.ts"
import { share, withdraw } from "./values/shared-parents.ts"

/**
 * Gives an Effect that opens a bakery, and holds it open until the Effect is interrupted or a task
 * fails. Use it as the main program of an Effect application. Without Effect, use `run`. While the
 * bakery is open, `health(App)` and `Cake.parent(App)` find it by its class.
 *
 * If a task fails, the bakery is released, and the Effect then fails with the task's own error. If
 * the Effect is interrupted and a release fails, that failure is printed, since `runMain` would not
 * print it.
 *
 * @category Effect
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
  const held = Effect.scopedWith((scope) => {
    const opening = prepare(bakery, inputs, optionsOf(bakery, options), { isLayer: true })
    const failed = Effect.callback<never, unknown>((resume) =>
      takeTaskFailure(opening, (cause) => resume(Effect.failCause(cause))),
    )
    share(bakery, opening)
    return Scope.addFinalizer(
      scope,
      Effect.sync(() => withdraw(opening)),
    ).pipe(
      Effect.andThen(buildForEffect(opening, Layer.makeMemoMapUnsafe(), scope)),
      Effect.andThen(failed),
    )
  })
  return Effect.onError(held, printIfInterrupted)
}

/** An interrupted fiber runs no error handler, so `runMain` would not log a close that has failed. */
function printIfInterrupted(cause: Cause.Cause<unknown>): Effect.Effect<void> {
  return Effect.withFiber(({ context }) => {
    for (const error of Cause.hasInterrupts(cause) ? thrownIn(cause) : []) {
      if (error instanceof CloseError) printFailure(context, error.message, error.errors[0]!.cause)
    }
    return Effect.void
  })
}

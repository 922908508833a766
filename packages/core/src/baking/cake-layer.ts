import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Step } from "../graph/step.ts"
import { attempt, outermost } from "./attempt.ts"
import type { Host } from "./host.ts"
import type { Begun } from "./made.ts"
import { persist } from "./retry.ts"

/** The one service of a cake's Layer. */
export const CakeValue = /* @__PURE__ */ Context.Service<unknown, unknown>("fresh-bakery/value")

/**
 * A cake as a Layer. All that it acquires belongs to the Layer's Scope, so whatever arrives after
 * that Scope has closed is released at once. `begun` is its recipe, if that is under way already.
 */
export function cakeLayer(host: Host, step: Step, begun?: Begun): Layer.Layer<unknown, unknown> {
  return Layer.fromBuild((_, scope) => {
    const retry = outermost(step, "retry")
    const baking = retry ? persist(host, step, scope, retry) : attempt(host, step, scope, begun)
    const traced = host.options.trace && step.named
    return Effect.matchCauseEffect(
      traced
        ? Effect.withSpan(baking, `${host.journal.bakery}.${host.journal.nameOf(step)}`)
        : baking,
      {
        onSuccess: (value) => Effect.succeed(Context.make(CakeValue, value)),
        onFailure: (cause) => {
          // Told before this cake's own clean-up, which may be slow, so that its siblings stop.
          host.fail(step, cause)
          return Effect.failCause(cause)
        },
      },
    )
  })
}

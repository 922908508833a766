import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { AnyEffect } from "../declare/values.ts"
import type { Outcome } from "../lifetime/outcome.ts"
import type { Merge, Opening } from "../opening/opening.ts"
import type { Slot } from "../plan/plan.ts"
import { Baking } from "./baking.ts"
import { abandon, cakeEffect } from "./cake-layer.ts"

/**
 * A short cut for cakes that bake one by one. It behaves as `LayerMerge` does, but runs the Effects
 * in order in a single fiber and a single Scope, which releases them in reverse.
 */
export function fuse(opening: Opening): Merge | undefined {
  return (opening.options.concurrency ?? 1) === 1 ? new Fused(opening) : undefined
}

class Fused implements Merge {
  #next = 0
  #current: Slot | undefined

  constructor(private readonly opening: Opening) {}

  get running(): ReadonlySet<Slot> {
    return new Set(this.#current && [this.#current])
  }

  bakeAll(): Effect.Effect<void> {
    const { opening } = this
    const { order } = opening.reading.plan
    while (this.#next < order.length && opening.stop.cause === undefined) {
      this.#current = order[this.#next++]!
      opening.progress?.beginBaking(this.#current, true)
      const cake = new Baking(opening, this.#current, opening.lifetime.scope)
      const baking = cakeEffect(cake)
      if (!isDone(baking)) return this.#after(cake, baking)
      opening.finish(this.#current, baking)
    }
    this.#current = undefined
    opening.lifetime.wake()
    return Effect.void
  }

  #after(cake: Baking, baking: AnyEffect): Effect.Effect<void> {
    const goOn = (exit: Outcome): Effect.Effect<void> => {
      this.opening.finish(cake.slot, exit)
      return this.bakeAll()
    }
    return Effect.matchCauseEffect(baking, {
      onSuccess: (value) => goOn(Exit.succeed(value)),
      // The `suspend` lets `finish` hear of a throw in `abandon`, such as a stack overflow.
      onFailure: (cause) =>
        Effect.flatMap(Effect.exit(Effect.suspend(() => abandon(cake, cause))), goOn),
    })
  }
}

function isDone(baking: AnyEffect): baking is Exit.Success<unknown, unknown> {
  return (baking as Partial<Exit.Exit<unknown>>)._tag === "Success"
}

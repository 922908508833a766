import * as Effect from "effect/Effect"
import type { AnyEffect } from "../declare/values.ts"
import type { Merge, Opening } from "../opening/opening.ts"
import type { Slot } from "../plan/plan.ts"
import { cakeEffect, isDone } from "./cake-layer.ts"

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
      const baking = cakeEffect(opening, this.#current, opening.lifetime.scope)
      if (!isDone(baking)) return this.#after(baking)
      opening.finish(this.#current, baking)
    }
    this.#current = undefined
    opening.lifetime.wake()
    return Effect.void
  }

  #after(baking: AnyEffect): Effect.Effect<void> {
    return Effect.flatMap(Effect.exit(baking), (exit) => {
      this.opening.finish(this.#current!, exit)
      return this.bakeAll()
    })
  }
}

import * as Effect from "effect/Effect"
import { staticOptionsOf } from "../declare/mix.ts"
import type { AnyEffect } from "../declare/values.ts"
import { Opening } from "../opening/opening.ts"
import { withOptions } from "../opening/options.ts"
import type { Reading } from "../plan/cell.ts"
import type { Baking } from "./baking.ts"
import { fuse } from "./fuse.ts"
import { LayerMerge } from "./merge.ts"

export function open(opening: Opening): Effect.Effect<void, unknown> {
  return opening.open(fuse(opening) ?? new LayerMerge(opening))
}

/** Opens a plan as a cake's value. The two fail together, and close together. */
export function openInside(cake: Baking, reading: Reading): AnyEffect {
  const inner = openingInside(cake, reading, false)
  return Effect.flatMap(open(inner), () =>
    cake.keep(inner.value, (outcome) => inner.close(outcome, () => Effect.void)),
  )
}

/** One that is opened on demand outlasts the cake's baking, and keeps its failures to itself. */
export function openingInside(cake: Baking, reading: Reading, isOnDemand: boolean): Opening {
  const { opening: outer, slot, cell } = cake
  const { bakery } = reading
  const { concurrency, trace, leaks } = outer.options
  const own = bakery && staticOptionsOf(bakery)
  const options = withOptions(outer.journal.bakery, { concurrency, trace, leaks }, own)
  const journal = outer.journal.inside(bakery && slot, options.onEvent, !isOnDemand)
  const inside = isOnDemand
    ? { outer, slot, stop: outer.stop, context: cake.services, cell: undefined }
    : { outer, slot, stop: cake.stop, context: cake.traced ?? cake.services, cell }
  const inner = new Opening(reading, options, journal, inside)
  // What is baked once is part of the bakery. What is baked at each call is made anew.
  const { defers } = slot.kind
  if (defers && defers.when !== "at each call") inner.sharedMemoMap = outer.memoMap
  return inner
}

import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { ParentSpan } from "effect/Tracer"
import { staticOptionsOf } from "../declare/mix.ts"
import type { AnyEffect } from "../declare/values.ts"
import type { Owner } from "../lifetime/lifetime.ts"
import type { Owned } from "../lifetime/owned.ts"
import { type Call, type Inside, Opening } from "../opening/opening.ts"
import { withOptions } from "../opening/options.ts"
import type { Reading } from "../plan/cell.ts"
import type { Surroundings } from "../values/surroundings.ts"
import type { Baking } from "./baking.ts"
import { fuse } from "./fuse.ts"
import { LayerMerge } from "./merge.ts"

export function open(opening: Opening): Effect.Effect<void, unknown> {
  return opening.open(fuse(opening) ?? new LayerMerge(opening))
}

/**
 * Opens a plan as a cake's value. The inner and the outer opening fail together, and close
 * together.
 */
export function openInside(cake: Baking, reading: Reading): AnyEffect {
  const { opening: outer, slot, cell, stop } = cake
  const { deadlines, failures } = outer.lifetime
  const inside = { outer, slot, cell, context: cake.traced ?? cake.services }
  const { surroundings } = cake
  const inner = openingInside(reading, inside, { stop, deadlines, failures }, surroundings)
  cell.opened = inner
  const opened = cake.mayRetry ? open(inner) : openOrFailOuter(cake, inner)
  return Effect.flatMap(opened, () => {
    // The async context of the last nested cake also applies to the later cakes of the outer
    // bakery.
    const last = inner.enclosures?.last
    if (last !== undefined && last !== surroundings) cake.enclose(() => last)
    return cake.keep(inner.value, (outcome) => inner.lifetime.close(outcome, () => Effect.void))
  })
}

/** How long a nested bakery may roll back before the outer bakery learns of its failure, in ms. */
const rollbackPatience = 500

/**
 * Fails the outer opening if the inner rollback is held up, since that rollback may be waiting for a
 * task that only the outer bakery's signal can end. Until then the outer bakery is whole, so the
 * inner releases can still call its lazy cakes.
 */
function openOrFailOuter(cake: Baking, inner: Opening): Effect.Effect<void, unknown> {
  const { opening: outer, slot } = cake
  let timer: ReturnType<typeof setTimeout> | undefined
  const failOuter = (): void => {
    if (outer.stop.cause === undefined)
      outer.blame.fail(slot, inner.stop.cause!, inner.blame.culprit)
  }
  const stopListening = inner.stop.listen(() => {
    if (inner.stop.cause !== undefined && outer.stop.cause === undefined)
      timer ??= setTimeout(failOuter, rollbackPatience)
  })
  return Effect.ensuring(
    open(inner),
    Effect.sync(() => (stopListening(), clearTimeout(timer))),
  )
}

/**
 * An opening for one call of a lazy, factory or keyed cake. If it fails, the bakery does not fail
 * with it.
 */
export function openingOnDemand(
  cake: Baking,
  call: Call,
  surroundings: Surroundings | undefined,
): Opening {
  const { opening: outer, slot, services } = cake
  const { stop, deadlines } = outer.lifetime
  const context = outer.options.trace ? Context.omit(ParentSpan)(services) : services
  const inside = { outer, slot, cell: undefined, context, call }
  return openingInside(cake.cell.inner!(), inside, { stop, deadlines }, surroundings)
}

/**
 * Opens an opening and adds it to `owned`. It fails with the error that a user of Promises should
 * get.
 */
export function openOwned(opening: Opening, owned: Owned): Effect.Effect<void, unknown> {
  const { lifetime } = opening
  owned.addBaking(lifetime)
  return Effect.flatMap(Effect.exit(open(opening)), (exit) => {
    owned.settle(lifetime)
    return exit._tag === "Success" ? exit : Effect.fail(opening.blame.explain(exit.cause))
  })
}

function openingInside(
  reading: Reading,
  inside: Inside,
  owner: Owner,
  surroundings: Surroundings | undefined,
): Opening {
  const { outer, slot } = inside
  const { bakery } = reading
  const { concurrency, trace, leaks } = outer.options
  const own = bakery && staticOptionsOf(bakery)
  const options = withOptions(outer.journal.bakery, { concurrency, trace, leaks }, own)
  const journal = outer.journal.inside(bakery && slot, options.onEvent)
  // A cake that is baked once shares the bakery's Layers. A cake that is baked at each call builds
  // them anew.
  const { defers } = slot.kind
  const memoMap = defers && defers.when !== "at each call" ? outer.memoMap : undefined
  return new Opening(reading, options, { inside, owner, journal, memoMap, surroundings })
}

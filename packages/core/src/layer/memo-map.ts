import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { Origin, scopedOrigin } from "../lifetime/holders.ts"
import type { StopSignal } from "../lifetime/stop-signal.ts"
import type { Opening } from "../opening/opening.ts"
import type { Swap } from "../plan/cell.ts"

/**
 * The memo map for the Layers of the cake `name`. When it meets a Layer that a swap has replaced,
 * it gives the replacement. A swap does not apply inside itself, since it may be built on the real
 * Layer.
 */
export function memoMapFor(opening: Opening, name: string): Layer.MemoMap {
  const swaps = swapsOf(opening)
  if (swaps.length === 0) return opening.memoMap
  return swapping(
    opening.memoMap,
    swaps.filter((swap) => swap.name !== name),
  )
}

/** Gives each Layer that is built through `base` an `Origin`. Only a memo map sees a Layer's Scope. */
export function withOrigins(base: Layer.MemoMap, stop: StopSignal): Layer.MemoMap {
  return Object.assign(Object.create(base) as Layer.MemoMap, {
    get: (layer, scope) => base.get(layer, scope),
    getOrElseMemoize: (layer, scope, build) =>
      base.getOrElseMemoize(layer, scope, (inner, own) =>
        Effect.provideService(
          build(withOrigins(inner, stop), own),
          Origin,
          scopedOrigin(stop, own),
        ),
      ),
  } satisfies Pick<Layer.MemoMap, "get" | "getOrElseMemoize">)
}

/**
 * A deferred cake has the swaps of its bakery. A nested bakery does not, since it builds its own
 * Layers.
 */
function swapsOf({ reading, outer }: Opening): readonly Swap[] {
  return reading.bakery === undefined && outer !== undefined ? swapsOf(outer) : reading.swaps
}

/**
 * `path` lists the Layers that are being built. If a swap needs such a Layer in turn, that Layer is
 * built again, since it would otherwise wait for itself.
 */
function swapping(
  base: Layer.MemoMap,
  swaps: readonly Swap[],
  path: readonly object[] = [],
): Layer.MemoMap {
  // The result has the type of whatever Layer was asked for, which cannot be stated here.
  const replacementOf = (layer: object, scope: Parameters<Layer.MemoMap["get"]>[1]): never => {
    const swap = swaps.find(({ replaced }) => replaced.includes(layer))
    const replacement = swap?.replacement()
    const others = swaps.filter((each) => each !== swap)
    return (replacement &&
      Layer.buildWithMemoMap(replacement, swapping(base, others, path), scope)) as never
  }
  const self = Object.create(base) as Layer.MemoMap
  return Object.assign(self, {
    get: (layer, scope) => replacementOf(layer, scope) ?? base.get(layer, scope),
    getOrElseMemoize: (layer, scope, build) =>
      replacementOf(layer, scope) ??
      (path.includes(layer)
        ? build(self, scope)
        : base.getOrElseMemoize(layer, scope, (_, own) =>
            build(swapping(base, swaps, [...path, layer]), own),
          )),
  } satisfies Pick<Layer.MemoMap, "get" | "getOrElseMemoize">)
}

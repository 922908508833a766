import type * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { AnyEffect } from "../declare/values.ts"
import type { Opening } from "../opening/opening.ts"
import { withSpanWhileBaking } from "../opening/start-up-span.ts"
import { isAnnounced, type Slot } from "../plan/plan.ts"
import { Baking } from "./baking.ts"

export type AnyLayer = Layer.Layer<never, unknown>

/** A Layer that bakes one cake, and provides the value under `key`. */
export function cakeLayer(opening: Opening, slot: Slot, key: string): AnyLayer {
  return Layer.fromBuild((_, scope) => {
    const cake = new Baking(opening, slot, scope)
    return Effect.matchCauseEffect(cakeEffect(cake), {
      onSuccess: (value) => Effect.succeed(Context.makeUnsafe(new Map([[key, value]]))),
      onFailure: (cause) => abandon(cake, cause),
    })
  })
}

/**
 * An Effect that bakes one cake, and leaves the cake's releases in its Scope. This call runs the
 * recipe already. If the recipe settles at once and has no release, the result is an Exit. If the
 * Effect fails, the caller has to `abandon` the cake.
 */
export function cakeEffect(cake: Baking): AnyEffect {
  return cake.opening.journal.listener ? timed(cake) : start(cake)
}

/** Releases what a failed cake has acquired, and then fails with `cause`. */
export function abandon(cake: Baking, cause: Cause.Cause<unknown>): Effect.Effect<never, unknown> {
  // The failure is told before the cake's clean-up, which may be slow, so that the other cakes stop
  // now.
  cake.opening.blame.fail(cake.slot, cause)
  const failed = Exit.failCause(cause)
  if (cake.ownScope === undefined) return failed
  return Effect.andThen(cake.opening.pauseFor(Scope.close(cake.ownScope, failed)), failed)
}

export function acquire(cake: Baking, kind = cake.slot.kind): AnyEffect {
  const { cell } = cake
  cell.innerFailure = cell.suspect = cell.services = undefined
  const { enclosures } = cake.opening
  try {
    if (enclosures === undefined) return kind.acquire(cake)
    enclosures.set(cake.slot, undefined)
    return cake.enter(() => kind.acquire(cake))
  } catch (error) {
    return Effect.die(error)
  }
}

function start(cake: Baking): AnyEffect {
  return cake.opening.options.trace && isAnnounced(cake.slot) ? traced(cake) : acquire(cake)
}

function traced(cake: Baking): AnyEffect {
  const { journal } = cake.opening
  const inSpan = Effect.withFiber(({ context }) => {
    cake.traced = withSpanWhileBaking(context)
    return acquire(cake)
  })
  const name = `${journal.bakery}.${journal.nameOf(cake.slot)}`
  // The service above this cake may be the tracer.
  return Effect.flatMap(cake.afterService(), () =>
    Effect.setContext(Effect.withSpan(inSpan, name), cake.services),
  )
}

/**
 * Tells the listener when the cake is baked. It also adds a finalizer on each side of the cake's
 * releases, to time them.
 */
function timed(cake: Baking): AnyEffect {
  const { opening, slot } = cake
  const { journal } = opening
  const began = journal.now()
  let releaseBegan: number | undefined
  const released = cake.addFinalizer(() => {
    if (releaseBegan !== undefined) journal.tellReleased(slot, releaseBegan)
    return Effect.void
  })
  const baking = isAnnounced(slot) ? Effect.flatMap(released, () => start(cake)) : acquire(cake)
  return Effect.flatMapEager(baking, (value) => {
    journal.tellBaked(slot, began, (opening.options.concurrency ?? 1) === 1)
    if (!isAnnounced(slot)) return Effect.succeed(value)
    return cake.keep(value, () => {
      releaseBegan = journal.now()
      return Effect.void
    })
  })
}

// What kinds do with a recipe's result: wait for it, and decide who owns it.
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import { peek } from "../declare/probe.ts"
import { type AnyEffect, isEffect, isObject, isPromise } from "../declare/values.ts"
import { newsIn } from "../lifetime/clean-stop.ts"
import { Origin, scopedOrigin } from "../lifetime/holders.ts"
import { failureOf, type Release } from "../lifetime/outcome.ts"
import {
  dispose,
  disposerOf,
  isDisposable,
  isManager,
  releaseMethodOf,
} from "../values/disposal.ts"
import { isOwn } from "../values/ownership.ts"
import { type Baking, holding } from "./baking.ts"
import { asRelease, awaitRecipe } from "./waits.ts"

/** Like `Keep`, but it also learns whether the value came from an Effect that added a finalizer. */
type KeepResult = (value: unknown, hasFinalizers?: boolean) => AnyEffect

/** Awaits a Promise or runs an Effect. Anything else is the value already. */
export function settle(cake: Baking, result: unknown, keep: KeepResult): AnyEffect {
  if (isPromise(result)) return awaitRecipe(cake, Promise.resolve(result), keep)
  return isEffect(result) ? runEffect(cake, result, keep) : keep(result)
}

/** Runs a recipe's Effect, once the nearest service above the cake is baked. */
export function runEffect(
  cake: Baking,
  effect: Effect.Effect<unknown, unknown, Scope.Scope>,
  keep: KeepResult,
): AnyEffect {
  const { opening, slot, stop } = cake
  const running = Effect.flatMapEager(cake.afterService(), () => runScoped(cake, effect, keep))
  return Effect.catchCause(running, (cause) => {
    if (stop.cause === undefined || Cause.hasFails(cause)) return Effect.failCause(cause)
    // An Effect cleans up while it is interrupted, so a defect at this point is a failed release.
    for (const error of newsIn(cause, stop.cause)) opening.lifetime.record(slot, error)
    return Effect.failCause(stop.cause)
  })
}

/** Gives a user's Effect a Scope whose close is recorded and limited like any other release. */
export function runScoped(
  cake: Baking,
  effect: Effect.Effect<unknown, unknown, Scope.Scope>,
  keep: KeepResult,
): AnyEffect {
  const scope = Scope.makeUnsafe()
  cake.isolate()
  const added = cake.addFinalizer(asRelease(cake, (outcome) => Scope.close(scope, outcome)))
  const origin = scopedOrigin(cake.opening.stop, scope)
  const scoped = Effect.provideContext(
    effect,
    Context.add(Context.make(Scope.Scope, scope), Origin, origin),
  )
  return Effect.flatMap(added, () =>
    awaitRecipe(cake, scoped, (value) => keep(value, scope.state._tag !== "Empty")),
  )
}

/**
 * Keeps a value, and disposes it at the release. It is not disposed if it was held already, or was
 * taken `from` the ingredients.
 */
export function adopt(
  cake: Baking,
  value: unknown,
  from: readonly unknown[],
  maker?: unknown,
): AnyEffect {
  if (!isObject(value)) return cake.keep(value)
  const method = isDisposable(value) ? disposerOf(value) : releaseMethodOf(value)
  if (method === undefined) return cake.keep(value)
  // An instance that a class has just constructed cannot have come from an ingredient's data.
  const isNew =
    typeof maker === "function" && Object.getPrototypeOf(value) === peek(maker, "prototype")
  const isItsOwn = isOwn(value, method, from, isNew ? 0 : 2)
  if (typeof method === "symbol")
    return cake.keep(value, isItsOwn ? disposing(cake, value) : holding(value))
  if (isItsOwn && !isManager(value)) cake.cell.suspect = method
  return cake.keep(value)
}

/**
 * Disposes `value` at the release, unless a `release` of `handMade` has replaced the disposal by
 * then.
 */
export function disposing(cake: Baking, value: object): Release {
  const { cell } = cake
  cell.disposes = true
  return holding(
    value,
    asRelease(cake, (outcome) => cell.disposes && dispose(value, failureOf(outcome))),
  )
}

import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { Outcome, Release, Step } from "../graph/step.ts"
import type { Host } from "./host.ts"
import { dispose, hold, isAmong, isDisposable, isHeld, letGo } from "./ownership.ts"
import { asRelease } from "./waiting.ts"

/** A recipe's value, and how to release it. */
export class Made {
  readonly value: unknown
  readonly release: Release | undefined

  constructor(value: unknown, release?: Release) {
    this.value = value
    this.release = release
  }
}

/** A recipe that goes on as an Effect. `finish` learns whether the Effect added a finalizer. */
export interface Effectful {
  readonly effect: Effect.Effect<unknown, unknown, Scope.Scope>
  readonly finish: (value: unknown, hasFinalizers: boolean) => Made
}

/** A recipe that goes on by opening a plan. */
interface Opener {
  readonly inner: Host
}

/** A recipe that has run as far as it can without waiting. */
export type Begun = Made | Promise<Made> | Effectful | Opener

/** A value that is not this step's to dispose. While the step holds it, it is no other's either. */
export function borrowed(value: unknown, release?: Release): Made {
  return isDisposable(value) ? new Made(value, holding(value, release)) : new Made(value, release)
}

/** A value that the recipe gave. It is disposed with the step, if the recipe made it. */
export function produced(host: Host, step: Step, value: unknown, from: readonly unknown[]): Made {
  if (!isDisposable(value)) return new Made(value)
  // What a class has just constructed cannot have lain in an ingredient's data.
  const isNew = Object.getPrototypeOf(value) === (step.source as { prototype?: unknown })?.prototype
  const isOwn = !isHeld(value) && !isAmong(value, from, isNew ? 0 : 2)
  return new Made(value, isOwn ? owning(host, step, value) : holding(value))
}

/** Disposes `value` at release, unless `handMade` has said otherwise by then. */
export function owning(host: Host, step: Step, value: object): Release {
  return holding(
    value,
    asRelease(host, step, () => step.disposes && dispose(value)),
  )
}

function holding(value: object, release?: Release): Release {
  hold(value)
  return (outcome: Outcome) => {
    letGo(value)
    return release?.(outcome)
  }
}

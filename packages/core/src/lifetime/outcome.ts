import * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Failure } from "../declare/recipe.ts"
import { isContainer, isDuration } from "../declare/values.ts"

/** How a lifetime is closing: after success, or after a particular failure. */
export type Outcome = Exit.Exit<unknown, unknown>

/** A finalizer. It records what goes wrong instead of failing, and always ends. */
export type Release = (outcome: Outcome) => Effect.Effect<void>

/** An outcome as generators and `release` see it. */
export function failureOf(outcome: Outcome): Failure | undefined {
  return outcome._tag === "Failure" ? { cause: Cause.squash(outcome.cause) } : undefined
}

/** The outcome that `close({ failure })` states. `failure` is what was thrown, or `{ cause }`. */
export function outcomeOf(failure: unknown): Outcome {
  if (failure === undefined) return Exit.void
  const isWrapped = isContainer(failure) && Object.keys(failure).join() === "cause"
  return Exit.die(isWrapped ? (failure as Failure).cause : failure)
}

/** The errors and defects in a cause, without its interruptions. */
export function thrownIn(cause: Cause.Cause<unknown>): unknown[] {
  return cause.reasons.flatMap((reason) =>
    reason._tag === "Interrupt" ? [] : [reason._tag === "Fail" ? reason.error : reason.defect],
  )
}

/** The options of every `close` that returns a Promise. */
export interface CloseOptions {
  readonly failure?: unknown
  readonly closeTimeout?: number | undefined
  readonly closeWithin?: number | undefined
}

const closeOptionNames = ["failure", "closeTimeout", "closeWithin"]

export function areCloseOptions(options: CloseOptions | undefined): boolean {
  // `close` may be used as a listener, such as for SIGTERM. It then gets an argument that it should
  // ignore.
  if (typeof options !== "object") return true
  return (
    !(options instanceof Error) &&
    Object.keys(options ?? {}).every((name) => closeOptionNames.includes(name)) &&
    isDuration(options?.closeTimeout) &&
    isDuration(options?.closeWithin)
  )
}

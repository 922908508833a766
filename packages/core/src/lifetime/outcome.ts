import * as Cause from "effect/Cause"
import type * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Failure } from "../declare/recipe.ts"
import { isContainer } from "../declare/values.ts"
import type { CakeFailure } from "../report/errors.ts"

/** How a bakery is closing: after success, or after which failure. */
export type Outcome = Exit.Exit<unknown, unknown>

/** A finalizer. It records what goes wrong instead of failing, and always ends. */
export type Release = (outcome: Outcome) => Effect.Effect<void>

/** An outcome as generators and `release` see it. */
export function failureOf(outcome: Outcome): Failure | undefined {
  return outcome._tag === "Failure" ? { cause: Cause.squash(outcome.cause) } : undefined
}

/** The outcome that `close({ failure })` states. It takes the thrown thing, or `{ cause }`. */
export function outcomeOf(failure: unknown): Outcome {
  if (failure === undefined) return Exit.void
  const isWrapped = isContainer(failure) && Object.keys(failure).join() === "cause"
  return Exit.die(isWrapped ? (failure as Failure).cause : failure)
}

/** The outcome for the next release: the latest failure since `recorded`, if one has failed. */
export function outcomeAfter(
  outcome: Outcome,
  failures: readonly CakeFailure[],
  recorded: number,
): Outcome {
  return failures.length > recorded ? Exit.die(failures.at(-1)!.cause) : outcome
}

/** Everything that was thrown or failed with. An interruption is neither. */
export function thrownIn(cause: Cause.Cause<unknown>): unknown[] {
  return cause.reasons.flatMap((reason) =>
    reason._tag === "Interrupt" ? [] : [reason._tag === "Fail" ? reason.error : reason.defect],
  )
}

/** What a recipe threw after the opening was given up, unless that only says it was told to stop. */
export function newsIn(cause: Cause.Cause<unknown>, earlier: Cause.Cause<unknown>): unknown[] {
  const known = thrownIn(earlier)
  return thrownIn(cause).filter(
    (error) =>
      !known.includes(error) && (error as Partial<Error> | undefined)?.name !== "AbortError",
  )
}

import * as Cause from "effect/Cause"
import { Failed } from "../lifetime/stop-signal.ts"
import type { Slot } from "../plan/plan.ts"
import { reasonOf } from "../report/errors.ts"
import { framesOf, shorten } from "../report/text.ts"
import type { Opening } from "./opening.ts"

/**
 * A task has failed. That fails the nearest opening that is still under way. If all are open it
 * releases nothing, since work may be going on: it signals, and marks the outcome of each.
 */
export function failTask(own: Opening, slot: Slot, cause: Cause.Cause<unknown>): void {
  const failure = { cake: own.journal.nameOf(slot), cause: Cause.squash(cause) }
  if (own.isOpening) return own.fail(slot, cause)
  own.journal.tellFailure(slot, failure.cause)
  let outermost = own
  for (; outermost.inside !== undefined; outermost = outermost.inside.outer) {
    const { outer, slot: opener } = outermost.inside
    if (outer.isOpening) return outer.fail(opener, cause, { cake: failure.cake, others: [] })
  }
  for (const each of own.chain) (each.failedTasks ??= []).push(failure)
  const { journal } = outermost
  journal.failures.push(failure)
  if (own.journal.listener === undefined) {
    const line = `${journal.bakery}: task "${failure.cake}" failed: ${reasonOf(failure.cause)}`
    // Not the error itself, whose fields may hold a cake's value.
    console.error(shorten(line + framesOf(failure.cause)))
  }
  outermost.stop.raise(Failed, cause)
}

/** Calls `listener` once a task of an outermost opening has failed. */
export function onTaskFailure(
  opening: Opening,
  listener: (cause: Cause.Cause<unknown>) => void,
): void {
  const { stop } = opening
  if (stop.level === Failed) return listener(stop.reason!)
  stop.listen(() => stop.level === Failed && listener(stop.reason!))
}

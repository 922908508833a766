import type * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import { thrownIn } from "../lifetime/outcome.ts"
import type { Slot } from "../plan/plan.ts"
import { reasonOf } from "../report/errors.ts"
import type { Opening } from "./opening.ts"
import { hasLogger, printFailure } from "./print.ts"

/** The openings whose caller reports the first failed task, as `launch` does by failing with it. */
const reportedByCaller = new WeakSet<Opening>()

/**
 * Handles a failed task. If an opening around the task is still under way, the nearest such opening
 * fails. If all are open, nothing is released, since other work may be going on. The signal fires
 * instead, and the failure becomes the outcome of each opening. The failure does not spread beyond
 * a keyed value with `dropFailed`.
 */
export function failTask(own: Opening, slot: Slot, cause: Cause.Cause<unknown>): void {
  if (own.isOpening) return own.blame.fail(slot, cause)
  const cake = own.journal.nameOf(slot)
  const failures = thrownIn(cause).map((error) => ({ cake, cause: error }))
  for (const failure of failures) own.journal.tellFailure(slot, failure.cause)
  for (const each of own.chain) {
    const { lifetime, inside, vitals } = each
    const isContained = inside === undefined || inside.call?.onTaskFailure !== undefined
    const isTaken = reportedByCaller.delete(each)
    vitals.failedTasks.push(failures[0]!)
    if (isTaken) lifetime.failures.state(Exit.failCause(cause))
    else if (isContained || !lifetime.isPart)
      for (const failure of failures) lifetime.failures.add(failure, "task")
    if (isContained) {
      if (!isTaken) for (const failure of failures) printUnheard(own, slot, "failed", failure.cause)
      const stop = inside === undefined ? each.stop.outermost : each.stop
      stop.fail(cause)
      return inside?.call!.onTaskFailure!()
    }
    if (inside.outer.isOpening)
      return inside.outer.blame.fail(inside.slot, cause, { cake, others: [] })
  }
}

/**
 * Records the errors of a task that fails during a close. A value that was baked on demand may be
 * far from its own turn, so its owner learns of them now, before it releases anything else.
 */
export function failTaskInClose(own: Opening, slot: Slot, errors: readonly unknown[]): void {
  for (const error of errors) own.lifetime.record(slot, error)
  for (const { lifetime, outer } of own.chain.filter((each) => !each.lifetime.isPart)) {
    if (lifetime.hasBegunToClose || !outer?.stop.isClosing) return
    lifetime.failures.handOver(outer.lifetime.failures, "close")
  }
}

/** A task has failed, and will be started again. */
export function tellRestart(own: Opening, slot: Slot, cause: Cause.Cause<unknown>): void {
  for (const error of thrownIn(cause)) {
    own.journal.tellFailure(slot, error)
    printUnheard(own, slot, "failed, and will be restarted", error)
  }
}

function printUnheard(own: Opening, slot: Slot, what: string, error: unknown): void {
  const { journal } = own
  if (journal.listener !== undefined) return
  // A logger that is declared below the task counts too, once its bakery is open.
  const open = own.chain.filter(({ lifetime }) => lifetime.state === "open")
  const contexts = [own.contextOf(slot), ...open.map(({ services }) => services.all)]
  const line = `${journal.bakery}: task "${journal.nameOf(slot)}" ${what}: ${reasonOf(error)}`
  printFailure(contexts.find(hasLogger) ?? own.context, line, error)
}

/** Calls `listener` once a task of an outermost opening has failed, unless it is closing by then. */
export function onTaskFailure(
  { stop }: Opening,
  listener: (cause: Cause.Cause<unknown>) => void,
): void {
  const check = (): void => {
    if (stop.hasFired && !stop.isClosing) listener(stop.reason!)
  }
  stop.listen(check)
  check()
}

/** Like `onTaskFailure`, for a listener that reports the failure. Nothing else reports it then. */
export function takeTaskFailure(
  opening: Opening,
  listener: (cause: Cause.Cause<unknown>) => void,
): void {
  if (opening.stop.hasFired) return onTaskFailure(opening, listener)
  reportedByCaller.add(opening)
  opening.stop.listen(() => opening.stop.isClosing && reportedByCaller.delete(opening))
  onTaskFailure(opening, listener)
}

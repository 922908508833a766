import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Schedule from "effect/Schedule"
import * as Scope from "effect/Scope"
import type { Lifecycle } from "../declaring/recipe.ts"
import type { Step } from "../graph/step.ts"
import { attempt } from "./attempt.ts"
import type { Host } from "./host.ts"
import { thrownIn } from "./outcome.ts"
import type { AnyEffect } from "./values.ts"
import { supervise } from "./waiting.ts"

/** Makes attempts until one succeeds. Each has a Scope of its own, closed before the next. */
export function persist(
  host: Host,
  step: Step,
  scope: Scope.Scope,
  retry: NonNullable<Lifecycle["retry"]>,
): AnyEffect {
  const { alarm, journal } = host
  return Effect.flatMap(pausesOf(retry), function tryAgain(pause): AnyEffect {
    const own = Scope.forkUnsafe(scope)
    const recorded = journal.failures.length
    step.culprit = undefined
    return Effect.catchCause(attempt(host, step, own), (cause) => {
      const error = Cause.squash(cause)
      const giveUp = Effect.failCause(cause)
      return Effect.flatMap(Scope.close(own, Exit.failCause(cause)), () => {
        // After a failed release the resource may still be there, so a second must not be made.
        if (alarm.cause !== undefined || journal.failures.length > recorded) return giveUp
        return Effect.matchCauseEffect(supervise(host, step, alarm, pause(error)), {
          onFailure: () => giveUp,
          onSuccess: () => {
            if (alarm.cause !== undefined) return giveUp
            // A cake inside it has told of its own failure.
            for (const each of step.culprit ? [] : thrownIn(cause)) journal.tellFailure(step, each)
            return tryAgain(pause)
          },
        })
      })
    })
  })
}

/** A function that waits before the next attempt, and fails when there is to be none. */
function pausesOf(
  retry: NonNullable<Lifecycle["retry"]>,
): Effect.Effect<(error: unknown) => AnyEffect> {
  if (typeof retry !== "number") return Schedule.toStepWithSleep(retry)
  let made = 0
  return Effect.succeed((error) =>
    made < retry ? Effect.sleep(Math.min(100 * 2 ** made++, 10_000)) : Effect.fail(error),
  )
}

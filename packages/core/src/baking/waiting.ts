import type * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Outcome, Release, Step } from "../graph/step.ts"
import { timedOut } from "../reporting/errors.ts"
import { type Alarm, Overdue } from "./alarm.ts"
import type { Host } from "./host.ts"
import { thrownIn } from "./outcome.ts"
import { type AnyEffect, workIn } from "./values.ts"

// Every wait for a user's code goes through this file, and ends when its deadline says so. The
// engine's own waits are made of these, so they need no deadlines and are never interrupted.

export type Cancel = () => void

/** A timer on the Clock of `context`, which in a test may be a `TestClock`. */
export function after(ms: number, context: Context.Context<never>, ring: () => void): Cancel {
  const timer = Effect.runForkWith(context)(Effect.map(Effect.sleep(ms), ring))
  return () => timer.interruptUnsafe()
}

/** Starts the `closeTimeout` of one wait. When it overruns, that is recorded and the wait ends. */
function limitWait(host: Host, step: Step, what: string, end: () => void): Cancel | undefined {
  const ms = host.closeTimeout
  if (ms === undefined) return undefined
  return after(ms, host.contextOf(step), () => {
    host.journal.record(step, timedOut(what, ms))
    end()
  })
}

/**
 * Runs a recipe's work in a fiber of its own. Once the opening is given up, the work is interrupted
 * and waited for, until a deadline passes. After that it is left to finish alone.
 */
export function supervise<A>(
  host: Host,
  step: Step,
  alarm: Alarm,
  work: Effect.Effect<A, unknown>,
): Effect.Effect<A, unknown> {
  return Effect.withFiber(({ context }) => {
    const fiber = Effect.runForkWith(context)(work)
    return (
      fiber.pollUnsafe() ??
      Effect.callback<A, unknown>((resume) => {
        let waiting = true
        let interrupted = false
        let cancelLimit: Cancel | undefined
        const end = (result: Effect.Effect<A, unknown>): void => {
          waiting = false
          stopListening()
          cancelLimit?.()
          resume(result)
        }
        const giveUp = (): void => end(Effect.failCause(alarm.cause!))
        const onAlarm = (): void => {
          if (alarm.cause === undefined) return
          if (!interrupted) {
            interrupted = true
            fiber.interruptUnsafe()
            if (waiting) cancelLimit = limitWait(host, step, "the wait for its recipe", giveUp)
          }
          if (waiting && alarm.level === Overdue) giveUp()
        }
        const stopListening = alarm.listen(onAlarm)
        fiber.addObserver((exit) => {
          const errors = exit._tag === "Failure" ? thrownIn(exit.cause) : []
          if (!waiting) for (const error of errors) host.journal.tellFailure(step, error)
          else if (interrupted && errors.length === 0) giveUp()
          else end(exit)
        })
        if (waiting) onAlarm()
      })
    )
  })
}

/** Makes a user's clean-up a release: what it throws is recorded, and the wait for it is limited. */
export function asRelease(host: Host, step: Step, cleanUp: (outcome: Outcome) => unknown): Release {
  return (outcome) => {
    try {
      const work = workIn(cleanUp(outcome))
      return work && awaitRelease(host, step, work)
    } catch (error) {
      host.journal.record(step, error)
      return undefined
    }
  }
}

function awaitRelease(host: Host, step: Step, work: AnyEffect): Effect.Effect<void> {
  const record = (cause: Cause.Cause<unknown>): void => {
    for (const error of thrownIn(cause)) host.journal.record(step, error)
  }
  return Effect.callback((resume) => {
    const end = (): void => resume(Effect.void)
    const cancelLimit = limitWait(host, step, "its release", end)
    Effect.runForkWith(host.contextOf(step))(work).addObserver((exit) => {
      cancelLimit?.()
      if (exit._tag === "Failure") record(exit.cause)
      end()
    })
  })
}

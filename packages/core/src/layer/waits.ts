// Every wait for a user's code is in this file, and ends when its deadline passes. The engine's
// other waits consist of these waits, so they need no deadlines.
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { type AnyEffect, isEffect, isObject } from "../declare/values.ts"
import { type Cancel, fork } from "../lifetime/fibers.ts"
import { type Outcome, type Release, thrownIn } from "../lifetime/outcome.ts"
import type { Baking } from "./baking.ts"

/**
 * Stores a recipe's value as the cake's value. It is also called for a value that comes too late.
 */
export type Keep = (value: unknown) => AnyEffect

type Work = Promise<unknown> | AnyEffect

/**
 * The work to wait for in a hook's result, if there is any. The result is not a cake's value, so
 * any thenable counts.
 */
export function workIn(result: unknown): Work | undefined {
  if (isEffect(result)) return result
  return isObject(result) && "then" in result ? Promise.resolve(result) : undefined
}

/**
 * Waits for a recipe's work. Once the cake is told to stop, an Effect is interrupted, and the work
 * is waited for until a deadline passes. After that it is left to finish alone.
 */
export function awaitRecipe(cake: Baking, work: Work, keep: Keep, isPause = false): AnyEffect {
  const { stop } = cake
  const fiber = isEffect(work) ? cake.enter(() => fork(cake.context, work)) : undefined
  const settled = fiber?.pollUnsafe()
  if (settled !== undefined) return Effect.flatMap(settled, keep)

  let isStopping = false
  /**
   * How the wait has ended. The value of a success is still to be kept. During a stop, this Effect
   * keeps the value itself, and then fails.
   */
  let result: AnyEffect | undefined
  let resume: ((done: Effect.Effect<void>) => void) | undefined
  let cancelLimit: Cancel | undefined
  const end = (next: AnyEffect): void => {
    result = next
    stopListening()
    cancelLimit?.()
    resume?.(Effect.void)
  }
  const giveUp = (): void => end(Effect.failCause(stop.cause!))
  const onStop = (): void => {
    if (fiber) stop.heedRequest(isPause ? "a retry" : "any Effect")
    if (stop.cause === undefined) return
    if (!isStopping) {
      isStopping = true
      cake.isolate()
      fiber?.interruptUnsafe()
      if (!result) cancelLimit = limit(cake, "the wait for its recipe", giveUp)
    }
    if (!result && stop.isOverdue) giveUp()
  }
  const stopListening = stop.listen(onStop)
  const arrive = (exit: Outcome): void => {
    if (result) arriveLate(cake, Effect.flatMap(exit, keep))
    else if (!isStopping || (exit._tag === "Failure" && thrownIn(exit.cause).length > 0)) end(exit)
    else if (exit._tag === "Failure") giveUp()
    else end(Effect.andThen(Effect.flatMap(exit, keep), Effect.failCause(stop.cause!)))
  }
  if (fiber) fiber.addObserver(arrive)
  else observe(work as Promise<unknown>, arrive)
  onStop()
  const ended = Effect.callback<void>((wake) => {
    if (result) wake(Effect.void)
    else resume = wake
  })
  return Effect.flatMap(cake.opening.pause(ended), () => Effect.flatMapEager(result!, keep))
}

/** Keeps and releases a value that nobody waits for any more. Only `onEvent` hears of a failure. */
function arriveLate({ opening, slot, services }: Baking, kept: AnyEffect): void {
  fork(services, kept).addObserver((exit) => {
    if (exit._tag === "Success") return
    for (const error of thrownIn(exit.cause)) opening.journal.tellFailure(slot, error)
  })
}

/** Turns a user's clean-up into a release, which records what it throws and has a deadline. */
export function asRelease(cake: Baking, cleanUp: (outcome: Outcome) => unknown): Release {
  return (outcome) => {
    try {
      const work = cake.enter(() => workIn(cleanUp(outcome)))
      return work === undefined ? Effect.void : awaitRelease(cake, work)
    } catch (error) {
      cake.opening.lifetime.record(cake.slot, error)
      return Effect.void
    }
  }
}

function awaitRelease(cake: Baking, work: Work): Effect.Effect<void> {
  return Effect.callback((resume) => {
    let cancelLimit: Cancel | undefined
    let hasEnded = false
    const arrive = (exit: Outcome): void => {
      hasEnded = true
      cancelLimit?.()
      if (exit._tag === "Failure") {
        for (const error of thrownIn(exit.cause)) cake.opening.lifetime.record(cake.slot, error)
      }
      resume(Effect.void)
    }
    if (isEffect(work)) cake.enter(() => fork(cake.releaseContext, work)).addObserver(arrive)
    else observe(work, arrive)
    if (!hasEnded) cancelLimit = limit(cake, "its release", () => resume(Effect.void))
  })
}

export function observe(promise: Promise<unknown>, observer: (exit: Outcome) => void): void {
  promise.then(
    (value) => observer(Exit.succeed(value)),
    (error: unknown) => observer(Exit.die(error)),
  )
}

function limit(
  { opening, slot, services }: Baking,
  what: string,
  end: () => void,
): Cancel | undefined {
  return opening.lifetime.limitWait(slot, what, services, end)
}

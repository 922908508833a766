import * as Clock from "effect/Clock"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Scheduler } from "effect/Scheduler"

export type Cancel = () => void

/** Starts a fiber at once, which nothing interrupts unless it is told to. */
export function fork<A, E>(
  context: Context.Context<never>,
  effect: Effect.Effect<A, E>,
): Fiber.Fiber<A, E> {
  const parent = Fiber.getCurrent()
  if (parent?.cache.scheduler.executionMode !== "sync") return Effect.runForkWith(context)(effect)
  // `Effect.runSync` only runs what waits in its own fiber's dispatcher, so this one yields there.
  const { cache, currentDispatcher } = parent
  const scheduler: Scheduler = {
    executionMode: "sync",
    shouldYield: (fiber) => cache.scheduler.shouldYield(fiber),
    makeDispatcher: () => currentDispatcher,
  }
  return Effect.runForkWith(context)(effect, { scheduler })
}

/** A timer on the Clock of `context`, which in a test may be a `TestClock`. */
export function after(ms: number, context: Context.Context<never>, ring: () => void): Cancel {
  const timer = Effect.runForkWith(context)(Effect.map(Effect.sleep(ms), ring))
  return () => timer.interruptUnsafe()
}

/** Beyond this, a timer fires at once. */
export const longestTimer = 2 ** 31 - 1

/** As `after`, but on the real clock it keeps no process alive. */
export function afterUnreferenced(
  ms: number,
  context: Context.Context<never>,
  ring: () => void,
): Cancel {
  if (context.mapUnsafe.has(Clock.Clock.key)) return after(ms, context, ring)
  const timer = setTimeout(ring, Math.min(ms, longestTimer))
  // Outside Node a timer may be a number.
  timer.unref?.()
  return () => clearTimeout(timer)
}

import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as Scheduler from "effect/Scheduler"

// Fake timers replace `setImmediate`, on which fibers yield. With the real one they keep running.
const { setImmediate, clearImmediate } = globalThis as Partial<typeof globalThis>

const scheduler = /* @__PURE__ */ new Scheduler.MixedScheduler(
  "async",
  setImmediate &&
    ((task) => {
      const handle = setImmediate(task)
      return () => clearImmediate?.(handle)
    }),
)

/** Runs Effects for those who use Promises. */
export const runFork = Effect.runForkWith(Context.make(Scheduler.Scheduler, scheduler))

/** Runs an Effect, and hands its Exit to `settle`: at once, if it did not have to wait. */
export function runThen<A, B>(
  effect: Effect.Effect<A, unknown>,
  settle: (exit: Exit.Exit<A, unknown>) => B,
): B | Promise<B> {
  const fiber = runFork(effect, { uninterruptible: true })
  const exit = fiber.pollUnsafe()
  if (exit !== undefined) return settle(exit)
  return new Promise<Exit.Exit<A, unknown>>((resolve) => fiber.addObserver(resolve)).then(settle)
}

/**
 * Gives the result of `work` as a Promise, which rejects if `work` throws. Unlike an async
 * function, it does not wrap a Promise in a second Promise.
 */
export function asPromise<A>(work: () => A | Promise<A>): Promise<A> {
  try {
    return Promise.resolve(work())
  } catch (error) {
    return Promise.reject(error)
  }
}

export function throwFailure(exit: Exit.Exit<unknown, unknown>): void {
  if (exit._tag === "Failure") throw Cause.squash(exit.cause)
}

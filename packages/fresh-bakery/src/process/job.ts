import { runtimeOf } from "@fresh-bakery/core"
import { thrownIn } from "@fresh-bakery/core/internal"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"

export type Main = (bakery: never, signal: AbortSignal) => unknown

/** One call of `main`. An Effect runs with the bakery's services, and the signal interrupts it. */
export class Job {
  #fiber: Fiber.Fiber<unknown, unknown> | undefined

  /**
   * Whether the running code belongs to the job. That can only be known if the job is an Effect.
   */
  get isCurrent(): boolean {
    return this.#fiber !== undefined && this.#fiber === Fiber.getCurrent()
  }

  /**
   * Runs the job, and gives everything that it has failed with, such as its own error and a
   * finalizer's error.
   */
  async run(main: Main, values: object, signal: AbortSignal): Promise<unknown[]> {
    try {
      const work = main(values as never, signal)
      if (Effect.isEffect(work))
        return await this.#runEffect(work as Effect.Effect<unknown>, values, signal)
      await work
      return []
    } catch (error) {
      return [error]
    }
  }

  async #runEffect(
    work: Effect.Effect<unknown>,
    values: object,
    signal: AbortSignal,
  ): Promise<unknown[]> {
    const own = Effect.withFiber((fiber) => ((this.#fiber = fiber), Effect.scoped(work)))
    const exit = await Effect.runPromise(Fiber.await(runtimeOf(values).runFork(own, { signal })))
    if (exit._tag === "Success") return []
    const errors = thrownIn(exit.cause)
    return errors.length > 0
      ? errors
      : [signal.aborted ? (signal.reason as unknown) : Cause.squash(exit.cause)]
  }
}

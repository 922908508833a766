import * as Effect from "effect/Effect"
import type { Step } from "../graph/step.ts"

/** The steps that an opening is working on, and the fibers that wait for that to change. */
export class Workload {
  readonly #limit: number
  /** The synchronous recipe that is running. It counts, since it may close its own bakery. */
  current: Step | undefined
  #away: Set<Step> | undefined
  #changes = 0
  #sleepers: (() => void)[] | undefined

  constructor(concurrency: number | "unbounded" = 1) {
    this.#limit = concurrency === "unbounded" ? Infinity : concurrency
  }

  get hasRoom(): boolean {
    return this.#away === undefined || this.#away.size < this.#limit
  }

  get isIdle(): boolean {
    return this.current === undefined && !this.#away?.size
  }

  get busyWith(): Step[] {
    return [...(this.#away ?? [])]
  }

  /** Notes that a step goes on in a fiber. */
  send(step: Step): void {
    ;(this.#away ??= new Set()).add(step)
  }

  back(step: Step): void {
    this.#away!.delete(step)
    this.wake()
  }

  wake(): void {
    this.#changes++
    const sleepers = this.#sleepers
    if (sleepers === undefined) return
    this.#sleepers = undefined
    for (const resume of sleepers) resume()
  }

  /** Waits for the next `wake`. The fiber resumes in its own AsyncLocalStorage context. */
  afterChange<E>(next: () => Effect.Effect<void, E>): Effect.Effect<void, E> {
    const seen = this.#changes
    const change = Effect.callback<void>((resume) => {
      if (this.#changes !== seen) resume(Effect.void)
      else (this.#sleepers ??= []).push(() => resume(Effect.void))
    })
    return Effect.flatMap(change, next)
  }

  /** Goes on with `next` as soon as `isReady`, which may be at once. */
  when(isReady: () => boolean, next: () => Effect.Effect<void>): Effect.Effect<void> {
    return isReady() ? next() : this.afterChange(() => this.when(isReady, next))
  }
}

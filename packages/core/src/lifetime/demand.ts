import type { Cancel } from "./fibers.ts"
import type { Lifetime } from "./lifetime.ts"
import type { StopSignal, Wait } from "./stop-signal.ts"

/** How long an Effect that bakes on demand may go on once its bakery is stopping, in ms. */
const grace = 500

/** The demands in flight, by the signal of their outermost bakery. */
const inFlight = new WeakMap<StopSignal, Set<Demand>>()

/**
 * One baking on demand while it is in flight. A close may be waiting for whoever waits for it, so
 * it has to end. But a request that is being drained may need it, so it first gets a moment.
 */
export class Demand {
  /** Whether it was called before the close began, and so is no part of the winding down. */
  readonly #isEarly: boolean
  readonly #stop: StopSignal
  readonly #stopListening: Cancel
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly lifetime: Lifetime) {
    const stop = (this.#stop = lifetime.stop)
    this.#isEarly = !stop.isClosing
    const { outermost } = stop
    inFlight.set(outermost, (inFlight.get(outermost) ?? new Set()).add(this))
    const check = (): void => {
      if (stop.isClosing) this.#windDown()
    }
    this.#stopListening = stop.listen(check)
    check()
  }

  /** Before a close that first waits for a job, which may itself be waiting for one of them. */
  static windDownAll({ outermost }: StopSignal): void {
    for (const demand of inFlight.get(outermost) ?? []) demand.#windDown()
  }

  /** At a task's turn. What the task has called in order to wind down keeps its moment. */
  static stopEarlyOnes({ outermost }: StopSignal): void {
    for (const demand of inFlight.get(outermost) ?? []) {
      if (demand.#isEarly && demand.#stop.isClosing) demand.#ask("any Effect")
    }
  }

  end(): void {
    inFlight.get(this.#stop.outermost)!.delete(this)
    this.#stopListening()
    clearTimeout(this.#timer)
    this.#stop.withdrawRequest()
  }

  #ask(at: Wait): void {
    this.#stop.request(at, () => this.lifetime.closedTooEarly())
  }

  #windDown(): void {
    if (this.#timer !== undefined) return
    // The real clock, since a close has to end under a test's clock too.
    const ms = Math.min(grace, (this.lifetime.deadlines.closeTimeout ?? Infinity) / 2)
    this.#timer = setTimeout(() => this.#ask("any Effect"), ms)
    if (this.#isEarly) this.#ask("a retry")
  }
}

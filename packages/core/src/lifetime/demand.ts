import type { Cancel } from "./fibers.ts"
import type { Lifetime } from "./lifetime.ts"
import type { StopSignal, Wait } from "./stop-signal.ts"

/** How long an Effect that bakes on demand may go on once its bakery is stopping, in ms. */
const grace = 500

/** The demands in flight, by the signal of their outermost bakery. */
const inFlight = new WeakMap<StopSignal, Set<Demand>>()

/**
 * One call of a lazy, factory or keyed cake, while it is baking. A close may be waiting for the
 * caller, so the baking has to end. But a request that is being drained may need the value, so the
 * baking first gets a short grace period.
 */
export class Demand {
  /** Whether the call came before the close began, and so is not part of the shutdown work. */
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

  /**
   * Tells all demands to end. It is called before a close waits for a job, which may be waiting for
   * a demand.
   */
  static windDownAll({ outermost }: StopSignal): void {
    for (const demand of inFlight.get(outermost) ?? []) demand.#windDown()
  }

  /**
   * Stops the demands from before the close, at a task's turn. A call that the task has made in
   * order to shut down keeps its grace period.
   */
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
    // This uses the real clock, since a close has to end under a test's clock too.
    const ms = Math.min(grace, (this.lifetime.deadlines.closeTimeout ?? Infinity) / 2)
    this.#timer = setTimeout(() => this.#ask("any Effect"), ms)
    if (this.#isEarly) this.#ask("a retry")
  }
}

import * as Cause from "effect/Cause"
import { timedOut } from "../report/errors.ts"
import type { Cancel } from "./fibers.ts"
import type { Lifetime } from "./lifetime.ts"
import type { StopSignal, Wait } from "./stop-signal.ts"

/**
 * How long an Effect that bakes on demand may go on once its bakery is stopping, in ms. A call from
 * before the shutdown may have been stuck for long. A later call is part of the shutdown's work,
 * such as a last flush.
 */
const grace = { early: 500, late: 5000 }

/** The demands in flight, by the signal of their outermost bakery. */
const inFlight = new WeakMap<StopSignal, Set<Demand>>()

/** The signals of the bakeries that are waiting for a job before they close. */
const windingDown = new WeakSet<StopSignal>()

/**
 * One call of a lazy, factory or keyed cake, while it is baking. A close may be waiting for the
 * caller, so the baking has to end. But a request that is being drained may need the value, so the
 * baking first gets a grace period.
 */
export class Demand {
  /** Whether the call came before the shutdown began, and so is not part of its work. */
  readonly #isEarly: boolean
  readonly #stop: StopSignal
  readonly #stopListening: Cancel
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly lifetime: Lifetime) {
    const stop = (this.#stop = lifetime.stop)
    const { outermost } = stop
    this.#isEarly = !stop.isClosing && !windingDown.has(outermost)
    inFlight.set(outermost, (inFlight.get(outermost) ?? new Set()).add(this))
    this.#stopListening = stop.listen(() => stop.isClosing && this.#windDown())
    if (!this.#isEarly) this.#windDown()
  }

  /**
   * Tells all demands to end, and those that are yet to come. It is called before a close waits for
   * a job, which may be waiting for a demand.
   */
  static windDownAll({ outermost }: StopSignal): void {
    windingDown.add(outermost)
    for (const demand of inFlight.get(outermost) ?? []) demand.#windDown()
  }

  end(): void {
    inFlight.get(this.#stop.outermost)!.delete(this)
    this.#stopListening()
    clearTimeout(this.#timer)
    this.#stop.withdrawRequest()
  }

  /** The caller gets an error that counts as a clean stop. */
  #refuse(at: Wait): void {
    this.#stop.request(at, () => this.lifetime.closedTooEarly())
  }

  /** The caller gets an error that counts as a failure, since the shutdown's work is not done. */
  #timeOut(ms: number): void {
    const error = timedOut("a baking that began during the shutdown", ms)
    this.#stop.request("any Effect", () => Cause.die(error))
  }

  #windDown(): void {
    if (this.#timer !== undefined) return
    const { closeTimeout = Infinity } = this.lifetime.deadlines
    const ms = Math.min(this.#isEarly ? grace.early : grace.late, closeTimeout / 2)
    // This uses the real clock, since a close has to end under a test's clock too.
    this.#timer = setTimeout(
      () => (this.#isEarly ? this.#refuse("any Effect") : this.#timeOut(ms)),
      ms,
    )
    if (this.#isEarly) this.#refuse("a retry")
  }
}

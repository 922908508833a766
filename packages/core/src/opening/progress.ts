import type { Plan, Slot } from "../plan/plan.ts"

/** When something began and ended, by `performance.now()`. */
export interface Interval {
  readonly began: number
  readonly ended: number | undefined
}

const openings = new WeakMap<Plan, number>()
const maxTimed = 20

/**
 * Counts an opening, and returns whether to time it. Only the first openings are timed, so that
 * request scopes do not pay for the clock.
 */
export function isAmongFirst(plan: Plan): boolean {
  const earlier = openings.get(plan) ?? 0
  if (earlier < maxTimed) openings.set(plan, earlier + 1)
  return earlier < maxTimed
}

const stampsPerCake = 4

/** When one opening and each of its cakes were baked and released, for `snapshotOf`. */
export class Progress {
  /**
   * Four times for each cake: the start and the end of its baking, and the start and the end of its
   * release. The array is sparse, because each opening of `App.layers` bakes only a few of the
   * bakery's cakes.
   */
  readonly #stamps: (number | undefined)[] = []
  readonly #began = performance.now()
  #opened: number | undefined
  /**
   * When the latest baking ended. The next cake can reuse this time, which saves reading the clock.
   */
  #justNow: number | undefined

  get opening(): Interval {
    return { began: this.#began, ended: this.#opened }
  }

  endOpening(): void {
    this.#opened = performance.now()
  }

  /** `followsAtOnce` says that the previous cake has ended just now, with no wait in between. */
  beginBaking({ index }: Slot, followsAtOnce: boolean): void {
    this.#stamps[index * stampsPerCake] =
      (followsAtOnce ? this.#justNow : undefined) ?? performance.now()
  }

  endBaking({ index }: Slot): void {
    this.#stamps[index * stampsPerCake + 1] = this.#justNow = performance.now()
  }

  /** A cake may have several releases. The recorded interval then spans them all. */
  beginRelease({ index }: Slot): void {
    const at = index * stampsPerCake
    // A failed attempt is released while the cake is still baking.
    if (this.#stamps[at + 1] === undefined) return
    this.#stamps[at + 2] ??= performance.now()
    this.#stamps[at + 3] = undefined
  }

  endRelease({ index }: Slot): void {
    this.#stamps[index * stampsPerCake + 3] = performance.now()
  }

  baking({ index }: Slot): Interval | undefined {
    return this.#intervalAt(index * stampsPerCake)
  }

  release({ index }: Slot): Interval | undefined {
    return this.#intervalAt(index * stampsPerCake + 2)
  }

  #intervalAt(at: number): Interval | undefined {
    const began = this.#stamps[at]
    return began === undefined ? undefined : { began, ended: this.#stamps[at + 1] }
  }
}

import type { Step } from "../graph/step.ts"
import type { Begun } from "./made.ts"

// Both queues walk the plan in order, and set a step aside only when it has to wait. So one cake at
// a time is the order written, and a plan of synchronous cakes needs no bookkeeping at all.

/** Hands out each step once all that it needs is baked. */
export class BakeQueue {
  readonly #steps: readonly Step[]
  #next = 0
  #waiting: Map<Step, Step[]> | undefined
  /** Steps whose wait has ended, and how many of them have been looked at again. */
  readonly #woken: Step[] = []
  #seen = 0
  #begun: Map<Step, Begun | undefined> | undefined

  constructor(steps: readonly Step[]) {
    this.#steps = steps
  }

  take(): Step | undefined {
    for (;;) {
      const isWoken = this.#seen < this.#woken.length
      if (!isWoken && this.#next === this.#steps.length) return undefined
      const step = isWoken ? this.#woken[this.#seen++]! : this.#steps[this.#next++]!
      if (step.phase !== "baked" && this.#isReady(step)) return step
    }
  }

  /** Takes back a step that has turned out to need one more, with what its recipe has returned. */
  putBack(step: Step, begun?: Begun): void {
    this.#begun ??= new Map()
    this.#begun.set(step, begun)
    this.#woken.push(step)
  }

  begun(step: Step): Begun | undefined {
    return this.#begun?.get(step)
  }

  done(step: Step): void {
    const waiting = this.#waiting?.get(step)
    if (waiting !== undefined) for (const each of waiting) this.#woken.push(each)
  }

  #isReady(step: Step): boolean {
    for (const { needs } = step; step.cursor < needs.length; step.cursor++) {
      const need = needs[step.cursor]!
      if (need.phase === "baked") continue
      const waiting = (this.#waiting ??= new Map()).get(need)
      if (waiting === undefined) this.#waiting.set(need, [step])
      else waiting.push(step)
      return false
    }
    return true
  }
}

/** Hands out each baked step, last first, once all that need it are released. */
export class ReleaseQueue {
  readonly #steps: readonly Step[]
  #left: number
  /** For each step, how many unfinished steps need it. */
  #blockers: Map<Step, number> | undefined
  /** The steps that were set aside, or whose release is under way. */
  #unfinished: Set<Step> | undefined
  readonly #woken: Step[] = []

  constructor(steps: readonly Step[]) {
    this.#steps = steps
    this.#left = steps.length
  }

  take(): Step | undefined {
    if (this.#woken.length > 0) return this.#woken.pop()
    while (this.#left > 0) {
      const step = this.#steps[--this.#left]!
      if (step.phase !== "baked") continue
      if (!this.#blockers?.get(step)) return step
      this.hold(step)
    }
    return undefined
  }

  /** Keeps back what a step needs, until that step is done. */
  hold(step: Step): void {
    const unfinished = (this.#unfinished ??= new Set())
    if (unfinished.has(step)) return
    unfinished.add(step)
    const blockers = (this.#blockers ??= new Map<Step, number>())
    for (const need of step.needs) blockers.set(need, (blockers.get(need) ?? 0) + 1)
  }

  done(step: Step): void {
    if (!this.#unfinished?.delete(step)) return
    const blockers = this.#blockers!
    for (const need of step.needs) {
      const left = blockers.get(need)! - 1
      blockers.set(need, left)
      if (left === 0 && this.#unfinished.has(need)) this.#woken.push(need)
    }
  }
}

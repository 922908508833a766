import * as Effect from "effect/Effect"

/**
 * Starts each item once those that it waits for have finished, up to `limit` at a time. It walks
 * them in order and sets one aside only when it has to wait, so one at a time is that order.
 */
export class Queue<Item> {
  readonly running = new Set<Item>()
  #next = 0
  /** For each item that has been reached and has not finished: those that were set aside for it. */
  readonly #waiting = new Map<Item, Item[]>()
  /** For each item that is set aside: how many it still waits for. */
  readonly #blockers = new Map<Item, number>()
  /** Those whose wait has ended, and how many of them have been taken. */
  readonly #woken: Item[] = []
  #taken = 0
  #hasChanged = false
  #wake: (() => void) | undefined

  /** Each item comes after those that it waits for. */
  constructor(
    private readonly items: readonly Item[],
    private readonly waitsFor: (item: Item) => readonly Item[],
    private readonly limit: number,
    /** Whether the items that were woken last start first, which keeps closer to their order. */
    private readonly isDepthFirst = false,
  ) {}

  /**
   * Starts items until all have finished, or `isOver`. They all start from the fiber that runs this,
   * so they have its AsyncLocalStorage context, and a long chain needs no deep stack.
   */
  drain(
    start: (item: Item) => void,
    isOver: () => boolean = () => false,
    pause: (wait: Effect.Effect<void>) => Effect.Effect<void> = (wait) => wait,
  ): Effect.Effect<void> {
    const changed = Effect.callback<void>((resume) => {
      if (this.#hasChanged) resume(Effect.void)
      else this.#wake = () => resume(Effect.void)
    })
    const proceed = (): Effect.Effect<void> => {
      while (!isOver() && this.running.size < this.limit) {
        const item = this.#take()
        if (item === undefined) break
        this.running.add(item)
        start(item)
      }
      this.#hasChanged = false
      if (isOver() || this.running.size === 0) return Effect.void
      return Effect.flatMap(pause(changed), proceed)
    }
    return proceed()
  }

  finish(item: Item): void {
    const waiting = this.#waiting.get(item) ?? []
    for (const each of this.isDepthFirst ? waiting.toReversed() : waiting) {
      const left = this.#blockers.get(each)! - 1
      this.#blockers.set(each, left)
      if (left === 0) this.#woken.push(each)
    }
    this.#waiting.delete(item)
    this.#leave(item)
  }

  /** Sets a running item aside if `other` has not finished. It is then started once more. */
  putBack(item: Item, other: Item): boolean {
    if (!this.#setAside(item, [other])) return false
    this.#leave(item)
    return true
  }

  #leave(item: Item): void {
    this.running.delete(item)
    this.#hasChanged = true
    this.#wake?.()
  }

  #take(): Item | undefined {
    if (this.#taken < this.#woken.length) {
      return this.isDepthFirst ? this.#woken.pop() : this.#woken[this.#taken++]
    }
    while (this.#next < this.items.length) {
      const item = this.items[this.#next++]!
      this.#waiting.set(item, [])
      if (!this.#setAside(item, this.waitsFor(item))) return item
    }
    return undefined
  }

  #setAside(item: Item, others: readonly Item[]): boolean {
    let blockers = 0
    for (const other of others) if (this.#waiting.get(other)?.push(item)) blockers++
    if (blockers > 0) this.#blockers.set(item, blockers)
    return blockers > 0
  }
}

import * as Cause from "effect/Cause"

/** A task has failed: `Cake.signal` fires. */
export const Failed = 1
/** The bakery is closing: tasks are also interrupted. */
export const Closing = 2
/** The opening is given up: recipes in flight are also interrupted, and then waited for. */
export const GivenUp = 3
/** A deadline has passed: they are no longer waited for. */
export const Overdue = 4
/** `closeWithin` has passed: releases are no longer waited for either. */
export const OutOfTime = 5

/** How urgently an opening has to stop. It only rises, and is never below that of its outer one. */
export class StopSignal {
  #level = 0
  #cause: Cause.Cause<unknown> | undefined
  #reason: Cause.Cause<unknown> | undefined
  #listeners: Set<() => void> | undefined
  #signal: AbortSignal | undefined
  #stopSignalling: (() => void) | undefined

  constructor(private readonly outer?: StopSignal) {}

  get level(): number {
    return this.outer === undefined ? this.#level : Math.max(this.#level, this.outer.level)
  }

  /** Why the opening was given up, if it was. */
  get cause(): Cause.Cause<unknown> | undefined {
    return this.#cause ?? this.outer?.cause
  }

  /** That, or the failure of a task. */
  get reason(): Cause.Cause<unknown> | undefined {
    return this.#reason ?? this.outer?.reason
  }

  /** `Cake.signal`. */
  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      const abort = (): void => controller.abort(this.reason && Cause.squash(this.reason))
      if (this.level > 0) abort()
      else this.#stopSignalling = this.listen(abort)
      this.#signal = controller.signal
    }
    return this.#signal
  }

  /** Lets the outer one forget it. */
  detach(): void {
    this.#stopSignalling?.()
  }

  raise(level: number, cause?: Cause.Cause<unknown>): void {
    if (level <= this.#level) return
    this.#level = level
    this.#reason = this.reason ?? cause
    if (level >= GivenUp) this.#cause = this.cause ?? cause
    this.#listeners?.forEach((listener) => listener())
  }

  /** Calls `listener` at each rise, until the returned function is called. */
  listen(listener: () => void): () => void {
    const leaveOuter = this.outer?.listen(listener)
    const listeners = (this.#listeners ??= new Set()).add(listener)
    return () => {
      listeners.delete(listener)
      leaveOuter?.()
    }
  }
}

import * as Cause from "effect/Cause"

/** The bakery is closing: `Cake.signal` fires. */
export const Closing = 1
/** The opening is given up: recipes in flight are also interrupted, and then waited for. */
export const GivenUp = 2
/** A deadline has passed: they are no longer waited for. */
export const Overdue = 3

/** How urgently an opening has to stop. It only rises, and is never below that of its outer one. */
export class StopSignal {
  #level = 0
  #cause: Cause.Cause<unknown> | undefined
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

  /** `Cake.signal`. */
  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      const abort = (): void => controller.abort(this.cause && Cause.squash(this.cause))
      if (this.level >= Closing) abort()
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
    this.#cause = this.cause ?? cause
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

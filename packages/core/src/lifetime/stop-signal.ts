import * as Cause from "effect/Cause"
import type { Cancel } from "./fibers.ts"

type AnyCause = Cause.Cause<unknown>

/** The values of `Cake.signal`. */
const bakerySignals = new WeakSet<object>()

export function isBakerySignal(value: unknown): boolean {
  return bakerySignals.has(value as object)
}

/**
 * What a lifetime has been told about stopping. Each fact stays true once it is set, and a fact of
 * the outer signal holds for this one too.
 */
export class StopSignal {
  #hasFired = false
  #isClosing = false
  #isOverdue = false
  #isOutOfTime = false
  #cause: AnyCause | undefined
  #reason: AnyCause | undefined
  #listeners: Set<() => void> | undefined
  #signal: AbortSignal | undefined
  #stopSignalling: Cancel | undefined
  /** How to ask each baking on demand that is in flight under this signal to stop. */
  #bakings: Set<() => void> | undefined
  /** Set while this is the signal of such a baking, and it has been asked. */
  #request: AnyCause | undefined

  constructor(private readonly outer?: StopSignal) {}

  get outermost(): StopSignal {
    return this.outer?.outermost ?? this
  }

  /** Whether `Cake.signal` has fired, which every other fact implies. */
  get hasFired(): boolean {
    return this.#hasFired || (this.outer?.hasFired ?? false)
  }

  /** Whether a close or a rollback has begun. */
  get isClosing(): boolean {
    return this.#isClosing || (this.outer?.isClosing ?? false)
  }

  /** Whether the deadline of the baking has passed, so that recipes are no longer waited for. */
  get isOverdue(): boolean {
    return this.#isOverdue || (this.outer?.isOverdue ?? false)
  }

  /** Whether `closeWithin` has passed, so that releases are no longer waited for. */
  get isOutOfTime(): boolean {
    return this.#isOutOfTime || (this.outer?.isOutOfTime ?? false)
  }

  /** Why the opening was given up, if it was. */
  get cause(): AnyCause | undefined {
    return this.#cause ?? this.outer?.cause
  }

  /** The first failure: of a task, or the one that the opening was given up for. */
  get reason(): AnyCause | undefined {
    return this.#reason ?? this.outer?.reason
  }

  /** `Cake.signal`. */
  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      if (this.hasFired) this.abort(controller)
      else this.#stopSignalling = this.listen(() => this.abort(controller))
      bakerySignals.add((this.#signal = controller.signal))
    }
    return this.#signal
  }

  /** Aborts with the first failure, or with an `AbortError` if nothing has failed. */
  abort(controller: AbortController): void {
    controller.abort(this.reason && Cause.squash(this.reason))
  }

  /** A task has failed. Nothing is interrupted, since other work may be under way. */
  fail(cause: AnyCause): void {
    if (!this.#hasFired) this.#fire(cause)
  }

  close(): void {
    if (this.#isClosing) return
    this.#isClosing = true
    this.#bakings?.forEach((ask) => ask())
    this.#fire(undefined)
  }

  /** Effects in flight are interrupted, and all recipes in flight are then waited for. */
  giveUp(cause: AnyCause): void {
    if (this.#cause !== undefined) return
    this.#cause = this.cause ?? cause
    this.#isClosing = true
    this.#fire(cause)
  }

  /** As `giveUp`, but the recipes in flight are left behind. */
  expire(cause: AnyCause): void {
    this.#isOverdue = this.#isClosing = true
    this.#cause = this.cause ?? cause
    this.#fire(cause)
  }

  runOutOfTime(): void {
    this.#isOutOfTime = this.#isClosing = true
    this.#fire(undefined)
  }

  /** Calls `listener` at each change, until the returned function is called. */
  listen(listener: () => void): Cancel {
    const leaveOuter = this.outer?.listen(listener)
    const listeners = (this.#listeners ??= new Set()).add(listener)
    return () => {
      listeners.delete(listener)
      leaveOuter?.()
    }
  }

  /** Lets the outer signal forget this one. */
  detach(): void {
    this.#stopSignalling?.()
  }

  /**
   * Marks this as the signal of a baking on demand, until the returned function is called. A close
   * around it then asks it to stop, because the close may be waiting for whoever waits for it.
   */
  beginOnDemand(whyStopped: () => AnyCause): Cancel {
    const ask = (): void => {
      if (!this.outer!.isClosing) return
      this.#request ??= whyStopped()
      this.#listeners?.forEach((listener) => listener())
    }
    for (let each = this.outer; each; each = each.outer) (each.#bakings ??= new Set()).add(ask)
    return () => {
      this.#request = undefined
      for (let each = this.outer; each; each = each.outer) each.#bakings!.delete(ask)
    }
  }

  /** Asks again, for the bakings on demand that have begun since their bakery's close did. */
  askBakingsToStop(): void {
    this.outermost.#bakings?.forEach((ask) => ask())
  }

  /**
   * Gives up a baking on demand that has been asked to stop. It is called where the baking waits
   * for something that can be interrupted. A Promise cannot be, so its value is still delivered.
   */
  heedRequest(): void {
    if (this.#request !== undefined) this.giveUp(this.#request)
    else this.outer?.heedRequest()
  }

  #fire(reason: AnyCause | undefined): void {
    this.#hasFired = true
    this.#reason = this.reason ?? reason
    this.#listeners?.forEach((listener) => listener())
  }
}

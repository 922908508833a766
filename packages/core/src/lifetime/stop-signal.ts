import * as Cause from "effect/Cause"
import { constVoid } from "effect/Function"
import { closingReason } from "./clean-stop.ts"
import type { Cancel } from "./fibers.ts"

type AnyCause = Cause.Cause<unknown>

/**
 * What a baking may be waiting for when it is asked to stop. `"any Effect"` includes `"a retry"`.
 */
export type Wait = "a retry" | "any Effect"

/** Marks the values of `Cake.signal`. */
const bakeryKey = Symbol("Cake.signal")

export function isBakerySignal(value: unknown): boolean {
  return value instanceof AbortSignal && bakeryKey in value
}

/**
 * What a lifetime has been told about stopping. Each flag stays true once it is set, and a flag of
 * the outer signal holds for this signal too.
 */
export class StopSignal {
  #hasFired = false
  #isClosing = false
  #isHeldUp = false
  #isOverdue = false
  #isOutOfTime = false
  #cause: AnyCause | undefined
  #reason: AnyCause | undefined
  /** Most signals only ever get one listener, which then needs no Set. */
  #firstListener: (() => void) | undefined
  #laterListeners: Set<() => void> | undefined
  #signal: AbortSignal | undefined
  #stopSignalling: Cancel | undefined
  #request: { readonly at: Wait; readonly cause: () => AnyCause } | undefined

  constructor(private readonly outer?: StopSignal) {}

  get outermost(): StopSignal {
    return this.outer?.outermost ?? this
  }

  /** Whether `Cake.signal` has fired. Every other flag implies this. */
  get hasFired(): boolean {
    return this.#hasFired || (this.outer?.hasFired ?? false)
  }

  /** Whether a close or a rollback has begun. */
  get isClosing(): boolean {
    return this.#isClosing || (this.outer?.isClosing ?? false)
  }

  /** Whether the close has long been waiting for a scope, and cannot tell who holds it. */
  get isHeldUp(): boolean {
    return this.#isHeldUp || (this.outer?.isHeldUp ?? false)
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

  /** The first failure, which is either a task's failure or the cause for giving up the opening. */
  get reason(): AnyCause | undefined {
    return this.#reason ?? this.outer?.reason
  }

  /** The value of `Cake.signal`. */
  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      if (this.hasFired) this.abort(controller)
      else this.#stopSignalling = this.listen(() => this.abort(controller))
      this.#signal = Object.defineProperty(controller.signal, bakeryKey, { value: true })
    }
    return this.#signal
  }

  /** Aborts with the first failure, or with an `AbortError` if nothing has failed. */
  abort(controller: AbortController): void {
    controller.abort(this.reason ? Cause.squash(this.reason) : closingReason())
  }

  /** A task has failed. Nothing is interrupted, since other work may be under way. */
  fail(cause: AnyCause): void {
    if (!this.#hasFired) this.#fire(cause)
  }

  close(): void {
    if (this.#isClosing) return
    this.#isClosing = true
    this.#fire(undefined)
  }

  markHeldUp(): void {
    this.#isHeldUp = true
    this.#fire(undefined)
  }

  /**
   * Gives up the opening. Running Effects are interrupted, and all running recipes are then waited
   * for.
   */
  giveUp(cause: AnyCause): void {
    if (this.#cause !== undefined) return
    this.#cause = this.cause ?? cause
    this.#isClosing = true
    this.#fire(cause)
  }

  /** Like `giveUp`, but the running recipes are not waited for. */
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
    const isFirst = this.#firstListener === undefined
    if (isFirst) this.#firstListener = listener
    else (this.#laterListeners ??= new Set()).add(listener)
    return () => {
      // The first place stays taken, so that listeners are called in the order in which they came.
      if (isFirst) this.#firstListener = constVoid
      else this.#laterListeners!.delete(listener)
      leaveOuter?.()
    }
  }

  /**
   * Stops listening to the outer signal, so that the outer signal does not keep this signal in
   * memory.
   */
  detach(): void {
    this.#stopSignalling?.()
  }

  /**
   * Asks an on-demand baking to give up the next time it waits for something that can be
   * interrupted. A Promise cannot be interrupted, so its value is still delivered.
   */
  request(at: Wait, cause: () => AnyCause): void {
    if (this.#request?.at === "any Effect") return
    this.#request = { at, cause }
    this.#tellListeners()
  }

  withdrawRequest(): void {
    this.#request = undefined
  }

  /** Gives up if a `request` covers `what`. A baking calls this while it waits. */
  heedRequest(what: Wait): void {
    const request = this.#request
    if (request?.at === "any Effect" || request?.at === what) this.giveUp(request.cause())
    else this.outer?.heedRequest(what)
  }

  #tellListeners(): void {
    this.#firstListener?.()
    this.#laterListeners?.forEach((listener) => listener())
  }

  #fire(reason: AnyCause | undefined): void {
    this.#hasFired = true
    this.#reason = this.reason ?? reason
    this.#tellListeners()
  }
}

import type { Failure } from "fresh-bakery"
import type { RequestScope } from "../request-scope.ts"

/**
 * Which of a request's errors count against its scope. One that an error handler has dealt with, or
 * that has overtaken a handler, is in doubt: it does not count if a success follows.
 */
export class Outcome {
  readonly #scope: RequestScope
  /** The first error that is not in doubt. */
  #certain: Failure | undefined
  #inDoubt: Failure | undefined
  /** The one that is going from error handler to error handler. */
  #passing: Failure | undefined

  constructor(scope: RequestScope) {
    this.#scope = scope
  }

  get hasFailed(): boolean {
    return this.#certain !== undefined || this.#scope.hasFailed
  }

  /** It tells whether the error is news. */
  note(cause: unknown, isInDoubt: boolean): boolean {
    if (this.#passing !== undefined && this.#passing.cause === cause) return false
    this.#passing = { cause }
    if (isInDoubt) this.#inDoubt ??= this.#passing
    else this.#certain ??= this.#passing
    return true
  }

  /** An error handler has passed the request on without its error. */
  recover(): void {
    this.#inDoubt ??= this.#certain
    this.#certain = this.#passing = undefined
  }

  /** No success is to come, so any error counts. */
  settle(): void {
    const failure = this.#certain ?? this.#inDoubt
    if (failure !== undefined) this.#scope.fail(failure.cause)
  }

  /**
   * Settles by the response. It tells whether that is true to the outcome: only an error handler
   * may give a success for work that rolls back.
   */
  judge(status: number, isByThrower: boolean): boolean {
    const isFalse = this.#certain === undefined ? this.#scope.hasFailed : isByThrower
    if (status >= 400 || this.#certain !== undefined) this.settle()
    this.#scope.checkStatus(status)
    return status >= 400 || !isFalse
  }
}

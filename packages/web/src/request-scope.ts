import { BakeError, type Failure } from "fresh-bakery"
import { type Enter, entranceOf, openIsolated, type Visit } from "fresh-bakery/internal"
import { isServerError, type Settings } from "./settings.ts"
import { isThenable } from "./thenable.ts"

/** Takes an error when it is too late to answer with it. By default the error is logged. */
export interface Reporter {
  readonly onError: ((error: unknown) => void) | undefined
}

interface Member {
  readonly opened: Visit
  readonly isFailure: (status: number) => boolean
  /** Each bakery judges the status by its own option. */
  byStatus: Failure | undefined
}

/** The bakeries of one request, and its outcome. It closes them once, in reverse order. */
export class RequestScope {
  readonly #reporter: Reporter
  readonly #members: Member[] = []
  #failure: Failure | undefined
  #failsByStatus = false
  #entrance: Enter | undefined
  #closing: Promise<void> | undefined

  constructor(reporter: Reporter) {
    this.#reporter = reporter
  }

  get isClosing(): boolean {
    return this.#closing !== undefined
  }

  /** Whether nothing will commit. */
  get hasFailed(): boolean {
    return this.#failure !== undefined || this.#failsByStatus
  }

  /** Opens a bakery as a part of this scope. The inputs may be a Promise. */
  async open(settings: Settings, givenInputs: unknown): Promise<object> {
    const inputs = isThenable(givenInputs) ? await givenInputs : givenInputs
    let opened: Visit
    try {
      opened = await openIsolated(settings.bakery, inputs, settings.opening)
    } catch (error) {
      throw settings.unwrapErrors ? this.#unwrap(error) : error
    }
    this.#members.push({ opened, isFailure: settings.isFailure, byStatus: undefined })
    const [outer, inner] = [this.#entrance, entranceOf(opened)]
    this.#entrance = outer && inner ? (work) => outer(() => inner(work)) : (outer ?? inner)
    // The request may have ended meanwhile.
    if (this.isClosing) await this.#closeAll().catch((error: unknown) => this.report(error))
    return opened
  }

  /** Whether its bakeries add to the async context. Most do not, and then `enter` costs nothing. */
  get hasContext(): boolean {
    return this.#entrance !== undefined
  }

  /** Runs users' code as the work of its bakeries. Code that is inside them already stays as it is. */
  enter<Result>(work: () => Result): Result {
    return this.#entrance === undefined ? work() : this.#entrance(work)
  }

  /** Reports inside the scope, since the caller may be in another request's async context. */
  report(error: unknown): void {
    try {
      this.enter(() => {
        if (this.#reporter.onError === undefined) console.error(error)
        else this.#reporter.onError(error)
      })
    } catch (own) {
      // Nobody awaits a report, so a throw would end the process.
      console.error(own, error)
    }
  }

  /** The first failure is the outcome. */
  fail(cause: unknown): void {
    this.#failure ??= { cause }
  }

  hangUp(): void {
    if (!this.isClosing) this.fail(new DOMException("The client hung up", "AbortError"))
  }

  checkStatus(status: number): void {
    let haveAllFailed = this.#members.length > 0
    for (const member of this.#members) {
      if (this.#isFailure(member, status)) {
        member.byStatus ??= { cause: new Error(`The response has the status ${status}`) }
      }
      haveAllFailed &&= member.byStatus !== undefined
    }
    this.#failsByStatus ||= haveAllFailed
  }

  /** Rejects if a release fails, but only for the first caller, who makes that the response. */
  close(): Promise<void> {
    return this.#closing?.catch(() => {}) ?? (this.#closing = this.#closeAll())
  }

  /** Closes when the response can no longer change. Returns whether every release succeeded. */
  async closeLate(): Promise<boolean> {
    try {
      await this.close()
      return true
    } catch (error) {
      this.report(error)
      return false
    }
  }

  /** A lazy or keyed cake that the opening has asked for adds a wrapper of its own. */
  #unwrap(error: unknown): unknown {
    if (!(error instanceof BakeError)) return error
    // Only the wrapper tells of the releases that failed in the rollback.
    if (error.cleanupErrors.length > 0) this.report(error)
    return this.#unwrap(error.cause)
  }

  #isFailure(member: Member, status: number): boolean {
    try {
      return member.isFailure(status)
    } catch (error) {
      this.report(error)
      return isServerError(status)
    }
  }

  async #closeAll(): Promise<void> {
    let first: Failure | undefined
    for (let member = this.#members.pop(); member; member = this.#members.pop()) {
      const failure = this.#failure ?? member.byStatus
      try {
        await member.opened.close(failure && { failure })
      } catch (error) {
        this.fail(error)
        if (first === undefined) first = { cause: error }
        else this.report(error)
      }
    }
    if (first !== undefined) throw first.cause
  }
}

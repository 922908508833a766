import type { Failure, Inputs, Options } from "fresh-bakery"
import { type CheckedInputs, openIsolated, type Visit } from "fresh-bakery/internal"

/** The options of each request's opening, and where late errors go. */
export interface ScopeOptions extends Omit<Options, "only" | "signal"> {
  /** Hears of a failed release that can no longer become a 500. By default it is logged. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** The options of each request's opening, and how its outcome is judged. */
export interface RequestOptions extends ScopeOptions {
  /** Which statuses are a failed outcome. The default is `status >= 500`. A throw always is one. */
  readonly isFailure?: ((status: number) => boolean) | undefined
}

type OrPromised<A> = A | Promise<A>

// oxlint-disable-next-line typescript/no-redundant-type-constituents -- it makes messages spell this out
export type InputsOf<B, Seen> = OrPromised<CheckedInputs<B, Seen>> & unknown

/** Makes a request's inputs. */
type ToInputs<B, Args extends unknown[], Seen> = (...args: Args) => InputsOf<B, Seen>

/** The arguments after the bakery. `toInputs` is optional for one that has no parameters. */
export type Setup<B, Args extends unknown[], Given, Seen> =
  {} extends Inputs<B>
    ? [toInputs?: ToInputs<B, Args, Seen> | undefined, options?: Given]
    : [toInputs: ToInputs<B, Args, Seen>, options?: Given]

interface Member {
  readonly opened: Visit
  readonly isFailure: (status: number) => boolean
  /** Each bakery judges the status by its own option. */
  byStatus?: Failure
}

const isServerError = (status: number): boolean => status >= 500

/** The bakeries of one request, and its outcome. It closes them once, the last one first. */
export class RequestScope {
  readonly report: (error: unknown) => void
  readonly #members: Member[] = []
  #failure: Failure | undefined
  #failsByStatus = false
  #closing: Promise<void> | undefined

  constructor(onError: (error: unknown) => void = console.error) {
    this.report = (error) => {
      try {
        onError(error)
      } catch (own) {
        // Nobody awaits a report, so a throw would end the process.
        console.error(own, error)
      }
    }
  }

  get isClosing(): boolean {
    return this.#closing !== undefined
  }

  /** Whether nothing will commit. */
  get hasFailed(): boolean {
    return this.#failure !== undefined || this.#failsByStatus
  }

  async open(
    bakery: new () => object,
    inputs: unknown,
    { isFailure = isServerError, ...options }: Omit<RequestOptions, "onError">,
  ): Promise<object> {
    const opened = await openIsolated(bakery, inputs, options)
    this.#members.push({ opened, isFailure })
    // The request may have ended meanwhile.
    if (this.isClosing) await this.#closeAll().catch(this.report)
    return opened
  }

  /** The first failure is the outcome. */
  fail(cause: unknown): void {
    this.#failure ??= { cause }
  }

  hangUp(): void {
    if (!this.isClosing) this.fail(new DOMException("The client hung up", "AbortError"))
  }

  checkStatus(status: number): void {
    for (const member of this.#members) {
      if (!this.#isFailure(member, status)) continue
      member.byStatus ??= { cause: new Error(`The response has the status ${status}`) }
    }
    this.#failsByStatus ||= this.#members.length > 0 && this.#members.every((each) => each.byStatus)
  }

  /** Rejects if a release fails, but only for the first caller, who makes that the response. */
  close(): Promise<void> {
    return this.#closing?.catch(() => {}) ?? (this.#closing = this.#closeAll())
  }

  /** For when the response can no longer change. It tells whether all went well. */
  async closeLate(): Promise<boolean> {
    try {
      await this.close()
      return true
    } catch (error) {
      this.report(error)
      return false
    }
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
    const errors: unknown[] = []
    for (let member = this.#members.pop(); member; member = this.#members.pop()) {
      const failure = this.#failure ?? member.byStatus
      await member.opened.close({ failure }).catch((error: unknown) => {
        this.fail(error)
        errors.push(error)
      })
    }
    errors.slice(1).forEach(this.report)
    if (errors.length > 0) throw errors[0]
  }
}

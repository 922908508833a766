import type { Failure, Inputs, Options } from "fresh-bakery"
import { openIsolated, type Visit } from "fresh-bakery/internal"

/** The options of each request's opening, and where late errors go. */
export interface RequestOptions extends Omit<Options, "only" | "signal"> {
  /** Hears of a failed release that can no longer become a 500. By default it is logged. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** Makes a request's inputs. */
type ToInputs<B, Args extends unknown[]> = (
  ...args: Args
) => NoInfer<Inputs<B> | Promise<Inputs<B>>>

/** The arguments after the bakery. `toInputs` is optional for one that has no parameters. */
export type Setup<B, Args extends unknown[], Given> =
  {} extends Inputs<B>
    ? [toInputs?: ToInputs<B, Args> | undefined, options?: Given]
    : [toInputs: ToInputs<B, Args>, options?: Given]

/** The bakeries of one request, and its outcome. It closes them once, the last one first. */
export class RequestScope {
  readonly #opened: Visit[] = []
  readonly #onError: (error: unknown) => void
  #failure: Failure | undefined
  #closing: Promise<void> | undefined

  constructor(onError: (error: unknown) => void = console.error) {
    this.#onError = onError
  }

  get isClosing(): boolean {
    return this.#closing !== undefined
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined
  }

  async open(bakery: new () => object, inputs: unknown, options?: Options): Promise<object> {
    const opened = await openIsolated(bakery, inputs, options)
    this.#opened.push(opened)
    // The request may have ended meanwhile.
    if (this.isClosing) await this.#closeAll().catch(this.#onError)
    return opened
  }

  /** The first failure is the outcome. */
  fail(cause: unknown): void {
    this.#failure ??= { cause }
  }

  hangUp(): void {
    this.fail(new DOMException("The client hung up", "AbortError"))
  }

  checkStatus(status: number): void {
    if (status >= 500) this.fail(new Error(`The response has the status ${status}`))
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
      this.#onError(error)
      return false
    }
  }

  async #closeAll(): Promise<void> {
    const errors: unknown[] = []
    for (let opened = this.#opened.pop(); opened; opened = this.#opened.pop()) {
      await opened.close({ failure: this.#failure }).catch((error: unknown) => {
        this.fail(error)
        errors.push(error)
      })
    }
    for (const error of errors.slice(1)) this.#onError(error)
    if (errors.length > 0) throw errors[0]
  }
}

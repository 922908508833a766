import type { Inputs, Options } from "fresh-bakery"
import type { CheckedInputs } from "fresh-bakery/internal"

/** The options of each request's opening, and where its errors go. */
export interface ScopeOptions extends Omit<Options, "only" | "signal"> {
  /** Hears of a failed release that can no longer become a 500. By default it is logged. */
  readonly onError?: ((error: unknown) => void) | undefined
  /**
   * If a recipe throws while the scope opens, the framework gets what was thrown, as if the handler
   * had thrown it. So a 401 stays a 401. By default the framework gets a `BakeError`.
   */
  readonly unwrapErrors?: boolean | undefined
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

/** What an adapter was given. It is taken apart once, and not for each request. */
export interface Settings {
  readonly bakery: new () => object
  readonly opening: Options | undefined
  readonly isFailure: (status: number) => boolean
  readonly unwrapErrors: boolean
  readonly onError: ((error: unknown) => void) | undefined
}

export function settingsOf(
  bakery: new () => object,
  { isFailure = isServerError, unwrapErrors = false, onError, ...opening }: RequestOptions,
): Settings {
  // An opening that has no options is spared their check.
  const hasOptions = Object.keys(opening).length > 0
  return { bakery, opening: hasOptions ? opening : undefined, isFailure, unwrapErrors, onError }
}

export function isServerError(status: number): boolean {
  return status >= 500
}

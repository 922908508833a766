import type { Inputs, Options } from "fresh-bakery"
import type { CheckedInputs } from "fresh-bakery/internal"

/** The options that every adapter takes. */
export interface ScopeOptions extends Omit<Options, "only" | "signal"> {
  /**
   * Is called with the error of a failed release when it is too late to answer 500. By default the
   * error is logged.
   */
  readonly onError?: ((error: unknown) => void) | undefined
  /**
   * Set this to keep a 401 that a recipe throws while the scope opens. The framework then gets the
   * recipe's own error, as if the handler had thrown it. By default it gets a `BakeError`.
   */
  readonly unwrapErrors?: boolean | undefined
}

/** The options of the Hono adapter and of `withBakery`. */
export interface RequestOptions extends ScopeOptions {
  /**
   * Says which statuses make the scope roll back. The default is `status >= 500`. If a handler
   * throws, the scope rolls back whatever the status is.
   */
  readonly isFailure?: ((status: number) => boolean) | undefined
}

type OrPromised<A> = A | Promise<A>

// oxlint-disable-next-line typescript/no-redundant-type-constituents -- it makes messages spell this out
export type InputsOf<B, Seen> = OrPromised<CheckedInputs<B, Seen>> & unknown

/** Makes a request's inputs. */
type ToInputs<B, Args extends unknown[], Seen> = (...args: Args) => InputsOf<B, Seen>

/** The arguments after the bakery. `toInputs` is optional if the bakery needs no inputs. */
export type Setup<B, Args extends unknown[], Given, Seen> =
  {} extends Inputs<B>
    ? [toInputs?: ToInputs<B, Args, Seen> | undefined, options?: Given]
    : [toInputs: ToInputs<B, Args, Seen>, options?: Given]

/** An adapter's arguments. They are taken apart once, rather than for each request. */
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
  // An opening without options skips the check of options, which saves time on each request.
  const hasOptions = Object.keys(opening).length > 0
  return { bakery, opening: hasOptions ? opening : undefined, isFailure, unwrapErrors, onError }
}

export function isServerError(status: number): boolean {
  return status >= 500
}

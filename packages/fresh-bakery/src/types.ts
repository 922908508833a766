import type { Baked, ParentId } from "@fresh-bakery/core"
import type { BakeryRequires, Wired } from "@fresh-bakery/core/internal"

/**
 * The options of `App.close` and of an opened bakery's `close`.
 *
 * @category Bakeries
 */
export interface CloseOptions {
  /**
   * States that the work has failed, so that resources roll back. Pass what was thrown, or
   * `{ cause }`. With `undefined`, the outcome is success.
   */
  readonly failure?: unknown
  /**
   * The longest wait for any one release, in ms. It replaces the opening's `Options.closeTimeout`.
   */
  readonly closeTimeout?: number | undefined
  /** The deadline of the whole close, in ms. It replaces the opening's `Options.closeWithin`. */
  readonly closeWithin?: number | undefined
}

/**
 * What `App.open` gives: the bakery's values as in `Baked`, and a `close` method. It also works
 * with `await using`, but that cannot see a throw, and so always closes with success. For a
 * transaction, prefer `App.use`.
 *
 * @category Bakeries
 */
export type Opened<B, Only extends keyof B & string = keyof B & string> = Baked<B, Only> &
  AsyncDisposable & {
    /**
     * Closes the bakery. For the shared bakery it only ends this visit, and the last visitor to
     * leave closes the bakery with that visitor's outcome. It takes `CloseOptions`, and may be
     * destructured.
     *
     * The close fires `Cake.signal`, waits for the open scopes, and then releases the cakes in
     * reverse order. If a release fails, the other releases still run, and the call rejects with a
     * `CloseError`. Calls that overlap release once, and settle alike.
     *
     * Without a deadline, a release that never settles is waited for without end. So is a release
     * that awaits the `open` or the `close` of its own bakery.
     */
    readonly close: (options?: CloseOptions) => Promise<void>
  }

type Unmet<B> = Exclude<BakeryRequires<B>, ParentId<never>>

/** A bakery class that needs no Effect service from outside, and so can be opened with Promises. */
export type Openable<B> = (new () => B) &
  ([Unmet<B>] extends [never] ? Wired<B> : { readonly "unmet requirement": Unmet<B> })

import type { Baked, ParentId } from "@fresh-bakery/core"
import type { BakeryRequires, Wired } from "@fresh-bakery/core/internal"

/** How a bakery closes. */
export interface CloseOptions {
  /** States that the work failed, so that resources roll back: the thrown thing, or `{ cause }`. */
  readonly failure?: unknown
  /** Takes the place of the opening's `closeTimeout`. */
  readonly closeTimeout?: number | undefined
  /** Takes the place of the opening's `closeWithin`. */
  readonly closeWithin?: number | undefined
}

/** An open bakery `B`: its values, and the way to leave it. */
export type Opened<B, Only extends keyof B & string = keyof B & string> = Baked<B, Only> &
  AsyncDisposable & {
    /** Leaves, once. The last visitor to leave closes the bakery. */
    readonly close: (options?: CloseOptions) => Promise<void>
  }

type Unmet<B> = Exclude<BakeryRequires<B>, ParentId<never>>

/** A bakery class that needs no Effect service from outside, and so can be opened with Promises. */
export type Openable<B> = (new () => B) &
  ([Unmet<B>] extends [never] ? Wired<B> : { readonly "unmet requirement": Unmet<B> })

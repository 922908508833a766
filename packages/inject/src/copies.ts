// What all installed copies of this package share, so that they can notice each other.
import { AsyncLocalStorage } from "node:async_hooks"
import type { AnyKey } from "./token.ts"

/** Other versions read it too, so its shape must not change. */
interface Shared {
  /** Holds the innermost frame, whichever copy made it. */
  readonly frames: AsyncLocalStorage<object>
  /** For each copy: whether `singleton` has marked a key, or else its default injector has it. */
  readonly claims: ((key: AnyKey, alsoByDefault: boolean) => boolean)[]
}

const key = Symbol.for("fresh-bakery/inject")

export const shared: Shared = ((globalThis as { [key]?: Shared })[key] ??= {
  frames: new AsyncLocalStorage(),
  claims: [],
})

export const twoCopies =
  "there are two copies of @fresh-bakery/inject, and this lookup belongs to the other. " +
  'Keep one: "npm ls @fresh-bakery/inject fresh-bakery" shows them, and "npm dedupe" may do it.'

import { shorten } from "@fresh-bakery/core/internal"

/**
 * A lookup or a registration has failed. The message starts with the `path`, such as
 * `Hamburger → Patty → Grill`. If a provider threw, `cause` is what it threw, and the next lookup
 * tries again.
 *
 * If the message says "not registered", register the last name of the path in the injector that
 * keeps the name before it. If it says "its provider is async", use `getAsync` or `injectAsync`. A
 * value that is kept can be fetched beforehand, but a transient has to be awaited where it is used.
 *
 * @category Errors
 */
export class InjectError extends Error {
  /** The name of the class, for a `switch` or for Effect's `catchTag`. */
  readonly _tag = "InjectError"
  override readonly name = "InjectError"
  /** The names from the key that was asked for to the key that failed. */
  readonly path: readonly string[]

  constructor(path: readonly string[], problem: string, options?: ErrorOptions) {
    super(shorten(`${path.join(" → ")}: ${problem}`), options)
    this.path = path
  }
}

import { shorten } from "@fresh-bakery/core/internal"

/** A lookup or a registration failed. If a provider threw, `cause` is the very thing thrown. */
export class InjectError extends Error {
  readonly _tag = "InjectError"
  override readonly name = "InjectError"
  /** The way from what was asked for to what failed. */
  readonly path: readonly string[]

  constructor(path: readonly string[], problem: string, options?: ErrorOptions) {
    super(shorten(`${path.join(" → ")}: ${problem}`), options)
    this.path = path
  }
}

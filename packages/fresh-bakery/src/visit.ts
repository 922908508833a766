import { passesOutcome, View, type ViewState } from "@fresh-bakery/core/internal"
import type { CloseOptions } from "./types.ts"

/** What a visitor closes when it leaves. */
export interface Closer {
  close(options?: CloseOptions): Promise<void>
}

/** What `open` resolves to: the values, and this visitor's `close`. */
export class Visit extends View {
  readonly #closer: Closer

  constructor(state: ViewState, closer: Closer) {
    super(state)
    this.#closer = closer
  }

  /** This is a getter, so that `close` also works once it is destructured or passed on. */
  get close(): Closer["close"] {
    const closer = this.#closer
    return (options) => closer.close(options)
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#closer.close()
  }

  static {
    // oxlint-disable-next-line typescript/unbound-method -- it is marked, not called
    passesOutcome(this.prototype[Symbol.asyncDispose])
  }
}

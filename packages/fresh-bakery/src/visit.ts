import { type Readout, View } from "@fresh-bakery/core/internal"
import type { CloseOptions } from "./types.ts"

/** Where a visitor leaves to. */
export interface Door {
  close(options?: CloseOptions): Promise<void>
}

/** What `open` resolves to: the values, and this visitor's way out. */
export class Visit extends View {
  readonly #door: Door

  constructor(readout: Readout, door: Door) {
    super(readout)
    this.#door = door
  }

  /** A getter, so that `close` also works once it is destructured or passed on. */
  get close(): Door["close"] {
    const door = this.#door
    return (options) => door.close(options)
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#door.close()
  }
}

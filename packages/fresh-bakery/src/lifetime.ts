import {
  type Opening,
  openingLayer,
  outcomeOf,
  type Readout,
  runThen,
  throwFailure,
} from "@fresh-bakery/core/internal"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { CloseOptions } from "./types.ts"

// An opening's Layer is never memoised, so this stays empty.
const memoMap = /* @__PURE__ */ Layer.makeMemoMapUnsafe()

/** One opening as Promises: `open` builds its Layer in a Scope, and `close` closes that Scope. */
export class Lifetime {
  /** Dropped at the close, so that an opened object which is kept around keeps no values alive. */
  #opening: Opening | undefined
  readonly #scope = Scope.makeUnsafe()
  #closing: Promise<void> | undefined

  constructor(opening: Opening) {
    this.#opening = opening
  }

  async open<A>(finish: (readout: Readout) => A): Promise<A> {
    const opening = this.#opening!
    return runThen(Layer.buildWithMemoMap(openingLayer(opening), memoMap, this.#scope), (exit) => {
      if (exit._tag === "Failure") throw opening.explain(exit.cause)
      return finish(opening.readout)
    })
  }

  close(options?: CloseOptions): Promise<void> {
    return (this.#closing ??= this.#close(options))
  }

  async #close(options?: CloseOptions): Promise<void> {
    const opening = this.#opening
    // A release that closes its own bakery gets here before the first call has its Promise.
    if (opening === undefined) return
    this.#opening = undefined
    if (options?.closeTimeout !== undefined) opening.closeTimeout = options.closeTimeout
    return runThen(Scope.close(this.#scope, outcomeOf(options?.failure)), throwFailure)
  }
}

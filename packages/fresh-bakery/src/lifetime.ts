import {
  isDuration,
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
    if (!areCloseOptions(options)) {
      // It may have been meant as a failure, so it must not count as success. Nor may anything leak.
      const remedy = "close() takes { failure, closeTimeout }. It has closed with a failed outcome."
      const error = new TypeError(`${opening.plan.name}: ${remedy}`)
      await runThen(Scope.close(this.#scope, outcomeOf(error)), throwFailure)
      throw error
    }
    if (options?.closeTimeout !== undefined) opening.closeTimeout = options.closeTimeout
    return runThen(Scope.close(this.#scope, outcomeOf(options?.failure)), throwFailure)
  }
}

export function areCloseOptions(options: CloseOptions | undefined): boolean {
  // `close` may be a listener, as of a signal, and then gets an argument that is none of its business.
  if (typeof options !== "object") return true
  const isKnown = (name: string): boolean => name === "failure" || name === "closeTimeout"
  return (
    !(options instanceof Error) &&
    Object.keys(options ?? {}).every(isKnown) &&
    isDuration(options?.closeTimeout)
  )
}

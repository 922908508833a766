import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { BakeryClass } from "../declare/recipe.ts"
import { isDuration } from "../declare/values.ts"
import { openingLayer, prepare } from "../layer/bakery-layer.ts"
import type { Opening } from "../lifetime/opening.ts"
import type { Options } from "../lifetime/options.ts"
import { outcomeOf } from "../lifetime/outcome.ts"
import { offerAsParent } from "../lifetime/shared-parents.ts"
import type { ViewState } from "../lifetime/view.ts"
import { runThen, throwFailure } from "./runtime.ts"

interface CloseOptions {
  readonly failure?: unknown
  readonly closeTimeout?: number | undefined
}

// An opening's Layer is never memoised, so this stays empty.
const memoMap = /* @__PURE__ */ Layer.makeMemoMapUnsafe()

/** One opening as Promises: `open` builds its Layer in a Scope, and `close` closes that Scope. */
export class Handle {
  /** The cakes that it hands out. */
  readonly names: readonly string[]
  /** Dropped at the close, so that an opened object which is kept around keeps no values alive. */
  #opening: Opening | undefined
  readonly #scope = Scope.makeUnsafe()
  #closing: Promise<void> | undefined

  /** Reads and checks the bakery, and throws if it cannot open. */
  constructor(bakery: BakeryClass, inputs: unknown, options: Options) {
    this.#opening = prepare(bakery, inputs, options)
    this.names = this.#opening.reading.plan.names
  }

  static areCloseOptions(options: CloseOptions | undefined): boolean {
    // `close` may be a listener, as of a signal, and then gets an argument that is none of its business.
    if (typeof options !== "object") return true
    const isKnown = (name: string): boolean => name === "failure" || name === "closeTimeout"
    return (
      !(options instanceof Error) &&
      Object.keys(options ?? {}).every(isKnown) &&
      isDuration(options?.closeTimeout)
    )
  }

  async open<A>(finish: (state: ViewState) => A): Promise<A> {
    const opening = this.#opening!
    return runThen(Layer.buildWithMemoMap(openingLayer(opening), memoMap, this.#scope), (exit) => {
      if (exit._tag === "Failure") throw opening.explain(exit.cause)
      return finish(opening.viewState)
    })
  }

  /** Lets `Cake.parent` find it, until the returned function is called. */
  offerAsParent(): () => void {
    return offerAsParent(this.#opening!.viewState)
  }

  close(options?: CloseOptions): Promise<void> {
    return (this.#closing ??= this.#close(options))
  }

  async #close(options?: CloseOptions): Promise<void> {
    const opening = this.#opening
    // A release that closes its own bakery gets here before the first call has its Promise.
    if (opening === undefined) return
    this.#opening = undefined
    if (!Handle.areCloseOptions(options)) {
      // It may have been meant as a failure, so it must not count as success. Nor may anything leak.
      const remedy = "close() takes { failure, closeTimeout }. It has closed with a failed outcome."
      const error = new TypeError(`${opening.reading.name}: ${remedy}`)
      await runThen(Scope.close(this.#scope, outcomeOf(error)), throwFailure)
      throw error
    }
    const closeTimeout = options?.closeTimeout
    if (closeTimeout !== undefined) opening.options = { ...opening.options, closeTimeout }
    return runThen(Scope.close(this.#scope, outcomeOf(options?.failure)), throwFailure)
  }
}

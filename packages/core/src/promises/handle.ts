import * as Cause from "effect/Cause"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { BakeryClass, Failure } from "../declare/recipe.ts"
import { isDuration } from "../declare/values.ts"
import { openingLayer, prepare } from "../layer/bakery-layer.ts"
import type { Journal } from "../lifetime/journal.ts"
import { outcomeOf } from "../lifetime/outcome.ts"
import type { Opening } from "../opening/opening.ts"
import { type Options, withOptions } from "../opening/options.ts"
import { onTaskFailure } from "../opening/task-failure.ts"
import type { Parent, ViewState } from "../values/view.ts"
import { runThen, throwFailure } from "./runtime.ts"

interface CloseOptions {
  readonly failure?: unknown
  readonly closeTimeout?: number | undefined
  readonly closeWithin?: number | undefined
}

const closeOptionNames = ["failure", "closeTimeout", "closeWithin"]

// An opening's Layer is never memoised, so this stays empty.
const memoMap = /* @__PURE__ */ Layer.makeMemoMapUnsafe()

/** One opening as Promises: `open` builds its Layer in a Scope, and `close` closes that Scope. */
export class Handle {
  /** The cakes that it hands out. */
  readonly names: readonly string[]
  /** Dropped at the close, so that an opened object which is kept around keeps no values alive. */
  #opening: Opening | undefined
  readonly #journal: Journal
  readonly #scope = Scope.makeUnsafe()
  #closing: Promise<void> | undefined

  /** Reads and checks the bakery, and throws if it cannot open. */
  constructor(bakery: BakeryClass, inputs: unknown, options: Options) {
    this.#opening = prepare(bakery, inputs, options)
    this.#journal = this.#opening.journal
    this.names = this.#opening.reading.plan.names
  }

  static areCloseOptions(options: CloseOptions | undefined): boolean {
    // `close` may be a listener, as of a signal, and then gets an argument that is none of its business.
    if (typeof options !== "object") return true
    const isKnown = (name: string): boolean => closeOptionNames.includes(name)
    return (
      !(options instanceof Error) &&
      Object.keys(options ?? {}).every(isKnown) &&
      isDuration(options?.closeTimeout) &&
      isDuration(options?.closeWithin)
    )
  }

  async open<A>(finish: (state: ViewState) => A): Promise<A> {
    const opening = this.#opening!
    return runThen(Layer.buildWithMemoMap(openingLayer(opening), memoMap, this.#scope), (exit) => {
      if (exit._tag === "Failure") throw opening.explain(exit.cause)
      return finish(opening.viewState)
    })
  }

  /** For `share`, before the close. */
  get opening(): Parent {
    return this.#opening!
  }

  /** From now on `health` says that it is closing. */
  drain(): void {
    if (this.#opening) this.#opening.isDraining = true
  }

  onTaskFailure(listener: (failure: Failure) => void): void {
    if (this.#opening)
      onTaskFailure(this.#opening, (cause) => listener({ cause: Cause.squash(cause) }))
  }

  /** The cakes whose value nothing releases, each with the method that might. It stays up to date. */
  get leaks(): ReadonlyMap<string, string> {
    return this.#journal.leaks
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
      const remedy =
        "close() takes { failure, closeTimeout }. It also takes closeWithin. It has closed with a failed outcome."
      const error = new TypeError(`${opening.reading.name}: ${remedy}`)
      await runThen(Scope.close(this.#scope, outcomeOf(error)), throwFailure)
      throw error
    }
    const { closeTimeout, closeWithin } = options ?? {}
    if ((closeTimeout ?? closeWithin) !== undefined) {
      opening.options = withOptions(opening.reading.name, opening.options, {
        closeTimeout,
        closeWithin,
      })
    }
    return runThen(Scope.close(this.#scope, outcomeOf(options?.failure)), throwFailure)
  }
}

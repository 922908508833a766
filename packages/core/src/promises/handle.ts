import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import type { BakeryClass, Failure } from "../declare/recipe.ts"
import { closeByCaller } from "../kit/close-by-caller.ts"
import { prepare } from "../layer/bakery-layer.ts"
import { open } from "../layer/open.ts"
import { Demand } from "../lifetime/demand.ts"
import type { Journal } from "../lifetime/journal.ts"
import type { CloseOptions } from "../lifetime/outcome.ts"
import type { Opening } from "../opening/opening.ts"
import type { Options } from "../opening/options.ts"
import { onTaskFailure } from "../opening/task-failure.ts"
import type { Parent, ViewState } from "../values/view.ts"
import { asPromise, runThen, throwFailure } from "./runtime.ts"

/**
 * The Promise interface of one opening. `open` runs the opening's Effect, and `close` closes its
 * lifetime.
 */
export class Handle {
  /** The names of the cakes that the opening hands out. */
  readonly names: readonly string[]
  /**
   * It is dropped after the close, so that an opened object which is kept around keeps no values
   * alive.
   */
  #opening: Opening | undefined
  readonly #journal: Journal
  #isClosing = false
  #closing: Promise<void> | undefined

  /** Reads and checks the bakery, and throws if it cannot open. */
  constructor(bakery: BakeryClass, inputs: unknown, options: Options) {
    this.#opening = prepare(bakery, inputs, options)
    this.#journal = this.#opening.journal
    this.names = this.#opening.reading.plan.names
  }

  open<A>(finish: (state: ViewState) => A): Promise<A> {
    const opening = this.#opening!
    return asPromise(() =>
      runThen(open(opening), (exit) => {
        if (exit._tag === "Failure") throw opening.blame.explain(exit.cause)
        return finish(opening.viewState)
      }),
    )
  }

  /** The opening, to pass to `share`. It must not be read after the close. */
  get opening(): Parent {
    return this.#opening!
  }

  /** Makes `health` report "closing" from now on. */
  drain(): void {
    this.#opening?.vitals.drain()
  }

  /** Tells the cakes that are baking on demand to stop, ahead of the close. */
  windDown(): void {
    if (this.#opening) Demand.windDownAll(this.#opening.stop)
  }

  /** Makes each release from now on see a failure, which the caller reports itself. */
  fail(cause: unknown): void {
    this.#opening?.lifetime.failures.state(Exit.die(cause))
  }

  onTaskFailure(listener: (failure: Failure) => void): void {
    if (this.#opening)
      onTaskFailure(this.#opening, (cause) => listener({ cause: Cause.squash(cause) }))
  }

  /**
   * The cakes whose value nothing releases, each with the method that could release it. The Map
   * stays up to date.
   */
  get leaks(): ReadonlyMap<string, string> {
    return this.#journal.leaks
  }

  close(options?: CloseOptions): Promise<void> {
    return (this.#closing ??= asPromise(() => this.#close(options)))
  }

  #close(options?: CloseOptions): void | Promise<void> {
    // A release that closes its own bakery gets here before the first call has its Promise.
    if (this.#isClosing) return
    this.#isClosing = true
    return runThen(closeByCaller(this.#opening!.lifetime, options), (exit) => {
      this.#opening = undefined
      throwFailure(exit)
    })
  }
}

import type { Failure } from "../declare/recipe.ts"
import type { CakeFailure } from "../report/errors.ts"

/** A cake's health check. */
export interface Check {
  readonly name: string
  /** Whether its cake has started. That of a lazy cake is offered while the bakery is open already. */
  readonly isReady: boolean
  /** Tells `listener` the result. A caller who gives up on it calls the returned function. */
  run(listener: (failure: Failure | undefined) => void): () => void
}

/** What `health` reads of one opening, and of the openings inside it. */
export class Vitals {
  readonly checks = new Set<Check>()
  readonly failedTasks: CakeFailure[] = []
  #isDraining = false

  /** Whether it still serves, but will close soon. */
  get isDraining(): boolean {
    return this.#isDraining
  }

  drain(): void {
    this.#isDraining = true
  }
}

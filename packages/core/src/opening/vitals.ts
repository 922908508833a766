import type { Failure } from "../declare/recipe.ts"
import type { CakeFailure } from "../report/errors.ts"

/** A cake's health check. */
export interface Check {
  readonly name: string
  /**
   * Whether the check's cake has finished baking. A lazy cake offers its check earlier, while the
   * bakery is open already.
   */
  readonly isReady: boolean
  /**
   * Runs the check, and tells `listener` the result. A caller that stops waiting calls the returned
   * function.
   */
  run(listener: (failure: Failure | undefined) => void): () => void
}

/** What `health` reads of one opening, and of the openings inside it. */
export class Vitals {
  readonly checks = new Set<Check>()
  readonly failedTasks: CakeFailure[] = []
  #isDraining = false

  /** Whether the bakery still serves, but will close soon. */
  get isDraining(): boolean {
    return this.#isDraining
  }

  drain(): void {
    this.#isDraining = true
  }
}

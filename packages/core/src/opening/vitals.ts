import type { Failure } from "../declare/recipe.ts"
import type { CakeFailure } from "../report/errors.ts"

/** A cake's health check. */
export interface Check {
  readonly name: string
  /** Tells `listener` the result, unless the returned function is called first. */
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

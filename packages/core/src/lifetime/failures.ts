import * as Exit from "effect/Exit"
import { none } from "../declare/recipe.ts"
import { type CakeFailure, CloseError } from "../report/errors.ts"
import type { Outcome } from "./outcome.ts"

/**
 * Where a failure comes from. `close` is a release, the shutdown of a task, or a deadline. `task`
 * is a task that failed before its turn. `eviction` is the release of a keyed value that nobody
 * waited for.
 */
export type Source = "close" | "task" | "eviction"

interface Entry {
  readonly failure: CakeFailure
  readonly source: Source
}

/** A service may evict values for months, so only this many failed evictions are kept. */
const maxEvictions = 10

/**
 * The single record of what has failed in a lifetime. Each release gets its outcome from this
 * record, and the close reports from it, so the outcome and the report cannot disagree.
 */
export class Failures {
  #entries: Entry[] | undefined
  /** How many of the entries a caller has been told of. */
  #reported = 0
  #evictions = 0
  #first: Outcome | undefined
  #latestInClose: Outcome | undefined

  get count(): number {
    return this.#entries?.length ?? 0
  }

  /** Whether something has failed, and a caller has been told of it. */
  get isReported(): boolean {
    return this.#reported > 0
  }

  add(failure: CakeFailure, source: Source): void {
    const outcome = Exit.die(failure.cause)
    if (source === "close") this.#latestInClose = outcome
    else this.#first ??= outcome
    if (source === "eviction" && ++this.#evictions > maxEvictions) return
    ;(this.#entries ??= []).push({ failure, source })
  }

  /**
   * Whether an error only repeats failures of this record. The close of a product does so, if the
   * bakery has heard of the product's failed task already.
   */
  hasAllOf(error: unknown): boolean {
    if (!(error instanceof CloseError) || error.errors.length === 0) return false
    const isKnown = ({ cause }: { readonly cause?: unknown }): boolean =>
      this.#entries?.some(({ failure }) => failure.cause === cause) ?? false
    return error.errors.every(isKnown) && (error.cause === undefined || isKnown(error))
  }

  /**
   * Notes a failure for the outcome only. The caller reports it, as `run` does for a job that was
   * cut short.
   */
  state(outcome: Outcome): void {
    if (outcome._tag === "Failure") this.#first ??= outcome
  }

  /**
   * The outcome that the next release sees, in a close that was begun with the outcome `stated`.
   */
  outcome(stated: Outcome): Outcome {
    return this.#latestInClose ?? (stated._tag === "Failure" ? stated : (this.#first ?? stated))
  }

  /** Every failure, whether it has been reported or not. */
  get all(): CakeFailure[] {
    return this.#listed(this.#entries ?? [])
  }

  /** The failures that no caller has been told of. From now on they count as reported. */
  take(): readonly CakeFailure[] {
    return this.count === this.#reported ? none : this.#listed(this.#takeEntries())
  }

  /**
   * Passes the unreported failures to the owner, apart from failed tasks, which the owner knows
   * already.
   */
  handOver(owner: Failures, as: Exclude<Source, "task">): void {
    if (this.count === this.#reported) return
    const entries = this.#takeEntries().filter(({ source }) => source !== "task")
    for (const failure of this.#listed(entries)) owner.add(failure, as)
  }

  #takeEntries(): Entry[] {
    const entries = this.#entries?.slice(this.#reported) ?? []
    this.#reported = this.count
    return entries
  }

  #listed(entries: readonly Entry[]): CakeFailure[] {
    const failures = entries.map(({ failure }) => failure)
    const last = entries.findLast(({ source }) => source === "eviction")
    const more = this.#evictions - maxEvictions
    if (last === undefined || more <= 0) return failures
    const cause = new Error(`${more} more releases of evicted values failed`)
    return [...failures, { cake: "(evictions)", cause }]
  }
}

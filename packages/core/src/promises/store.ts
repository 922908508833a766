import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import { recipeOf } from "../declare/cake-proxy.ts"
import { open } from "../layer/open.ts"
import { Journal } from "../lifetime/journal.ts"
import { OpeningSet } from "../lifetime/opening-set.ts"
import { Opening } from "../lifetime/opening.ts"
import { noOptions } from "../lifetime/options.ts"
import { failureOf, type Outcome, outcomeAfter, outcomeOf } from "../lifetime/outcome.ts"
import { readCake } from "../plan/read.ts"
import type { AnyCake } from "../types/cake.ts"
import { runFork, runThen, throwFailure } from "./runtime.ts"

/** Boxed, so that a value which is a thenable can travel in a Promise. */
export interface Stored {
  readonly value: unknown
}

/**
 * Holds cakes that come one at a time, with no bakery to declare them. It releases them in
 * reverse, after the stores inside it. Its methods only return a Promise when they have to wait.
 */
export class Store {
  readonly #journal: Journal
  readonly #inner = new Set<Store>()
  readonly #openings = new OpeningSet()
  #isUsed = false
  #isClosed = false
  #isSpent = false
  #closing: Fiber.Fiber<void> | undefined

  /** With `cutShort`, the outer store's close is a failed outcome for this one: its work was not done. */
  constructor(
    name: string,
    private readonly outer?: Store,
    readonly cutShort?: () => Error,
  ) {
    this.#journal = new Journal(name, undefined)
  }

  get isClosed(): boolean {
    return this.#isClosed || (this.outer?.isClosed ?? false)
  }

  /** Whether all that it held has been released. */
  get isSpent(): boolean {
    return this.#isSpent || (this.outer?.isSpent ?? false)
  }

  bake(name: string, cake: AnyCake): Stored | Promise<Stored> {
    this.#attach()
    const { bakery } = this.#journal
    const opening = new Opening(readCake(bakery, name, recipeOf(cake)!), noOptions)
    return runThen(this.#openings.add(opening, open(opening)), (exit) => {
      throwFailure(exit)
      return { value: opening.value }
    })
  }

  /** Fails with a `CloseError` if a release does. */
  close(failure?: unknown): void | Promise<void> {
    const outcome = outcomeOf(failure)
    return runThen(this.#close(outcome), () => {
      const error = this.#journal.takeError(failureOf(outcome))
      if (error !== undefined) throw error
    })
  }

  /** For a caller who cannot wait. What fails after this returns, the outer store reports. */
  closeNow(failure?: unknown): void {
    if (runFork(this.#close(outcomeOf(failure))).pollUnsafe()) return void this.close(failure)
    this.#closing!.addObserver(() => this.outer && this.outer.#takeOver(this))
  }

  /** Until it holds something, the outer store does not know of it, and so cannot keep it alive. */
  #attach(): void {
    if (this.#isUsed) return
    this.#isUsed = true
    if (this.outer === undefined) return
    this.outer.#attach()
    this.outer.#inner.add(this)
  }

  #close(outcome: Outcome): Effect.Effect<void> {
    this.#isClosed = true
    this.#isSpent ||= !this.#isUsed
    if (!this.#isUsed) return Effect.void
    const closing = (this.#closing ??= runFork(this.#release(outcome)))
    return Effect.callback((resume) => void closing.addObserver(resume))
  }

  #release(outcome: Outcome): Effect.Effect<void> {
    const { failures } = this.#journal
    const seen = (): Outcome => outcomeAfter(outcome, failures, 0)
    return Effect.gen({ self: this }, function* () {
      for (const inner of [...this.#inner].toReversed()) {
        const isMine = !inner.#isClosed
        yield* inner.#close(inner.cutShort ? outcomeOf(inner.cutShort()) : seen())
        if (isMine) this.#takeOver(inner)
      }
      yield* this.#openings.close(seen(), failures)
      this.#isSpent = true
      if (this.outer !== undefined) this.outer.#inner.delete(this)
    })
  }

  #takeOver(inner: Store): void {
    this.#journal.failures.push(...inner.#journal.failures.splice(0))
  }
}

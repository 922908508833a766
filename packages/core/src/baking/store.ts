import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import * as Scope from "effect/Scope"
import { recipeOf } from "../declaring/cake-proxy.ts"
import { planCake } from "../graph/plan.ts"
import type { Outcome } from "../graph/step.ts"
import type { AnyCake } from "../types/cake.ts"
import { Journal } from "./journal.ts"
import { OpeningSet } from "./opening-set.ts"
import { Opening } from "./opening.ts"
import { noOptions } from "./options.ts"
import { failureOf, outcomeAfter, outcomeOf } from "./outcome.ts"
import { runFork, runThen, throwFailure } from "./runtime.ts"

/** Boxed, so that a value which is a thenable can travel in a Promise. */
export interface Stored {
  readonly value: unknown
}

/**
 * A Scope for cakes that come one at a time, with no bakery to declare them. It releases them in
 * reverse, after the stores inside it. Its methods only return a Promise when they have to wait.
 */
export class Store {
  readonly #journal: Journal
  readonly #outer: Store | undefined
  readonly #cutShort: (() => Error) | undefined
  readonly #inner = new Set<Store>()
  readonly #openings = new OpeningSet()
  #scope: Scope.Closeable | undefined
  #isClosed = false
  #isSpent = false
  #closing: Fiber.Fiber<void> | undefined

  /** With `cutShort`, the outer store's close is a failed outcome for this one: its work was not done. */
  constructor(name: string, outer?: Store, cutShort?: () => Error) {
    this.#cutShort = cutShort
    this.#journal = new Journal(name, undefined)
    this.#outer = outer
  }

  get isClosed(): boolean {
    return this.#isClosed || (this.#outer?.isClosed ?? false)
  }

  /** Whether all that it held has been released. */
  get isSpent(): boolean {
    return this.#isSpent || (this.#outer?.isSpent ?? false)
  }

  bake(name: string, cake: AnyCake): Stored | Promise<Stored> {
    this.#attach()
    const { bakery } = this.#journal
    const plan = planCake(bakery, name, recipeOf(cake)!)
    const opening = new Opening(plan, noOptions, new Journal(bakery, undefined))
    return runThen(this.#openings.open(opening), (exit) => {
      throwFailure(exit)
      return { value: plan.fields[0]!.value }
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
    this.#closing!.addObserver(() => this.#outer && this.#outer.#takeOver(this))
  }

  /** Until it holds something, the outer store does not know of it, and so cannot keep it alive. */
  #attach(): void {
    if (this.#scope !== undefined) return
    this.#scope = Scope.makeUnsafe()
    runFork(Scope.addFinalizerExit(this.#scope, (outcome) => this.#release(outcome)))
    if (this.#outer === undefined) return
    this.#outer.#attach()
    this.#outer.#inner.add(this)
  }

  #close(outcome: Outcome): Effect.Effect<void> {
    this.#isClosed = true
    const scope = this.#scope
    this.#isSpent ||= scope === undefined
    if (scope === undefined) return Effect.void
    const closing = (this.#closing ??= runFork(Scope.close(scope, outcome)))
    return Effect.callback((resume) => void closing.addObserver(resume))
  }

  #release(outcome: Outcome): Effect.Effect<void> {
    const { failures } = this.#journal
    const seen = (): Outcome => outcomeAfter(outcome, failures, 0)
    return Effect.gen({ self: this }, function* () {
      for (const inner of [...this.#inner].toReversed()) {
        const isMine = !inner.#isClosed
        yield* inner.#close(inner.#cutShort ? outcomeOf(inner.#cutShort()) : seen())
        if (isMine) this.#takeOver(inner)
      }
      yield* this.#openings.close(seen(), failures) ?? Effect.void
      this.#isSpent = true
      if (this.#outer !== undefined) this.#outer.#inner.delete(this)
    })
  }

  #takeOver(inner: Store): void {
    this.#journal.failures.push(...inner.#journal.failures.splice(0))
  }
}

import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { recipeOf } from "../declare/cake-proxy.ts"
import { open } from "../layer/open.ts"
import { limitWait } from "../lifetime/deadlines.ts"
import { after, type Cancel } from "../lifetime/fibers.ts"
import { Journal } from "../lifetime/journal.ts"
import { failureOf, type Outcome, outcomeAfter, outcomeOf } from "../lifetime/outcome.ts"
import { OpeningSet } from "../lifetime/owned.ts"
import { OutOfTime, StopSignal } from "../lifetime/stop-signal.ts"
import { Opening } from "../opening/opening.ts"
import { noOptions, type Options } from "../opening/options.ts"
import { readCake } from "../plan/read.ts"
import { CloseError } from "../report/errors.ts"
import type { AnyCake } from "../types/cake.ts"
import { hold, isDisposable, letGo } from "../values/ownership.ts"
import { runFork, runThen, throwFailure } from "./runtime.ts"

/** Boxed, so that a value which is a thenable can travel in a Promise. */
export interface Stored {
  readonly value: unknown
}

/** Whoever uses a store. */
interface Keeper {
  /** Asked as the releases begin. An error says that its work was not done, and is their outcome. */
  cutShort(close: { readonly isOuter: boolean; readonly hasFailed: boolean }): Error | undefined
  /** Starts the releases, in the context that they should see. */
  release(start: () => void): void
}

type Limits = Pick<Options, "closeTimeout" | "closeWithin">

/** One close, which all the stores that it reaches share. */
interface Close {
  readonly limits: Limits
  /** Rises when `closeWithin` has passed. */
  readonly stop: StopSignal
  /** Its caller has learnt how it went, so a later call has nothing to report. */
  isOver: boolean
}

/**
 * Holds cakes that come one at a time, with no bakery to declare them. It releases them in
 * reverse, after the stores inside it. Its methods only return a Promise when they have to wait.
 */
export class Store {
  readonly #journal: Journal
  readonly #inner = new Set<Store>()
  readonly #openings = new OpeningSet()
  #shared: WeakSet<Opening> | undefined
  #borrowed: Set<{ readonly value: object }> | undefined
  /** The store whose place this one took, while that one closes. */
  #previous: Store | undefined
  #state: "unused" | "used" | "closing" | "spent" = "unused"
  #close: Close | undefined
  #outcome: Outcome | undefined
  readonly #waiting: (() => void)[] = []

  constructor(
    name: string,
    private readonly outer: Store | undefined,
    private readonly keeper: Keeper,
  ) {
    this.#journal = new Journal(name, undefined)
  }

  get isClosed(): boolean {
    return this.#close !== undefined || (this.outer?.isClosed ?? false)
  }

  /** Whether all that it held has been released. */
  get isSpent(): boolean {
    return this.#state === "spent" || (this.outer?.isSpent ?? false)
  }

  /** What `isShared` is part of nobody's work, so it does not hear that work was cut short. */
  bake(name: string, cake: AnyCake, isShared: boolean): Stored | Promise<Stored> {
    this.#attach()
    const { bakery } = this.#journal
    const opening = new Opening(readCake(bakery, name, recipeOf(cake)!), noOptions)
    if (isShared) (this.#shared ??= new WeakSet()).add(opening)
    return runThen(this.#openings.add(opening, open(opening)), (exit) => {
      throwFailure(exit)
      return { value: opening.value }
    })
  }

  /**
   * Until the close, no recipe that returns `value` takes it for its own. After the returned
   * function is called, that holds for good, and the store no longer keeps it in memory.
   */
  borrow(value: unknown): (() => void) | undefined {
    if (this.isClosed || !isDisposable(value)) return undefined
    this.#attach()
    hold(value)
    const loan = { value }
    const borrowed = (this.#borrowed ??= new Set()).add(loan)
    return () => void borrowed.delete(loan)
  }

  /** Closes `previous`. Meanwhile, a close of this store waits for that one, and fails with it. */
  async replace(previous: Store): Promise<void> {
    if (previous.#state === "unused") return previous.close()
    this.#attach()
    this.#previous = previous
    try {
      // Through a Promise, so that a call right after this one overlaps it even if nothing waits.
      await new Promise((resolve) => resolve(previous.close()))
    } finally {
      this.#previous = undefined
    }
  }

  /** Fails with a `CloseError` if a release does, and so does each call that overlaps it. */
  close(failure?: unknown, limits: Limits = noOptions): void | Promise<void> {
    if (this.#state === "unused") return this.#skip()
    if (this.#close?.isOver) return
    const close = this.#close === undefined ? this.#begin(failure, limits) : undefined
    return runThen(this.#spent(), () => this.#report(close))
  }

  /** For a store that `isClosed`: settles as that close does, without beginning its own part. */
  join(): void | Promise<void> {
    if (this.#state === "unused" || this.#close?.isOver) return
    return runThen(this.#spent(), () => this.#report(undefined))
  }

  /** For a caller who cannot wait. What fails after this returns, the outer store reports. */
  closeNow(failure?: unknown): void {
    if (this.#state === "unused") return this.#skip()
    if (this.#close !== undefined) return
    const close = this.#begin(failure, noOptions)
    if (this.#state === "spent") return this.#report(close)
    this.#waiting.unshift(() => this.outer && this.outer.#takeOver(this))
  }

  /** Until it holds something, the outer store does not know of it, and so cannot keep it alive. */
  #attach(): void {
    if (this.#state !== "unused") return
    this.#state = "used"
    if (this.outer === undefined) return
    this.outer.#attach()
    this.outer.#inner.add(this)
  }

  #skip(): void {
    this.#state = "spent"
    this.#close = nothingToClose
  }

  #begin(failure: unknown, limits: Limits): Close {
    const close = { limits, stop: new StopSignal(), isOver: false }
    const { closeWithin } = limits
    if (closeWithin !== undefined) {
      this.#waiting.push(after(closeWithin, Context.empty(), () => close.stop.raise(OutOfTime)))
    }
    this.#start(close, outcomeOf(failure), false)
    return close
  }

  #report(own: Close | undefined): void {
    // Not at once: the releases may have needed no wait, and calls side by side still overlap.
    if (own) void Promise.resolve().then(() => (own.isOver = true))
    const { bakery, failures } = this.#journal
    if (failures.length > 0) throw new CloseError(bakery, [...failures], failureOf(this.#outcome!))
  }

  #start(close: Close, outcome: Outcome, isOuter: boolean): void {
    this.#state = "closing"
    this.#close = close
    const cut = this.keeper.cutShort({ isOuter, hasFailed: outcome._tag === "Failure" })
    this.#outcome = cut ? outcomeOf(cut) : outcome
    this.keeper.release(() => void runFork(this.#release(close, outcome, isOuter)))
  }

  #release(close: Close, stated: Outcome, isOuter: boolean): Effect.Effect<void> {
    const { failures } = this.#journal
    const previous = this.#previous
    return Effect.gen({ self: this }, function* () {
      for (const inner of [...this.#inner].toReversed()) {
        if (inner.#close === undefined) {
          inner.#start(close, outcomeAfter(stated, failures, 0), true)
          yield* inner.#spent()
          this.#takeOver(inner)
        } else yield* this.#waitFor(inner, close, "a scope that was closing")
      }
      if (previous) yield* this.#waitFor(previous, close, "an earlier clear()")

      let stopListening: Cancel | undefined
      yield* this.#openings.close(stated, failures, (opening) => {
        stopListening?.()
        stopListening = limit(opening, close)
        return outcomeAfter(this.#shared?.has(opening) ? stated : this.#outcome!, failures, 0)
      })
      stopListening?.()
      for (const { value } of this.#borrowed ?? []) letGo(value)
      this.#borrowed?.clear()

      if (previous && !isOuter) this.#takeOver(previous)
      this.#state = "spent"
      if (this.outer !== undefined) this.outer.#inner.delete(this)
      for (const wake of this.#waiting.splice(0)) wake()
    })
  }

  #spent(): Effect.Effect<void> {
    if (this.#state === "spent") return Effect.void
    return Effect.callback((resume) => this.#whenSpent(() => resume(Effect.void)))
  }

  #whenSpent(wake: () => void): void {
    if (this.#state === "spent") wake()
    else this.#waiting.push(wake)
  }

  /** Another caller began that close, with limits of its own or none. */
  #waitFor(other: Store, { limits, stop }: Close, what: string): Effect.Effect<void> {
    if (other.#state === "spent") return Effect.void
    const { closeTimeout, closeWithin } = limits
    return Effect.callback((resume) => {
      const end = (): void => resume(Effect.void)
      const cancel = limitWait(
        { closeTimeout, closeWithin, stop, journal: this.#journal },
        { name: "(children)" },
        () => `the wait for ${what}`,
        Context.empty(),
        end,
      )
      other.#whenSpent(() => {
        cancel()
        end()
      })
    })
  }

  #takeOver(other: Store): void {
    for (const failure of other.#journal.failures) this.#journal.failures.push(failure)
  }
}

const nothingToClose: Close = {
  limits: noOptions,
  stop: /* @__PURE__ */ new StopSignal(),
  isOver: true,
}

/** Gives an opening the limits of a close, and what is left of its time. */
function limit(opening: Opening, { limits, stop }: Close): Cancel | undefined {
  opening.options = limits
  if (limits.closeWithin === undefined) return undefined
  // Only once it is closing, or one that still bakes would roll back, and tell the wrong caller.
  const check = (): void => {
    if (stop.level === OutOfTime && opening.stop.level > 0) opening.stop.raise(OutOfTime)
  }
  opening.stop.listen(check)
  check()
  return stop.listen(check)
}

import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import { recipeOf } from "../declare/cake-proxy.ts"
import { openOwned } from "../layer/open.ts"
import type { Limits } from "../lifetime/deadlines.ts"
import { Demand } from "../lifetime/demand.ts"
import { Journal } from "../lifetime/journal.ts"
import { Lifetime, type Occupant } from "../lifetime/lifetime.ts"
import { failureOf, type Outcome, outcomeOf } from "../lifetime/outcome.ts"
import { Owned } from "../lifetime/owned.ts"
import { Opening } from "../opening/opening.ts"
import { noOptions } from "../opening/options.ts"
import { readCake } from "../plan/read.ts"
import { CloseError } from "../report/errors.ts"
import type { AnyCake } from "../types/cake.ts"
import { isDisposable } from "../values/disposal.ts"
import { hold, letGo } from "../values/ownership.ts"
import { runFork, runThen, throwFailure } from "./runtime.ts"

/** A value in a box, so that a Promise can carry a thenable without awaiting it. */
export interface Stored {
  readonly value: unknown
}

/** The injector that uses a store. */
interface Keeper {
  /**
   * Is called as the releases begin. If work was left unfinished, it returns an error, which
   * becomes their outcome.
   */
  cutShort(close: { readonly isOuter: boolean; readonly hasFailed: boolean }): Error | undefined
  /** Starts the releases, in the async context that they should see. */
  release(start: () => void): void
}

/** What a store has once it holds something. */
interface Contents {
  readonly lifetime: Lifetime
  readonly stores: Owned
  readonly cakes: Owned
}

/** A store is open from the start, so it never bakes as a whole. */
const occupant: Occupant = {
  context: /* @__PURE__ */ Context.empty(),
  isBaking: false,
  closedTooEarly: () => Cause.empty,
}

/**
 * A lifetime for cakes that come one at a time, with no bakery to declare them. It closes the
 * stores inside it, and then its cakes. Its methods only return a Promise when they have to wait.
 */
export class Store {
  #contents: Contents | undefined
  /** The cakes that belong to no particular work, and so are not told that work was cut short. */
  #shared: WeakSet<Lifetime> | undefined
  #borrowed: Set<{ readonly value: object }> | undefined
  /** The store that this store has replaced, for as long as that store is closing. */
  #previous: Store | undefined
  /**
   * How far a direct call of `close` has come. It stays `"none"` if the outer store closes this
   * store.
   */
  #call: "none" | "under way" | "over" = "none"
  #outcome: Outcome | undefined

  constructor(
    private readonly name: string,
    private readonly outer: Store | undefined,
    private readonly keeper: Keeper,
  ) {}

  get isClosed(): boolean {
    return this.#hasBegunToClose || (this.outer?.isClosed ?? false)
  }

  /** Whether everything that the store held has been released. */
  get isSpent(): boolean {
    const isSpent = this.#contents
      ? this.#contents.lifetime.state === "closed"
      : this.#call !== "none"
    return isSpent || (this.outer?.isSpent ?? false)
  }

  get #hasBegunToClose(): boolean {
    return this.#call !== "none" || (this.#contents?.lifetime.hasBegunToClose ?? false)
  }

  /** Whether the caller who began the close has learnt its result. */
  get #isReported(): boolean {
    if (this.#call !== "none") return this.#call === "over"
    return this.#hasBegunToClose && this.outer!.#isReported
  }

  bake(name: string, cake: AnyCake, isShared: boolean): Stored | Promise<Stored> {
    const { lifetime, cakes } = this.#attach()
    const owner = { stop: lifetime.stop, deadlines: lifetime.deadlines }
    const opening = new Opening(readCake(this.name, name, recipeOf(cake)!), noOptions, { owner })
    if (isShared) (this.#shared ??= new WeakSet()).add(opening.lifetime)
    const demand = new Demand(opening.lifetime)
    return runThen(openOwned(opening, cakes), (exit) => {
      demand.end()
      throwFailure(exit)
      return { value: opening.value }
    })
  }

  /**
   * Marks `value` as someone else's until the close, so that a recipe which returns it does not
   * dispose it. Calling the returned function makes the mark permanent, and lets the store forget
   * the value.
   */
  borrow(value: unknown): (() => void) | undefined {
    if (this.isClosed || !isDisposable(value)) return undefined
    this.#attach()
    hold(value)
    const loan = { value }
    const borrowed = (this.#borrowed ??= new Set()).add(loan)
    return () => void borrowed.delete(loan)
  }

  /**
   * Closes `previous`. Meanwhile, a close of this store waits for the close of `previous`, and
   * fails with it.
   */
  async replace(previous: Store): Promise<void> {
    if (previous.#contents === undefined) return previous.close()
    this.#attach()
    this.#previous = previous
    try {
      // The Promise makes a call that follows immediately overlap this close, even if no release
      // waits.
      await new Promise((resolve) => resolve(previous.close()))
    } finally {
      this.#previous = undefined
    }
  }

  /** Fails with a `CloseError` if a release fails. So does each call that overlaps this call. */
  close(failure?: unknown, limits: Limits = noOptions): void | Promise<void> {
    if (this.#hasBegunToClose) return this.join()
    this.#call = this.#contents ? "under way" : "over"
    if (this.#contents === undefined) return
    this.#contents.lifetime.deadlines.override(limits)
    return runThen(this.#begin(failure), () => this.#reportOwn())
  }

  /**
   * For a store that `isClosed`, settles as the running close does. It does not begin to close
   * anything.
   */
  join(): void | Promise<void> {
    if (this.#contents === undefined || this.#isReported) return
    return runThen(this.#contents.lifetime.closed(), () => this.#report())
  }

  /**
   * Closes the store for a caller that cannot wait. The outer store reports any failure that comes
   * later.
   */
  closeNow(failure?: unknown): void {
    if (this.#contents === undefined) return void this.close()
    if (this.#hasBegunToClose) return
    const { failures } = this.#contents.lifetime
    let isLate = false
    const leaveToOuter = (): void => {
      if (isLate && this.outer) failures.handOver(this.outer.#attach().lifetime.failures, "close")
    }
    this.#call = "under way"
    runFork(this.#begin(failure, leaveToOuter))
    isLate = !this.isSpent
    if (!isLate) this.#reportOwn()
  }

  /**
   * Registers the store with the outer store. That is put off until it holds something, so that the
   * outer store does not keep an empty store alive.
   */
  #attach(): Contents {
    if (this.#contents !== undefined) return this.#contents
    const outer = this.outer && this.outer.#attach()
    const owner = outer && { stop: outer.lifetime.stop, deadlines: outer.lifetime.deadlines }
    const lifetime = new Lifetime(occupant, new Journal(this.name, undefined), noOptions, owner)
    const contents = { lifetime, stores: new Owned(lifetime), cakes: new Owned(lifetime) }
    lifetime.markOpen()
    outer?.stores.add(lifetime)
    runFork(Scope.addFinalizerExit(lifetime.scope, (stated) => this.#release(contents, stated)))
    return (this.#contents = contents)
  }

  #begin(failure: unknown, onClosed?: () => void): Effect.Effect<void> {
    const { lifetime } = this.#contents!
    return Effect.suspend(() =>
      lifetime.close(outcomeOf(failure), () => {
        if (this.outer) this.outer.#attach().stores.forget(lifetime)
        onClosed?.()
        return Effect.void
      }),
    )
  }

  #release({ lifetime, stores, cakes }: Contents, stated: Outcome): Effect.Effect<void> {
    const isOuter = this.#call === "none"
    const cut = this.keeper.cutShort({ isOuter, hasFailed: stated._tag === "Failure" })
    const outcome = (this.#outcome = cut ? outcomeOf(cut) : stated)
    const previous = this.#previous && this.#previous.#contents!.lifetime
    const releases = Effect.gen({ self: this }, function* () {
      yield* stores.closeAll(() => stated)
      if (previous) yield* lifetime.awaitClose(previous, "an earlier clear()")
      yield* cakes.closeAll((cake) => (this.#shared?.has(cake) ? stated : outcome))
      for (const { value } of this.#borrowed ?? []) letGo(value)
      this.#borrowed?.clear()
      if (previous && !isOuter)
        for (const each of previous.failures.all) lifetime.failures.add(each, "close")
    })
    return Effect.callback((resume) =>
      this.keeper.release(() => void runFork(releases).addObserver(resume)),
    )
  }

  #reportOwn(): void {
    // This is set a moment later, so that calls in the same turn still overlap even if no release
    // had to wait.
    void Promise.resolve().then(() => (this.#call = "over"))
    this.#report()
  }

  #report(): void {
    const { all } = this.#contents!.lifetime.failures
    if (all.length > 0) throw new CloseError(this.name, all, failureOf(this.#outcome!))
  }
}

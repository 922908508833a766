import type * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Scope from "effect/Scope"
import { type ChildScope, ChildScopes } from "./child-scopes.ts"
import { Deadlines, type Limits } from "./deadlines.ts"
import { Failures } from "./failures.ts"
import type { Cancel } from "./fibers.ts"
import type { Program } from "./holders.ts"
import type { Journal, Named } from "./journal.ts"
import type { Outcome } from "./outcome.ts"
import { StopSignal } from "./stop-signal.ts"

export type State = "opening" | "open" | "closing" | "closed"

/** The thing whose life a `Lifetime` spans: an opening of a plan, or the store of an injector. */
export interface Occupant {
  /** The occupant's services, whose Clock times the deadlines. */
  readonly context: Context.Context<never>
  /** Whether a recipe is still running. Code that changes this has to call `wake`. */
  readonly isBaking: boolean
  /** The cause that the opening fails with if it is closed before it has finished. */
  closedTooEarly(): Cause.Cause<unknown>
  /** For an `App.layer`, the program that ends with this close. */
  readonly program?: Program | undefined
  /**
   * Is called once everything is released, with the time at which the close began by the journal's
   * clock.
   */
  onClosed?(began: number): void
}

/** What a lifetime takes from the lifetime around it. */
export interface Owner {
  readonly stop: StopSignal
  readonly deadlines?: Deadlines
  /** Only a part gets this. A part, such as a nested bakery, fails and closes with its owner. */
  readonly failures?: Failures | undefined
}

type Wait = Effect.Effect<void>
type Report<E> = () => Effect.Effect<void, E>

const childScopes: Named = { name: "(children)" }

/**
 * How long the close assumes that a scope which Promise code holds belongs to a request, and not to
 * a task, in ms.
 */
const unknownHolderPatience = 1000

/**
 * The span from the first recipe to the last release. A bakery, a product, a keyed value, a field
 * of `App.layers` and an injector's scope each have a lifetime, so they all close in the same way.
 */
export class Lifetime {
  /** Every release is a finalizer of this Scope, or of a Scope that such a finalizer closes. */
  readonly scope = Scope.makeUnsafe()
  readonly stop: StopSignal
  readonly failures: Failures
  readonly deadlines: Deadlines
  /** Whether this lifetime shares its owner's record of failures. */
  readonly isPart: boolean
  #state: State = "opening"
  /** What had a time limit when the close began. */
  #limited: "nothing" | "each release" | "the whole close" = "nothing"
  #children: ChildScopes | undefined
  #lastRelease: (() => void) | undefined
  #sleepers: (() => void)[] | undefined

  constructor(
    private readonly occupant: Occupant,
    readonly journal: Journal,
    limits: Limits,
    owner?: Owner,
  ) {
    this.stop = new StopSignal(owner?.stop)
    this.failures = owner?.failures ?? new Failures()
    this.deadlines = new Deadlines(limits, this.stop, owner?.deadlines)
    this.isPart = owner?.failures !== undefined
  }

  get state(): State {
    return this.#state
  }

  get hasBegunToClose(): boolean {
    return this.#state === "closing" || this.#state === "closed"
  }

  /** Whether a close would release anything. */
  get hasReleases(): boolean {
    return this.scope.state._tag === "Open" || this.#lastRelease !== undefined
  }

  get children(): Iterable<ChildScope> {
    return this.#children ?? []
  }

  closedTooEarly(): Cause.Cause<unknown> {
    return this.occupant.closedTooEarly()
  }

  markOpen(): void {
    this.#state = "open"
  }

  /** Records a release that failed, or a wait that overran. */
  record(cake: Named, cause: unknown): void {
    if (this.failures.hasAllOf(cause)) return
    this.failures.add({ cake: this.journal.nameOf(cake), cause }, "close")
    this.journal.tellFailure(cake, cause)
  }

  /**
   * Puts the deadlines on one wait of the close. If the wait overruns, this records the failure and
   * calls `end`.
   */
  limitWait(
    cake: Named,
    what: string,
    context: Context.Context<never>,
    end: () => void,
  ): Cancel | undefined {
    if (!this.deadlines.areSet) return undefined
    return this.deadlines.limit(
      () => what,
      context,
      (error) => (this.record(cake, error), end()),
    )
  }

  /**
   * Takes a release that would run last anyway, which saves a finalizer. It returns whether it has
   * taken the release.
   */
  takeLastRelease(release: () => void): boolean {
    if (this.#lastRelease !== undefined || this.scope.state._tag !== "Empty") return false
    this.#lastRelease = release
    return true
  }

  /** Makes the close wait for a child scope. It returns `false` if the lifetime is not open. */
  addChild(child: ChildScope): boolean {
    if (this.#state !== "open") return false
    ;(this.#children ??= new ChildScopes()).add(child)
    return true
  }

  removeChild(child: ChildScope): void {
    if (this.#children!.delete(child) && this.#children!.size === 0) this.wake()
  }

  /**
   * Starts the clock of `closeWithin`. A rollback calls this before it waits for the running
   * recipes.
   */
  startClock(): void {
    if (this.#state !== "closed") this.deadlines.start(this.occupant.context, this.isPart)
  }

  /**
   * Releases everything that is baked, once, and then calls `report`. What went wrong is in
   * `failures`. The caller that began the close gets to report first. The returned Effect must not
   * be interrupted.
   */
  close<E>(stated: Outcome, report: Report<E>): Effect.Effect<void, E> {
    if (this.hasBegunToClose) return Effect.flatMapEager(this.closed(), report)
    const wasOpen = this.#state === "open"
    const began = this.journal.now()
    this.#state = "closing"
    if (this.deadlines.areSet)
      this.#limited = this.deadlines.closeWithin === undefined ? "each release" : "the whole close"
    if (!this.isPart) this.failures.state(stated)
    this.startClock()
    if (wasOpen) {
      this.stop.close()
      return this.#release(stated, began, report)
    }
    this.stop.giveUp(stated._tag === "Failure" ? stated.cause : this.occupant.closedTooEarly())
    const idle = this.#until(() => !this.occupant.isBaking)
    return Effect.flatMapEager(idle, () =>
      this.#release(Exit.failCause(this.stop.cause!), began, report),
    )
  }

  /** Waits until the close has ended. */
  closed(): Wait {
    return this.#until(() => this.#state === "closed")
  }

  /**
   * Waits for a close that someone else began. The limits of this lifetime apply where that close
   * has none.
   */
  awaitClose(other: Lifetime, what: string): Wait {
    if (other.#limited === "the whole close" || other.#state === "closed") return other.closed()
    const { deadlines, occupant } = this
    const limits = other.#limited === "nothing" ? deadlines : { closeWithin: deadlines.closeWithin }
    let isOverrun = false
    const overrun = (error: Error): void => {
      this.record(childScopes, error)
      isOverrun = true
      other.wake()
    }
    const cancel = deadlines.limit(() => `the wait for ${what}`, occupant.context, overrun, limits)
    const ended = other.#until(() => isOverrun || other.#state === "closed")
    return Effect.map(ended, cancel)
  }

  /** Makes everything that waits for this lifetime check its condition again. */
  wake(): void {
    const sleepers = this.#sleepers
    if (sleepers === undefined) return
    this.#sleepers = undefined
    for (const check of sleepers) check()
  }

  #release<E>(stated: Outcome, began: number, report: Report<E>): Effect.Effect<void, E> {
    const released = this.#children?.size
      ? Effect.andThen(this.#afterChildren(this.#children), Scope.close(this.scope, stated))
      : Scope.closeUnsafe(this.scope, stated)
    if (released === undefined || released === Effect.void) return this.#end(began, report)
    return Effect.flatMap(released, () => this.#end(began, report))
  }

  #afterChildren(children: ChildScopes): Wait {
    children.interruptHolders(this.occupant.program)
    if (children.size === 0) return Effect.void
    const what = (): string => `the wait for ${children.size} open child scope(s)`
    let isOverrun = false
    const cancel = this.deadlines.limit(what, this.occupant.context, (error) => {
      error.message += `. Still open: ${children.describe()}`
      this.record(childScopes, error)
      isOverrun = true
      this.wake()
    })
    const patience = Math.min(unknownHolderPatience, (this.deadlines.closeTimeout ?? Infinity) / 2)
    const timer = setTimeout(() => children.hasUnknownHolder && this.stop.markHeldUp(), patience)
    const gone = this.#until(() => isOverrun || children.size === 0)
    return Effect.map(gone, () => (cancel(), clearTimeout(timer)))
  }

  #end<E>(began: number, report: Report<E>): Effect.Effect<void, E> {
    this.#lastRelease?.()
    this.#state = "closed"
    this.deadlines.end()
    this.stop.detach()
    this.occupant.onClosed?.(began)
    const reported = report()
    this.wake()
    return reported
  }

  /**
   * Waits until `isReady`. The fiber resumes in its own AsyncLocalStorage context, whoever wakes
   * it.
   */
  #until(isReady: () => boolean): Wait {
    if (isReady()) return Effect.void
    return Effect.callback((resume) => {
      const check = (): void => {
        if (isReady()) resume(Effect.void)
        else (this.#sleepers ??= []).push(check)
      }
      check()
    })
  }
}

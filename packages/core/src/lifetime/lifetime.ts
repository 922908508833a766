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

/** What lives for a lifetime: an opening of a plan, or the store of an injector. */
export interface Occupant {
  /** Its services, whose Clock times the deadlines. */
  readonly context: Context.Context<never>
  /** Whether a recipe is in flight. Whoever changes that calls `wake`. */
  readonly isBaking: boolean
  /** What its opening fails with when it is closed meanwhile. */
  closedTooEarly(): Cause.Cause<unknown>
  /** The program that ends with this close, if it is that of an `App.layer`. */
  readonly program?: Program | undefined
  /** Hears that all is released, and when the close began by the journal's clock. */
  onClosed?(began: number): void
}

/** What a lifetime takes from the one around it. */
export interface Owner {
  readonly stop: StopSignal
  readonly deadlines?: Deadlines
  /** Given to a part, such as a nested bakery, which fails and closes with its owner. */
  readonly failures?: Failures | undefined
}

type Wait = Effect.Effect<void>
type Report<E> = () => Effect.Effect<void, E>

const childScopes: Named = { name: "(children)" }

/** How long a scope that Promise code holds is taken for a request's, and not a task's, in ms. */
const unknownHolderPatience = 1000

/**
 * The span from a first recipe to a last release. A bakery, a product, a keyed value, a field of
 * `App.layers` and an injector's scope each have one, so they all close in the same way.
 */
export class Lifetime {
  /** Every release is a finalizer of this Scope, or of a Scope that one of those closes. */
  readonly scope = Scope.makeUnsafe()
  readonly stop: StopSignal
  readonly failures: Failures
  readonly deadlines: Deadlines
  /** Whether it shares its owner's record of failures. */
  readonly isPart: boolean
  #state: State = "opening"
  #hadLimits = false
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
    this.failures.add({ cake: this.journal.nameOf(cake), cause }, "close")
    this.journal.tellFailure(cake, cause)
  }

  /** Bounds one wait of the close. If it overruns, that is recorded and `end` is called. */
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

  /** Takes a release that would be the last anyway, which spares a finalizer. It tells if it did. */
  takeLastRelease(release: () => void): boolean {
    if (this.#lastRelease !== undefined || this.scope.state._tag !== "Empty") return false
    this.#lastRelease = release
    return true
  }

  /** Makes the close wait for a child. It tells whether it did, which it only does while open. */
  addChild(child: ChildScope): boolean {
    if (this.#state !== "open") return false
    ;(this.#children ??= new ChildScopes()).add(child)
    return true
  }

  removeChild(child: ChildScope): void {
    if (this.#children!.delete(child) && this.#children!.size === 0) this.wake()
  }

  /** Starts the clock of `closeWithin`. A rollback does so before it waits for what is in flight. */
  startClock(): void {
    if (this.#state !== "closed") this.deadlines.start(this.occupant.context, this.isPart)
  }

  /**
   * Releases all that is baked, once, and goes on with `report`. What went wrong is in `failures`,
   * and whoever began the close gets to see it first. Nothing may interrupt the Effect.
   */
  close<E>(stated: Outcome, report: Report<E>): Effect.Effect<void, E> {
    if (this.hasBegunToClose) return Effect.flatMapEager(this.closed(), report)
    const wasOpen = this.#state === "open"
    const began = this.journal.now()
    this.#state = "closing"
    this.#hadLimits = this.deadlines.areSet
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

  /** Ends when the close has. */
  closed(): Wait {
    return this.#until(() => this.#state === "closed")
  }

  /** Waits for a close that someone else began. If that close has no limits, this one's apply. */
  awaitClose(other: Lifetime, what: string): Wait {
    if (other.#hadLimits || other.#state === "closed") return other.closed()
    let isOverrun = false
    const cancel = this.limitWait(
      childScopes,
      `the wait for ${what}`,
      this.occupant.context,
      () => {
        isOverrun = true
        other.wake()
      },
    )
    const ended = other.#until(() => isOverrun || other.#state === "closed")
    return Effect.map(ended, () => cancel?.())
  }

  /** Lets whoever waits for this lifetime look again. */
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
    const cancel = this.deadlines.limit(what, this.occupant.context, (error) => {
      error.message += `. Still open: ${children.describe()}`
      this.record(childScopes, error)
      children.clear()
      this.wake()
    })
    const patience = Math.min(unknownHolderPatience, (this.deadlines.closeTimeout ?? Infinity) / 2)
    const timer = setTimeout(() => children.hasUnknownHolder && this.stop.markHeldUp(), patience)
    const gone = this.#until(() => children.size === 0)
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

  /** The fiber resumes in its own AsyncLocalStorage context, whoever wakes it. */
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

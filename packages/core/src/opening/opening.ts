import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { Failure } from "../declare/recipe.ts"
import { limitWait } from "../lifetime/deadlines.ts"
import { after, type Cancel } from "../lifetime/fibers.ts"
import { Journal } from "../lifetime/journal.ts"
import { newsIn, type Outcome, outcomeAfter, thrownIn } from "../lifetime/outcome.ts"
import { Closing, GivenUp, OutOfTime, Overdue, StopSignal } from "../lifetime/stop-signal.ts"
import type { Cell, Reading } from "../plan/cell.ts"
import type { Slot } from "../plan/plan.ts"
import { type CakeFailure, NotOpenError, timedOut } from "../report/errors.ts"
import { type Parent, View, type ViewState } from "../values/view.ts"
import { explain, type OpenFailure } from "./blame.ts"
import { judgeLeak } from "./leaks.ts"
import type { Options } from "./options.ts"

/** What takes an opening through its plan. */
export interface Merge {
  /** Ends when all is baked, or soon after the opening is given up. It leaves releases in the Scope. */
  bakeAll(): Effect.Effect<void>
  /** The cakes that have begun and not ended. */
  readonly running: ReadonlySet<Slot>
  /** Ends once the service before a cake is baked, if that may still be under way. */
  afterService?(slot: Slot): Effect.Effect<void>
}

/** Where an opening stands when it is part of another. */
export interface Inside {
  readonly outer: Opening
  /** The cake that opens it. */
  readonly slot: Slot
  readonly stop: StopSignal
  readonly context: Context.Context<never>
  /** The cake that fails when this opening does. Absent when it is opened on demand. */
  readonly cell: Cell | undefined
}

/** A cake's health check. */
export interface Check {
  readonly name: string
  /** Tells `listener` the result, unless the returned function is called first. */
  run(listener: (failure: Failure | undefined) => void): () => void
}

type Wait = Effect.Effect<void>
type Report<E> = () => Effect.Effect<void, E>

/** One opening of a plan, from its first recipe to its last release. */
export class Opening implements Parent {
  readonly stop: StopSignal
  /** Every release of this opening is a finalizer of it, or of a Scope that one of those closes. */
  readonly scope = Scope.makeUnsafe()
  merge: Merge | undefined
  /** Called once the Scope has closed. It spares a child scope a finalizer to leave its parent. */
  atEnd: (() => void) | undefined
  /** Its own, and those of the openings inside it. */
  checks: Set<Check> | undefined
  failedTasks: CakeFailure[] | undefined
  /** It still serves, and will close soon. */
  isDraining = false
  hasOpened = false
  /** The fiber that opened it. */
  fiber: Fiber.Fiber<unknown, unknown> | undefined
  /** Set when it is the opening of an `App.layer`. */
  layerKey: Context.Key<unknown, unknown> | undefined
  /** Set when it is one of several openings that make up one of a bakery. */
  declare sharedMemoMap?: Layer.MemoMap
  /** Set when it is opened on demand: what was called, and with what. */
  declare call?: { readonly of: object; readonly args: readonly unknown[] }
  #cancelDeadline: Cancel | undefined
  #state: "opening" | "open" | "closing" | "closed" = "opening"
  /** What the caller and the parents provide. */
  context = Context.empty()
  #children = 0
  /** Gives a wait the interruptibility of the fiber that opens. */
  #restore: ((wait: Wait) => Wait) | undefined
  #wasInterrupted = false
  #sleepers: (() => void)[] | undefined
  #failure: OpenFailure | undefined
  #cleanupErrors: readonly CakeFailure[] | undefined
  /** How many failures the journal had when the releases began. */
  #failuresBefore = Infinity
  #stopWatching: Cancel | undefined
  #memoMap: Layer.MemoMap | undefined
  #viewState: ViewState | undefined

  constructor(
    readonly reading: Reading,
    public options: Options,
    readonly journal = new Journal(reading.name, options.onEvent),
    readonly inside?: Inside,
  ) {
    this.stop = new StopSignal(inside?.stop)
  }

  /** The opening that this one is part of. */
  get outer(): Opening | undefined {
    return this.inside?.outer
  }

  /** This one, and those that it is part of. */
  get chain(): Opening[] {
    return [this, ...(this.outer?.chain ?? [])]
  }

  get outermost(): Opening {
    return this.outer?.outermost ?? this
  }

  get state(): "opening" | "open" | "closing" | "closed" {
    return this.#state
  }

  get #isWhole(): boolean {
    return this.inside === undefined && this.reading.bakery !== undefined
  }

  get isOpening(): boolean {
    return this.#state === "opening"
  }

  get closeTimeout(): number | undefined {
    return this.options.closeTimeout ?? this.outer?.closeTimeout
  }

  get closeWithin(): number | undefined {
    return this.options.closeWithin ?? this.outer?.closeWithin
  }

  /** Private to the bakery's opening, so that a Layer built for it is built on its swaps. */
  get memoMap(): Layer.MemoMap {
    return (this.#memoMap ??= this.sharedMemoMap ?? Layer.makeMemoMapUnsafe())
  }

  /** Once it is open: the view of a bakery, or the value of a single cake. */
  get value(): unknown {
    return this.reading.bakery ? View.of(this.viewState) : this.reading.cells[0]!.value
  }

  get viewState(): ViewState {
    const { bakery, name, plan, cells } = this.reading
    const isClosed = this.#state === "closed"
    return (this.#viewState ??= {
      bakery,
      name,
      names: plan.names,
      values: isClosed ? [] : plan.fields.map(({ index }) => cells[index]!.value),
      opening: isClosed ? undefined : this,
      view: undefined,
    })
  }

  /** The services that a cake sees: the caller's, and those of the cakes before it. */
  contextOf({ service }: Slot): Context.Context<never> {
    return (service && this.reading.cells[service.index]!.services?.all) ?? this.context
  }

  /** Bakes the plan. On a failure it rolls back, then fails with the cause as it was. */
  open(merge: Merge): Effect.Effect<void, unknown> {
    // Nothing may come between an acquisition and its finalizer. See `pause`.
    return Effect.uninterruptibleMask((restore) => {
      this.#restore = restore
      this.fiber = Fiber.getCurrent()!
      this.context = this.inside?.context ?? this.fiber.context
      if (this.#state !== "opening") return this.#settle()
      this.merge = merge
      const { plan, cells } = this.reading
      for (const { kind, index } of plan.inheritors) kind.inherit!(cells[index], this)
      const { signal, timeout, closeWithin } = this.options
      if ((signal ?? timeout ?? closeWithin) !== undefined) this.#watch(signal, timeout)
      this.journal.tellReplaced(plan)
      const baking = merge.bakeAll()
      return baking === Effect.void ? this.#settle() : Effect.flatMap(baking, () => this.#settle())
    })
  }

  /**
   * Each wait while baking goes through here. An interruption of the caller gives the opening up,
   * and the wait then starts again: what is in flight has to end before anything is released.
   */
  pause(wait: Wait): Wait {
    if (this.inside?.cell !== undefined) return this.inside.outer.pause(wait)
    return Effect.catchCause(this.#restore!(wait), (cause) => {
      this.#wasInterrupted = true
      this.stop.raise(GivenUp, cause)
      return wait
    })
  }

  /** Lets the caller's signal and the deadline give the opening up. */
  #watch(signal: AbortSignal | undefined, timeout: number | undefined): void {
    const abort = (): void => this.stop.raise(GivenUp, Cause.die(signal?.reason))
    // A rollback begins with the wait for what is in flight.
    const stopListening = this.stop.listen(() => this.stop.cause && this.#startDeadline())
    if (signal?.aborted) abort()
    signal?.addEventListener("abort", abort)
    const cancel =
      timeout === undefined ? undefined : after(timeout, this.context, () => this.#expire(timeout))
    this.#stopWatching = () => {
      signal?.removeEventListener("abort", abort)
      stopListening()
      cancel?.()
    }
  }

  #expire(timeout: number): void {
    const busy = [...this.merge!.running]
    const slot = busy[0] ?? this.reading.plan.order.find((each) => !this.#hasBaked(each))
    if (slot === undefined) return
    const error = timedOut("the opening", timeout)
    if (this.stop.cause === undefined) {
      const stillBaking = [...new Set(busy.map((each) => this.journal.nameOf(each)))]
      this.#failure = { slot, cake: this.journal.nameOf(slot), others: [], stillBaking }
      this.journal.tellFailure(slot, error)
    }
    this.stop.raise(Overdue, Cause.die(error))
  }

  /** A merge calls it when a cake's Effect has ended. */
  finish(slot: Slot, exit: Outcome): void {
    const cell = this.reading.cells[slot.index]!
    if (exit._tag === "Success") {
      cell.value = exit.value
      cell.bakedBy = this
      const leak = cell.suspect && judgeLeak(this, slot, cell.suspect)
      if (leak) this.fail(slot, leak)
    } else if (this.stop.cause === undefined) {
      // A cake tells of its failure itself, unless the stack overflowed.
      this.fail(slot, exit.cause)
    }
  }

  #hasBaked({ index }: Slot): boolean {
    return this.reading.cells[index]!.bakedBy === this
  }

  /** Gives the opening up, because a cake failed, or else the `inner` one that it opened. */
  fail(
    slot: Slot,
    cause: Cause.Cause<unknown>,
    inner = this.reading.cells[slot.index]!.innerFailure,
  ): void {
    const earlier = this.stop.cause
    const { cake, others } = inner ?? { cake: this.journal.nameOf(slot), others: [] }
    const errors = earlier === undefined ? thrownIn(cause) : newsIn(cause, earlier)
    // A cake inside it has told of its own failure.
    if (inner === undefined) for (const error of errors) this.journal.tellFailure(slot, error)
    if (earlier === undefined) {
      this.#failure = { slot, cake, others }
      this.stop.raise(GivenUp, cause)
    } else this.#failure?.others.push(...errors.map((error) => ({ cake, cause: error })), ...others)
  }

  #settle(): Effect.Effect<void, unknown> {
    if (this.stop.cause !== undefined) return this.#rollBack(this.stop.cause)
    this.#state = "open"
    this.hasOpened = true
    this.#stopWatching?.()
    if (this.#isWhole) this.journal.tell("opened", undefined, this.journal.now())
    return Effect.void
  }

  #rollBack(cause: Cause.Cause<unknown>): Effect.Effect<void, unknown> {
    // Whoever began the close reports what went wrong in it. For an interruption, the Layer does.
    const reports = this.#state === "opening" && !this.#wasInterrupted
    return this.close(Exit.failCause(cause), () => {
      const cell = this.inside?.cell
      if (cell !== undefined) cell.innerFailure = this.#failure
      else if (reports) this.#cleanupErrors = this.journal.failures.splice(0)
      return Effect.failCause(cause)
    })
  }

  /** What a user of Promises gets when `open` has failed. */
  explain(cause: Cause.Cause<unknown>): unknown {
    const { journal, reading } = this
    const baked = reading.plan.order.filter((slot) => this.#hasBaked(slot))
    return explain(journal.bakery, reading, baked, cause, this.#failure, this.#cleanupErrors ?? [])
  }

  /**
   * Releases all that is baked, once, and goes on with `report`. What went wrong is in the journal,
   * and whoever began the close gets to see it first. Nothing may interrupt the Effect.
   */
  close<E>(outcome: Outcome, report: Report<E>): Effect.Effect<void, E> {
    const state = this.#state
    if (state === "closing" || state === "closed") {
      return Effect.flatMapEager(
        this.#until(() => this.#state === "closed"),
        report,
      )
    }
    this.#state = "closing"
    const began = this.journal.now()
    this.#startDeadline()
    if (state === "open") {
      this.stop.raise(Closing)
      const task = outcome._tag === "Success" && this.failedTasks?.[0]
      return this.#release(task ? Exit.die(task.cause) : outcome, began, report)
    }
    this.stop.raise(GivenUp, outcome._tag === "Failure" ? outcome.cause : this.#closedTooEarly())
    const idle = this.#until(() => !this.merge?.running.size)
    return Effect.flatMapEager(idle, () => {
      this.#stopWatching?.()
      return this.#release(Exit.failCause(this.stop.cause!), began, report)
    })
  }

  #startDeadline(): void {
    // What closes with the opening around it has that one's deadline.
    const ms = this.inside?.cell ? this.options.closeWithin : this.closeWithin
    if (ms === undefined || this.#state === "closed") return
    this.#cancelDeadline ??= after(ms, this.context, () => this.stop.raise(OutOfTime))
  }

  #closedTooEarly(): Cause.Cause<never> {
    const when = this.#isWhole ? "it was opening" : "a cake was baking"
    return Cause.die(new NotOpenError(this.journal.bakery, `it was closed while ${when}.`))
  }

  #release<E>(outcome: Outcome, began: number, report: Report<E>): Effect.Effect<void, E> {
    this.#failuresBefore = this.journal.failures.length
    const released =
      this.#children === 0
        ? Scope.closeUnsafe(this.scope, outcome)
        : Effect.andThen(this.#afterChildren(), Scope.close(this.scope, outcome))
    if (released === undefined || released === Effect.void) return this.#closed(began, report)
    return Effect.flatMap(released, () => this.#closed(began, report))
  }

  /** A failed release is the outcome of those after it. */
  outcomeFor(outcome: Outcome): Outcome {
    return outcomeAfter(outcome, this.journal.failures, this.#failuresBefore)
  }

  #closed<E>(began: number, report: Report<E>): Effect.Effect<void, E> {
    this.atEnd?.()
    this.#state = "closed"
    this.#cancelDeadline?.()
    this.stop.detach()
    const viewState = this.#viewState
    if (viewState !== undefined) {
      viewState.opening = undefined
      viewState.values.fill(undefined)
    }
    if (this.#isWhole) this.journal.tell("closed", undefined, this.journal.now() - began)
    const reported = report()
    this.wake()
    return reported
  }

  addChild(): boolean {
    if (this.#state !== "open") return false
    this.#children++
    return true
  }

  removeChild(): void {
    if (--this.#children === 0) this.wake()
  }

  #afterChildren(): Wait {
    const what = (): string => `the wait for ${this.#children} open child scope(s)`
    const cancel = limitWait(this, { name: "(children)" }, what, this.context, () => {
      this.#children = 0
      this.wake()
    })
    return Effect.map(
      this.#until(() => this.#children <= 0),
      cancel,
    )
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

  /** Lets a close that waits look again. */
  wake(): void {
    const sleepers = this.#sleepers
    if (sleepers === undefined) return
    this.#sleepers = undefined
    for (const check of sleepers) check()
  }
}

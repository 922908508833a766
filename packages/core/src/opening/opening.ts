import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { refusedByClose } from "../lifetime/clean-stop.ts"
import { type Cancel, fork } from "../lifetime/fibers.ts"
import { Holder, type Program } from "../lifetime/holders.ts"
import { Journal } from "../lifetime/journal.ts"
import { Lifetime, type Occupant, type Owner } from "../lifetime/lifetime.ts"
import type { Outcome } from "../lifetime/outcome.ts"
import type { StopSignal } from "../lifetime/stop-signal.ts"
import type { Cell, Reading } from "../plan/cell.ts"
import type { Slot } from "../plan/plan.ts"
import { Lender } from "../values/ownership.ts"
import { Self } from "../values/self.ts"
import { Surroundings } from "../values/surroundings.ts"
import { type Parent, View, type ViewState } from "../values/view.ts"
import { Blame } from "./blame.ts"
import { Enclosures } from "./enclosures.ts"
import { judgeLeaks } from "./leaks.ts"
import type { Options } from "./options.ts"
import { isAmongFirst, Progress } from "./progress.ts"
import { Services } from "./services.ts"
import { Vitals } from "./vitals.ts"
import { watch } from "./watch.ts"

/** A strategy for baking the cakes of an opening's plan: one by one, or concurrently. */
export interface Merge {
  /**
   * Ends when every cake is baked, or soon after the opening is given up. It leaves the releases in
   * the Scope.
   */
  bakeAll(): Effect.Effect<void>
  /** The cakes that have begun and not ended. */
  readonly running: ReadonlySet<Slot>
  /**
   * Waits until the nearest service above a cake is baked. It is absent if that service is always
   * baked by then.
   */
  afterService?(slot: Slot): Effect.Effect<void>
}

/** Where an opening stands when a cake of another opening opens it. */
export interface Inside {
  readonly outer: Opening
  readonly slot: Slot
  readonly context: Context.Context<never>
  /**
   * The cake that fails when this opening fails. It is absent for an opening that is made on
   * demand.
   */
  readonly cell: Cell | undefined
  readonly call?: Call | undefined
}

/** The call for which an opening is made on demand. */
export interface Call {
  readonly of: object
  readonly args: readonly unknown[]
  /**
   * If this is given, it is called when a task fails in the opening, and the bakery is not told.
   */
  readonly onTaskFailure?: (() => void) | undefined
}

/** What an opening gets from whoever makes it. A plain `open()` gives none of this. */
export interface Setting {
  readonly inside?: Inside
  readonly owner?: Owner
  readonly journal?: Journal
  /** It is given when several openings make up one bakery, so that they share their Layers. */
  readonly memoMap?: Layer.MemoMap | undefined
  /** Openings that make up one bakery also share their checks. */
  readonly vitals?: Vitals
  /** For the opening of an `App.layer`, the key of that Layer. */
  readonly layerKey?: string
  /** Whether an Effect program builds the opening, and not a caller with Promises. */
  readonly isLayer?: boolean
  /** The async context of the first cake, if that differs from the caller's context. */
  readonly surroundings?: Surroundings | undefined
}

type Wait = Effect.Effect<void>

const plain: Setting = {}

/** One baking of a plan. Its `lifetime` closes it, and its other parts are made when first needed. */
export class Opening implements Parent, Occupant {
  readonly lifetime: Lifetime
  readonly stop: StopSignal
  readonly journal: Journal
  readonly inside: Inside | undefined
  #merge: Merge | undefined
  #context = Context.empty()
  /** The fiber that asked for this opening, if a fiber did. */
  #opener = Fiber.getCurrent()
  #hasOpened = false
  /** Makes a wait interruptible if the fiber that opens the bakery is. */
  #restore: ((wait: Wait) => Wait) | undefined
  #stopWatching: Cancel | undefined
  #blame: Blame | undefined
  #memoMap: Layer.MemoMap | undefined
  #enclosures: Enclosures | undefined
  #services: Services | undefined
  #vitals: Vitals | undefined
  #lender: Lender | undefined
  #progress: Progress | undefined
  #self: Self | undefined
  #viewState: ViewState | undefined

  constructor(
    readonly reading: Reading,
    readonly options: Options,
    private readonly setting = plain,
  ) {
    this.inside = setting.inside
    this.journal = setting.journal ?? new Journal(reading.name, options.onEvent)
    this.lifetime = new Lifetime(this, this.journal, options, setting.owner)
    this.stop = this.lifetime.stop
    if (setting.surroundings) this.#enclosures = new Enclosures(reading.plan, setting.surroundings)
  }

  /** The opening that contains this opening. */
  get outer(): Opening | undefined {
    return this.inside?.outer
  }

  /** This opening and the openings around it, innermost first. */
  get chain(): Opening[] {
    return [this, ...(this.outer?.chain ?? [])]
  }

  get outermost(): Opening {
    return this.outer?.outermost ?? this
  }

  get hasOpened(): boolean {
    return this.#hasOpened
  }

  get isLayer(): boolean {
    return this.setting.isLayer ?? false
  }

  /** It is absent until a cake adds to the async context. */
  get enclosures(): Enclosures | undefined {
    return this.#enclosures
  }

  get isOpening(): boolean {
    return this.lifetime.state === "opening"
  }

  get running(): readonly Slot[] {
    return [...(this.#merge?.running ?? [])]
  }

  get isBaking(): boolean {
    return this.running.length > 0
  }

  /** The services that the caller and the parents provide. */
  get context(): Context.Context<never> {
    return this.#context
  }

  /** The fiber that holds this opening, which a closing parent may have to interrupt. */
  get holder(): Holder | undefined {
    const opener = this.outermost.#opener
    return opener && new Holder(opener)
  }

  get blame(): Blame {
    return (this.#blame ??= new Blame(this))
  }

  /**
   * The memo map is private to the bakery's opening, so that each Layer is built with that
   * opening's swaps.
   */
  get memoMap(): Layer.MemoMap {
    return (this.#memoMap ??= this.setting.memoMap ?? Layer.makeMemoMapUnsafe())
  }

  get services(): Services {
    return (this.#services ??= new Services(this))
  }

  get vitals(): Vitals {
    return (this.#vitals ??= this.setting.vitals ?? new Vitals())
  }

  get lender(): Lender {
    return (this.#lender ??= new Lender())
  }

  /**
   * The recorded times. A bakery that is opened over and over has none, until someone looks at it.
   */
  get progress(): Progress | undefined {
    return this.#progress
  }

  keepTimes(): Progress {
    return (this.#progress ??= new Progress())
  }

  get self(): Self {
    this.keepTimes()
    return (this.#self ??= new Self({ name: this.reading.name, opening: this }))
  }

  /** The result of the opening: the view of a bakery, or the value of a single cake. */
  get value(): unknown {
    return this.reading.bakery ? View.of(this.viewState) : this.reading.cells[0]!.value
  }

  get viewState(): ViewState {
    const { bakery, name, plan, cells } = this.reading
    const isClosed = this.lifetime.state === "closed"
    return (this.#viewState ??= {
      bakery,
      name,
      names: plan.names,
      values: isClosed ? undefined : plan.fields.map(({ index }) => cells[index]!.value),
      opening: isClosed ? undefined : this,
      view: undefined,
    })
  }

  get #isWhole(): boolean {
    return this.inside === undefined && this.reading.bakery !== undefined
  }

  /** The services that a cake sees: the caller's, and those of the cakes before it. */
  contextOf({ service }: Slot): Context.Context<never> {
    return (service && this.reading.cells[service.index]!.services?.all) ?? this.#context
  }

  /** Waits until the nearest service above a cake is baked. */
  afterService(slot: Slot): Wait {
    return this.#merge?.afterService?.(slot) ?? Effect.void
  }

  /** Adds to the async context of the cakes after `slot`, and of the scope's work. */
  enclose(slot: Slot, add: (outer: Surroundings) => Surroundings): void {
    const enclosures = (this.#enclosures ??= new Enclosures(this.reading.plan, Surroundings.here()))
    enclosures.set(slot, add(enclosures.at(slot)))
  }

  inheritFrom(parent: Opening): void {
    this.#context = parent.services.lendTo(this.#context)
  }

  /** Bakes the plan. On a failure it rolls back, and then fails with the original cause. */
  open(merge: Merge): Effect.Effect<void, unknown> {
    // No interruption may come between an acquisition and its finalizer. Only `pause` can be
    // interrupted.
    return Effect.uninterruptibleMask((restore) => {
      this.#restore = restore
      this.#context = this.inside?.context ?? Fiber.getCurrent()!.context
      if (!this.isOpening) return this.#settle()
      this.#merge = merge
      const { plan, cells } = this.reading
      for (const { kind, index } of plan.inheritors) kind.inherit!(cells[index], this)
      if (this.inside ? this.outer!.progress : this.reading.owner && isAmongFirst(plan))
        this.keepTimes()
      this.#stopWatching = watch(this)
      this.journal.tellReplaced(plan)
      const baking = merge.bakeAll()
      return baking === Effect.void ? this.#settle() : Effect.flatMap(baking, () => this.#settle())
    })
  }

  /**
   * Each wait during the baking goes through here. If the caller is interrupted, the opening is
   * given up, and the wait starts again, because the running recipes have to end before anything is
   * released.
   */
  pause(wait: Wait): Wait {
    if (this.inside?.cell !== undefined) return this.inside.outer.pause(wait)
    const restored = this.#restore!(wait)
    // The wait is unchanged if the caller cannot be interrupted, as when it uses Promises.
    if (restored === wait) return wait
    return Effect.catchCause(restored, (cause) => {
      this.stop.giveUp(cause)
      return wait
    })
  }

  /**
   * Waits for a rollback in the middle of the baking. The rollback has its own fiber, so that an
   * interruption of the caller is heard without cutting a release short.
   */
  pauseFor<E>(rollback: Effect.Effect<void, E>): Effect.Effect<void, E> {
    return Effect.withFiber(({ context }) => {
      const fiber = fork(context, Effect.uninterruptible(rollback))
      const ended = Effect.asVoid(Fiber.await(fiber))
      return fiber.pollUnsafe() ?? Effect.andThen(this.pause(ended), Fiber.join(fiber))
    })
  }

  /** A `Merge` calls this when a cake's Effect has ended. */
  finish(slot: Slot, exit: Outcome): void {
    const cell = this.reading.cells[slot.index]!
    this.#progress?.endBaking(slot)
    if (exit._tag === "Success") {
      cell.value = exit.value
      cell.bakedBy = this
      if (cell.suspect ?? cell.suspectsTaken) judgeLeaks(this, slot)
    } else if (this.stop.cause === undefined) {
      // A cake normally reports its failure itself, but cannot do so after a stack overflow.
      this.blame.fail(slot, exit.cause)
    }
  }

  closedTooEarly(): Cause.Cause<never> {
    const when = this.#isWhole ? "it was opening" : "a cake was baking"
    return Cause.die(refusedByClose(this.journal.bakery, `it was closed while ${when}.`))
  }

  get program(): Program | undefined {
    const { setting, context, stop } = this.outermost
    if (setting.layerKey === undefined || !stop.isClosing) return undefined
    return { layerKey: setting.layerKey, scope: Context.getOrUndefined(context, Scope.Scope) }
  }

  onClosed(began: number): void {
    this.#stopWatching?.()
    this.#lender?.end()
    if (this.#self) Self.targetOf(this.#self)!.opening = undefined
    if (this.#viewState) this.#viewState.opening = this.#viewState.values = undefined
    if (this.#isWhole) this.journal.tell("closed", undefined, this.journal.now() - began)
  }

  #settle(): Effect.Effect<void, unknown> {
    this.#opener = undefined
    this.#progress?.endOpening()
    if (this.stop.cause !== undefined) return this.#rollBack(this.stop.cause)
    this.lifetime.markOpen()
    this.#hasOpened = true
    this.#stopWatching?.()
    if (this.#isWhole) this.journal.tell("opened", undefined, this.journal.now())
    return Effect.void
  }

  #rollBack(cause: Cause.Cause<unknown>): Effect.Effect<void, unknown> {
    // Whoever began the close reports what went wrong in it.
    const reports = this.isOpening
    const cell = this.inside?.cell
    const close = (): Effect.Effect<void, unknown> =>
      this.lifetime.close(Exit.failCause(cause), () => {
        if (cell !== undefined) cell.innerFailure = this.blame.culprit
        else if (reports) this.blame.takeCleanupErrors()
        return Effect.failCause(cause)
      })
    return cell === undefined ? close() : this.pauseFor(Effect.suspend(close))
  }
}

/** The opening behind a view, while it is open. Another copy of this library may have made it. */
export function openingOf(state: ViewState | undefined): Opening | undefined {
  return state?.opening as Opening | undefined
}

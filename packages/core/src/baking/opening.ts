import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import { staticOptionsOf } from "../declaring/mix.ts"
import type { Outcome, Plan, Step } from "../graph/step.ts"
import { type CakeFailure, NotOpenError, timedOut } from "../reporting/errors.ts"
import { Alarm, Closing, GivenUp, Overdue } from "./alarm.ts"
import type { Host } from "./host.ts"
import type { Journal } from "./journal.ts"
import { bakeAll, releaseAll } from "./merge.ts"
import { type Options, withOptions } from "./options.ts"
import { newsIn, thrownIn } from "./outcome.ts"
import { explain, type Setback } from "./setback.ts"
import type { Lender, Readout } from "./view.ts"
import { after, type Cancel } from "./waiting.ts"
import { Workload } from "./workload.ts"

/** Where an opening stands when it is part of another. */
interface Inside {
  readonly outer: Host
  readonly alarm: Alarm
  /** The step that fails when this opening does. Absent when it is opened on demand. */
  readonly step: Step | undefined
}

/** One opening of a plan, from its first recipe to its last release. */
export class Opening implements Host, Lender {
  readonly plan: Plan
  readonly options: Options
  readonly journal: Journal
  readonly alarm: Alarm
  readonly #inside: Inside | undefined
  readonly #workload: Workload
  #state: "opening" | "open" | "closing" | "closed" = "opening"
  #context = Context.empty()
  #closeTimeout: number | undefined
  #children = 0
  #setback: Setback | undefined
  #cleanupErrors: readonly CakeFailure[] | undefined
  #stopWatching: Cancel | undefined
  #stopSignalling: Cancel | undefined
  #signal: AbortSignal | undefined
  #memoMap: Layer.MemoMap | undefined
  #readout: Readout | undefined

  constructor(plan: Plan, options: Options, journal: Journal, inside?: Inside) {
    this.plan = plan
    this.options = options
    this.journal = journal
    this.alarm = new Alarm(inside?.alarm)
    this.#inside = inside
    this.#workload = new Workload(options.concurrency)
    this.#closeTimeout = options.closeTimeout
  }

  get outer(): Host | undefined {
    return this.#inside?.outer
  }

  get #isWhole(): boolean {
    return this.#inside === undefined && this.plan.bakery !== undefined
  }

  get isOpening(): boolean {
    return this.#state === "opening"
  }

  get closeTimeout(): number | undefined {
    return this.#closeTimeout ?? this.outer?.closeTimeout
  }

  set closeTimeout(ms: number | undefined) {
    this.#closeTimeout = ms
  }

  get memoMap(): Layer.MemoMap {
    return (this.#memoMap ??= Layer.makeMemoMapUnsafe())
  }

  get readout(): Readout {
    const { bakery, name, fields } = this.plan
    const isClosed = this.#state === "closed"
    return (this.#readout ??= {
      bakery,
      name,
      names: fields.map((step) => step.name),
      values: fields.map((step) => (isClosed ? undefined : step.value)),
      lender: isClosed ? undefined : this,
      view: undefined,
    })
  }

  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      const { alarm } = this
      const abort = (): void => controller.abort(alarm.cause && Cause.squash(alarm.cause))
      if (alarm.level >= Closing) abort()
      else this.#stopSignalling = alarm.listen(abort)
      this.#signal = controller.signal
    }
    return this.#signal
  }

  contextOf(step: Step): Context.Context<never> {
    return step.service?.context ?? this.#context
  }

  inside(step: Step, plan: Plan, alarm: Alarm, onDemand: boolean): Host {
    const { bakery } = plan
    const { concurrency, trace } = this.options
    const own = bakery && staticOptionsOf(bakery)
    const options = withOptions(this.journal.bakery, { concurrency, trace }, own)
    const journal = this.journal.inside(bakery && step, options.onEvent, !onDemand)
    return new Opening(plan, options, journal, {
      outer: this,
      alarm,
      step: onDemand ? undefined : step,
    })
  }

  open(): Effect.Effect<void, unknown> {
    return Effect.withFiber(({ context }) => {
      this.#context = context
      if (this.#state !== "opening") return this.#settle()
      this.#watch()
      const baking = bakeAll(this, this.#workload)
      return baking === Effect.void ? this.#settle() : Effect.flatMap(baking, () => this.#settle())
    })
  }

  /** Lets the caller's signal and the deadline give the opening up. */
  #watch(): void {
    const { signal, timeout } = this.options
    if (signal === undefined && timeout === undefined) return
    const abort = (): void => this.alarm.raise(GivenUp, Cause.die(signal?.reason))
    if (signal?.aborted) abort()
    signal?.addEventListener("abort", abort)
    const cancel =
      timeout === undefined ? undefined : after(timeout, this.#context, () => this.#expire(timeout))
    this.#stopWatching = () => {
      signal?.removeEventListener("abort", abort)
      cancel?.()
    }
  }

  #expire(timeout: number): void {
    const busy = this.#workload.busyWith
    const [step] = busy
    if (step === undefined) return
    const error = timedOut("the opening", timeout)
    if (this.alarm.cause === undefined) {
      const stillBaking = [...new Set(busy.map((each) => this.journal.nameOf(each)))]
      this.#setback = { step, cake: stillBaking[0]!, others: [], stillBaking }
      this.journal.tellFailure(step, error)
    }
    this.alarm.raise(Overdue, Cause.die(error))
  }

  fail(step: Step, cause: Cause.Cause<unknown>): void {
    const earlier = this.alarm.cause
    const { cake, others } = step.culprit ?? { cake: this.journal.nameOf(step), others: [] }
    const errors = earlier === undefined ? thrownIn(cause) : newsIn(cause, earlier)
    if (step.culprit === undefined)
      for (const error of errors) this.journal.tellFailure(step, error)
    if (earlier === undefined) {
      this.#setback = { step, cake, others }
      this.alarm.raise(GivenUp, cause)
    } else this.#setback?.others.push(...errors.map((error) => ({ cake, cause: error })), ...others)
  }

  #settle(): Effect.Effect<void, unknown> {
    const { cause } = this.alarm
    if (cause === undefined) {
      this.#state = "open"
      this.#stopWatching?.()
      if (this.#isWhole) this.journal.tell("opened", undefined, this.journal.now())
      return Effect.void
    }
    // Whoever began the close reports what went wrong in it.
    const reports = this.#state === "opening"
    const rollBack = Effect.flatMap(this.close(Exit.failCause(cause)), () => {
      const step = this.#inside?.step
      if (step !== undefined) step.culprit = this.#setback
      else if (reports) this.#cleanupErrors = this.journal.failures.splice(0)
      return Effect.void
    })
    return Effect.flatMap(Effect.uninterruptible(rollBack), () => Effect.failCause(cause))
  }

  explain(cause: Cause.Cause<unknown>): unknown {
    return explain(this.journal.bakery, this.plan, cause, this.#setback, this.#cleanupErrors ?? [])
  }

  close(outcome: Outcome): Effect.Effect<void> {
    return Effect.suspend(() => {
      const workload = this.#workload
      const state = this.#state
      if (state === "closing" || state === "closed") {
        return workload.when(
          () => this.#state === "closed",
          () => Effect.void,
        )
      }
      this.#state = "closing"
      const began = this.journal.now()
      if (state === "open") {
        this.alarm.raise(Closing)
        return this.#release(outcome, began)
      }
      this.alarm.raise(GivenUp, outcome._tag === "Failure" ? outcome.cause : this.#closedTooEarly())
      return workload.when(
        () => workload.isIdle,
        () => {
          this.#stopWatching?.()
          return this.#release(Exit.failCause(this.alarm.cause!), began)
        },
      )
    })
  }

  #closedTooEarly(): Cause.Cause<never> {
    const when = this.#isWhole ? "it was opening" : "a cake was baking"
    return Cause.die(new NotOpenError(this.journal.bakery, `it was closed while ${when}.`))
  }

  #release(outcome: Outcome, began: number): Effect.Effect<void> {
    const recorded = this.journal.failures.length
    const release = (): Effect.Effect<void> => {
      const releasing = releaseAll(this, this.#workload, outcome, recorded)
      return releasing === Effect.void
        ? this.#closed(began)
        : Effect.flatMap(releasing, () => this.#closed(began))
    }
    return this.#children === 0 ? release() : this.#afterChildren(release)
  }

  #afterChildren(next: () => Effect.Effect<void>): Effect.Effect<void> {
    const ms = this.closeTimeout
    const cancel =
      ms === undefined
        ? undefined
        : after(ms, this.#context, () => {
            const cause = timedOut(`the wait for ${this.#children} open child scope(s)`, ms)
            this.journal.record({ name: "(children)" }, cause)
            this.#children = 0
            this.#workload.wake()
          })
    return this.#workload.when(
      () => this.#children <= 0,
      () => {
        cancel?.()
        return next()
      },
    )
  }

  #closed(began: number): Effect.Effect<void> {
    this.#state = "closed"
    this.#stopSignalling?.()
    const readout = this.#readout
    if (readout !== undefined) {
      readout.lender = undefined
      readout.values.fill(undefined)
    }
    if (this.#isWhole) this.journal.tell("closed", undefined, this.journal.now() - began)
    this.#workload.wake()
    return Effect.void
  }

  lend(): boolean {
    if (this.#state !== "open") return false
    this.#children++
    return true
  }

  takeBack(): undefined {
    if (--this.#children === 0) this.#workload.wake()
  }
}

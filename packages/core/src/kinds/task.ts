import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import { ParentSpan } from "effect/Tracer"
import { cakeOf } from "../declare/cake-proxy.ts"
import { type AnyEffect, isEffect } from "../declare/values.ts"
import { asRelease, awaitRecipe, type Baking, defineKind, recipe } from "../kit/kind.ts"
import type { Pause } from "../layer/baking.ts"
import { observe, workIn } from "../layer/waits.ts"
import { newsBeforeItsTurn, newsIn } from "../lifetime/clean-stop.ts"
import { type Cancel, fork } from "../lifetime/fibers.ts"
import { Origin } from "../lifetime/holders.ts"
import { type Outcome, thrownIn } from "../lifetime/outcome.ts"
import { isBakerySignal } from "../lifetime/stop-signal.ts"
import { failTask, failTaskInClose, tellRestart } from "../opening/task-failure.ts"
import { cellsIn } from "../plan/cell.ts"
import { statedKind } from "./call.ts"
import { stopsOf } from "./stop.ts"

const task = defineKind({
  ...statedKind("task", (cake, source, args) =>
    Effect.flatMapEager(cake.pauses ?? Effect.undefined, (pause) =>
      cake.enter(() => begin(cake, new Task(cake, () => source(...args), pause))),
    ),
  ),
  services: "uses",
  retriesItself: true,
})

export function taskCake(...ingredients: unknown[]): never {
  return cakeOf(recipe(task, undefined, ingredients))
}

const interrupted = "it was interrupted while its bakery was open"

function begin(cake: Baking, running: Task): AnyEffect {
  const release = asRelease(cake, () => running.release())
  const keep = (): AnyEffect => cake.keep(undefined, release)
  // An async function that throws at once only rejects a moment later. This waits for that moment,
  // so that such a task fails the opening.
  return running.start() ? awaitRecipe(cake, Promise.resolve().then(), keep) : keep()
}

/** Runs a function until it returns, or fails with no retry left. */
class Task {
  #state: "running" | "stopping" | "ended" = "running"
  /** The Effect that is under way, or the pause before the next try. */
  #fiber: Fiber.Fiber<unknown, unknown> | undefined
  #gaveEffect = false
  #restarts = 0
  #onEnd: (() => void) | undefined
  readonly #stops: readonly AbortController[]
  readonly #takesSignal: boolean
  readonly #stopListening: Cancel

  constructor(
    private readonly cake: Baking,
    private readonly work: () => unknown,
    private readonly pause: Pause | undefined,
  ) {
    const { cell, opening } = cake
    const { stop } = opening
    this.#stops = stopsOf(cell)
    this.#takesSignal = cellsIn(cell.args).some(({ value }) => isBakerySignal(value))
    const check = (): void => {
      // An Effect may hold a scope by way of a Promise, where the close cannot see it.
      const mayHoldScope = stop.isHeldUp && this.#gaveEffect && this.#stops.length === 0
      if (mayHoldScope || (this.#takesSignal && stop.isClosing)) this.#interrupt()
    }
    this.#stopListening = stop.listen(check)
    check()
    cell.activity = () => ({ running: this.#state !== "ended", restarts: this.#restarts })
    cell.hasTask = true
    for (const { inside } of opening.chain)
      if (inside) inside.outer.reading.cells[inside.slot.index]!.hasTask = true
  }

  /** Calls the task's function, and returns whether the function gave a Promise. */
  start(): boolean {
    const arrive = (exit: Outcome): void => this.#arrive(exit)
    try {
      const work = workIn(this.work())
      this.#gaveEffect = isEffect(work)
      if (isEffect(work)) this.#follow(Effect.scoped(work), arrive)
      else if (work === undefined) this.#end()
      else observe(work, arrive)
      return work !== undefined && !isEffect(work)
    } catch (error) {
      arrive(Exit.die(error))
      return false
    }
  }

  /**
   * Tells the task to stop, at its turn. If it has not ended yet, this returns the wait for its
   * end.
   */
  release(): AnyEffect | undefined {
    const { stop } = this.cake.opening
    for (const controller of this.#stops) stop.abort(controller)
    this.#interrupt()
    if (this.#state === "ended") return undefined
    return Effect.callback((resume) => {
      if (this.#state === "ended") resume(Effect.void)
      else this.#onEnd = () => resume(Effect.void)
    })
  }

  /**
   * A close also calls this before the task's turn, if the task holds a scope that the close waits
   * for.
   */
  #interrupt(): void {
    if (this.#state === "running") this.#state = "stopping"
    this.#fiber?.interruptUnsafe()
  }

  /**
   * A task that is meant to run until its turn is still restarted during the close, since other
   * cakes may depend on it.
   */
  get #mayRestart(): boolean {
    if (this.#state !== "running") return false
    const runsToItsTurn = !this.#takesSignal && (this.#stops.length > 0 || this.#gaveEffect)
    return runsToItsTurn || !this.cake.opening.stop.hasFired
  }

  #follow(effect: AnyEffect, then: (exit: Outcome) => void): void {
    const { context, opening } = this.cake
    // A task outlasts the start-up, so its spans must not be part of the start-up's trace.
    const own = opening.options.trace ? Context.omit(ParentSpan)(context) : context
    const origin = { stop: opening.stop, interrupt: () => this.#interrupt() }
    const fiber = (this.#fiber = fork(Context.add(own, Origin, origin), effect))
    if (this.#state === "stopping") fiber.interruptUnsafe()
    fiber.addObserver(then)
  }

  #arrive(exit: Outcome): void {
    if (exit._tag === "Success") return this.#end()
    const isTold = this.cake.opening.stop.hasFired || this.#state === "stopping"
    const errors = isTold ? this.#newsIn(exit.cause) : thrownIn(exit.cause)
    if (isTold && errors.length === 0) return this.#end()
    const cause = errors.length > 0 ? exit.cause : Cause.die(new Error(interrupted))
    if (this.pause !== undefined && this.#mayRestart) return this.#restart(this.pause, cause)
    this.#fail(cause)
  }

  #newsIn(cause: Cause.Cause<unknown>): unknown[] {
    const waitsForItsStop =
      this.#state === "running" && this.#stops.length > 0 && !this.#takesSignal
    return (waitsForItsStop ? newsBeforeItsTurn : newsIn)(cause, this.cake.opening.stop.reason)
  }

  #restart(pause: Pause, cause: Cause.Cause<unknown>): void {
    const { opening, slot } = this.cake
    // If the restart never comes, a failure during the close has cut the task's work short.
    const wasClosing = opening.stop.isClosing
    let isGranted = false
    const tell = (): void => {
      isGranted = true
      this.#restarts++
      tellRestart(opening, slot, cause)
    }
    // The yield empties the stack, since a pause may take no time.
    this.#follow(Effect.andThen(pause(Cause.squash(cause), tell), Effect.yieldNow), (paused) => {
      if (paused._tag === "Success" && this.#mayRestart) this.cake.enter(() => this.start())
      else if (wasClosing || !isGranted) this.#fail(cause)
      else this.#end()
    })
  }

  /** Once closing has begun, a task's failure is recorded as a failed release. */
  #fail(cause: Cause.Cause<unknown>): void {
    const { opening, slot } = this.cake
    if (!opening.stop.isClosing) return this.#end(cause)
    failTaskInClose(opening, slot, this.#newsIn(cause))
    this.#end()
  }

  #end(failure?: Cause.Cause<unknown>): void {
    this.#state = "ended"
    this.#stopListening()
    if (failure !== undefined) failTask(this.cake.opening, this.cake.slot, failure)
    this.#onEnd?.()
  }
}

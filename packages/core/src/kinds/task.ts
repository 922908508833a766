import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import { cakeOf } from "../declare/cake-proxy.ts"
import { type AnyEffect, isEffect } from "../declare/values.ts"
import { asRelease, awaitRecipe, type Baking, defineKind, recipe } from "../kit/kind.ts"
import type { Pause } from "../layer/baking.ts"
import { observe, workIn } from "../layer/waits.ts"
import { fork } from "../lifetime/fibers.ts"
import { newsIn, type Outcome, thrownIn } from "../lifetime/outcome.ts"
import { Closing } from "../lifetime/stop-signal.ts"
import { failTask } from "../opening/task-failure.ts"
import { statedKind } from "./call.ts"
import { stopsOf } from "./stop.ts"

const task = defineKind({
  ...statedKind("task", (cake, source, args) =>
    Effect.flatMapEager(cake.pauses ?? Effect.undefined, (pause) =>
      begin(cake, new Task(cake, () => source(...args), pause)),
    ),
  ),
  services: "uses",
  retriesItself: true,
})

export function taskCake(...ingredients: unknown[]): never {
  return cakeOf(recipe(task, undefined, ingredients))
}

function begin(cake: Baking, running: Task): AnyEffect {
  const release = asRelease(cake, () => running.stop())
  const keep = (): AnyEffect => cake.keep(undefined, release)
  // An async function that throws at once only says so a moment later, and that fails the opening.
  return running.start() ? awaitRecipe(cake, Promise.resolve().then(), keep) : keep()
}

/** Runs a function until it returns, or fails with no retry left. */
class Task {
  /** The Effect that is under way, or the pause before the next try. */
  #fiber: Fiber.Fiber<unknown, unknown> | undefined
  #isOver = false
  #onEnd: (() => void) | undefined
  readonly #stopListening: () => void

  constructor(
    private readonly cake: Baking,
    private readonly work: () => unknown,
    private readonly pause: Pause | undefined,
  ) {
    // Not only at its release: it may hold a child scope, which the close waits for first.
    this.#stopListening = cake.opening.stop.listen(() => this.#interruptIfClosing())
  }

  /** It tells whether the function gave a Promise. */
  start(): boolean {
    const arrive = (exit: Outcome): void => this.#arrive(exit)
    try {
      const work = workIn(this.work())
      if (isEffect(work)) this.#follow(Effect.scoped(work), arrive)
      else if (work === undefined) this.#end()
      else observe(work, arrive)
      return work !== undefined && !isEffect(work)
    } catch (error) {
      arrive(Exit.die(error))
      return false
    }
  }

  /** The wait for its end, if it has not ended. */
  stop(): AnyEffect | undefined {
    for (const controller of stopsOf(this.cake.cell)) controller.abort()
    this.#fiber?.interruptUnsafe()
    if (this.#isOver) return undefined
    return Effect.callback((resume) => {
      if (this.#isOver) resume(Effect.void)
      else this.#onEnd = () => resume(Effect.void)
    })
  }

  #follow(effect: AnyEffect, then: (exit: Outcome) => void): void {
    const fiber = (this.#fiber = fork(this.cake.context, effect))
    this.#interruptIfClosing()
    fiber.addObserver(then)
  }

  #interruptIfClosing(): void {
    if (this.cake.opening.stop.level >= Closing) this.#fiber?.interruptUnsafe()
  }

  #arrive(exit: Outcome): void {
    const { opening, slot } = this.cake
    const { stop } = opening
    if (exit._tag === "Success") return this.#end()
    const { cause } = exit
    const errors = stop.level > 0 ? newsIn(cause, stop.reason ?? Cause.empty) : thrownIn(cause)
    if (errors.length === 0) return this.#end()
    if (stop.level >= Closing) {
      for (const error of errors) opening.journal.record(slot, error)
      return this.#end()
    }
    if (this.pause === undefined || stop.level > 0) this.#end(cause)
    else this.#retry(this.pause, cause)
  }

  #retry(pause: Pause, cause: Cause.Cause<unknown>): void {
    const { opening, slot } = this.cake
    const error = Cause.squash(cause)
    const tell = (): void => opening.journal.tellFailure(slot, error)
    // The yield empties the stack, since a pause may take no time.
    this.#follow(Effect.andThen(pause(error, tell), Effect.yieldNow), (paused) => {
      if (opening.stop.level > 0) this.#end()
      else if (paused._tag === "Failure") this.#end(cause)
      else this.start()
    })
  }

  #end(failure?: Cause.Cause<unknown>): void {
    this.#isOver = true
    this.#stopListening()
    if (failure !== undefined) failTask(this.cake.opening, this.cake.slot, failure)
    this.#onEnd?.()
  }
}

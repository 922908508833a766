// The `check` of a `handMade` cake.
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type { Failure } from "../declare/recipe.ts"
import { type AnyEffect, isEffect } from "../declare/values.ts"
import type { Baking } from "../layer/baking.ts"
import { asRelease, observe, workIn } from "../layer/waits.ts"
import { fork } from "../lifetime/fibers.ts"
import { failureOf, type Outcome, type Release } from "../lifetime/outcome.ts"
import type { Check } from "../opening/vitals.ts"

/** Offers a check to `health` until the release that this gives. */
export function offerCheck(cake: Baking, probe: () => unknown): Release {
  const { chain } = cake.opening
  const check = new SharedCheck(cake, probe)
  // What a factory or a keyed cake makes is one of many, and says nothing of the bakery.
  const apart = chain.findIndex(({ inside }) => inside?.slot.kind.defers?.when === "at each call")
  const openings = apart < 0 ? chain : chain.slice(0, apart + 1)
  for (const { vitals } of openings) vitals.checks.add(check)
  return asRelease(cake, () => {
    for (const { vitals } of openings) vitals.checks.delete(check)
    return check.interrupt()
  })
}

/** Those who ask while it is under way share it. */
class SharedCheck implements Check {
  readonly name: string
  #listeners: Set<(failure: Failure | undefined) => void> | undefined
  #fiber: Fiber.Fiber<unknown, unknown> | undefined

  constructor(
    private readonly cake: Baking,
    private readonly probe: () => unknown,
  ) {
    this.name = cake.opening.journal.nameOf(cake.slot)
  }

  run(listener: (failure: Failure | undefined) => void): () => void {
    const isUnderWay = this.#listeners !== undefined
    const listeners = (this.#listeners ??= new Set()).add(listener)
    if (!isUnderWay) this.cake.enter(() => this.#start())
    return () => listeners.delete(listener)
  }

  /** The wait for the end of an Effect. A Promise cannot be stopped, and may be stuck. */
  interrupt(): AnyEffect | undefined {
    return this.#fiber && Fiber.interrupt(this.#fiber)
  }

  #start(): void {
    const arrive = (exit: Outcome): void => {
      const listeners = this.#listeners!
      this.#listeners = this.#fiber = undefined
      const isFalse = exit._tag === "Success" && exit.value === false
      const failure = isFalse ? { cause: new Error("its check gave false") } : failureOf(exit)
      for (const listener of listeners) listener(failure)
    }
    try {
      const result = this.probe()
      const work = workIn(result)
      if (work === undefined) arrive(Exit.succeed(result))
      else if (!isEffect(work)) observe(work, arrive)
      else (this.#fiber = fork(this.cake.context, Effect.scoped(work))).addObserver(arrive)
    } catch (error) {
      arrive(Exit.die(error))
    }
  }
}

// The `check` of a `handMade` cake.
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import type { Failure } from "../declare/recipe.ts"
import { type AnyEffect, isEffect, isObject } from "../declare/values.ts"
import type { Baking } from "../layer/baking.ts"
import { asRelease, observe, workIn } from "../layer/waits.ts"
import { fork } from "../lifetime/fibers.ts"
import { failureOf, type Outcome, type Release } from "../lifetime/outcome.ts"
import type { Check } from "../opening/vitals.ts"
import { Surroundings } from "../values/surroundings.ts"

/** Offers a check to `health`, and returns the release that withdraws the check. */
export function offerCheck(cake: Baking, probe: () => unknown): Release {
  const { chain } = cake.opening
  const check = new SharedCheck(cake, probe)
  // A value of a factory or a keyed cake is one of many, so its check does not count for the
  // bakery.
  const apart = chain.findIndex(({ inside }) => inside?.slot.kind.defers?.when === "at each call")
  const openings = apart < 0 ? chain : chain.slice(0, apart + 1)
  for (const { vitals } of openings) vitals.checks.add(check)
  return asRelease(cake, () => {
    for (const { vitals } of openings) vitals.checks.delete(check)
    return check.interrupt()
  })
}

/** One run of a check. All callers that ask while it is under way share it. */
interface Run {
  readonly listeners: Set<(failure: Failure | undefined) => void>
  fiber?: Fiber.Fiber<unknown, unknown>
}

class SharedCheck implements Check {
  readonly name: string
  /**
   * Callers share a run, so the check must not see the values of the scope that happens to ask
   * first.
   */
  readonly #surroundings: Surroundings
  #current: Run | undefined
  readonly #fibers = new Set<Fiber.Fiber<unknown, unknown>>()

  constructor(
    private readonly cake: Baking,
    private readonly probe: () => unknown,
  ) {
    this.#surroundings = cake.surroundings ?? Surroundings.here()
    this.name = cake.opening.journal.nameOf(cake.slot)
  }

  get isReady(): boolean {
    return (
      this.cake.opening.chain.every(({ lifetime }) => lifetime.state === "open") &&
      this.cake.cell.bakedBy !== undefined
    )
  }

  run(listener: (failure: Failure | undefined) => void): () => void {
    const isUnderWay = this.#current !== undefined
    const run: Run = (this.#current ??= { listeners: new Set() })
    run.listeners.add(listener)
    if (!isUnderWay) this.#surroundings.run(() => this.#start(run))
    return () => {
      run.listeners.delete(listener)
      // A Promise cannot be stopped, so a second run beside it would only add to the load.
      if (run.fiber === undefined) return
      if (this.#current === run) this.#current = undefined
      if (run.listeners.size === 0) run.fiber.interruptUnsafe()
    }
  }

  /**
   * Interrupts the check's Effects, and returns the wait for their end. A Promise may be stuck, so
   * it is not waited for.
   */
  interrupt(): AnyEffect | undefined {
    return this.#fibers.size === 0 ? undefined : Fiber.interruptAll([...this.#fibers])
  }

  #start(run: Run): void {
    const arrive = (exit: Outcome): void => {
      if (this.#current === run) this.#current = undefined
      if (run.fiber) this.#fibers.delete(run.fiber)
      const failure = exit._tag === "Success" ? verdictOn(exit.value) : failureOf(exit)
      for (const listener of run.listeners) listener(failure)
    }
    try {
      const result = this.probe()
      const work = workIn(result)
      if (work === undefined) arrive(Exit.succeed(result))
      else if (!isEffect(work)) observe(work, arrive)
      else {
        run.fiber = fork(this.cake.context, Effect.scoped(work))
        this.#fibers.add(run.fiber)
        run.fiber.addObserver(arrive)
      }
    } catch (error) {
      arrive(Exit.die(error))
    }
  }
}

/** `{ ok: false }` fails too, so that a check can return a `Response` or the report of `health`. */
function verdictOn(result: unknown): Failure | undefined {
  if (result === false) return { cause: new Error("its check gave false") }
  const isNotOk = isObject(result) && "ok" in result && result.ok === false
  return isNotOk ? { cause: new Error("its check gave { ok: false }") } : undefined
}

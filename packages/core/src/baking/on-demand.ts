import * as Effect from "effect/Effect"
import type { Step } from "../graph/step.ts"
import { NotOpenError } from "../reporting/errors.ts"
import type { Product } from "../types/cake.ts"
import type { Host } from "./host.ts"
import { Made } from "./made.ts"
import { OpeningSet } from "./opening-set.ts"
import { outcomeOf } from "./outcome.ts"

/** The function that `Cake.lazy` or `Cake.factory` hands out, and the release of all it made. */
export function onDemand(host: Host, step: Step): Made {
  const openings = new OpeningSet()
  const run = Effect.runPromiseWith(host.contextOf(step))

  const produce = async (): Promise<Product<unknown>> => {
    if (openings.isClosed) {
      const detail = `cake "${host.journal.nameOf(step)}" was called after the close. Open it again.`
      throw new NotOpenError(host.journal.bakery, detail)
    }
    const opening = host.inside(step, step.inner!(), host.alarm, true)
    await run(openings.open(opening))
    let closing: Promise<void> | undefined
    const close: Product<unknown>["close"] = (options) =>
      (closing ??= run(openings.remove(opening, outcomeOf(options?.failure))))
    return { value: opening.plan.fields[0]!.value, close, [Symbol.asyncDispose]: () => close() }
  }

  let once: Promise<unknown> | undefined
  const produceOnce = (): Promise<unknown> => {
    if (openings.isClosed) return produce()
    // It starts from an empty stack, since one lazy cake may call the next, in a long chain.
    return (once ??= Promise.resolve()
      .then(produce)
      .then(
        ({ value }) => value,
        (error: unknown) => {
          once = undefined
          throw error
        },
      ))
  }

  const handedOut = step.recipe.kind === "lazy" ? produceOnce : produce
  return new Made(handedOut, (outcome) => openings.close(outcome, host.journal.failures))
}

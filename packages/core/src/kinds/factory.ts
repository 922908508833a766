import * as Effect from "effect/Effect"
import { constructorOf, isCake } from "../declare/cake-proxy.ts"
import type { Deferral } from "../declare/recipe.ts"
import { open, openingInside } from "../layer/open.ts"
import { OpeningSet } from "../lifetime/opening-set.ts"
import { outcomeOf } from "../lifetime/outcome.ts"
import { NotOpenError } from "../report/errors.ts"
import type { Product } from "../types/cake.ts"
import { type Baking, defineKind, type Kind } from "./kind.ts"

type Produce = () => Promise<Product<unknown>>

/** A kind whose value is a function that bakes its source. It releases all that was made so. */
export function onDemandKind(
  label: "factory" | "lazy",
  when: Deferral["when"],
  handOut: (produce: Produce, openings: OpeningSet) => unknown,
): Kind {
  return defineKind({
    label,
    services: "uses",
    defers: { when, branches: ({ source }) => [source] },
    check: ({ source }) =>
      !isCake(source) && `needs a cake to defer: Cake.${label}(Cake(fn, ...ingredients)).`,
    acquire(cake) {
      const openings = new OpeningSet()
      const handedOut = handOut(() => produce(cake, openings), openings)
      const { failures } = cake.opening.journal
      return cake.keep(handedOut, (outcome) => openings.close(outcome, failures))
    },
  })
}

async function produce(cake: Baking, openings: OpeningSet): ReturnType<Produce> {
  if (openings.isClosed) {
    const { journal } = cake.opening
    const detail = `cake "${journal.nameOf(cake.slot)}" was called after the close. Open it again.`
    throw new NotOpenError(journal.bakery, detail)
  }
  const run = Effect.runPromiseWith(cake.services)
  const opening = openingInside(cake, cake.cell.inner!(), true)
  await run(openings.add(opening, open(opening)))
  let closing: Promise<void> | undefined
  const close: Product<unknown>["close"] = (options) =>
    (closing ??= run(openings.remove(opening, outcomeOf(options?.failure))))
  return { value: opening.value, close, [Symbol.asyncDispose]: () => close() }
}

const factory = onDemandKind("factory", "at each call", (each) => each)

export const factoryCake = constructorOf(factory)

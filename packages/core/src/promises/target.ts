import { type Declaration, isBakery } from "../declare/fields.ts"
import type { State } from "../lifetime/lifetime.ts"
import type { Opening } from "../opening/opening.ts"
import { Self } from "../values/self.ts"
import { sharedOpening } from "../values/shared-parents.ts"
import { View } from "../values/view.ts"

/** An opened bakery, the value of `Cake.self`, or a class that `open`, `run` or `launch` has opened. */
export type Target = (abstract new () => Declaration) | (object & { readonly then?: never })

/** The opening that a target stands for, until it has closed. */
export function openingFor(target: Target): Opening | undefined {
  if (isBakery(target)) return sharedOpening(target) as Opening | undefined
  return (View.stateOf(target) ?? Self.targetOf(target))?.opening as Opening | undefined
}

/** A nested bakery counts as opening or closing for as long as a bakery around it does. */
export function stateOf({ lifetime, chain, stop }: Opening): State {
  if (lifetime.state === "closed") return "closed"
  const isClosing = chain.some(
    (each) => each.vitals.isDraining || each.lifetime.state === "closing",
  )
  if (isClosing || stop.isClosing) return "closing"
  return chain.some(({ isOpening }) => isOpening) ? "opening" : "open"
}

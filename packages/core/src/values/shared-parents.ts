import { lineageOf } from "../declare/mix.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import type { Parent, ViewState } from "./view.ts"

interface Offer {
  /** The class that asked for it. With `openOnce` that may be a copy of the one that opened it. */
  readonly bakery: BakeryClass
  readonly opening: Parent
}

/** For each class, the shared openings that can stand for it: its own, and its subclasses'. */
const offers = new WeakMap<BakeryClass, readonly Offer[]>()

/** Lets `Cake.parent` and `health` find an opening by a class, until the returned function is called. */
export function share(bakery: BakeryClass, opening: Parent): () => void {
  const offer = { bakery, opening }
  const lineage = lineageOf(bakery)
  for (const each of lineage) offers.set(each, [...(offers.get(each) ?? []), offer])
  return () => {
    const isOther = (other: Offer): boolean => other !== offer
    for (const each of lineage) offers.set(each, offers.get(each)!.filter(isOther))
  }
}

/** The class's own shared opening, or else the latest of a subclass or a mix. */
export function sharedOpening(
  bakery: BakeryClass,
  isWanted = (_: Parent) => true,
): Parent | undefined {
  let latest: Parent | undefined
  for (const offer of offers.get(bakery) ?? []) {
    if (!isWanted(offer.opening)) continue
    if (offer.bakery === bakery) return offer.opening
    latest = offer.opening
  }
  return latest
}

/** The same, of those that have opened. */
export function sharedParent(bakery: BakeryClass): ViewState | undefined {
  return sharedOpening(bakery, hasOpened)?.viewState
}

const hasOpened = (opening: Parent): boolean => opening.hasOpened

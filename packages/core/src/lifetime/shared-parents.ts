import { lineageOf } from "../declare/mix.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import type { ViewState } from "./view.ts"

/** For each class, the shared openings that can stand for it: its own, and its subclasses'. */
const offered = new WeakMap<BakeryClass, readonly ViewState[]>()

/** Lets `Cake.parent` find a shared opening, until the returned function is called. */
export function offerAsParent(state: ViewState): () => void {
  const lineage = lineageOf(state.bakery)
  for (const each of lineage) offered.set(each, [...(offered.get(each) ?? []), state])
  return () => {
    const isOther = (other: ViewState): boolean => other !== state
    for (const each of lineage) offered.set(each, offered.get(each)!.filter(isOther))
  }
}

/** The class's own shared opening, or else the latest of a subclass or a mix. */
export function sharedParent(bakery: BakeryClass): ViewState | undefined {
  const candidates = offered.get(bakery)
  return candidates?.find((state) => state.bakery === bakery) ?? candidates?.at(-1)
}

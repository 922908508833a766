import { lineageOf } from "../declaring/mix.ts"
import type { BakeryClass } from "../declaring/recipe.ts"
import type { Readout } from "./view.ts"

/** For each class, the shared openings that can stand for it: its own, and its subclasses'. */
const offered = new WeakMap<BakeryClass, readonly Readout[]>()

/** Lets `Cake.parent` find a shared opening, until the returned function is called. */
export function offerAsParent(readout: Readout): () => void {
  const lineage = lineageOf(readout.bakery)
  for (const each of lineage) offered.set(each, [...(offered.get(each) ?? []), readout])
  return () => {
    for (const each of lineage)
      offered.set(
        each,
        offered.get(each)!.filter((other) => other !== readout),
      )
  }
}

/** The class's own shared opening, or else the latest of a subclass or a mix. */
export function sharedParent(bakery: BakeryClass): Readout | undefined {
  const candidates = offered.get(bakery)
  return candidates?.find((readout) => readout.bakery === bakery) ?? candidates?.at(-1)
}

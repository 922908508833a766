import type { Step } from "./step.ts"

/** What a lazy, factory or select step defers. The steps behind it are only there to be looked at. */
export type Branches = ReadonlyMap<Step, readonly Step[]>

/** Visits what a deferring step could bake. `visit` says whether to go on behind a step. */
export function walkDeferred(from: Step, branches: Branches, visit: (step: Step) => boolean): void {
  const seen = new Set(branches.get(from))
  // A Set's iterator also yields what is added on the way.
  for (const step of seen) {
    if (!visit(step)) continue
    for (const next of step.needs) seen.add(next)
    for (const next of branches.get(step) ?? []) seen.add(next)
  }
}

/** The deferred anonymous steps that more than one lazy or select step could bake. */
export function sharedAmong(
  deferring: readonly Step[],
  branches: Branches,
  deferred: ReadonlySet<Step>,
): Set<Step> {
  const claimed = new Set<Step>()
  const shared = new Set<Step>()
  for (const step of deferring) {
    if (step.recipe.kind === "factory") continue
    walkDeferred(step, branches, (inner) => {
      if (!deferred.has(inner) || shared.has(inner) || inner.recipe.kind === "signal") return false
      ;(claimed.has(inner) ? shared : claimed).add(inner)
      return inner.recipe.kind !== "factory"
    })
  }
  return shared
}

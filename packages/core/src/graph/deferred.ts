import { recipeOf } from "../declaring/cake-proxy.ts"
import { recipe } from "../declaring/recipe.ts"
import { stepOn, StepTable } from "./step-table.ts"
import { Step } from "./step.ts"
import { Wiring } from "./wiring.ts"

/** What each lazy, factory or select step defers. */
export type Branches = ReadonlyMap<Step, readonly Step[]>

export function defers({ recipe: { kind } }: Step): boolean {
  return kind === "lazy" || kind === "factory" || kind === "select"
}

/** Makes each deferring step need whatever its branches take from the rest of the plan. */
export function wireDeferred(wiring: Wiring): Branches {
  const deferring = wiring.nesting.filter(defers)
  const branches = new Map<Step, readonly Step[]>()
  const deferred = (wiring.table.deferred = new Set<Step>())
  const bakedBy = (wiring.table.bakedBy = new Map<Step, Step>())
  // Wiring a branch may find more steps that defer, and this loop reaches those too.
  for (const step of wiring.nesting) {
    if (!defers(step)) continue
    const { kind, source } = step.recipe
    const cakes = kind === "select" ? Object.values(source) : [source]
    branches.set(
      step,
      cakes.map((cake) => wiring.stepFor(recipeOf(cake)!, step.name)),
    )
    wiring.wirePending(deferred)
  }
  for (const shared of sharedAmong(deferring, branches, deferred)) {
    const lazy = new Step(recipe("lazy", undefined), shared.name, false)
    bakedBy.set(shared, lazy)
    branches.set(lazy, [shared])
    deferring.push(lazy)
    wiring.nesting.push(lazy)
  }
  for (const step of deferring) {
    const needs = [...step.needs]
    walk(step, branches, (inner) => {
      const need = deferred.has(inner) ? bakedBy.get(inner) : inner
      if (need === undefined || need === step) return deferred.has(inner)
      needs.push(need)
      return false
    })
    step.needs = needs
  }
  return branches
}

/** The step that gives a branch's value in one baking. It is new, unless the value is shared. */
export function wireBranch(outer: Wiring, deferring: Step, branch: Step): [Wiring, Step] {
  const wiring = new Wiring(outer.bakery, new StepTable(undefined, outer.table))
  const lazy = outer.table.bakedBy?.get(branch)
  if (deferring.recipe.kind !== "factory" && lazy !== deferring) {
    if (lazy !== undefined) return [wiring, stepOn("call", lazy, deferring.name)]
    if (!outer.table.deferred?.has(branch)) return [wiring, stepOn("alias", branch, deferring.name)]
  }
  const root = new Step(branch.recipe, deferring.name, false)
  root.lifecycles = branch.lifecycles
  wiring.wire(root)
  return [wiring, root]
}

/** Visits what a deferring step could bake. `visit` says whether to go on behind a step. */
function walk(from: Step, branches: Branches, visit: (step: Step) => boolean): void {
  const seen = new Set(branches.get(from))
  // A Set's iterator also yields what is added on the way.
  for (const step of seen) {
    if (!visit(step)) continue
    for (const next of step.needs) seen.add(next)
    for (const next of branches.get(step) ?? []) seen.add(next)
  }
}

/** The deferred anonymous steps that more than one lazy or select step could bake. */
function sharedAmong(
  deferring: readonly Step[],
  branches: Branches,
  deferred: ReadonlySet<Step>,
): Set<Step> {
  const claimed = new Set<Step>()
  const shared = new Set<Step>()
  for (const step of deferring) {
    if (step.recipe.kind === "factory") continue
    walk(step, branches, (inner) => {
      if (!deferred.has(inner) || shared.has(inner) || inner.recipe.kind === "signal") return false
      if (claimed.has(inner)) shared.add(inner)
      claimed.add(inner)
      return inner.recipe.kind !== "factory"
    })
  }
  return shared
}

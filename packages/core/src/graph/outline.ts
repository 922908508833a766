import { nameOf } from "../declaring/fields.ts"
import type { BakeryClass } from "../declaring/recipe.ts"
import type { CakeKind, Graph } from "../reporting/graph.ts"
import { defers } from "./deferred.ts"
import { inputSetsOf } from "./inputs.ts"
import { planBakery } from "./plan.ts"
import { type Plan, Step } from "./step.ts"

/** `App.graph`: the fields of a bakery and what each needs. Anonymous cakes are seen through. */
export function outline(bakery: BakeryClass, inputs: unknown): Graph {
  return outlinePlan(planBakery(bakery, inputSetsOf(nameOf(bakery), inputs), { dry: true }), [])
}

function outlinePlan({ bakery, name, fields }: Plan, around: readonly unknown[]): Graph {
  const edges: Graph["edges"][number][] = []
  const cakes = fields.map((field) => {
    const own = new Set([field])
    const needs = new Set<Step>()
    for (const step of own) for (const need of step.needs) (need.named ? needs : own).add(need)
    for (const need of needs) edges.push({ from: need.name, to: field.name })
    const nested = [...own]
      .flatMap(nestedPlans)
      // A factory may make more of the bakery that it is in.
      .filter((plan) => plan.bakery !== bakery && !around.includes(plan.bakery))
      .map((plan) => outlinePlan(plan, [...around, bakery]))
    return { name: field.name, kind: kindOf(field), nested }
  })
  return { bakery: name, cakes, edges }
}

function nestedPlans(step: Step): Plan[] {
  const { inner, recipe } = step
  if (inner === undefined) return []
  if (!defers(step)) return [inner()]
  const branches = recipe.kind === "select" ? Object.keys(recipe.source) : [recipe]
  return branches.flatMap((_, at) => inner(at).steps.flatMap(nestedPlans))
}

function kindOf({ recipe: { kind }, source }: Step): CakeKind {
  switch (kind) {
    case "auto":
      return source instanceof Step || typeof source === "function" ? "recipe" : "value"
    case "function":
    case "call":
    case "new":
    case "wrap":
      return "recipe"
    case "given":
      return "input"
    case "param":
    case "resource":
    case "piece":
    case "alias":
    case "bakery":
    case "parent":
    case "service":
    case "lazy":
    case "factory":
    case "select":
      return kind
    default:
      return "value"
  }
}

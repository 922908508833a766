import { nameOf } from "../declare/fields.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import type { Graph } from "../report/graph.ts"
import type { Cell, Reading } from "./cell.ts"
import { inputSetsOf } from "./inputs.ts"
import { Field, type Slot } from "./plan.ts"
import { readBakery } from "./read.ts"

/**
 * `App.graph`: the fields of a bakery and what each field needs, directly or through anonymous
 * cakes.
 */
export function graphOf(bakery: BakeryClass, inputs: unknown): Graph {
  return outline(readBakery(bakery, inputSetsOf(nameOf(bakery), inputs), { dry: true }), [])
}

function outline({ bakery, name, plan, cells }: Reading, around: readonly unknown[]): Graph {
  const edges: Graph["edges"][number][] = []
  const cakes = plan.fields.map((field) => {
    const own = new Set([field])
    const needs = new Set<Slot>()
    for (const slot of own) {
      for (const need of slot.needs) (need.flags & Field ? needs : own).add(need)
    }
    for (const need of needs) edges.push({ from: need.name, to: field.name })
    const nested = [...own]
      .flatMap(({ index }) => nestedIn(cells[index]!))
      // A factory may make further copies of the bakery that it is in, which must not recurse for
      // ever.
      .filter((inner) => inner.bakery !== bakery && !around.includes(inner.bakery))
      .map((inner) => outline(inner, [...around, bakery]))
    return { name: field.name, kind: field.kind.label, nested }
  })
  return { bakery: name, cakes, edges }
}

/** The bakeries that a cake may open, each read anew. */
export function nestedIn({ inner, recipe }: Cell): Reading[] {
  if (inner === undefined) return []
  const branches = recipe.kind.defers?.branches(recipe)
  if (branches === undefined) return [inner()]
  return branches.flatMap((_, at) => {
    const { plan, cells } = inner(at)
    return plan.openers.flatMap(({ index }) => nestedIn(cells[index]!))
  })
}

import { CycleError } from "../reporting/errors.ts"
import type { Step } from "./step.ts"

/**
 * The order of baking: the roots in turn, each after what it needs, from left to right.
 * It keeps a stack of its own, since a chain of cakes may be longer than the call stack is deep.
 */
export function inBakingOrder(bakery: string, roots: readonly Step[]): Step[] {
  const order: Step[] = []
  const way: Step[] = []
  for (const root of roots) {
    let step: Step | undefined = root.phase === "new" ? root : undefined
    while (step !== undefined) {
      step.phase = "visiting"
      const need: Step | undefined = step.needs[step.cursor++]
      if (need === undefined) {
        step.phase = "placed"
        step.cursor = 0
        order.push(step)
        step = way.pop()
      } else if (need.phase === "new") {
        way.push(step)
        step = need
      } else if (need.phase === "visiting") throw cycle(bakery, [...way, step], need)
    }
  }
  return order
}

function cycle(bakery: string, way: readonly Step[], start: Step): CycleError {
  const path = way
    .slice(way.indexOf(start))
    .filter((step) => step.named)
    .map((step) => step.name)
  if (path.length === 0) path.push(start.name)
  return new CycleError(bakery, [...path, path[0]!])
}

/** Makes each step that could run an Effect wait for the services that come before it. */
export function linkServices(order: readonly Step[]): void {
  let service: Step | undefined
  for (const step of order) {
    step.service = service
    if (service !== undefined && mayRunEffect(step)) step.needs = [...step.needs, service]
    if (step.recipe.kind === "service") service = step
  }
}

const effectFree = ["value", "given", "data", "alias", "piece", "signal", "resource", "new"]

function mayRunEffect({ recipe: { kind, source }, lifecycles }: Step): boolean {
  if (lifecycles.length > 0) return true
  const isAsync = Object.prototype.toString.call(source) === "[object AsyncFunction]"
  return !isAsync && !effectFree.includes(kind)
}

/** The wanted steps and all that they need, in the same order. */
export function neededBy(wanted: readonly Step[], order: readonly Step[]): Set<Step> {
  const needed = new Set(wanted)
  for (const step of order.toReversed()) {
    if (needed.has(step)) for (const need of step.needs) needed.add(need)
  }
  return needed
}

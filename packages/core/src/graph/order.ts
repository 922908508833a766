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

/**
 * Tells each step the latest service before it. A plain function only waits for that if it turns
 * out to return an Effect. Where it has to be known beforehand, `isCautious` assumes that it will.
 */
export function linkServices(order: readonly Step[], isCautious: boolean): void {
  let service: Step | undefined
  for (const step of order) {
    if (service && needsServices(step, isCautious)) {
      step.service = service
      step.needs = [...step.needs, service]
    } else if (!isCautious) step.service = service
    if (step.recipe.kind === "service") service = step
  }
}

const passOnServices = ["service", "bakery", "select", "lazy", "factory"]

function needsServices(
  { recipe: { kind }, source, lifecycles }: Step,
  isCautious: boolean,
): boolean {
  if (lifecycles.length > 0 || passOnServices.includes(kind)) return true
  if (!isCautious) return false
  const isAsync = Object.prototype.toString.call(source) === "[object AsyncFunction]"
  const isRecipe = ["function", "auto", "call"].includes(kind) && Object(source) === source
  return kind === "wrap" || (isRecipe && !isAsync)
}

/** The wanted steps and all that they need, in the same order. */
export function neededBy(wanted: readonly Step[], order: readonly Step[]): Set<Step> {
  const needed = new Set(wanted)
  for (const step of order.toReversed()) {
    if (needed.has(step)) for (const need of step.needs) needed.add(need)
  }
  return needed
}

import { pathSegment } from "../declaring/recipe.ts"
import type { Step } from "../graph/step.ts"
import { type Callable, isConstructor, usesThis } from "./call-or-new.ts"

/** One property of another step's value. A method keeps its `this`. */
export function takePiece(step: Step, key: string): unknown {
  const whole = step.needs[0]!
  const owner = whole.value
  if (owner === undefined || owner === null) {
    const path = pathOf(whole)
    throw new TypeError(`${path} is ${owner}, so it has no piece ${path}${pathSegment(key)}`)
  }
  const piece = (owner as Record<string, unknown>)[key]
  if (typeof piece !== "function") return piece
  const method = piece as Callable
  // A function that has no use for `this` keeps its identity. A Proxy, unlike `bind`, keeps the rest.
  if (isConstructor(method) || !usesThis(method)) return method
  return new Proxy(method, { apply: (_, __, args: unknown[]) => method.apply(owner, args) })
}

function pathOf({ recipe, needs, name, named }: Step): string {
  if (named) return name
  return recipe.kind === "piece" ? pathOf(needs[0]!) + pathSegment(recipe.source) : "Cake(…)"
}

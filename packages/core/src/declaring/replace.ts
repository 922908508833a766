import { DeclarationError } from "../reporting/errors.ts"
import { cakeOf, recipeOf } from "./cake-proxy.ts"
import { copyOf, type Recipe, recipe } from "./recipe.ts"

/**
 * What a field says once an input, a subclass or a mix has put `next` in the place of `old`.
 * The field keeps its role: a service still provides its key, and a parent is still borrowed.
 */
export function replace(old: Recipe, next: unknown, bakery: string, name: string): Recipe {
  let replacement = recipeOf(next) ?? recipe("given", next)
  if (replacement.kind === "nested") return nest(old, replacement, bakery, name)
  if (replacement.kind === "wrap") {
    // A copy, because the original itself now stands for the wrapper.
    replacement = recipe("wrap", replacement.source, [cakeOf(copyOf(old))])
  }
  const role = roleOf(old)
  if (role === undefined || role.kind === roleOf(replacement)?.kind) return replacement
  return copyOf(role, [cakeOf(replacement)])
}

function roleOf(cake: Recipe): Recipe | undefined {
  if (cake.kind === "handMade") return roleOf(recipeOf(cake.ingredients[0])!)
  return cake.kind === "service" || cake.kind === "parent" ? cake : undefined
}

/** Whether an input builds on the cake that it replaces. */
export function keepsOriginal(input: unknown): boolean {
  const kind = recipeOf(input)?.kind
  return kind === "wrap" || kind === "nested"
}

function nest(old: Recipe | undefined, inputs: Recipe, bakery: string, name: string): Recipe {
  if (old?.kind === "bakery") {
    return copyOf(old, [...old.ingredients, ...inputs.ingredients])
  }
  if (old?.kind === "handMade" || old?.kind === "service" || old?.kind === "wrap") {
    const inner = nest(recipeOf(old.ingredients[0]), inputs, bakery, name)
    return copyOf(old, [cakeOf(inner)])
  }
  throw new DeclarationError(
    "is not a nested bakery, so Cake.nested() cannot reach into it. Give a value or a cake.",
    bakery,
    name,
  )
}

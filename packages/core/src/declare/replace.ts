import { cakeOf, recipeOf } from "./cake-proxy.ts"
import { givenAs } from "./given.ts"
import { copyOf, type Recipe } from "./recipe.ts"

/**
 * The recipe of a field after an input, a subclass or a mix has put `next` in the place of `old`.
 * The field keeps its role: a service still provides its key, and a parent is still borrowed.
 */
export function replace(old: Recipe, next: unknown, bakery: string, name: string): Recipe {
  const given = recipeOf(next) ?? givenAs(next)
  const replacement = given.kind.override?.(given, old, bakery, name) ?? given
  const role = roleOf(old, replacement)
  return role === undefined ? replacement : copyOf(role, [cakeOf(replacement)])
}

export function roleOf(cake: Recipe, next?: Recipe): Recipe | undefined {
  return cake.kind.role?.(cake, next)
}

/** Whether an input builds on the cake that it replaces. */
export function keepsOriginal(input: unknown): boolean {
  return recipeOf(input)?.kind.override !== undefined
}

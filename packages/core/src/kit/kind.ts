// The tools for writing a kind. `Kind`, in `../declare/recipe.ts`, lists the members that a kind
// may have.
import { withAllMembers } from "../declare/basic-kind.ts"
import type { Kind } from "../declare/recipe.ts"
import type { Baking } from "../layer/baking.ts"
import { DeclarationError } from "../report/errors.ts"

export type { Kind, Recipe } from "../declare/recipe.ts"
export { copyOf, recipe, unlisted } from "../declare/recipe.ts"
export type { Baking } from "../layer/baking.ts"
export { adopt, disposing, runEffect, settle } from "../layer/results.ts"
export { asRelease, awaitRecipe } from "../layer/waits.ts"

export function defineKind<Source = unknown>(kind: Kind<Source, Baking<Source>>): Kind<Source> {
  return withAllMembers(kind)
}

/**
 * The `acquire` of a kind that is never baked, because it is replaced by then or its opening is
 * refused.
 */
export function neverBaked(): never {
  throw new DeclarationError("It stands for another cake, and cannot be baked itself.")
}

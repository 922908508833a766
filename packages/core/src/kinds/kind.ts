// All that a kind is written with. `Kind`, in `../declare/recipe.ts`, says what one may state.
import type { Kind } from "../declare/recipe.ts"
import type { Baking } from "../layer/baking.ts"
import { DeclarationError } from "../report/errors.ts"

export type { Kind, Recipe } from "../declare/recipe.ts"
export { copyOf, recipe, unlisted } from "../declare/recipe.ts"
export type { Baking } from "../layer/baking.ts"
export { adopt, borrow, disposing, runEffect, settle } from "../layer/results.ts"
export { asRelease, awaitRecipe } from "../layer/waits.ts"

const members =
  "label acquire check wire defers nests isReference isPerUse services inherit mayRunEffect " +
  "input fill declare override role wraps repeats retriesItself describe origin"
const blank = Object.fromEntries(members.split(" ").map((member) => [member, undefined]))

/** Gives every kind one shape, which keeps reading them fast. */
export function defineKind<Source = unknown>(kind: Kind<Source, Baking<Source>>): Kind<Source> {
  return { ...blank, ...kind }
}

/** The `acquire` of a kind whose place another has taken by then, or whose opening was refused. */
export function neverBaked(): never {
  throw new DeclarationError("It stands for another cake, and cannot be baked itself.")
}

import * as Context from "effect/Context"
import { nameOf } from "../declaring/fields.ts"
import type { BakeryClass } from "../declaring/recipe.ts"

const prefixes = new WeakMap<BakeryClass, string>()
let classes = 0

/**
 * The Context key of one cake, or of the whole bakery. Keys are strings, so each class gets a
 * number: two classes of one name must not collide.
 */
export function keyOf(bakery: BakeryClass, cake?: string): string {
  let prefix = prefixes.get(bakery)
  if (prefix === undefined) {
    prefixes.set(bakery, (prefix = `fresh-bakery/${nameOf(bakery)}#${++classes}`))
  }
  return cake === undefined ? prefix : `${prefix}.${cake}`
}

export function serviceOf(bakery: BakeryClass, cake?: string): Context.Key<unknown, unknown> {
  return Context.Service<unknown, unknown>(keyOf(bakery, cake))
}

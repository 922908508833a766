import * as Context from "effect/Context"
import { nameOf } from "../declaring/fields.ts"
import type { BakeryClass } from "../declaring/recipe.ts"

type Key = Context.Key<unknown, unknown>

const wholeKeys = new WeakMap<BakeryClass, Key>()
let classes = 0

/** The Context key of a whole bakery, or of one of its cakes. */
export function serviceOf(bakery: BakeryClass, cake?: string): Key {
  if (cake !== undefined) return Context.Service(keyOf(bakery, cake))
  let key = wholeKeys.get(bakery)
  if (key === undefined) {
    // Keys are strings, so each class gets a number: two classes of one name must not collide.
    wholeKeys.set(bakery, (key = Context.Service(`fresh-bakery/${nameOf(bakery)}#${++classes}`)))
  }
  return key
}

export function keyOf(bakery: BakeryClass, cake: string): string {
  return `${serviceOf(bakery).key}.${cake}`
}

import { nameOf } from "../declaring/fields.ts"
import type { BakeryClass } from "../declaring/recipe.ts"
import { CycleError, DeclarationError } from "../reporting/errors.ts"

/** The way into a nested bakery: which cake of which bakery nests the next, outermost first. */
export type Nesting = readonly (readonly [bakery: BakeryClass | undefined, cake: string])[]

/** Each level of nesting takes some of the call stack. */
const maxNesting = 100

/** The way one level further in, unless it leads round in a circle. */
export function nestingThrough(
  name: string,
  way: Nesting,
  owner: BakeryClass | undefined,
  cake: string,
): Nesting {
  const nesting: Nesting = [...way, [owner, cake]]
  const start = way.findIndex(([bakery, through]) => bakery === owner && through === cake)
  if (start >= 0) {
    const path = nesting
      .slice(start)
      .map(([bakery, through]) => `${bakery ? nameOf(bakery) : name}.${through}`)
    throw new CycleError(name, path)
  }
  if (nesting.length > maxNesting) {
    throw new DeclarationError(`nests bakeries over ${maxNesting} deep. Flatten them.`, name, cake)
  }
  return nesting
}

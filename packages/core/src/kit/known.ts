// The values that can be had without baking anything.
import type { Recipe } from "../declare/recipe.ts"
import { type Argument, Assembly, Cell } from "../plan/cell.ts"

/** The value that is written in a cake's recipe, if baking would not change that value. */
export function writtenValueOf(cake: Recipe): unknown {
  return cake.kind.written?.(cake)
}

export function knownValueOf(argument: Argument): { value: unknown } | undefined {
  if (argument instanceof Assembly) return undefined
  if (!(argument instanceof Cell)) return { value: argument }
  if (argument.bakedBy !== undefined) return { value: argument.value }
  const written = writtenValueOf(argument.recipe)
  return written === undefined ? undefined : knownValueOf(written)
}

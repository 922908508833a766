// The values that can be had without baking anything.
import { isCake } from "../declare/cake-proxy.ts"
import { isContainer, isEffect, isPromise } from "../declare/values.ts"
import { type Argument, Assembly, Cell } from "../plan/cell.ts"
import { isManager } from "../values/ownership.ts"
import { literal } from "./any.ts"
import type { Recipe } from "./kind.ts"
import { holdsItsValue } from "./value.ts"

/** What a cake's recipe holds, if that is its value as it stands. */
export function writtenValueOf({ kind, source, ingredients: [first] }: Recipe): unknown {
  if (holdsItsValue(kind)) return isCake(source) ? undefined : source
  const isAsIs = !isContainer(first) && !isPromise(first) && !isEffect(first) && !isManager(first)
  return kind === literal && isAsIs ? first : undefined
}

export function knownValueOf(argument: Argument): { value: unknown } | undefined {
  if (argument instanceof Assembly) return undefined
  if (!(argument instanceof Cell)) return { value: argument }
  if (argument.bakedBy !== undefined) return { value: argument.value }
  const written = writtenValueOf(argument.recipe)
  return written === undefined ? undefined : knownValueOf(written)
}

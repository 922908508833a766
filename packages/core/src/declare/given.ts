// Inputs and fields that are not cakes. Their values are never called, awaited or disposed.
import { basicKind } from "./basic-kind.ts"
import { isCake } from "./cake-proxy.ts"
import { type Recipe, recipe, unlisted } from "./recipe.ts"

/** Implements `Kind.written` for a kind whose source is its value. */
export function writtenSource({ source }: Recipe): unknown {
  return isCake(source) ? undefined : source
}

const given = basicKind({
  label: "input",
  input: "given",
  written: writtenSource,
  // A nested bakery's input may be a cell of the outer bakery.
  acquire: (cake) => cake.borrow(cake.resolve(cake.source)),
})

/** The recipe of an input that is not a cake. */
export function givenAs(input: unknown): Recipe {
  return recipe(given, input, undefined, unlisted)
}

const data = basicKind({
  label: "value",
  input: "refused",
  acquire: (cake) => cake.borrow(cake.args()[0]),
})

/** The recipe of a field that is not a cake, although it may contain cakes. */
export function dataOf(field: unknown): Recipe {
  return recipe(data, undefined, [field], unlisted)
}

// Inputs and fields that are no cakes. Nothing calls, awaits or disposes them.
import { basicKind } from "./basic-kind.ts"
import { isCake } from "./cake-proxy.ts"
import { type Recipe, recipe, unlisted } from "./recipe.ts"

/** The `written` of a kind whose source is its value. */
export function writtenSource({ source }: Recipe): unknown {
  return isCake(source) ? undefined : source
}

const given = basicKind({
  label: "input",
  input: "given",
  written: writtenSource,
  // A nested bakery's input may be a cell of the outer one.
  acquire: (cake) => cake.borrow(cake.resolve(cake.source)),
})

/** An input that is no cake. */
export function givenAs(input: unknown): Recipe {
  return recipe(given, input, undefined, unlisted)
}

const data = basicKind({
  label: "value",
  input: "refused",
  acquire: (cake) => cake.borrow(cake.args()[0]),
})

/** A field that is no cake, though it may hold some. */
export function dataOf(field: unknown): Recipe {
  return recipe(data, undefined, [field], unlisted)
}

// Values that nothing calls, awaits or disposes.
import { cakeOf, constructorOf } from "../declare/cake-proxy.ts"
import { valueOf } from "../plan/cell.ts"
import { borrow, copyOf, defineKind, type Kind, type Recipe, recipe, unlisted } from "./kind.ts"

const value = defineKind({
  label: "value",
  acquire: (cake) => borrow(cake, cake.source),
})

export const valueCake = constructorOf(value)

const given = defineKind({
  label: "input",
  input: "given",
  // A nested bakery's input may be a cell of the outer one.
  acquire: (cake) => borrow(cake, valueOf(cake.source)),
})

/** An input that is no cake. */
export function givenAs(input: unknown): Recipe {
  return recipe(given, input, undefined, unlisted)
}

const data = defineKind({
  label: "value",
  input: "refused",
  acquire: (cake) => borrow(cake, cake.args()[0]),
})

/** A field that is no cake, though it may hold some. */
export function dataOf(field: unknown): Recipe {
  return recipe(data, undefined, [field], unlisted)
}

/** The same as a cake. */
export function dataCake(data: unknown): never {
  return cakeOf(copyOf(dataOf(data)))
}

/** Whether a recipe's source is its value, or the cell of an outer reading that has it. */
export function holdsItsValue(kind: Kind): boolean {
  return kind === value || kind === given
}

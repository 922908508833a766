// The kinds of cake that only give another cake a second name.
import { basicKind } from "./basic-kind.ts"
import { cakeOf } from "./cake-proxy.ts"
import { type FieldReference, type Recipe, recipe, unlisted } from "./recipe.ts"

const alias = basicKind({
  label: "alias",
  isAlias: true,
  repeats: true,
  acquire: (cake) => cake.borrow(cake.args()[0]),
})

export function aliasOf(cake: Recipe): Recipe {
  return recipe(alias, undefined, [cakeOf(cake)], unlisted)
}

/** An alias of a cell that an outer reading has baked. */
export function repeatOf(baked: object): Recipe {
  return recipe(alias, undefined, [baked], unlisted)
}

/**
 * What `this.name` gives while a recorder watches. The reference only gets a cell if it is itself a
 * field.
 */
export const reference = basicKind<FieldReference>({
  ...alias,
  isReference: true,
  describe: ({ source }) => `this.${source.name}`,
  wire(cell: { recipe: Recipe }, wiring: { wireEdges(cell: object): void }) {
    cell.recipe = aliasOf(cell.recipe)
    wiring.wireEdges(cell)
  },
})

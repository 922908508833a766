// Other names for a cake.
import { cakeOf } from "../declare/cake-proxy.ts"
import type { FieldReference } from "../declare/recipe.ts"
import type { Cell } from "../plan/cell.ts"
import { borrow, defineKind, type Recipe, recipe, unlisted } from "./kind.ts"

const alias = defineKind({
  label: "alias",
  repeats: true,
  acquire: (cake) => borrow(cake, cake.args()[0]),
})

export function aliasOf(cake: Recipe): Recipe {
  return recipe(alias, undefined, [cakeOf(cake)], unlisted)
}

/** An alias of what an outer reading has baked. */
export function repeatOf(baked: Cell): Recipe {
  return recipe(alias, undefined, [baked], unlisted)
}

/** What `this.name` gives while a recorder watches. It only has a cell when it is a field. */
export const reference = defineKind<FieldReference>({
  ...alias,
  isReference: true,
  describe: ({ source }) => `this.${source.name}`,
  wire(cell: Cell, wiring: { wireEdges(cell: Cell): void }) {
    cell.recipe = aliasOf(cell.recipe)
    wiring.wireEdges(cell)
  },
})

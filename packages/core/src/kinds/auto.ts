import { cakeOf } from "../declare/cake-proxy.ts"
import { callOrNew } from "../declare/call-or-new.ts"
import { isBakery } from "../declare/fields.ts"
import { isEffect } from "../declare/values.ts"
import { valuesByName } from "../kit/by-name.ts"
import { defineKind, type Kind, recipe } from "../kit/kind.ts"
import { followFields, writePlaces } from "../kit/turns.ts"
import type { Cell } from "../plan/cell.ts"
import type { Wiring } from "../plan/wiring.ts"
import { keepResult, mayGiveEffect, statedKind } from "./call.ts"

/** Calls or constructs its only ingredient with the values of the bakery by name. */
const auto: Kind = defineKind({
  ...statedKind("recipe", (cake, source, [wiring]) => {
    const { bakery, plan, table } = wiring as Wiring
    // A recipe that hands back a value which it has read does not own that value.
    const taken: unknown[] = []
    const values = valuesByName({ name: bakery, plan: plan!, cells: table.cells }, cake.cell, taken)
    return keepResult(cake, callOrNew(source, [values]), taken, source)
  }),
  check: ({ ingredients }) => mistakeIn(ingredients),
  mayRunEffect: ({ ingredients }) => mayGiveEffect(ingredients[0]),
  followFields,
  wire(cell: Cell, wiring: Wiring) {
    wiring.wireIngredients(cell)
    // A deferred cake is wired again separately, but still reads the bakery that it is written in.
    let outermost = wiring
    while (outermost.outer !== undefined) outermost = outermost.outer
    cell.args = [...cell.args, outermost]
    if (outermost === wiring) wiring.finish ??= (table, shape) => writePlaces(auto, table, shape)
  },
})

export function autoCake(...ingredients: unknown[]): never {
  return cakeOf(recipe(auto, undefined, ingredients))
}

function mistakeIn([source, ...others]: readonly unknown[]): string | false {
  if (isBakery(source)) {
    return "gives Cake.auto a bakery. Nest it with its inputs: Cake(Other, { name: this.name })."
  }
  if (typeof source !== "function" || isEffect(source)) {
    return "needs a function or a class: Cake.auto(UserService). Write Cake(value) for a value."
  }
  return (
    others.length > 0 &&
    "gives Cake.auto ingredients, but its recipe gets only the bakery's values. " +
      "Write Cake.auto((values) => new Class({ ...values, extra }))."
  )
}

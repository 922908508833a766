import { cakeOf, recipeOf } from "../declare/cake-proxy.ts"
import { nameOf } from "../declare/fields.ts"
import { givenAs } from "../declare/given.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import { keepsOriginal } from "../declare/replace.ts"
import { type AnyEffect, isInputs } from "../declare/values.ts"
import { type Baking, copyOf, defineKind, recipe } from "../kit/kind.ts"
import { openInside } from "../layer/open.ts"
import type { Opening } from "../opening/opening.ts"
import type { Cell } from "../plan/cell.ts"
import { inputSetsOf } from "../plan/inputs.ts"
import { provides } from "../plan/order.ts"
import { readBakery } from "../plan/read.ts"
import type { Wiring } from "../plan/wiring.ts"
import { CycleError } from "../report/errors.ts"

/** A private opening of another bakery. The ingredients are sets of inputs, applied in turn. */
export const bakery = defineKind<BakeryClass>({
  label: "bakery",
  nests: true,
  services: "uses",
  nestsProvider: ({ source }) => hasProvider(source),
  check: ({ ingredients }) =>
    !ingredients.every((inputs) => inputs === undefined || isInputs(inputs)) &&
    "needs the nested bakery's inputs as an object: Cake(Other, { name: this.name }).",
  wire(cell: Cell, wiring: Wiring) {
    cell.args = wireInputs(cell.recipe.ingredients, cell, wiring)
  },
  acquire: (cake) => openInside(cake, cake.cell.inner!()),
})

export function bakeryCake(source: BakeryClass, inputs: readonly unknown[]): never {
  return cakeOf(recipe(bakery, source, inputs))
}

/**
 * A nested bakery's inputs are ingredients of the outer bakery. The nested bakery gets their values
 * as plain inputs.
 */
function wireInputs(sets: readonly unknown[], user: Cell, wiring: Wiring): object[] {
  const wireInput = (input: unknown): unknown => {
    if (!keepsOriginal(input)) return cakeOf(givenAs(wiring.argument(input, user)))
    // This input builds on a cake of the nested bakery. The inputs that it carries for that cake
    // come from the outer bakery too.
    const override = recipeOf(input)!
    return cakeOf(copyOf(override, wireInputs(override.ingredients, user, wiring)))
  }
  return sets.filter(isInputs).map((inputs, at, all) => {
    const isReplaced = (name: string): boolean =>
      all.slice(at + 1).some((later) => Object.hasOwn(later, name) && !keepsOriginal(later[name]))
    const kept = Object.entries(inputs).filter(([name]) => !isReplaced(name))
    return Object.fromEntries(kept.map(([name, input]) => [name, wireInput(input)]))
  })
}

/**
 * Opens a bakery class that is the value of a cake. The plan could not check that class, so cycles
 * are found here.
 */
export function openFound(cake: Baking, found: BakeryClass, inputs: unknown): AnyEffect {
  const path = [nameOf(found)]
  for (let around: Opening | undefined = cake.opening; around; around = around.outer) {
    const { reading } = around
    if (reading.bakery === undefined) continue
    path.unshift(reading.name)
    if (reading.bakery === found) throw new CycleError(cake.opening.reading.name, path)
  }
  return openInside(cake, readBakery(found, inputSetsOf(nameOf(found), inputs), {}))
}

const providing = new WeakMap<BakeryClass, boolean>()

/** Whether a class has a `Cake.provide`. The class is read once, without any inputs. */
function hasProvider(nested: BakeryClass): boolean {
  if (!providing.has(nested)) {
    // A mistake, such as a bakery that nests itself, is reported later, when the class is read for
    // the opening.
    providing.set(nested, false)
    try {
      providing.set(
        nested,
        readBakery(nested, [], { dry: true, apart: true }).plan.order.some(provides),
      )
    } catch {}
  }
  return providing.get(nested)!
}

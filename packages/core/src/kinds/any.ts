// `Cake(source, ...ingredients)`, where the type of the source decides the kind of cake.
import { cakeOf, markOf } from "../declare/cake-proxy.ts"
import { type Callable, callOrNew } from "../declare/call-or-new.ts"
import { isBakery } from "../declare/fields.ts"
import { enter } from "../declare/recipe.ts"
import {
  type AnyEffect,
  isContainer,
  isEffect,
  isPromise,
  isRunningPromise,
} from "../declare/values.ts"
import { type Baking, defineKind, disposing, recipe, settle } from "../kit/kind.ts"
import { Cell } from "../plan/cell.ts"
import { DeclarationError } from "../report/errors.ts"
import { canDispose, isManager } from "../values/disposal.ts"
import { bakeryCake, openFound } from "./bakery.ts"
import { keepResult, mayGiveEffect, notCallable, originOf, plainFunction } from "./call.ts"

export function anyCake(source: unknown, ...ingredients: unknown[]): never {
  // A cake and a service key are functions too.
  if (typeof source === "function" && markOf(source) === undefined && !isEffect(source)) {
    return cakeOf(recipe(plainFunction, source as Callable, ingredients))
  }
  if (isBakery(source)) return bakeryCake(source, ingredients)
  // The Promise may reject before the cake's turn comes. The rejection is reported at that turn.
  if (isRunningPromise(source)) source.catch(() => {})
  const kind = typeof source === "function" ? indirect : literal
  return cakeOf(recipe(kind, undefined, [source, ...ingredients]))
}

/** The kind whose first ingredient is a cake or a service key. */
const indirect = defineKind({
  label: "recipe",
  repeats: true,
  mayRunEffect: ({ ingredients }) => mayGiveEffect(ingredients[0]),
  origin: ({ ingredients }) => originOf(ingredients[0]),
  acquire(cake) {
    const [source, ...args] = cake.args()
    if (typeof source === "function" && !isEffect(source)) {
      if (isBakery(source)) return openFound(cake, source, args[0])
      return keepResult(cake, callOrNew(source as Callable, args), args, source)
    }
    if (args.length > 0) throw new DeclarationError(`It ${notCallable}`)
    if (isManager(source)) return enterManager(cake, source)
    const kept = keepResult(cake, source, cake.cell.args[0] instanceof Cell ? [source] : args)
    // A value that existed already was not made by a recipe, so it is not a leak suspect. A
    // Promise's value comes later, and is judged then.
    if (!isEffect(source)) cake.cell.suspect = undefined
    return kept
  },
})

/** The kind whose first ingredient is data, a Promise, an Effect, a manager or any other value. */
const literal = defineKind({
  ...indirect,
  label: "value",
  check: ({ ingredients }) => ingredients.length > 1 && notCallable,
  written: ({ ingredients: [first] }) =>
    isContainer(first) || isPromise(first) || isEffect(first) || isManager(first)
      ? undefined
      : first,
})

function enterManager(cake: Baking, manager: { [enter](): unknown }): AnyEffect {
  return settle(cake, manager[enter](), (value) =>
    // The manager is disposed once for each time it is entered, even if another cake holds it too.
    cake.borrow(value, canDispose(manager) ? disposing(cake, manager) : undefined),
  )
}

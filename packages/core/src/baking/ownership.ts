import { enter } from "../declaring/recipe.ts"
import { contentsOf, isContainer } from "../graph/ingredients.ts"
import { hasMethod } from "./values.ts"

/** How many cakes of open bakeries hold each disposable object. Only the first can own it. */
const holders = new WeakMap<object, number>()

/** Whether a bakery would dispose this, had it made it. A manager has to be entered first. */
export function isDisposable(value: unknown): value is object {
  return canDispose(value) && !hasMethod(value, enter)
}

export function canDispose(value: unknown): value is object {
  return hasMethod(value, Symbol.asyncDispose) || hasMethod(value, Symbol.dispose)
}

export function isHeld(value: object): boolean {
  return holders.has(value)
}

export function hold(value: object): void {
  holders.set(value, (holders.get(value) ?? 0) + 1)
}

export function letGo(value: object): void {
  const others = holders.get(value)! - 1
  if (others === 0) holders.delete(value)
  else holders.set(value, others)
}

/** Whether a recipe's result is one of its ingredients, or lies in their top two levels of data. */
export function isAmong(result: object, ingredients: readonly unknown[], depth = 2): boolean {
  return ingredients.some(
    (each) =>
      each === result ||
      (depth > 0 && isContainer(each) && isAmong(result, contentsOf(each).members, depth - 1)),
  )
}

export function dispose(value: object): unknown {
  return hasMethod(value, Symbol.asyncDispose)
    ? Promise.resolve(value[Symbol.asyncDispose]())
    : (value as Disposable)[Symbol.dispose]()
}

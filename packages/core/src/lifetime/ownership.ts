import { enter } from "../declare/recipe.ts"
import { contentsOf, isContainer, isObject, isPromise } from "../declare/values.ts"

/** How many cakes of open bakeries hold each disposable object. Only the first can own it. */
const holders = new WeakMap<object, number>()

// These ask with `in` first, because a Proxy mock answers any property with something.

export function isManager(value: unknown): value is { [enter](): unknown } {
  return isObject(value) && enter in value && typeof value[enter] === "function"
}

function isAsyncDisposable(value: object): value is AsyncDisposable {
  return Symbol.asyncDispose in value && typeof value[Symbol.asyncDispose] === "function"
}

export function canDispose(value: unknown): value is object {
  if (!isObject(value)) return false
  return (
    (Symbol.dispose in value && typeof value[Symbol.dispose] === "function") ||
    isAsyncDisposable(value)
  )
}

/** Whether a bakery would dispose this, had it made it. A manager has to be entered first. */
export function isDisposable(value: unknown): value is object {
  return canDispose(value) && !isManager(value)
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

/** Whether a recipe's result is one of its ingredients, or lies in their data, `depth` deep. */
export function isAmong(result: object, ingredients: readonly unknown[], depth: number): boolean {
  for (const each of ingredients) {
    if (each === result) return true
    if (depth > 0 && isContainer(each) && isAmong(result, contentsOf(each).members, depth - 1))
      return true
  }
  return false
}

export function dispose(value: object): unknown {
  return isAsyncDisposable(value)
    ? value[Symbol.asyncDispose]()
    : promiseIn((value as Disposable)[Symbol.dispose]())
}

/** A sync disposer's result means nothing, but one that is async by mistake is still waited for. */
function promiseIn(result: unknown): unknown {
  return isPromise(result) ? result : undefined
}

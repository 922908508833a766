import { peek } from "../declare/probe.ts"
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

/** The first that a value has is the one to advise, so the gentler come first. */
const releaseMethods = [
  "close",
  "quit",
  "end",
  "destroy",
  "disconnect",
  "$disconnect",
  "terminate",
  "shutdown",
  "dispose",
]

/** The name of a method that looks as if it releases the value. */
export function releaseMethodOf(value: object): string | undefined {
  // Spelt out, since each of these is then as fast as a read. Most values have none.
  const hasOne =
    "close" in value ||
    "end" in value ||
    "destroy" in value ||
    "quit" in value ||
    "disconnect" in value ||
    "$disconnect" in value ||
    "terminate" in value ||
    "shutdown" in value ||
    "dispose" in value
  return hasOne ? releaseMethods.find((name) => typeof peek(value, name) === "function") : undefined
}

export function mayNeedRelease(value: unknown): value is object {
  return canDispose(value) || (isObject(value) && releaseMethodOf(value) !== undefined)
}

/**
 * Whether the `method` that releases a recipe's result is that result's own. It is not for what is
 * held already or came `from` the ingredients, nor for an object that inherits it from such a one.
 */
export function isOwn(
  value: object,
  method: PropertyKey,
  from: readonly unknown[],
  depth: number,
): boolean {
  for (let each: object | null = value; each; each = Object.getPrototypeOf(each) as object | null) {
    if (holders.has(each) || isAmong(each, from, depth)) return false
    if (Object.hasOwn(each, method)) break
  }
  return !isProcessStream(value)
}

/** The process makes each of them at its first use, so only a stream is compared with them. */
function isProcessStream(value: object): boolean {
  const { process } = globalThis as Partial<typeof globalThis>
  if (process === undefined || !("pipe" in value)) return false
  if (peek(value, "fd") === 0) return value === process.stdin
  return value === process.stdout || value === process.stderr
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
function isAmong(result: object, ingredients: readonly unknown[], depth: number): boolean {
  for (const each of ingredients) {
    if (each === result) return true
    if (depth > 0 && isContainer(each) && isAmong(result, contentsOf(each).members, depth - 1))
      return true
  }
  return false
}

export function disposerOf(value: object): symbol {
  return isAsyncDisposable(value) ? Symbol.asyncDispose : Symbol.dispose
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

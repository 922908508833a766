// How a value is released, if it can be.
import { peek } from "../declare/probe.ts"
import { enter, type Failure } from "../declare/recipe.ts"
import { isObject, isPromise } from "../declare/values.ts"
import type { Product } from "../types/cake.ts"

// These functions ask with `in` first, because a Proxy mock returns something for any property.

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

/**
 * Whether a bakery would dispose this value if a recipe made it. A manager is only disposed after
 * it is entered.
 */
export function isDisposable(value: unknown): value is object {
  return canDispose(value) && !isManager(value)
}

/**
 * A warning advises the first of these methods that the value has, so the gentler methods come
 * first.
 */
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
  "stop",
]

/** The name of a method that looks as if it releases the value. */
export function releaseMethodOf(value: object): string | undefined {
  // The tests are spelt out, since each is then as fast as a property read. Most values have none
  // of these methods.
  const hasOne =
    "close" in value ||
    "end" in value ||
    "destroy" in value ||
    "quit" in value ||
    "disconnect" in value ||
    "$disconnect" in value ||
    "terminate" in value ||
    "shutdown" in value ||
    "dispose" in value ||
    "stop" in value
  return hasOne ? releaseMethods.find((name) => typeof peek(value, name) === "function") : undefined
}

export function mayNeedRelease(value: unknown): value is object {
  return canDispose(value) || (isObject(value) && releaseMethodOf(value) !== undefined)
}

export function disposerOf(value: object): symbol {
  return isAsyncDisposable(value) ? Symbol.asyncDispose : Symbol.dispose
}

/**
 * Marks a disposer that only calls its object's `close()`. The mark is on the function, so if an
 * object replaces its disposer, the replacement is called. Every copy of this library knows this
 * key.
 */
const closesKey = Symbol.for("fresh-bakery/closes")

interface Closable {
  close(options?: { readonly failure?: unknown }): Promise<void>
}

/**
 * Marks the disposer of a product, an opened bakery or an injector, so that a bakery which owns it
 * passes on its outcome.
 */
export function passesOutcome<Disposer extends () => PromiseLike<void>>(
  disposer: Disposer,
): Disposer {
  return Object.assign(disposer, { [closesKey]: true })
}

export function productOf<A>(value: A, close: Product<A>["close"]): Product<A> {
  return { value, close, [Symbol.asyncDispose]: passesOutcome(() => close()) }
}

export function dispose(value: object, failure: Failure | undefined): unknown {
  if (!isAsyncDisposable(value)) return promiseIn((value as Disposable)[Symbol.dispose]())
  const takesFailure = failure !== undefined && Object.hasOwn(value[Symbol.asyncDispose], closesKey)
  return takesFailure
    ? (value as AsyncDisposable & Closable).close({ failure })
    : value[Symbol.asyncDispose]()
}

/**
 * A sync disposer's result is ignored. But if the disposer is async by mistake, its Promise is
 * still waited for.
 */
function promiseIn(result: unknown): unknown {
  return isPromise(result) ? result : undefined
}

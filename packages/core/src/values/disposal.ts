// How a value is released, if it can be.
import { peek } from "../declare/probe.ts"
import { enter, type Failure } from "../declare/recipe.ts"
import { isObject, isPromise } from "../declare/values.ts"
import type { Product } from "../types/cake.ts"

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
  "stop",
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
 * Marks a disposer that only calls its object's `close()`. The mark is on the function, so an object
 * that puts another disposer in its place is disposed as it asks. Every copy of this library knows it.
 */
const closesKey = Symbol.for("fresh-bakery/closes")

interface Closable {
  close(options?: { readonly failure?: unknown }): Promise<void>
}

/** Lets a bakery that owns a product, an opened bakery or an injector close it with its own outcome. */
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

/** A sync disposer's result means nothing, but one that is async by mistake is still waited for. */
function promiseIn(result: unknown): unknown {
  return isPromise(result) ? result : undefined
}

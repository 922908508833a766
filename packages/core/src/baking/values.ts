import * as Effect from "effect/Effect"

export type AnyEffect = Effect.Effect<unknown, unknown>

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function"
}

/** A Promise of this realm or another. A bare thenable is a value, and its `then` is left alone. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return (
    isObject(value) &&
    "then" in value &&
    (value instanceof Promise || Object.prototype.toString.call(value) === "[object Promise]")
  )
}

/** Its requirements are met by the opening's context: the types of `layer` and `open` see to it. */
export function isEffect(value: unknown): value is AnyEffect {
  return (
    isObject(value) &&
    Effect.TypeId in value &&
    typeof (value as AnyEffect)[Effect.TypeId] === "object"
  )
}

/** The work that a hook's result stands for, if any. */
export function workIn(result: unknown): AnyEffect | undefined {
  if (isPromise(result)) return Effect.uninterruptible(Effect.promise(() => result))
  return isEffect(result) ? result : undefined
}

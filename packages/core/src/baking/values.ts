import * as Effect from "effect/Effect"

export type AnyEffect = Effect.Effect<unknown, unknown>

export function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function"
}

/** What has the type `Promise`, as a query builder may. A bare thenable is a value, and left alone. */
export function isPromise(value: unknown): value is Promise<unknown> {
  if (!isObject(value) || !("then" in value)) return false
  return (
    "catch" in value && Symbol.toStringTag in value && typeof value[Symbol.toStringTag] === "string"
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

/** The work that a hook's result stands for, if any. It is no value, so any thenable counts. */
export function workIn(result: unknown): AnyEffect | undefined {
  if (isEffect(result)) return result
  if (!isObject(result) || !("then" in result)) return undefined
  const promise = Promise.resolve(result)
  return Effect.uninterruptible(Effect.promise(() => promise))
}

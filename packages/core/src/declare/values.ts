import * as Effect from "effect/Effect"
import { descriptorOf } from "./probe.ts"

export type AnyEffect = Effect.Effect<unknown, unknown>

export const inspectKey = Symbol.for("nodejs.util.inspect.custom")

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

/** One that runs whether or not anyone listens, unlike a query builder. It may be another realm's. */
export function isRunningPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise || (isPromise(value) && value[Symbol.toStringTag] === "Promise")
}

/** Its requirements are met by the opening's context: the types of `layer` and `open` see to it. */
export function isEffect(value: unknown): value is AnyEffect {
  return (
    isObject(value) && Effect.TypeId in value && descriptorOf(value, Effect.TypeId) !== undefined
  )
}

/** Arrays, plain objects, Maps and Sets. Instances of any other class are opaque. */
export function isContainer(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === null || prototype === Map.prototype || prototype === Set.prototype) return true
  // Not compared with this realm's prototypes, so that data from a `vm` context counts too.
  return Array.isArray(value) ? Array.isArray(prototype) : Object.getPrototypeOf(prototype) === null
}

/** What a container holds, read without running a getter. A Map's keys and values alternate. */
export function contentsOf(container: object): { members: unknown[]; keys?: PropertyKey[] } {
  if (container instanceof Set) return { members: [...(container as Set<unknown>)] }
  if (container instanceof Map) return { members: [...(container as Map<unknown, unknown>)].flat() }
  // `Reflect.ownKeys` gives the same keys, but takes V8 more than twice as long.
  const keys: PropertyKey[] = Object.getOwnPropertyNames(container)
  for (const symbol of Object.getOwnPropertySymbols(container)) keys.push(symbol)
  const members = keys.map((key): unknown => Object.getOwnPropertyDescriptor(container, key)?.value)
  return { members, keys }
}

export function isInputs(inputs: unknown): inputs is Readonly<Record<string, unknown>> {
  return typeof inputs === "object" && inputs !== null && !Array.isArray(inputs)
}

export function isDuration(ms: unknown): boolean {
  return ms === undefined || (typeof ms === "number" && ms >= 0)
}

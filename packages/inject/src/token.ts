import { InjectError } from "./error.ts"

declare const TokenTypeId: unique symbol

/** Stands for a value that has no class of its own. Made by `token`. */
export interface Token<in out T> {
  readonly name: string
  readonly [TokenTypeId]: (value: T) => T
}

/**
 * The name of a class's own factory, which an injector calls in the place of the constructor.
 *
 * @example
 * class Pool {
 *   static [create](url = inject(Url)) { return Pool.connect(url) }
 * }
 */
export const create: unique symbol = Symbol.for("fresh-bakery/create")

/** With a factory of its own, a class may keep its constructor private. */
export type Class<T = unknown> =
  | (abstract new (...args: never) => T)
  | (Function & { readonly prototype: T; [create](...args: never): unknown })

/** What a lookup asks for: a class, an abstract class or a token. It goes by identity. */
export type Key<T> = Class<T> | Token<T>

export type AnyKey = Class | { readonly name: string }

/**
 * A key for a value that has no class of its own. The name is only for messages.
 *
 * @example
 * const Port = token<number>("port")
 */
export function token<T>(name: string): Token<T> {
  return Object.freeze({ name }) as Token<T>
}

/** The class behind each that `wrap` has made. The two are one key. */
export const wrappedClasses = new WeakMap<AnyKey, AnyKey>()

export function identityOf(key: AnyKey): AnyKey {
  return wrappedClasses.get(key) ?? key
}

export function nameOfKey(key: AnyKey): string {
  return key.name || "(anonymous class)"
}

/** `undefined` here is most often a class that an import circle has not defined yet. */
export function assertKey(key: unknown, path: readonly string[]): asserts key is AnyKey {
  if (Object(key) === key && typeof (key as AnyKey).name === "string") return
  const problem = "not a class or a token. Check for an import circle, or make a key with token()."
  throw new InjectError([...path, `(${typeof key})`], problem)
}

/** The class that an instance can be looked up by. Primitives, functions and plain data have none. */
export function classOf(instance: unknown): Class | undefined {
  if (typeof instance !== "object" || instance === null || Array.isArray(instance)) return undefined
  const made = (Object.getPrototypeOf(instance) as { constructor?: unknown } | null)?.constructor
  return typeof made === "function" && made !== Object ? (made as Class) : undefined
}

export function basesOf(key: AnyKey): AnyKey[] {
  const base: unknown = Object.getPrototypeOf(key)
  const isClass = typeof base === "function" && base.prototype !== undefined && base !== Object
  return isClass ? [identityOf(base), ...basesOf(base)] : []
}

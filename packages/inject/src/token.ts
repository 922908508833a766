import { InjectError } from "./error.ts"

declare const TokenTypeId: unique symbol

/**
 * What `token` returns: a key for a value of the type `T` that has no class of its own.
 *
 * @category Keys
 */
export interface Token<in out T> {
  /** The name that error messages show. */
  readonly name: string
  readonly [TokenTypeId]: (value: T) => T
}

/**
 * The key of a static method that an injector calls in the place of the class's constructor. Use it
 * for a class that is made asynchronously, or whose constructor is private. If subclasses inherit
 * the method, write `new this()` in it, since it has to make an instance of the class that was
 * asked for.
 *
 * @category Keys
 *
 * @example
 * class Pool {
 *   static [create](url = inject(Url)) {
 *     return Pool.connect(url)
 *   }
 * }
 */
export const create: unique symbol = Symbol.for("fresh-bakery/create")

/** With a factory of its own, a class may keep its constructor private. */
export type Class<T = unknown> =
  | (abstract new (...args: never) => T)
  | (Function & { readonly prototype: T; [create](...args: never): unknown })

/**
 * What a lookup asks for: a class, an abstract class or a `Token`. Keys are compared by identity,
 * never by name.
 *
 * A base class finds the value that is registered under exactly that class, or else the first
 * subclass that was registered.
 *
 * @category Keys
 */
export type Key<T> = Class<T> | Token<T>

export type AnyKey = Class | { readonly name: string }

/**
 * Makes a key for a value that has no class of its own, such as a number or an interface. The name
 * only appears in messages, so two tokens with the same name are different keys.
 *
 * @category Keys
 *
 * @example
 * const Port = token<number>("port")
 * injector.register(8080, { as: Port })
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

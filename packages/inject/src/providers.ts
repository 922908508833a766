import { Cake, type CakeRef, type Resource } from "@fresh-bakery/core"
import { type AnyKey, type Class, create, identityOf, nameOfKey } from "./token.ts"

/** How long a value is kept: where it is registered, in each scope that asks, or not at all. */
export type Lifetime = "singleton" | "scoped" | "transient"

/** Makes a `T`. Its default parameters are injected. A generator yields it, and resumes at close. */
export type Factory<T> = () => T | Promise<T> | Resource<T>

/** How to get one value: bake a cake, or read what is there already. */
export type Provider = Baker | { readonly read: () => unknown }

export interface Baker {
  readonly name: string
  /** The class or function that the user wrote. Meeting it again on one way is a cycle. */
  readonly source: unknown
  readonly lifetime: Lifetime
  readonly cake: CakeRef<unknown, unknown>
  /** Known beforehand to need a wait, so that a synchronous lookup does not even start it. */
  readonly isAsync: boolean
}

/** The provider of each class that `singleton` has marked. */
export const singletons = new WeakMap<AnyKey, Baker>()

/** Marks a class to be made once by an `auto` injector. It is a decorator, or a plain call. */
export function singleton<T extends Class>(target: T, _context?: ClassDecoratorContext): T {
  singletons.set(identityOf(target), classProvider(target, [], "singleton"))
  return target
}

export function classProvider(target: Class, args: readonly unknown[], lifetime: Lifetime): Baker {
  const factory = (target as { [create]?: (...args: unknown[]) => unknown })[create]
  const name = nameOfKey(target)
  if (factory === undefined) {
    const cake = Cake.call((): unknown => Reflect.construct(target, args))
    return { name, source: target, lifetime, cake, isAsync: false }
  }
  const made = cakeOf(() => factory.apply(target, [...args]))
  const cake = Object.hasOwn(target, create)
    ? made
    : Cake.call((instance) => asInstanceOf(target, instance), made)
  return { name, source: target, lifetime, cake, isAsync: isAsync(factory) }
}

export function factoryProvider(key: AnyKey, factory: () => unknown, lifetime: Lifetime): Baker {
  return {
    name: nameOfKey(key),
    source: factory,
    lifetime,
    cake: cakeOf(factory),
    isAsync: isAsync(factory),
  }
}

/** Goes by the result, since a plain function may return a generator: `() => connect(url)`. */
function cakeOf(factory: () => unknown): CakeRef<unknown, unknown> {
  const result = Cake.call(factory)
  return Cake.select(Cake.call(isGenerator, result), {
    true: Cake.resource((generator) => generator as Resource<unknown>, result),
    false: result,
  })
}

function isAsync(factory: unknown): boolean {
  return Object.prototype.toString.call(factory).includes("Async")
}

function asInstanceOf(target: Class, instance: unknown): unknown {
  if (instance instanceof target) return instance
  throw new TypeError(
    "the [create] that it inherits makes another class. Write `new this()` there.",
  )
}

export type AnyGenerator = Record<"next" | "return" | "throw", (value: unknown) => unknown>

export function isGenerator(value: unknown): value is AnyGenerator {
  return Object.prototype.toString.call(value).endsWith("Generator]")
}

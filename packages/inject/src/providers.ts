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
  const own = (target as { [create]?: (...args: unknown[]) => unknown })[create]
  const make = (): unknown => (own ? own.apply(target, [...args]) : Reflect.construct(target, args))
  return provider(target, target, lifetime, make, own)
}

export function factoryProvider(key: AnyKey, factory: () => unknown, lifetime: Lifetime): Baker {
  return provider(key, factory, lifetime, factory, factory)
}

function provider(
  key: AnyKey,
  source: unknown,
  lifetime: Lifetime,
  make: () => unknown,
  written: unknown,
): Baker {
  const kind = Object.prototype.toString.call(written)
  return {
    name: nameOfKey(key),
    source,
    lifetime,
    cake: kind.includes("Generator")
      ? Cake.resource(make as () => Resource<unknown>)
      : Cake.call(make),
    isAsync: kind.includes("Async"),
  }
}

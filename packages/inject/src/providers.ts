import { Cake, type CakeRef, type Resource } from "@fresh-bakery/core"
import { isPromise } from "@fresh-bakery/core/internal"
import { type AnyKey, type Class, create, identityOf, nameOfKey } from "./token.ts"

/** How long a value is kept: where it is registered, in each scope that asks, or not at all. */
export type Lifetime = "singleton" | "scoped" | "transient"

/** Makes a `T`. Its default parameters are injected. A generator yields it, and resumes at close. */
export type Factory<T> = () => T | Promise<T> | Resource<T>

/** How to get one value: bake a cake, or read what is there already. */
export type Provider =
  | Baker
  | { readonly read: () => unknown; readonly onReplaced?: (() => void) | undefined }

type AnyCake = CakeRef<unknown, unknown>

export interface Baker {
  readonly name: string
  /** The class or function that the user wrote. Meeting it again on one way is a cycle. */
  readonly source: unknown
  readonly lifetime: Lifetime
  readonly cake: AnyCake
  /** Known beforehand to need a wait, so that a synchronous lookup does not even start it. */
  readonly isAsync: boolean
}

/** The provider of each class that `singleton` has marked. */
export const singletons = new WeakMap<AnyKey, Baker>()

/**
 * Marks a class so that an injector with the option `auto` constructs it once, and not at each
 * lookup. Use it as a class decorator, or call it with the class.
 *
 * @category Injectors
 *
 * @example
 * singleton(Clock)
 */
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
  const check = Object.hasOwn(target, create)
    ? undefined
    : (instance: unknown) => asInstanceOf(target, instance)
  const cake = cakeOf(() => factory.apply(target, [...args]), check)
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

/** What a provider's cake gives in the place of a generator: the cake that runs it, to bake next. */
export class Unstarted {
  readonly cake: AnyCake

  constructor(cake: AnyCake) {
    this.cake = cake
  }
}

/**
 * Goes by the result, since a plain function may return a generator: `() => connect(url)`. A cake
 * that chose between the two would stay in memory until the close, even with nothing to release.
 */
function cakeOf(factory: () => unknown, check?: (value: unknown) => unknown): AnyCake {
  const checked = (cake: AnyCake): AnyCake =>
    check ? Cake.call((value) => (value instanceof Unstarted ? value : check(value)), cake) : cake
  const sort = (result: unknown): unknown =>
    isGenerator(result)
      ? new Unstarted(checked(Cake.resource(() => result as unknown as Resource<unknown>)))
      : result
  return checked(
    Cake.call((): unknown => {
      const result = factory()
      return isPromise(result) ? Promise.resolve(result).then(sort) : sort(result)
    }),
  )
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

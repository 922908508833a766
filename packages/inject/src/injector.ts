import {
  areCloseOptions,
  type Callable,
  isConstructor,
  passesOutcome,
  type Stored,
  View,
} from "@fresh-bakery/core/internal"
import { runIn } from "./call.ts"
import type { CloseOptions, Lookup } from "./container.ts"
import { InjectError } from "./error.ts"
import { Place } from "./place.ts"
import { classProvider, type Factory, factoryProvider, type Lifetime } from "./providers.ts"
import type { Placement } from "./registry.ts"
import {
  type AnyKey,
  assertKey,
  type Class,
  classOf,
  type create,
  type Key,
  nameOfKey,
} from "./token.ts"
import { wrap } from "./wrap.ts"

type Replace = { readonly replace: boolean }

/** A class that needs no fixed argument. */
type Injectable = (new () => unknown) | (Function & { [create](): unknown })

type ArgumentsOf<C> = C extends { [create](...args: infer Args): unknown }
  ? Args
  : C extends new (...args: infer Args) => unknown
    ? Args
    : never

const lifetimes: readonly unknown[] = ["singleton", "scoped", "transient"]

/**
 * Finds a dependency by its class. A default parameter or a field says what it wants by `inject`.
 * Closing it releases what it made, in reverse.
 *
 * @example
 * class Hamburger {
 *   bun = inject(Bun)
 * }
 * await using injector = new Injector([Hamburger, Bun])
 * injector.get(Hamburger)
 */
export class Injector implements AsyncDisposable {
  #place: Place

  /** With `auto`, a class that is not registered is constructed afresh at each lookup. */
  constructor(classes: readonly Injectable[] = [], options?: { readonly auto?: boolean }) {
    this.#place = new Place(options?.auto ?? false)
    for (const each of classes) this.add(each as new () => unknown)
  }

  /** Borrows the cakes of an open bakery, each by its class. It never releases them. */
  static from(bakery: object): Injector {
    if (View.stateOf(bakery) === undefined) {
      throw new InjectError(["Injector.from"], "it takes an open bakery. Pass what open() gave.")
    }
    const injector = new Injector()
    const cakes = new Map<Class, Map<unknown, string>>()
    for (const [name, value] of Object.entries(bakery)) {
      const key = classOf(value)
      if (key !== undefined)
        cakes.set(key, (cakes.get(key) ?? new Map<unknown, string>()).set(value, name))
    }
    for (const [key, byValue] of cakes) {
      const names = [...byValue.values()]
      const read = (): unknown => {
        if (names.length === 1) return Reflect.get(bakery, names[0]!)
        const problem = `the cakes ${names.join(" and ")} have this class. Register one with { replace: true }.`
        throw new InjectError([nameOfKey(key)], problem)
      }
      injector.#place.latest.registry.set(key, { read }, {})
    }
    return injector
  }

  /** Registers a class as a singleton, with its leading arguments. `{ replace: true }` may follow. */
  add<C extends Class>(
    target: C,
    ...args: ArgumentsOf<C> | [...ArgumentsOf<C>, Replace] | OnlyReplace<C>
  ): this
  add(target: Class, ...args: unknown[]): this {
    if (typeof target !== "function") {
      throw new InjectError(
        ["add"],
        "it takes a class. Check for an import circle, or use register().",
      )
    }
    const last = args.at(-1)
    const hasOptions =
      Object(last) === last && !classOf(last) && Object.keys(last!).join() === "replace"
    const options = hasOptions ? (args.pop() as Replace) : {}
    this.#place.latest.registry.set(target, classProvider(target, args, "singleton"), options)
    return this
  }

  /** Registers a value under `as`. It stays the caller's to release. */
  register<T>(instance: NoInfer<T>, options: Placement & { readonly as: Key<T> }): this
  /** Registers an instance under its class, and its base classes. It stays the caller's to release. */
  register(instance: object, options?: Placement & { readonly as?: never }): this
  register(instance: unknown, options: Placement & { readonly as?: AnyKey } = {}): this {
    const key = options.as ?? classOf(instance)
    if (key === undefined) throw new InjectError(["register"], whyNoKey(instance))
    assertKey(key, ["register"])
    const { registry, store } = this.#place.latest
    const provider = { read: () => instance, onReplaced: (): void => forget?.() }
    registry.set(key, provider, { ...options, overwriteBases: options.overwriteBases ?? true })
    // So that a factory which returns it does not take it for its own.
    const forget = store.borrow(instance)
    return this
  }

  /** Registers a function that makes the value, by default once. Its own parameters are injected. */
  factory<T>(
    key: Key<T>,
    factory: Factory<NoInfer<T>>,
    { lifetime = "singleton", ...placement }: Placement & { readonly lifetime?: Lifetime } = {},
  ): this {
    assertKey(key, ["factory"])
    if (typeof factory !== "function" || !lifetimes.includes(lifetime)) {
      const problem = `factory() takes a function, and a lifetime of ${lifetimes.join(", ")}.`
      throw new InjectError([nameOfKey(key)], problem)
    }
    this.#place.latest.registry.set(key, factoryProvider(key, factory, lifetime), placement)
    return this
  }

  /** The value of a key. Inside `scope.run`, that scope answers. */
  get<T>(key: Key<T>, options?: { readonly optional?: false }): T
  /** The value of a key, or `undefined` if nothing is registered for it. */
  get<T>(key: Key<T>, options: { readonly optional: boolean }): T | undefined
  get(key: AnyKey, options?: Lookup): unknown {
    return (this.#place.entered.lookUp(key, options, false) as Stored).value
  }

  /** The value of a key whose provider may be async. Concurrent calls build it once. */
  getAsync<T>(key: Key<T>, options?: { readonly optional?: false }): Promise<T>
  getAsync<T>(key: Key<T>, options: { readonly optional: boolean }): Promise<T | undefined>
  async getAsync(key: AnyKey, options?: Lookup): Promise<unknown> {
    return (await this.#place.entered.lookUp(key, options, true)).value
  }

  /** Whether something is registered for a key. It builds nothing. */
  has<T>(key: Key<T>): boolean {
    return this.#place.entered.find(key) !== undefined
  }

  /**
   * A function, method or class in which `inject` asks this injector. It is also a decorator.
   * An argument that the caller passes wins, and then no provider runs.
   */
  readonly wrap = <T extends ((...args: never) => unknown) | Class>(
    target: T,
    context?: DecoratorContext,
  ): T => wrap(this.#place, target, context) as T

  /** A child injector. It sees this one's registrations, may shadow them, and has its own scoped values. */
  scope(): Injector {
    const child = new Injector()
    child.#place = new Place(this.#place.auto, this.#place.container)
    return child
  }

  /** Runs `work`, all that it starts and a generator that it gives, with `inject` asking this injector. */
  run<Result>(work: () => Result): Result {
    return runIn(this.#place.container, undefined, work) as Result
  }

  /** Runs `work` in a new scope, closes that with its outcome, and gives its result. */
  async use<Result>(work: (scope: Injector) => Result): Promise<Awaited<Result>> {
    if (typeof work !== "function") {
      throw new InjectError(["use"], "it takes a function, which gets the scope.")
    }
    if (this.#place.container.store.isSpent) {
      throw new InjectError(["use"], "the injector is closed. Use it before close().")
    }
    const scope = this.scope()
    const close = (failure?: unknown): Promise<void> => {
      scope.#place.latest.isOutcomeKnown = true
      return scope.close({ failure })
    }
    // The close is part of the work, so that no other can come between them.
    return await scope.run(async (): Promise<Awaited<Result>> => {
      let result: Awaited<Result>
      try {
        result = await work(scope)
      } catch (cause) {
        await close({ cause })
        throw cause
      }
      await close()
      return result
    })
  }

  /** Releases what it made and closes its scopes, and forgets every registration. It stays usable. */
  clear(): Promise<void> {
    return this.#place.clear()
  }

  /** Closes its scopes, and releases what it made. Work that this cuts short counts as failed. */
  async close(options?: CloseOptions): Promise<void> {
    const { latest } = this.#place
    if (areCloseOptions(options)) return latest.close({ ...options })
    // It may have been meant as a failure, so it must not count as success.
    const remedy = "it takes { failure, closeTimeout, closeWithin }, with times in ms."
    const failure = new InjectError(["close"], `${remedy} It has closed with a failed outcome.`)
    await latest.close({ failure })
    throw failure
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  static {
    // oxlint-disable-next-line typescript/unbound-method -- it is marked, not called
    passesOutcome(this.prototype[Symbol.asyncDispose])
  }
}

type OnlyReplace<C> = [] extends ArgumentsOf<C> ? [Replace] : never

function whyNoKey(instance: unknown): string {
  if (instance === undefined) {
    return "it got undefined. Check for an import circle, or pass { as: token }."
  }
  if (typeof instance !== "function") {
    return "a primitive or plain object has no class. Pass { as: token }."
  }
  return isConstructor(instance as Callable)
    ? `it takes an instance, and got a class. Use add(${instance.name || "Class"}).`
    : "it takes an instance, and got a function. Use factory(Key, fn), or pass { as: token } if the function is the value."
}

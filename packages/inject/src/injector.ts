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
 * A container that finds a dependency by its class or its token. A class says what it needs by
 * calling `inject` in a default parameter or a field. Closing the injector releases what it has
 * made, dependents first.
 *
 * **Its wiring is not checked at compile time**, so a missing registration only shows at the first
 * lookup. Prefer a bakery for start-up, and an injector for many small classes or for plug-ins.
 *
 * @category Injectors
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

  /**
   * Makes an injector, and registers each of `classes` as a singleton. With `{ auto: true }`, a
   * class that is not registered is constructed anew at each lookup, or once if `singleton` has
   * marked it.
   */
  constructor(classes: readonly Injectable[] = [], options?: { readonly auto?: boolean }) {
    this.#place = new Place(options?.auto ?? false)
    for (const each of classes) this.add(each as new () => unknown)
  }

  /**
   * Makes an injector that finds the values of an open bakery by their classes. It never releases
   * those values, and does not keep the bakery open. A base class finds the first cake that extends
   * it. If two cakes have the same class, a lookup of that class is an error until you register one
   * of them with `{ replace: true }`.
   */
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

  /**
   * Registers a class as a singleton, which is constructed at its first lookup. `args` are the
   * constructor's leading arguments. If the class has a static `create` method, that method is
   * called instead of the constructor. To replace an earlier registration, pass `{ replace: true }`
   * last.
   */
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

  /**
   * With `{ as: key }`, it registers a ready value under that key. The value stays yours to
   * release. A primitive or a plain object has no class, so it needs `as`.
   */
  register<T>(instance: NoInfer<T>, options: Placement & { readonly as: Key<T> }): this
  /**
   * Without `as`, it registers an instance under its class, and its base classes find it too. The
   * instance stays yours to release.
   */
  register(instance: object, options?: Placement & { readonly as?: never }): this
  register(instance: unknown, options: Placement & { readonly as?: AnyKey } = {}): this {
    const key = options.as ?? classOf(instance)
    if (key === undefined) throw new InjectError(["register"], whyNoKey(instance))
    assertKey(key, ["register"])
    const { registry, store } = this.#place.latest
    const provider = { read: () => instance, onReplaced: (): void => forget?.() }
    registry.set(key, provider, { ...options, overwriteBases: options.overwriteBases ?? true })
    // The instance is marked as borrowed, so that a factory which returns it does not dispose it.
    const forget = store.borrow(instance)
    return this
  }

  /**
   * Registers a function that makes the value of a key. The function may be async, and may call
   * `inject`. It may also be a generator that yields the value once and resumes at the close, as
   * for `Cake.resource`.
   *
   * The option `lifetime` says how long the value is kept:
   *
   * - `"singleton"`, the default, makes the value once. The injector in which it is registered
   *   releases it. A root's singleton cannot ask for a scoped value.
   * - `"scoped"` makes a value for each scope that asks, and that scope releases it.
   * - `"transient"` makes a value at each lookup, and the injector that was asked releases it. Ask
   *   for disposable transients in a scope, or they pile up until the root closes.
   *
   * @example
   * injector.factory(Tx, transaction, { lifetime: "scoped" })
   */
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

  /**
   * Returns the value of a key, and makes the value first if necessary. It throws an `InjectError`
   * if the key is not registered, if there is a cycle, or if the provider is async and has not
   * finished. What a failed lookup has made is released at the close.
   *
   * Inside `scope.run`, the scope answers, even if you ask one of its ancestors.
   */
  get<T>(key: Key<T>, options?: { readonly optional?: false }): T
  /** With `{ optional: true }`, a key that is not registered gives `undefined`. */
  get<T>(key: Key<T>, options: { readonly optional: boolean }): T | undefined
  get(key: AnyKey, options?: Lookup): unknown {
    return (this.#place.entered.lookUp(key, options, false) as Stored).value
  }

  /**
   * Gives the value of a key as `get` does, and waits for it if its provider is async. Concurrent
   * calls build the value once. A cycle is an error, across an `await` too.
   */
  getAsync<T>(key: Key<T>, options?: { readonly optional?: false }): Promise<T>
  getAsync<T>(key: Key<T>, options: { readonly optional: boolean }): Promise<T | undefined>
  async getAsync(key: AnyKey, options?: Lookup): Promise<unknown> {
    return (await this.#place.entered.lookUp(key, options, true)).value
  }

  /** Tells whether something is registered for a key. It builds nothing. */
  has<T>(key: Key<T>): boolean {
    return this.#place.entered.find(key) !== undefined
  }

  /**
   * Returns a version of a function, a method or a class in which `inject` asks this injector. The
   * dependencies may be registered later. An argument that the caller passes wins, and then no
   * provider runs for it. Pass `undefined` to keep an injected argument's place.
   *
   * It is also a decorator for a class or a method, but not for a method under
   * `experimentalDecorators`. It cannot decorate a field or a parameter. esbuild breaks a private
   * static method when both its class and a member are decorated, so call `wrap(Class)` in that
   * case.
   *
   * @example
   * const search = injector.wrap((item: string, bag = inject(Handbag)) => bag.find(item))
   * search("keys")
   */
  readonly wrap = <T extends ((...args: never) => unknown) | Class>(
    target: T,
    context?: DecoratorContext,
  ): T => wrap(this.#place, target, context) as T

  /**
   * Makes a child injector, such as for one request. The scope sees this injector's registrations,
   * and has its own scoped values. It may shadow a registration, also with a subclass. Enter the
   * scope with `scope.run`, and close it when you have finished. `Injector.use` does all of
   * this in one call.
   */
  scope(): Injector {
    const child = new Injector()
    child.#place = new Place(this.#place.auto, this.#place.container)
    return child
  }

  /**
   * Runs `work` so that `inject` asks this injector. That holds for all that `work` starts, and for
   * a generator that it returns. Inside `scope.run`, the scope also answers lookups on its
   * ancestors, but `root.register` still registers on the root.
   *
   * A callback that a pool or an event emitter calls runs in the scope of its caller, so pass it
   * through `scope.wrap`. Work that outlives its scope can still look up singletons, but gets an
   * `InjectError` for a scoped value.
   */
  run<Result>(work: () => Result): Result {
    return runIn(this.#place.container, undefined, work) as Result
  }

  /**
   * Runs `work` in a new scope, closes the scope with the outcome of `work`, and gives the result.
   * Prefer it to `await using` for a transaction, since `await using` cannot see a throw.
   *
   * @example
   * await root.use(() => inject(Orders).add(order))
   */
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
    // The close is part of the work, so that no other close can come between the work's end and
    // this close.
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

  /**
   * Closes the scopes and releases the values as `close` does, and forgets every registration. The
   * injector is then empty, and can be used again.
   */
  clear(): Promise<void> {
    return this.#place.clear()
  }

  /**
   * Closes the injector's scopes, and then releases what it has made, dependents first. A release
   * can still look up the values that are built. If a release fails, this call and all calls that
   * overlap it reject with a `CloseError`.
   *
   * A release sees a failed outcome after a stated `failure`, a throw in `use`, or an earlier
   * release that failed. It also sees a failure if the close cuts short a call of `injector.run` or `injector.use`, or a
   * wrapped call. That work goes on and may still resolve, although it was rolled back. A root's
   * singletons are not told of work that was cut short, and work may close its own scope without
   * failing it.
   */
  async close(options?: CloseOptions): Promise<void> {
    const { latest } = this.#place
    if (areCloseOptions(options)) return latest.close({ ...options })
    // A wrong argument may have been meant as a failure, so it must not count as success.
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

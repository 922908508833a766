import { Cake } from "@fresh-bakery/core"
import { type Stored, View } from "@fresh-bakery/core/internal"
import { Container, type Lookup } from "./container.ts"
import { InjectError } from "./error.ts"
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
  #container: Container

  /** With `auto`, a class that is not registered is constructed afresh at each lookup. */
  constructor(classes: readonly Injectable[] = [], options?: { readonly auto?: boolean }) {
    this.#container = new Container(options?.auto ?? false)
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
      injector.#container.registry.set(key, { read }, {})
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
    this.#container.registry.set(target, classProvider(target, args, "singleton"), options)
    return this
  }

  /** Registers a value under `as`. It stays the caller's to release. */
  register<T>(instance: NoInfer<T>, options: Placement & { readonly as: Key<T> }): this
  /** Registers an instance under its class, and its base classes. It stays the caller's to release. */
  register(instance: object, options?: Placement & { readonly as?: never }): this
  register(instance: unknown, options: Placement & { readonly as?: AnyKey } = {}): this {
    const key = options.as ?? classOf(instance)
    if (key === undefined) {
      throw new InjectError(
        ["register"],
        "a primitive or plain object has no class. Pass { as: token }.",
      )
    }
    assertKey(key, ["register"])
    const { registry, store } = this.#container
    registry.set(
      key,
      { read: () => instance },
      { ...options, overwriteBases: options.overwriteBases ?? true },
    )
    // Held as a value, so that a factory which returns it does not take it for its own.
    if (!store.isClosed) void store.bake(nameOfKey(key), Cake.value(instance))
    return this
  }

  /** Registers a function that makes the value, by default once. Its own parameters are injected. */
  factory<T>(
    key: Key<T>,
    factory: Factory<NoInfer<T>>,
    {
      lifetime = "singleton",
      replace,
    }: { readonly lifetime?: Lifetime; readonly replace?: boolean } = {},
  ): this {
    assertKey(key, ["factory"])
    if (typeof factory !== "function" || !lifetimes.includes(lifetime)) {
      const problem = `factory() takes a function, and a lifetime of ${lifetimes.join(", ")}.`
      throw new InjectError([nameOfKey(key)], problem)
    }
    this.#container.registry.set(key, factoryProvider(key, factory, lifetime), { replace })
    return this
  }

  /** The value of a key. Inside `scope.run`, that scope answers. */
  get<T>(key: Key<T>, options?: { readonly optional?: false }): T
  /** The value of a key, or `undefined` if nothing is registered for it. */
  get<T>(key: Key<T>, options: { readonly optional: boolean }): T | undefined
  get(key: AnyKey, options?: Lookup): unknown {
    return (this.#container.entered.lookUp(key, options, false) as Stored).value
  }

  /** The value of a key whose provider may be async. Concurrent calls build it once. */
  getAsync<T>(key: Key<T>, options?: { readonly optional?: false }): Promise<T>
  getAsync<T>(key: Key<T>, options: { readonly optional: boolean }): Promise<T | undefined>
  async getAsync(key: AnyKey, options?: Lookup): Promise<unknown> {
    return (await this.#container.entered.lookUp(key, options, true)).value
  }

  /** Whether something is registered for a key. It builds nothing. */
  has<T>(key: Key<T>): boolean {
    return this.#container.entered.find(key) !== undefined
  }

  /**
   * A function, method or class in which `inject` asks this injector. It is also a decorator.
   * An argument that the caller passes wins, and then no provider runs.
   */
  readonly wrap = <T extends ((...args: never) => unknown) | Class>(
    target: T,
    _context?: DecoratorContext,
  ): T => wrap(this.#container, target) as T

  /** A child injector. It sees this one's registrations, may shadow them, and has its own scoped values. */
  scope(): Injector {
    const child = new Injector()
    child.#container = this.#container.scope()
    return child
  }

  /** Runs `work`, and all that it starts, with `inject` asking this injector. */
  run<Result>(work: () => Result): Result {
    return this.#container.enter(work)
  }

  /** Releases what it made and closes its scopes, and forgets every registration. It stays usable. */
  async clear(): Promise<void> {
    if (!this.#container.store.isClosed) await this.run(() => this.#container.empty().close())
  }

  /** Closes its scopes, and releases what it made. `failure` states that the work failed. */
  async close(options?: { readonly failure?: unknown }): Promise<void> {
    await this.run(() => this.#container.store.close(options?.failure))
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

type OnlyReplace<C> = [] extends ArgumentsOf<C> ? [Replace] : never

import type { Stored } from "@fresh-bakery/core/internal"
import { type Container, Frame, type Lookup } from "./container.ts"
import { shared, twoCopies } from "./copies.ts"
import { InjectError } from "./error.ts"
import { Injector } from "./injector.ts"
import type { Place } from "./place.ts"
import { type Factory, singletons } from "./providers.ts"
import { type AnyKey, assertKey, identityOf, type Key, nameOfKey } from "./token.ts"

/**
 * The injector that answers `inject` when no other injector is constructing a class or running a
 * call. It has the option `auto`, so it constructs any class that is not registered.
 *
 * @category Injectors
 */
export const defaultInjector: Injector = new Injector([], { auto: true })

const defaultPlace = defaultInjector.run(() => Frame.current()!.container.place as Place)
defaultPlace.isDefault = true
shared.claims.push((key, alsoByDefault) =>
  alsoByDefault ? defaultPlace.container.find(key) !== undefined : singletons.has(identityOf(key)),
)

/** @inline */
interface Fallback<T> {
  /**
   * Makes the value if nothing is registered for the key. The value lasts until the wrapped call's
   * Promise or generator has ended, and its release sees that call's failure. In a constructor, the
   * value lasts as long as the injector.
   */
  readonly provider?: Factory<T>
}

/**
 * Looks up a dependency from a default parameter or a field's initialiser. It asks the injector
 * that is constructing the class or running the call. It throws an `InjectError` if the key is not
 * registered, unless you pass `{ optional: true }`, which gives `undefined` instead.
 *
 * **Anywhere else it silently asks `defaultInjector`.** That also happens in a wrapped class's
 * getters and methods, and in the fields of its subclasses. Wrap the method or the subclass too.
 *
 * It cannot wait for an async provider. It fails until `injectAsync` or `getAsync` has built that
 * value, and it always fails if the async provider is transient.
 *
 * @category Injectors
 *
 * @example
 * class Hamburger {
 *   constructor(readonly bun = inject(Bun)) {}
 * }
 */
export function inject<T>(
  key: Key<T>,
  options?: NoInfer<Fallback<T>> & { readonly optional?: false },
): T
export function inject<T>(key: Key<T>, options: { readonly optional: boolean }): T | undefined
export function inject(key: AnyKey, options?: Lookup): unknown {
  return (containerFor(key).lookUp(key, options, false) as Stored).value
}

/**
 * Looks up a dependency as `inject` does, and waits for it if its provider is async. Concurrent
 * calls build the value once. A cycle is an error, across an `await` too.
 *
 * @category Injectors
 *
 * @example
 * injector.factory(Users, async () => new Users(await injectAsync(Db)))
 */
export function injectAsync<T>(
  key: Key<T>,
  options?: NoInfer<Fallback<T>> & { readonly optional?: false },
): Promise<T>
export function injectAsync<T>(
  key: Key<T>,
  options: { readonly optional: boolean },
): Promise<T | undefined>
export async function injectAsync(key: AnyKey, options?: Lookup): Promise<unknown> {
  return (await containerFor(key).lookUp(key, options, true)).value
}

function containerFor(key: AnyKey): Container {
  const frame = Frame.current()
  if (frame !== undefined) return frame.container.place.container
  if (shared.frames.getStore() === undefined) return defaultPlace.container
  assertKey(key, [])
  throw new InjectError([nameOfKey(key)], twoCopies)
}

import type { Stored } from "@fresh-bakery/core/internal"
import { type Container, Frame, type Lookup } from "./container.ts"
import { shared, twoCopies } from "./copies.ts"
import { InjectError } from "./error.ts"
import { Injector } from "./injector.ts"
import type { Place } from "./place.ts"
import { type Factory, singletons } from "./providers.ts"
import { type AnyKey, assertKey, identityOf, type Key, nameOfKey } from "./token.ts"

/** The injector that answers `inject` outside any other. It is `auto`. */
export const defaultInjector: Injector = new Injector([], { auto: true })

const defaultPlace = defaultInjector.run(() => Frame.current()!.container.place as Place)
defaultPlace.isDefault = true
shared.claims.push((key, alsoByDefault) =>
  alsoByDefault ? defaultPlace.container.find(key) !== undefined : singletons.has(identityOf(key)),
)

interface Fallback<T> {
  /** Used when nothing is registered. What it makes lives as long as the wrapped call. */
  readonly provider?: Factory<T>
}

/**
 * Asks the injector that is constructing this class or running this call, or else the default one.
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

/** Like `inject`, for a provider that may be async. Concurrent calls build it once. */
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

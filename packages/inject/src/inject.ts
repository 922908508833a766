import type { Stored } from "@fresh-bakery/core/internal"
import { type Container, frames, type Lookup } from "./container.ts"
import { Injector } from "./injector.ts"
import type { Factory } from "./providers.ts"
import type { AnyKey, Key } from "./token.ts"

/** The injector that answers `inject` outside any other. It is `auto`. */
export const defaultInjector: Injector = /* @__PURE__ */ new Injector([], { auto: true })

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
  return (current().lookUp(key, options, false) as Stored).value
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
  return (await current().lookUp(key, options, true)).value
}

function current(): Container {
  return (frames.getStore() ?? defaultInjector.run(() => frames.getStore()!)).container
}

import { InjectError } from "./error.ts"
import type { Provider } from "./providers.ts"
import { type AnyKey, basesOf, identityOf, nameOfKey } from "./token.ts"

/**
 * How a registration relates to the earlier registrations.
 *
 * @inline
 */
export interface Placement {
  /**
   * With `true`, it replaces what this injector has under the same key. Without it, a duplicate is
   * an error.
   */
  readonly replace?: boolean | undefined
  /**
   * Whether a lookup of one of the key's base classes finds this value too. The default is `true`.
   */
  readonly bases?: boolean | undefined
  /**
   * Whether this value displaces an earlier subclass as the answer for their base classes. The
   * default is `true` for `register`, and `false` for `factory`.
   */
  readonly overwriteBases?: boolean | undefined
}

/** What one injector has been told, by key. */
export class Registry {
  readonly #exact = new Map<AnyKey, Provider>()
  /** For each base class, the key of the subclass that stands in for it. */
  readonly #subclasses = new Map<AnyKey, AnyKey>()

  set(
    given: AnyKey,
    provider: Provider,
    { replace, bases = true, overwriteBases }: Placement,
  ): void {
    const key = identityOf(given)
    const replaced = this.#exact.get(key)
    if (replaced !== undefined && !replace) {
      throw new InjectError(
        [nameOfKey(key)],
        "already registered. Pass { replace: true } to replace it.",
      )
    }
    if (replaced !== undefined && "read" in replaced) replaced.onReplaced?.()
    this.#exact.set(key, provider)
    for (const base of bases ? basesOf(key) : []) {
      if (overwriteBases || !this.#subclasses.has(base)) this.#subclasses.set(base, key)
    }
  }

  find(given: AnyKey): Provider | undefined {
    const key = identityOf(given)
    return this.#exact.get(key) ?? this.#exact.get(this.#subclasses.get(key) ?? key)
  }
}

import { InjectError } from "./error.ts"
import type { Provider } from "./providers.ts"
import { type AnyKey, basesOf, identityOf, nameOfKey } from "./token.ts"

export interface Placement {
  /** Takes the place of what is registered under this key. Without it, that is an error. */
  readonly replace?: boolean | undefined
  /** Whether its base classes find it too. The default is true. */
  readonly bases?: boolean | undefined
  /** Whether it displaces a subclass that a base class found before. For `register` it does. */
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

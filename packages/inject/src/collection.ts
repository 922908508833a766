/** One member of a collection. */
export interface Component<T, Meta> {
  readonly component: T
  readonly meta: Meta
}

/**
 * Gathers classes or functions as their modules load, such as plug-ins. See also `collect`.
 *
 * @example
 * const commands = new Collection<() => void, { name: string }>()
 * commands.component({ name: "greet" })(() => console.log("hello"))
 */
export class Collection<T, Meta = undefined> {
  readonly #components: Component<T, Meta>[] = []
  readonly #onRegister: ((component: T, meta: Meta) => void) | undefined

  /** `onRegister` hears of each component before it is added. If it throws, it is not. */
  constructor(options?: { readonly onRegister?: (component: T, meta: Meta) => void }) {
    this.#onRegister = options?.onRegister
  }

  /** In the order in which they were added. */
  get components(): readonly Component<T, Meta>[] {
    return [...this.#components]
  }

  /** A decorator that adds its target, and leaves it as it is. Call it on a function. */
  component(
    ...[meta]: undefined extends Meta ? [meta?: Meta] : [meta: Meta]
  ): <Target extends T>(target: Target, context?: DecoratorContext) => Target {
    return (component) => {
      this.#onRegister?.(component, meta as Meta)
      this.#components.push({ component, meta: meta as Meta })
      return component
    }
  }
}

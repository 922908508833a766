/**
 * One member of a `Collection`.
 *
 * @category Collections
 */
export interface Component<T, Meta> {
  /** The class or function that was added. */
  readonly component: T
  /** The data that it was added with. */
  readonly meta: Meta
}

/**
 * Gathers classes or functions of the type `T` as their modules load, such as plug-ins or commands.
 * Each may come with data of the type `Meta`. Use `collect` to load a folder of such modules.
 *
 * @category Collections
 *
 * @example
 * const commands = new Collection<() => void, { name: string }>()
 * commands.component({ name: "greet" })(() => console.log("hello"))
 */
export class Collection<T, Meta = undefined> {
  readonly #components: Component<T, Meta>[] = []
  readonly #onRegister: ((component: T, meta: Meta) => void) | undefined

  /**
   * Makes an empty collection. The option `onRegister(component, meta)` is called before each
   * component is added. If it throws, the component is not added.
   */
  constructor(options?: { readonly onRegister?: (component: T, meta: Meta) => void }) {
    this.#onRegister = options?.onRegister
  }

  /** A copy of the list of components, in the order in which they were added. */
  get components(): readonly Component<T, Meta>[] {
    return [...this.#components]
  }

  /**
   * Returns a decorator that adds its target to the collection, and leaves the target unchanged. It
   * decorates a class or a method, but not a method under `experimentalDecorators`. To add a
   * function, call the decorator with that function.
   */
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

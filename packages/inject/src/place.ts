import { Container, Frame } from "./container.ts"

/** What stays of an injector when `clear` gives it a new container. */
export class Place {
  readonly auto: boolean
  isDefault = false
  latest: Container

  constructor(auto: boolean, parent?: Container) {
    this.auto = auto
    this.latest = new Container(this, parent)
  }

  /** The latest container, except for the providers and releases of one that is being cleared. */
  get container(): Container {
    const own = Frame.current()?.owner?.at(this)
    return own === undefined || own.store.isSpent ? this.latest : own
  }

  /** The open scope of this injector that the running code has entered, or else its container. */
  get entered(): Container {
    let innermost: Container | undefined
    for (let each = Frame.current()?.container.place.container; each; each = each.parent) {
      if (each.place === this) return innermost ?? this.container
      if (!each.store.isSpent) innermost ??= each
    }
    return this.container
  }

  async clear(): Promise<void> {
    const { container } = this
    if (container.store.isClosed) {
      // A release must not wait for a close that may be waiting for it.
      const isRelease = Frame.current()?.releasing?.store.isSpent === false
      return isRelease ? undefined : container.store.join()
    }
    container.endOwnWork()
    this.latest = new Container(this, container.parent)
    return this.latest.store.replace(container.store)
  }
}

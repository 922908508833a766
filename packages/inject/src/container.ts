import { BakeError, type CakeRef, CycleError } from "@fresh-bakery/core"
import { isPromise, reasonOf, Store, type Stored } from "@fresh-bakery/core/internal"
import { Build, cycle, namesOf } from "./build.ts"
import { shared, twoCopies } from "./copies.ts"
import { InjectError } from "./error.ts"
import {
  type Baker,
  classProvider,
  factoryProvider,
  type Provider,
  singletons,
  Unstarted,
} from "./providers.ts"
import { Registry } from "./registry.ts"
import { type AnyKey, assertKey, type Class, create, identityOf, nameOfKey } from "./token.ts"
import { type Work, Workload } from "./work.ts"

/**
 * The injector context of the running code. An inner frame inherits everything but `call` and
 * `container`.
 */
export class Frame {
  readonly container: Container
  /** The provider that is running, if any. */
  readonly build: Build | undefined
  /** Holds what fallback providers make for the wrapped call that is running, if any. */
  readonly call: Store | undefined
  /**
   * The container whose provider or release is running. That code still sees the container after a
   * `clear`.
   */
  readonly owner: Container | undefined
  /** The container whose own releases are running. */
  readonly releasing: Container | undefined
  /**
   * The scope that this work belongs to. It is kept after the scope has closed and an ancestor
   * answers lookups.
   */
  readonly scope: Container
  /** The calls by which the code has entered each injector. */
  readonly works: readonly Work[]

  constructor(container: Container, parts: Parts = {}) {
    const outer = Frame.current()
    this.container = container
    this.call = parts.call
    this.build = parts.build ?? outer?.build
    this.owner = parts.owner ?? outer?.owner
    this.releasing = parts.releasing ?? outer?.releasing
    const isLate = outer?.scope.store.isSpent && outer.scope.at(container.place) !== undefined
    this.scope = parts.scope ?? (isLate ? outer.scope : container)
    this.works = parts.works ?? outer?.works ?? []
  }

  /**
   * The frame of the running code. It is also absent if another copy of this package has made the
   * frame.
   */
  static current(): Frame | undefined {
    const frame = shared.frames.getStore()
    return frame instanceof Frame ? frame : undefined
  }

  static runningWork(): Work[] {
    return Frame.current()?.works.filter(({ isRunning }) => isRunning) ?? []
  }

  run<Result>(work: () => Result): Result {
    return shared.frames.run(this, work)
  }
}

type Parts = { readonly [Key in Exclude<keyof Frame, "run">]?: Frame[Key] | undefined }

/** What a container knows of its injector. See `Place`. */
interface Site {
  readonly auto: boolean
  readonly isDefault: boolean
  readonly container: Container
}

const closed = "the injector is closed. Look it up before close()."

const outlived =
  "it is scoped, and this work has outlived its scope. " +
  "Await the work before the scope closes, or give it a scope of its own with use()."

export interface Lookup {
  readonly optional?: boolean | undefined
  readonly provider?: (() => unknown) | undefined
}

/** @inline */
export interface CloseOptions {
  /** States that the work has failed, so that resources roll back. */
  readonly failure?: unknown
  /** The longest wait for any one release, or for a provider that is still running, in ms. */
  readonly closeTimeout?: number | undefined
  /**
   * The deadline of the whole close, in ms. When it passes, the remaining releases are begun but
   * not waited for.
   */
  readonly closeWithin?: number | undefined
}

/** An injector's state, and the way from a key to a value. Core does the baking and the release. */
export class Container {
  readonly place: Site
  readonly parent: Container | undefined
  readonly registry = new Registry()
  readonly store: Store
  readonly workload: Workload
  /**
   * It is set if the owner knows how the work went, so work that is still running does not count as
   * cut short.
   */
  isOutcomeKnown = false
  /** The map is weak, so that the value of a replaced provider is only kept if it has a release. */
  readonly #builds = new WeakMap<Baker, Build>()
  /** The work in the ancestor injectors that was running when this scope was made. */
  readonly #madeIn: Work[] = []

  constructor(place: Site, parent: Container | undefined) {
    this.place = place
    this.parent = parent
    this.store = new Store("Injector", parent?.store, {
      cutShort: ({ isOuter, hasFailed }) =>
        !hasFailed && this.#isAtWork(isOuter)
          ? new InjectError(["Injector"], "it was closed before its work had ended")
          : undefined,
      release: (start) => new Frame(this, { owner: this, releasing: this, scope: this }).run(start),
    })
    const outer = parent?.parent && parent.workload
    this.workload = new Workload(() => this.store.isClosed, outer)
    const around = Frame.runningWork()
    for (let each = parent; each; each = each.parent) {
      this.#madeIn.push(...around.filter(({ load }) => load === each.workload))
    }
  }

  /** This container or the nearest of its ancestors that belongs to `place`. */
  at(place: Site): Container | undefined {
    return this.place === place ? this : this.parent?.at(place)
  }

  async close({ failure, closeTimeout, closeWithin }: CloseOptions = {}): Promise<void> {
    // A release cannot wait for the close that it is part of. That close reports all failures
    // anyway.
    const releasing = Frame.current()?.releasing
    if (releasing !== undefined && !releasing.store.isSpent && this.store.isClosed) {
      if (releasing.at(this.place) === this) return
      if (this.store.isSpent && this.at(releasing.place) === releasing) return
    }
    this.endOwnWork()
    await this.store.close(failure, { closeTimeout, closeWithin })
  }

  /** Ends the running work, since work that closes its own injector does not count as cut short. */
  endOwnWork(): void {
    for (const work of Frame.runningWork()) if (work.load === this.workload) work.end()
  }

  #isAtWork(isClosedFromAbove: boolean): boolean {
    const { entries, offshoots, hasFailed } = this.workload
    if (!isClosedFromAbove) return !this.isOutcomeKnown && (hasFailed || entries > 0)
    return hasFailed || entries + offshoots > 0 || this.#madeIn.some(({ isCutShort }) => isCutShort)
  }

  /** A key's provider, and the container that it is registered in. */
  find(key: AnyKey): [Provider, Container] | undefined {
    const provider = this.registry.find(key)
    if (provider !== undefined) return [provider, this]
    if (this.parent !== undefined) return this.parent.find(key)
    const marked = this.place.auto ? singletons.get(identityOf(key)) : undefined
    return marked && [marked, this]
  }

  lookUp(key: unknown, lookup: Lookup | undefined, canWait: boolean): Stored | Promise<Stored> {
    const frame = Frame.current()
    const chain = frame?.build?.chain ?? []
    assertKey(key, namesOf(chain))
    const refuse = (problem: string): InjectError =>
      new InjectError([...namesOf(chain), nameOfKey(key)], problem)
    if (this.store.isSpent) throw refuse(closed)

    const found = this.find(key)
    if (found === undefined && this.#isAnotherCopys(key)) throw refuse(twoCopies)
    if (found === undefined && lookup?.optional && !lookup.provider) return { value: undefined }
    const [provider, owner] = found ?? [this.#fallback(key, lookup, refuse), this]
    if ("read" in provider) return { value: provider.read() }
    const home = provider.lifetime === "singleton" ? owner : this
    if (provider.lifetime === "scoped" && this.parent === undefined)
      refuseCapture(chain, provider, refuse)

    if (provider.lifetime === "scoped" && frame?.scope.store.isSpent && frame.scope.at(this.place))
      throw refuse(outlived)

    const again = chain.findIndex(
      (each) => each.home === home && each.provider.source === provider.source,
    )
    if (again >= 0) throw cycle(chain.slice(again))
    const asker = chain.at(-1)
    let build = home.#builds.get(provider)
    if (build !== undefined) asker?.waitFor(build)
    // While the injector closes, releases may still look up what is built, but nothing new is
    // built.
    else if (home.store.isClosed) throw refuse(closed)
    else if (canWait || !provider.isAsync) {
      const call = found === undefined && lookup?.provider ? frame?.call : undefined
      build = home.#start(provider, asker, call === undefined || call.isClosed ? home.store : call)
    }
    if (build?.result !== undefined && (canWait || !isPromise(build.result))) return build.result
    throw refuse(
      provider.lifetime === "transient"
        ? "its provider is async, and runs anew at each lookup. Use getAsync() or injectAsync() in this place, and give a class that needs it an async factory."
        : "its provider is async, and it is not built yet. Ask for it with getAsync() or injectAsync() first.",
    )
  }

  /** Whether another copy of this package knows a key that this copy has not found. */
  #isAnotherCopys(key: AnyKey): boolean {
    if (this.parent !== undefined) return this.parent.#isAnotherCopys(key)
    const { auto, isDefault } = this.place
    return auto && shared.claims.length > 1 && shared.claims.some((has) => has(key, isDefault))
  }

  #fallback(key: AnyKey, lookup: Lookup | undefined, refuse: (problem: string) => Error): Baker {
    if (lookup?.provider) return factoryProvider(key, lookup.provider, "transient")
    if (!this.place.auto || typeof key !== "function") throw refuse("not registered")
    if (key.length > 0 && !(create in key)) {
      throw refuse("not registered, and its constructor needs arguments. Use add(Class, ...args).")
    }
    return classProvider(key as Class, [], "transient")
  }

  #start(provider: Baker, asker: Build | undefined, store: Store): Build {
    const build = new Build(provider, this, asker)
    const builds = this.#builds
    asker?.waitFor(build)
    if (provider.lifetime !== "transient") builds.set(provider, build)
    const path = namesOf(build.chain)
    // A root's singletons, and the values that they ask for, serve all work alike.
    const isShared =
      store === this.store &&
      this.parent === undefined &&
      build.chain.some((each) => each.provider.lifetime === "singleton")
    const bake = (cake: CakeRef<unknown, unknown>): Stored | Promise<Stored> => {
      const baked = store.bake(provider.name, cake, isShared)
      return isPromise(baked) ? baked.then(start) : start(baked)
    }
    const start = (stored: Stored): Stored | Promise<Stored> => {
      if (!(stored.value instanceof Unstarted)) return stored
      if (store.isClosed) throw new InjectError(path, closed)
      return bake(stored.value.cake)
    }
    const succeed = (stored: Stored): Stored => {
      build.finish()
      return (build.result = stored)
    }
    const fail = (error: unknown): never => {
      build.finish()
      builds.delete(provider)
      throw explain(error, path)
    }
    try {
      // A value that is kept serves later work too, so it is not part of the work that asks first.
      const scope = provider.lifetime === "transient" ? undefined : this
      const frame = new Frame(this, { build, owner: this, scope })
      const baked = frame.run(() => bake(provider.cake))
      if (!isPromise(baked)) succeed(baked)
      // A synchronous lookup leaves the provider running, and nobody hears if it fails. The next
      // lookup tries again.
      else (build.result = baked.then(succeed, fail)).catch(() => {})
    } catch (error) {
      fail(error)
    }
    return build
  }
}

/**
 * Refuses a scoped value to a root's singleton, which outlives every scope. A scope's singleton
 * ends with that scope, so it may keep such a value.
 */
function refuseCapture(
  chain: readonly Build[],
  scoped: Baker,
  refuse: (problem: string) => Error,
): void {
  const keeper = chain.findLast(({ provider }) => provider.lifetime !== "transient")
  if (keeper?.provider.lifetime !== "singleton") return
  const { name } = keeper.provider
  throw refuse(
    `the singleton ${name} cannot keep the scoped ${scoped.name}. Make ${name} scoped too.`,
  )
}

/** An error from an inner lookup has the longer path already, so it is passed on unchanged. */
function explain(error: unknown, path: readonly string[]): unknown {
  if (!(error instanceof BakeError)) return error
  const { cause } = error
  if (cause instanceof InjectError || cause instanceof CycleError) return cause
  return new InjectError(path, `its provider failed: ${reasonOf(cause)}`, { cause })
}

import { AsyncLocalStorage } from "node:async_hooks"
import { BakeError, CycleError } from "@fresh-bakery/core"
import { isPromise, reasonOf, Store, type Stored } from "@fresh-bakery/core/internal"
import { Build, cycle, namesOf } from "./build.ts"
import { InjectError } from "./error.ts"
import {
  type Baker,
  classProvider,
  factoryProvider,
  type Provider,
  singletons,
} from "./providers.ts"
import { Registry } from "./registry.ts"
import { type AnyKey, assertKey, type Class, create, identityOf, nameOfKey } from "./token.ts"

/** Where the code that is running stands. */
export interface Frame {
  readonly container: Container
  /** The provider that is running, if any. */
  readonly build: Build | undefined
  /** Holds what fallback providers make for the wrapped call that is running, if any. */
  readonly call: Store | undefined
}

export const frames = new AsyncLocalStorage<Frame>()

const closed = "the injector is closed. Look it up before close()."

export interface Lookup {
  readonly optional?: boolean | undefined
  readonly provider?: (() => unknown) | undefined
}

/** An injector's state, and the way from a key to a value. Core does the baking and the release. */
export class Container {
  readonly parent: Container | undefined
  readonly #auto: boolean
  registry = new Registry()
  store: Store
  #builds = new Map<Baker, Build>()

  constructor(auto: boolean, parent?: Container) {
    this.parent = parent
    this.#auto = auto
    this.store = new Store("Injector", parent?.store)
  }

  scope(): Container {
    return new Container(this.#auto, this)
  }

  /** Runs `work` with `inject` asking this container. */
  enter<Result>(work: () => Result): Result {
    return frames.run({ container: this, build: frames.getStore()?.build, call: undefined }, work)
  }

  /** Starts afresh, and gives the store of what was made so far. */
  empty(): Store {
    const { store } = this
    this.registry = new Registry()
    this.#builds = new Map()
    this.store = new Store("Injector", this.parent?.store)
    return store
  }

  /** The open scope of this container that the running code has entered, or else this one. */
  get entered(): Container {
    let innermost: Container | undefined
    for (let each = frames.getStore()?.container; each !== undefined; each = each.parent) {
      if (!each.store.isSpent) innermost ??= each
      if (each === this) return innermost ?? this
    }
    return this
  }

  /** A key's provider, and the container that it is registered in. */
  find(key: AnyKey): [Provider, Container] | undefined {
    const provider = this.registry.find(key)
    if (provider !== undefined) return [provider, this]
    if (this.parent !== undefined) return this.parent.find(key)
    const marked = this.#auto ? singletons.get(identityOf(key)) : undefined
    return marked && [marked, this]
  }

  lookUp(key: unknown, lookup: Lookup | undefined, canWait: boolean): Stored | Promise<Stored> {
    const frame = frames.getStore()
    const chain = frame?.build?.chain ?? []
    assertKey(key, namesOf(chain))
    const refuse = (problem: string): InjectError =>
      new InjectError([...namesOf(chain), nameOfKey(key)], problem)
    if (this.store.isSpent) throw refuse(closed)

    const found = this.find(key)
    if (found === undefined && lookup?.optional && !lookup.provider) return { value: undefined }
    const [provider, owner] = found ?? [this.#fallback(key, lookup, refuse), this]
    if ("read" in provider) return { value: provider.read() }
    const home = provider.lifetime === "singleton" ? owner : this
    if (provider.lifetime === "scoped" && this.parent === undefined)
      refuseCapture(chain, provider, refuse)

    const again = chain.findIndex(
      (each) => each.home === home && each.provider.source === provider.source,
    )
    if (again >= 0) throw cycle(chain.slice(again))
    const asker = chain.at(-1)
    let build = home.#builds.get(provider)
    if (build !== undefined) asker?.waitFor(build)
    // While it closes, releases may still look up what is built.
    else if (home.store.isClosed) throw refuse(closed)
    else if (canWait || !provider.isAsync) {
      const call = found === undefined && lookup?.provider ? frame?.call : undefined
      build = home.#start(provider, asker, call === undefined || call.isClosed ? home.store : call)
    }
    if (build?.result !== undefined && (canWait || !isPromise(build.result))) return build.result
    throw refuse(
      "its provider is async, and it is not built yet. Ask for it with getAsync() or injectAsync() first.",
    )
  }

  #fallback(key: AnyKey, lookup: Lookup | undefined, refuse: (problem: string) => Error): Baker {
    if (lookup?.provider) return factoryProvider(key, lookup.provider, "transient")
    if (!this.#auto || typeof key !== "function") throw refuse("not registered")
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
      const frame = { container: this, build, call: undefined }
      const baked = frames.run(frame, () => store.bake(provider.name, provider.cake))
      if (!isPromise(baked)) succeed(baked)
      // A synchronous lookup leaves it running with nobody to hear it fail. The next tries again.
      else (build.result = baked.then(succeed, fail)).catch(() => {})
    } catch (error) {
      fail(error)
    }
    return build
  }
}

/** A root's singletons outlive every scope. One of a scope ends with that scope, so it is free to. */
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

/** The error of a lookup further in has the longer path, so it passes as it is. */
function explain(error: unknown, path: readonly string[]): unknown {
  if (!(error instanceof BakeError)) return error
  const { cause } = error
  if (cause instanceof InjectError || cause instanceof CycleError) return cause
  return new InjectError(path, `its provider failed: ${reasonOf(cause)}`, { cause })
}

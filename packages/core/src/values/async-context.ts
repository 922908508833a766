// The platform's async context. Nothing here touches it until a `Cake.ambient` or `Cake.around` is
// baked, because on Node 20 an `AsyncLocalStorage` in use slows every Promise of the process.

/** Runs a function in some async context, and gives its result. */
export type Enter = <Result>(work: () => Result) => Result

/** One `Cake.ambient` of one opening. */
export interface Ambient {
  isOpen: boolean
  /** Whether work that outlives its scope keeps the value. */
  readonly outlives: boolean
}

/** What one `Cake.provide` or `Cake.around` adds to the context. */
export interface Provision {
  /** It is absent for a `Cake.around`. */
  readonly ambient: Ambient | undefined
  value: unknown
  /** For a `Cake.around`, the context as it was before the recipe ran. */
  readonly outside: Enter | undefined
  /** It is set once the providing cake is being released. */
  isOver: boolean
  wasEntered: boolean
}

/** The provisions of all the scopes whose work is running, the innermost last. */
export type Frame = readonly Provision[]

interface Storage {
  getStore(): Frame | undefined
  run<Result>(frame: Frame, work: () => Result): Result
}

interface StorageClass {
  new (): Storage
  snapshot(): Enter
}

/** Copies of this library share one storage, since `openOnce` hands one copy's ambients to another. */
const storageKey = Symbol.for("fresh-bakery/async-context")

const platform = globalThis as {
  [storageKey]?: Storage
  AsyncLocalStorage?: StorageClass
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage?: StorageClass } | undefined }
}

/**
 * `AsyncLocalStorage` is not imported, so that the main entry also loads on a platform that lacks
 * it.
 */
function storageClass(): StorageClass | undefined {
  return (
    platform.process?.getBuiltinModule?.("node:async_hooks")?.AsyncLocalStorage ??
    platform.AsyncLocalStorage
  )
}

/** Makes the storage if there is none yet. It returns whether the platform has async context. */
export function startAsyncContext(): boolean {
  if (platform[storageKey] !== undefined) return true
  const AsyncLocalStorage = storageClass()
  if (AsyncLocalStorage !== undefined) platform[storageKey] = new AsyncLocalStorage()
  return AsyncLocalStorage !== undefined
}

export function hasAsyncContext(): boolean {
  return platform[storageKey] !== undefined
}

const noFrame: Frame = []

export function currentFrame(): Frame {
  return platform[storageKey]?.getStore() ?? noFrame
}

export function inFrame<Result>(frame: Frame, work: () => Result): Result {
  return frame === currentFrame() ? work() : platform[storageKey]!.run(frame, work)
}

/** The whole async context of this moment, with every other library's storage. */
export function snapshot(): Enter {
  const enter = storageClass()!.snapshot()
  return (work) => {
    let hasEntered = false
    try {
      return enter(() => ((hasEntered = true), work()))
    } catch (error) {
      // Workers refuse a context that was captured during a request which has ended.
      if (hasEntered) throw error
      return work()
    }
  }
}

/** `frame` with `added` as its innermost provisions. */
export function extend(frame: Frame, added: Frame): Frame {
  if (frame.length === 0) return added
  if (added.length === 0) return frame
  // A loop may open each scope from late work of the previous scope. Provisions that can no longer
  // be read are dropped, so that the frame does not grow without end.
  const canBeRead = ({ ambient, isOver }: Provision, at: number): boolean =>
    !isOver ||
    (ambient?.isOpen === true && !all.some((each, later) => later > at && each.ambient === ambient))
  const all = [...frame.filter((each) => !added.includes(each)), ...added]
  return all.filter(canBeRead)
}

import { AlreadyOpenError, type Failure, NotOpenError, type Options } from "@fresh-bakery/core"
import {
  areCloseOptions,
  type BakeryClass,
  failureOf,
  Handle,
  nameOf,
  optionsOf,
  outcomeOf,
  share,
  type ViewState,
  withdraw,
} from "@fresh-bakery/core/internal"
import type { CloseOptions } from "./types.ts"
import { type Closer, Visit } from "./visit.ts"

interface Visitor extends Closer {
  /** All calls of `run` for one class count as one visitor. */
  readonly isRun: boolean
}

/** The `main` of a `run`. */
interface Job {
  /** The longest that a close waits for the job, in ms. */
  readonly patience: number
  /**
   * Tells the job to stop. It returns the wait for the job's end, unless the job itself is the
   * caller.
   */
  stop(): Promise<void> | undefined
}

/**
 * How long a `close()` waits for a job before it assumes that the job is waiting for that call, in
 * ms.
 */
const ownCloseDelay = 500

const shared = new WeakMap<BakeryClass, Shared>()

/** The shared opening of a class, and the visitors that have opened or joined it. */
export class Shared {
  readonly #bakery: BakeryClass
  readonly handle: Handle
  readonly #names: readonly string[] | undefined
  #visitors: Visitor[] = []
  #ready: Promise<ViewState> | undefined
  #state: ViewState | undefined
  /**
   * It is dropped at the end, so that an opened object which is kept around keeps no values alive.
   */
  #offered: Handle["opening"] | undefined
  readonly #jobs = new Set<Job>()
  #closing: Promise<void> | undefined
  #onClose!: (stated: Failure | undefined) => void
  /**
   * Resolves when closing begins. It gives the failure that was stated for the close, unless `run`
   * began the close.
   */
  readonly ended = new Promise<Failure | undefined>((resolve) => (this.#onClose = resolve))
  /**
   * Whether a mock has opened the bakery. Its swaps then replace any inputs, and only the mock can
   * close the bakery.
   */
  isMocked = false

  constructor(bakery: BakeryClass, inputs: unknown, options: Options) {
    // A signal belongs to one visitor, so the opening itself does not get it.
    this.handle = new Handle(bakery, inputs, { ...options, signal: undefined })
    this.#bakery = bakery
    this.#names = options.only && this.handle.names
    share(bakery, (this.#offered = this.handle.opening))
    shared.set(bakery, this)
  }

  static of(bakery: BakeryClass): Shared | undefined {
    return shared.get(bakery)
  }

  /** The values, once the bakery is open. */
  get state(): ViewState | undefined {
    return this.#state
  }

  /** It is set once the last visitor has left. */
  get closing(): Promise<void> | undefined {
    return this.#closing
  }

  assertServes(inputs: unknown, only: readonly string[] | undefined): void {
    const name = nameOf(this.#bakery)
    if (!this.isMocked && Object.keys(inputs ?? {}).length > 0) {
      throw new AlreadyOpenError(name, "so it cannot take inputs")
    }
    const names = this.#names
    if (names !== undefined && !only?.every((each) => names.includes(each))) {
      throw new AlreadyOpenError(name, "with only some of the cakes that you ask for")
    }
  }

  /**
   * Adds a visitor, who gets the values once they are baked. The first visitor starts the baking.
   */
  visit(given: Options = {}, isRun = false): Promise<Visit> {
    const { signal } = given
    return new Promise((resolve, reject) => {
      let hasArrived = false
      let left: Promise<void> | undefined
      const visitor: Visitor = {
        isRun,
        close: (options) => {
          const own = withLimits(options, given)
          return (left ??= hasArrived ? this.#leave(visitor, own) : turnBack(own))
        },
      }
      const turnBack = (options?: CloseOptions): Promise<void> => {
        const reason: unknown = signal?.aborted
          ? signal.reason
          : new NotOpenError(nameOf(this.#bakery), "it was closed while it was opening.")
        // The process is ending, so other waiting visitors do not keep the opening going.
        if (isRun && signal?.aborted) this.#visitors = []
        const leaving = this.#leave(visitor, {
          ...options,
          failure: options?.failure ?? { cause: reason },
        })
        // The last visitor to leave learns how the opening ended, since it may have failed before
        // the visitor left.
        const ended = this.#closing === undefined ? leaving : leaving.then(() => this.#ready)
        ended.then(() => reject(reason), reject)
        return leaving
      }
      const abort = (): void => void visitor.close()
      const arrive = (settle: () => void): void => {
        signal?.removeEventListener("abort", abort)
        hasArrived = true
        if (left === undefined) settle()
      }
      this.#visitors.push(visitor)
      signal?.addEventListener("abort", abort)
      this.#open().then(
        (state) => arrive(() => resolve(new Visit(state, visitor))),
        (error: unknown) => arrive(() => reject(error)),
      )
    })
  }

  #open(): Promise<ViewState> {
    if (this.#ready !== undefined) return this.#ready
    // A recipe may try to join this very bakery, so the Promise has to exist before any recipe
    // runs.
    let settle!: (opened: Promise<ViewState>) => void
    this.#ready = new Promise((resolve) => (settle = resolve))
    const opened = this.handle.open((state) => (this.#closing ? state : (this.#state = state)))
    opened.catch(() => {
      if (this.#closing === undefined) this.#forget()
    })
    settle(opened)
    return this.#ready
  }

  #leave(visitor: Visitor, options?: CloseOptions): Promise<void> {
    const at = this.#visitors.lastIndexOf(visitor)
    if (at >= 0) this.#visitors.splice(at, 1)
    if (visitor.isRun) this.#visitors = this.#visitors.filter(({ isRun }) => !isRun)
    return this.#visitors.length > 0 ? Promise.resolve() : this.close(options)
  }

  /** The latest visitor leaves. */
  leave(options?: CloseOptions): Promise<void> {
    if (this.isMocked && this.#visitors.length === 1) return Promise.resolve()
    return this.#visitors.at(-1)?.close(options) ?? this.close(options)
  }

  /** Closes the bakery, whoever is still in it. */
  close(options?: CloseOptions, isByRun = false): Promise<void> {
    if (this.#closing === undefined) this.#begin(options, isByRun)
    const closing = this.#closing!
    if (isByRun || this.#jobs.size === 0) return closing
    // The caller may be a job that awaits this call, and there is no way to detect that for a
    // Promise. So if the jobs have not ended after a moment, the call resolves, and `run` reports
    // how the close went.
    const delay = Math.min(ownCloseDelay, ...[...this.#jobs].map(({ patience }) => patience / 2))
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.#jobs.size > 0 && resolve(), delay)
      void closing.then(resolve, reject).finally(() => clearTimeout(timer))
    })
  }

  #begin(options: CloseOptions | undefined, isByRun: boolean): void {
    this.#visitors.length = 0
    this.#onClose(isByRun ? undefined : failureOf(outcomeOf(options?.failure)))
    let settle!: (closed: Promise<void>) => void
    this.#closing = new Promise((resolve) => (settle = resolve))
    const waits = [...this.#jobs].flatMap((job) => job.stop() ?? [])
    const close = (): Promise<void> => this.handle.close(options).finally(() => this.#forget())
    settle(waits.length === 0 ? close() : Promise.all(waits).then(close))
  }

  /** Makes a close stop the job and wait for it, until the returned function is called. */
  addJob(job: Job): () => void {
    this.#jobs.add(job)
    return () => this.#jobs.delete(job)
  }

  #forget(): void {
    if (shared.get(this.#bakery) !== this) return
    shared.delete(this.#bakery)
    withdraw(this.#offered!)
    this.#offered = undefined
  }
}

/** Opens the shared bakery of a class or joins it, after any close that is under way. */
export async function openShared(
  bakery: BakeryClass,
  inputs: unknown,
  given?: Options,
  isRun = false,
): Promise<Visit> {
  const options = optionsOf(bakery, given)
  const { signal, only } = options
  for (;;) {
    if (signal?.aborted) throw signal.reason
    const current = shared.get(bakery)
    if (current?.closing === undefined) {
      current?.assertServes(inputs, only)
      return (current ?? new Shared(bakery, inputs, options)).visit(options, isRun)
    }
    await endOf(current.closing, signal)
  }
}

/** Waits for a close, however it ends, or for the signal. */
export function endOf(closing: Promise<void>, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      signal?.removeEventListener("abort", end)
      resolve()
    }
    signal?.addEventListener("abort", end)
    closing.then(end, end)
  })
}

/** Adds a visitor's own time limits, which apply if that visitor is the last to leave. */
function withLimits(options: CloseOptions | undefined, own: Options): CloseOptions | undefined {
  if (!areCloseOptions(options)) return options
  return {
    failure: options?.failure,
    closeTimeout: options?.closeTimeout ?? own.closeTimeout,
    closeWithin: options?.closeWithin ?? own.closeWithin,
  }
}

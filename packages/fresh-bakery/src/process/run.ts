import {
  type Failure,
  NotOpenError,
  type Options,
  type Snapshot,
  snapshotOf,
  within,
} from "@fresh-bakery/core"
import {
  type BakeryClass,
  isCleanStop,
  longestTimer,
  nameOf,
  timedOut,
  View,
} from "@fresh-bakery/core/internal"
import { openShared, Shared } from "../shared.ts"
import { Job, type Main } from "./job.ts"
import { tellIfSlow } from "./patience.ts"

/**
 * The abort reasons that mean a requested stop, and not a failure. One `run` may see the reasons of
 * another.
 */
const requests = new WeakSet<object>()

/** One call of `run`, from the opening to the close. It knows nothing of the process. */
export class Run {
  readonly #stop = new AbortController()
  readonly #stopped = new Promise((resolve) => this.#stop.signal.addEventListener("abort", resolve))
  #failure: Failure | undefined
  /** It is set once the bakery is open. */
  #shared: Shared | undefined
  #draining: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly bakery: BakeryClass,
    private readonly drain: number,
    /** Is called with each error that makes the run fail. */
    private readonly report: (error: unknown) => void,
  ) {}

  get leaks(): ReadonlyMap<string, string> {
    return this.#shared?.handle.leaks ?? new Map()
  }

  /** Stops in good order, after the drain. */
  readonly askToStop = (): void => {
    if (this.#shared === undefined || this.drain === 0) return this.#stopNow()
    this.#shared.handle.drain()
    this.#draining ??= setTimeout(() => this.#stopNow(), Math.min(this.drain, longestTimer))
  }

  /** Stops at once, with a failed outcome. */
  readonly crash = (cause: unknown): void => {
    // A waiting `open()` rejects with the reason of a requested stop. If the program does not catch
    // that, it is still no crash.
    if (isRequest(cause)) return
    this.report(cause)
    this.#stopNow({ cause })
  }

  async serve(inputs: unknown, options: Options, main: Main | undefined): Promise<void> {
    const { signal } = this.#stop
    const opening = openShared(this.bakery, inputs, { ...options, signal }, true)
    const stated = Shared.of(this.bakery)?.ended
    const look = (): Snapshot => snapshotOf(this.bakery)
    let stopTelling = tellIfSlow("opening", look)
    const onStop = (): void => {
      stopTelling()
      stopTelling = tellIfSlow("closing", look)
    }
    signal.addEventListener("abort", onStop)
    try {
      const opened = await opening
      if (!signal.aborted) stopTelling()
      await this.#hold(opened, options, main)
    } catch (error) {
      if (error instanceof NotOpenError) this.#reportStated(await stated, error)
      else if (!isRequest(error)) this.report(error)
    } finally {
      clearTimeout(this.#draining)
      signal.removeEventListener("abort", onStop)
      stopTelling()
    }
  }

  async #hold(opened: object, { closeTimeout, closeWithin }: Options, main?: Main): Promise<void> {
    const shared = (this.#shared = Shared.of(this.bakery))
    if (shared === undefined) return
    // The close will report a failed task, so it is not reported here.
    shared.handle.onTaskFailure((failure) => this.#stopNow(failure))
    void shared.ended.then((failure) => {
      this.#reportStated(failure)
      this.#stopNow()
    })
    // With no job, the bakery's tasks and servers count as its work.
    if (main === undefined) await within(opened, () => this.#stopped)
    else await this.#work(shared, main, opened, Math.min(closeTimeout!, closeWithin ?? Infinity))
    // The process is ending, so visitors that never left do not keep the bakery open.
    await shared.close({ closeTimeout, closeWithin, failure: this.#failure }, true)
  }

  /**
   * Runs `main`. If someone closes the bakery meanwhile, that stops the job and waits for it, as a
   * signal does.
   */
  async #work(shared: Shared, main: Main, opened: object, patience: number): Promise<void> {
    const { signal } = this.#stop
    const job = new Job()
    let hasClosedItself = false
    let end!: () => void
    const ended = new Promise<void>((resolve) => (end = resolve))
    const leave = shared.addJob({
      patience,
      stop: () => {
        hasClosedItself = job.isCurrent
        if (hasClosedItself) return undefined
        this.#stopNow()
        return ended
      },
    })
    const judge = (error: unknown): void => {
      if (!signal.aborted && !hasClosedItself) this.crash(error)
      else if (!isCleanStop(error, [signal.reason])) this.crash(error)
      // A job that was cut short has not succeeded, although the stop is not an error.
      else if (!hasClosedItself) this.#fail({ cause: error })
    }
    let timer: ReturnType<typeof setTimeout> | undefined
    const overdue = (): void => {
      this.crash(timedOut(`${nameOf(this.bakery)}: the wait for main`, patience))
      end()
    }
    const startClock = (): void => {
      timer = setTimeout(overdue, Math.min(patience, longestTimer)).unref()
    }
    if (signal.aborted) startClock()
    else signal.addEventListener("abort", startClock)
    void within(opened, () => job.run(main, View.of(View.stateOf(opened)!), signal)).then(
      (errors) => {
        errors.forEach(judge)
        end()
      },
    )
    await ended
    signal.removeEventListener("abort", startClock)
    clearTimeout(timer)
    leave()
  }

  /** Records a failure, which also becomes the outcome of a close that is under way. */
  #fail(failure: Failure): void {
    this.#failure ??= failure
    this.#shared?.handle.fail(failure.cause)
  }

  #stopNow(failure?: Failure): void {
    if (failure !== undefined) this.#fail(failure)
    const request = new DOMException(`${nameOf(this.bakery)} was told to stop`, "AbortError")
    requests.add(request)
    this.#shared?.handle.windDown()
    this.#stop.abort(failure?.cause ?? request)
  }

  #reportStated(failure: Failure | undefined, except?: unknown): void {
    if (failure !== undefined && failure.cause !== except && !isRequest(failure.cause))
      this.report(failure.cause)
  }
}

function isRequest(error: unknown): boolean {
  return requests.has(error as object)
}

import { type Failure, NotOpenError, type Options, runtimeOf } from "@fresh-bakery/core"
import { type BakeryClass, longestTimer, nameOf, timedOut, View } from "@fresh-bakery/core/internal"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { openShared, Shared } from "../shared.ts"

export type Main = (bakery: never, signal: AbortSignal) => unknown

/** The reasons that stand for a stop which was asked for. One `run` may see those of another. */
const requests = new WeakSet<object>()

/** One call of `run`, from the opening to the close. It knows nothing of the process. */
export class Run {
  readonly #stop = new AbortController()
  readonly #stopped = new Promise((resolve) => this.#stop.signal.addEventListener("abort", resolve))
  #failure: Failure | undefined
  /** Set once it is open. */
  #shared: Shared | undefined
  #draining: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly bakery: BakeryClass,
    private readonly drain: number,
    /** Hears of each error that makes it end badly. */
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
    this.report(cause)
    this.#stopNow({ cause })
  }

  async serve(inputs: unknown, options: Options, main: Main | undefined): Promise<void> {
    const { signal } = this.#stop
    const opening = openShared(this.bakery, inputs, { ...options, signal }, true)
    const stated = Shared.of(this.bakery)?.ended
    try {
      await this.#hold(await opening, options, main)
    } catch (error) {
      if (error instanceof NotOpenError) this.#reportStated(await stated, error)
      else if (!isRequest(error)) this.report(error)
    } finally {
      clearTimeout(this.#draining)
    }
  }

  async #hold(opened: object, { closeTimeout, closeWithin }: Options, main?: Main): Promise<void> {
    const shared = (this.#shared = Shared.of(this.bakery))
    if (shared === undefined) return
    // The close reports it.
    shared.handle.onTaskFailure((failure) => this.#stopNow(failure))
    void shared.ended.then((failure) => {
      this.#reportStated(failure)
      this.#stopNow()
    })
    if (main === undefined) await this.#stopped
    else await this.#work(main, opened, Math.min(closeTimeout!, closeWithin ?? Infinity))
    // The process is ending, so visitors that never left do not keep the bakery open.
    await shared.close({ closeTimeout, closeWithin, failure: this.#failure }, true)
  }

  async #work(main: Main, opened: object, patience: number): Promise<void> {
    const { signal } = this.#stop
    const values = View.of(View.stateOf(opened)!)
    const job = runJob(main, values, signal).then(
      () => false,
      (cause: unknown) => {
        const wasTold =
          signal.aborted &&
          (cause === signal.reason || (cause as Error | undefined)?.name === "AbortError")
        // A job that was cut short has not succeeded, though the stop is no error.
        if (wasTold) this.#failure ??= { cause }
        else this.crash(cause)
        return false
      },
    )
    let timer: ReturnType<typeof setTimeout> | undefined
    const overdue = this.#stopped.then(
      () =>
        new Promise<true>((resolve) => {
          timer = setTimeout(resolve, Math.min(patience, longestTimer), true).unref()
        }),
    )
    if (await Promise.race([job, overdue]))
      this.crash(timedOut(`${nameOf(this.bakery)}: the wait for main`, patience))
    clearTimeout(timer)
  }

  #stopNow(failure?: Failure): void {
    this.#failure ??= failure
    const request = new DOMException(`${nameOf(this.bakery)} was told to stop`, "AbortError")
    requests.add(request)
    this.#stop.abort(failure?.cause ?? request)
  }

  #reportStated(failure: Failure | undefined, except?: unknown): void {
    if (failure !== undefined && failure.cause !== except && !isRequest(failure.cause))
      this.report(failure.cause)
  }
}

/** An Effect runs with the bakery's services, and the signal interrupts it. */
async function runJob(main: Main, values: object, signal: AbortSignal): Promise<unknown> {
  const job = main(values as never, signal)
  if (!Effect.isEffect(job)) return job
  const fiber = runtimeOf(values).runFork(Effect.scoped(job as Effect.Effect<unknown>), { signal })
  const exit = await Effect.runPromise(Fiber.await(fiber))
  if (exit._tag === "Success") return exit.value
  throw signal.aborted && Cause.hasInterruptsOnly(exit.cause)
    ? signal.reason
    : Cause.squash(exit.cause)
}

function isRequest(error: unknown): boolean {
  return requests.has(error as object)
}

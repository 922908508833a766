import type { TRPCProcedureType } from "@trpc/server"
import type { RequestScope } from "../request-scope.ts"

/** A stream within a result, which keeps the scope until one of its ends is called. */
export interface Stream {
  /** Runs a step of its producer inside the scope. */
  enter<Result>(step: () => Result): Result
  isRead(): void
  succeed(): Promise<void>
  fail(error: unknown): Promise<never>
  cancel(): Promise<void>
  /** Hears of an error that no reader can be given. */
  report(error: unknown): void
}

interface Part {
  readonly stop?: () => Promise<void>
}

/**
 * A procedure call, and the parts of its result that come later. The last to end closes the scope
 * first, so a failed release is its error.
 */
export class CallWork {
  readonly #scope: RequestScope
  readonly #signal: AbortSignal | undefined
  readonly #isMutation: boolean
  readonly #abandonAfter: number
  readonly #parts = new Set<Part>()
  #isListening = false
  #cancelled: DOMException | undefined

  constructor(
    scope: RequestScope,
    { signal, type }: { signal: AbortSignal | undefined; type: TRPCProcedureType },
    abandonAfter: number,
  ) {
    this.#scope = scope
    this.#signal = signal
    this.#isMutation = type === "mutation"
    this.#abandonAfter = abandonAfter
  }

  get hasContext(): boolean {
    return this.#scope.hasContext
  }

  isCancellation(error: unknown): error is DOMException {
    return error !== undefined && error === this.#cancelled
  }

  /** Keeps the scope until `work` has ended, also after a cancellation. */
  async run<A>(work: () => PromiseLike<A>): Promise<A> {
    const part: Part = {}
    this.#parts.add(part)
    let value: A
    try {
      value = await this.#scope.enter(work)
    } catch (error) {
      return this.#fail(part, error)
    }
    await this.#succeed(part)
    return value
  }

  /** `isFlowing` tells of a reader that takes the stream some other way than through `isRead`. */
  addStream(stopSource: () => unknown, isFlowing?: () => boolean): Stream {
    // Only a stream has to be stopped at once, so a plain call is spared the cost of a listener.
    this.#checkSignal()
    this.#signal?.addEventListener("abort", this.#cancel)
    this.#isListening = true
    // It may never be read, as when the client's link cannot stream.
    const unread = this.#after(() => isFlowing?.() || this.#cancel())
    let stopping: Promise<void> | undefined
    const stop = (): Promise<void> => {
      clearTimeout(unread)
      return (stopping ??= this.#stop(part, stopSource))
    }
    const part: Part = { stop }
    this.#parts.add(part)
    if (this.#cancelled) void stop()
    return {
      enter: (step) => this.#scope.enter(step),
      isRead: () => clearTimeout(unread),
      succeed: () => (clearTimeout(unread), this.#succeed(part)),
      fail: (error) => (clearTimeout(unread), this.#fail(part, error)),
      report: (error) => this.#scope.report(error),
      cancel: async () => {
        if (this.#parts.has(part)) this.#cancel()
        await stopping
      },
    }
  }

  /** A generator only stops at its next `yield`, which may never come. */
  async #stop(part: Part, stopSource: () => unknown): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined
    const overdue = new Promise<void>((resolve) => (timer = this.#after(resolve)))
    const report = (error: unknown): void => this.#scope.report(error)
    await Promise.race([
      Promise.resolve()
        .then(() => this.#scope.enter(stopSource))
        .catch(report),
      overdue,
    ])
    clearTimeout(timer)
    await this.#end(part).catch(report)
  }

  async #succeed(part: Part): Promise<void> {
    await this.#end(part)
    if (this.#cancelled === undefined) return
    // What has rolled back or was cut short must not pass for a success. A caller who has cancelled
    // a query or a subscription knows of that, and has lost no write.
    if (this.#isMutation || this.#signal?.aborted !== true) throw this.#cancelled
  }

  async #fail(part: Part, error: unknown): Promise<never> {
    this.#checkSignal()
    this.#scope.fail(error)
    await this.#end(part)
    throw error
  }

  #end(part: Part): Promise<void> {
    if (!this.#parts.delete(part)) return Promise.resolve()
    this.#checkSignal()
    if (this.#parts.size > 0) return Promise.resolve()
    if (this.#isListening) this.#signal?.removeEventListener("abort", this.#cancel)
    return this.#scope.close()
  }

  /** A cancellation that comes once the commit has begun changes nothing. */
  #checkSignal(): void {
    if (this.#signal?.aborted && !this.#scope.isClosing) this.#cancel()
  }

  readonly #cancel = (): void => {
    this.#cancelled ??= new DOMException("The call was cancelled", "AbortError")
    this.#scope.fail(this.#cancelled)
    for (const part of this.#parts) void part.stop?.()
  }

  #after(action: () => void): ReturnType<typeof setTimeout> {
    const timer = setTimeout(action, this.#abandonAfter)
    // Outside Node a timer may be a number.
    timer.unref?.()
    return timer
  }
}

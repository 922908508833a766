import { AsyncLocalStorage } from "node:async_hooks"
import type { RequestScope } from "../request-scope.ts"
import { isThenable } from "../thenable.ts"

/** One call of a handler or hook. */
export interface Run {
  /**
   * - `working`: its Promise is pending.
   * - `mayWait`: its Promise is pending, but the response is under way or in other hands, so it may wait for that.
   * - `unseen`: it has returned, and may go on in callbacks.
   */
  phase: "working" | "mayWait" | "unseen"
  /** An error from elsewhere, such as a timeout's, has taken the request from it. */
  isOvertaken: boolean
  hasThrown: boolean
  waits: Wait[] | undefined
  /** It stands for the request. A timer or a socket may keep a run, and must not keep the request. */
  readonly request: object
}

/** A sign that a handler may be waiting for the response to go out. */
export interface Wait {
  readonly isPending: () => boolean
  /** Whether the handler is sure to wait, and to do so for ever once the client has hung up. */
  readonly isEndless?: boolean
}

/** Who hears what becomes of the handlers. */
export interface HandlerEvents {
  changed(): void
  thrown(error: unknown): void
}

const current = new AsyncLocalStorage<Run>()

/** Keeps track of which of a request's handlers and hooks are still at work. */
export class Handlers {
  readonly #runs: Run[] = []
  readonly #events: HandlerEvents
  readonly #scope: RequestScope
  readonly #request = {}
  /** This run has the request, and is expected to answer it or to pass it on. */
  #holder: Run | undefined
  /** This run stands for the framework, between one handler and the next. */
  readonly #framework = this.#newRun("unseen")
  #hasAnswered = false

  constructor(events: HandlerEvents, scope: RequestScope) {
    this.#scope = scope
    this.#events = events
  }

  /** Whether all have ended, apart from those that nothing will ever wake. */
  get areDone(): boolean {
    return this.#runs.every(waitsForEver)
  }

  /** Whether the Promise of a handler is pending, so that a complete response has to wait. */
  get areAtWork(): boolean {
    return this.#runs.some(isPending)
  }

  /** Whether a handler is at work that is not listening for the end of the response. */
  get areGoingOn(): boolean {
    return this.#runs.some((run) => isPending(run) && !mayBeWaiting(run))
  }

  /** Whether a handler is at work with no sign at all that it waits for the response. */
  get areSurelyWorking(): boolean {
    return this.#runs.some((run) => run.phase === "working" && !mayBeWaiting(run))
  }

  get areOvertaken(): boolean {
    return this.#runs.some((run) => run.isOvertaken)
  }

  isAtWork(run: Run): boolean {
    return isPending(run) && this.#runs.includes(run)
  }

  /** Whether the code that is executing was set going by a handler which then threw. */
  get isCalledByThrower(): boolean {
    const run = current.getStore()
    return run?.request === this.#request && run.hasThrown
  }

  /** Gives the request to a handler, and follows it to its end. */
  run(handler: (run: Run) => unknown): unknown {
    const run = this.#newRun("working")
    this.#giveTo(run)
    try {
      const result = this.resume(run, () => handler(run))
      if (isThenable(result)) {
        // It is adopted once, since each `then` of a query builder runs its query.
        const promise = Promise.resolve(result)
        promise.then(
          () => this.end(run),
          (error: unknown) => this.#fail(run, error),
        )
        return promise
      }
      if (this.#holder === run && !this.#hasAnswered) run.phase = "unseen"
      else this.end(run)
      return result
    } catch (error) {
      this.#fail(run, error)
      throw error
    }
  }

  /** Calls code that belongs to a run. Every handler and early listener is called here. */
  resume<Result>(run: Run, code: () => Result): Result {
    if (!this.#scope.hasContext) return current.run(run, code)
    return this.#scope.enter(() => current.run(run, code))
  }

  /** Calls code inside the scope, as part of whichever run has set it going. */
  enter<Result>(code: () => Result): Result {
    const run = this.#scope.hasContext ? current.getStore() : undefined
    return run === undefined ? this.#scope.enter(code) : this.resume(run, code)
  }

  /** Counts work that does not hold the request, until it is ended. */
  begin(): Run {
    const run = this.#newRun("working")
    this.#runs.push(run)
    return run
  }

  end(run: Run): void {
    const at = this.#runs.indexOf(run)
    if (at < 0) return
    this.#runs.copyWithin(at, at + 1).pop()
    run.waits = undefined
    this.#events.changed()
  }

  /** Hands the request back to the framework. It tells whether `run` still had it. */
  passOn(run: Run | undefined = this.#holder): boolean {
    if (run !== undefined) this.#letGo(run)
    if (run !== this.#holder) return false
    this.#giveTo(this.#hasAnswered ? undefined : this.#framework)
    return true
  }

  /** A router may call the next handler a turn later, which has to come before the next review. */
  expectNext(): void {
    this.#events.changed()
  }

  /** Takes the request from a handler that is at work. It tells whether there was one. */
  overtake(): boolean {
    const holder = this.#holder
    if (holder === undefined || holder === this.#framework || !this.#runs.includes(holder))
      return false
    holder.isOvertaken = true
    this.#holder = undefined
    return true
  }

  /** The response has begun. An overtaken handler counts as its author only if it comes late. */
  answered(isLate: boolean): void {
    this.#hasAnswered = true
    // It goes backwards, since a run may leave the list.
    for (let at = this.#runs.length - 1; at >= 0; at--) {
      const run = this.#runs[at]!
      if (isLate || !run.isOvertaken) this.#letGo(run)
    }
  }

  /** The response has gone out in one piece, which wakes whoever has waited for it. */
  delivered(): void {
    for (const run of this.#runs) if (run.phase === "mayWait") run.phase = "working"
  }

  /** The response has to be made anew. */
  unanswered(): void {
    this.#hasAnswered = false
  }

  /** Notes that the calling handler may wait for the response, and gives the run of that handler. */
  waits(wait: Wait): Run | undefined {
    const run = this.#caller
    if (run === undefined) return undefined
    ;(run.waits ??= []).push(wait)
    this.#events.changed()
    return run
  }

  /** The run whose code is executing. */
  get #caller(): Run | undefined {
    const run = current.getStore()
    if (run !== undefined && this.#runs.includes(run)) return run
    // A callback may come in a foreign context, as that of a pooled connection does.
    return this.#runs.findLast(isPending)
  }

  #newRun(phase: Run["phase"]): Run {
    return { phase, isOvertaken: false, hasThrown: false, waits: undefined, request: this.#request }
  }

  #fail(run: Run, error: unknown): void {
    run.hasThrown = true
    this.passOn(run)
    this.end(run)
    this.#events.thrown(error)
  }

  /** This run is no longer expected to begin the response. */
  #letGo(run: Run): void {
    if (run.phase === "unseen") this.end(run)
    else run.phase = "mayWait"
  }

  #giveTo(run: Run | undefined): void {
    if (this.#holder?.phase === "unseen") this.end(this.#holder)
    this.#holder = run
    if (run !== undefined) this.#runs.push(run)
  }
}

function isPending(run: Run): boolean {
  return run.phase !== "unseen"
}

function mayBeWaiting(run: Run): boolean {
  return run.waits?.some((wait) => wait.isPending()) === true
}

function waitsForEver(run: Run): boolean {
  return run.waits?.some((wait) => wait.isEndless && wait.isPending()) === true
}

import { AsyncLocalStorage } from "node:async_hooks"
import { isThenable } from "../thenable.ts"

/** One call of a handler or hook. */
export interface Run {
  /**
   * - `working`: its Promise is pending.
   * - `mayWait`: the same, but the response is under way or in other hands, so it may wait for that.
   * - `unseen`: it has returned, and may go on in callbacks.
   */
  phase: "working" | "mayWait" | "unseen"
  /** An error from elsewhere, such as a timeout's, has taken the request from it. */
  isOvertaken: boolean
  hasThrown: boolean
  readonly waits: Wait[]
}

/** A handler's wait for the response to go out. */
export interface Wait {
  readonly isPending: () => boolean
  /** Whether it goes on for ever once the client has hung up. */
  readonly isEndless?: boolean
}

const current = new AsyncLocalStorage<Run>()

/** Which of a request's handlers and hooks are still at work. */
export class Handlers {
  readonly #runs = new Set<Run>()
  /** Also those that have ended. */
  readonly #allRuns = new Set<Run>()
  readonly #onChange: () => void
  readonly #onThrow: (error: unknown) => void
  /** Who has the request, and is expected to answer it or to pass it on. */
  #holder: Run | undefined
  /** Stands for the framework, between one handler and the next. */
  readonly #framework = newRun("unseen")
  #hasAnswered = false

  constructor(onChange: () => void, onThrow: (error: unknown) => void) {
    this.#onChange = onChange
    this.#onThrow = onThrow
  }

  /** Whether any is left, apart from those that nothing will ever wake. */
  get areDone(): boolean {
    return !this.#some((run) => !run.waits.some((wait) => wait.isEndless && wait.isPending()))
  }

  /** Whether a response that is held back has to wait for one, which does not wait for it in turn. */
  get areGoingOn(): boolean {
    return this.#some((run) => run.phase !== "unseen" && !isWaiting(run))
  }

  /** Whether one is at work with no sign that it waits for the response. */
  get areSurelyWorking(): boolean {
    return this.#some((run) => run.phase === "working" && !isWaiting(run))
  }

  get areOvertaken(): boolean {
    return this.#some((run) => run.isOvertaken)
  }

  /** The run whose code is executing, if its Promise is pending. */
  get caller(): Run | undefined {
    // A callback may come in a foreign context, as a pooled connection's does.
    const run = this.#context ?? this.#holder
    return run !== undefined && run.phase !== "unseen" && this.#runs.has(run) ? run : undefined
  }

  /** Whether the code that is executing was set going by a handler which then threw. */
  get isCalledByThrower(): boolean {
    return this.#context?.hasThrown === true
  }

  /** Gives the request to a handler, and follows it to its end. */
  run(handler: (run: Run) => unknown): unknown {
    const run = newRun("working")
    this.#allRuns.add(run)
    this.#giveTo(run)
    const fail = (error: unknown): void => {
      run.hasThrown = true
      this.passOn(run)
      this.end(run)
      this.#onThrow(error)
    }
    try {
      const result = current.run(run, handler, run)
      if (isThenable(result)) {
        // Adopted once, since each `then` of a query builder runs its query.
        const promise = Promise.resolve(result)
        promise.then(() => this.end(run), fail)
        return promise
      }
      if (this.#holder === run && !this.#hasAnswered) run.phase = "unseen"
      else this.end(run)
      return result
    } catch (error) {
      fail(error)
      throw error
    }
  }

  /** Counts work that does not hold the request, until it is ended. */
  begin(): Run {
    const run = newRun("working")
    this.#runs.add(run)
    return run
  }

  end(run: Run): void {
    if (this.#runs.delete(run)) this.#onChange()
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
    this.#onChange()
  }

  /** Takes the request from a handler that is at work. It tells whether there was one. */
  overtake(): boolean {
    const holder = this.#holder
    if (holder === undefined || holder === this.#framework || !this.#runs.has(holder)) return false
    holder.isOvertaken = true
    this.#holder = undefined
    return true
  }

  /** The response has begun. An overtaken handler is only behind that if another's is out already. */
  answered(isLate: boolean): void {
    this.#hasAnswered = true
    for (const run of this.#runs) {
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

  /** Notes that the calling handler waits for the response. */
  waits(wait: Wait): void {
    this.caller?.waits.push(wait)
    this.#onChange()
  }

  /** Notes that the calling handler waits until the function that this returns is called. */
  waitsFor<Args extends unknown[]>(
    callback: (...args: Args) => unknown,
    { isEndless = false } = {},
  ): (...args: Args) => unknown {
    let isPending = true
    this.waits({ isPending: () => isPending, isEndless })
    return function (this: unknown, ...args) {
      isPending = false
      return callback.apply(this, args)
    }
  }

  get #context(): Run | undefined {
    const run = current.getStore()
    return run !== undefined && this.#allRuns.has(run) ? run : undefined
  }

  /** The response is no longer this one's to begin. */
  #letGo(run: Run): void {
    if (run.phase === "unseen") this.end(run)
    else run.phase = "mayWait"
  }

  #giveTo(run: Run | undefined): void {
    if (this.#holder?.phase === "unseen") this.end(this.#holder)
    this.#holder = run
    if (run !== undefined) this.#runs.add(run)
  }

  #some(test: (run: Run) => boolean): boolean {
    return [...this.#runs].some(test)
  }
}

function newRun(phase: Run["phase"]): Run {
  return { phase, isOvertaken: false, hasThrown: false, waits: [] }
}

function isWaiting(run: Run): boolean {
  return run.waits.some((wait) => wait.isPending())
}

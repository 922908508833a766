import type * as Context from "effect/Context"
import { timedOut } from "../report/errors.ts"
import { after, type Cancel } from "./fibers.ts"
import type { StopSignal } from "./stop-signal.ts"

export interface Limits {
  readonly closeTimeout?: number | undefined
  readonly closeWithin?: number | undefined
}

/** The time limits of one close. A limit that is not set is taken from the owner. */
export class Deadlines {
  #cancelClock: Cancel | undefined

  constructor(
    private limits: Limits,
    private readonly stop: StopSignal,
    private readonly outer?: Deadlines,
  ) {}

  get closeTimeout(): number | undefined {
    return this.limits.closeTimeout ?? this.outer?.closeTimeout
  }

  get closeWithin(): number | undefined {
    return this.limits.closeWithin ?? this.outer?.closeWithin
  }

  get areSet(): boolean {
    return (this.closeTimeout ?? this.closeWithin) !== undefined
  }

  /** The limits that are passed to `close` replace the limits of the opening. */
  override({ closeTimeout, closeWithin }: Limits): void {
    if ((closeTimeout ?? closeWithin) === undefined) return
    this.limits = {
      closeTimeout: closeTimeout ?? this.limits.closeTimeout,
      closeWithin: closeWithin ?? this.limits.closeWithin,
    }
  }

  /**
   * Starts the clock of `closeWithin`. A part of another lifetime uses that lifetime's clock,
   * unless it has a limit itself.
   */
  start(context: Context.Context<never>, isPart: boolean): void {
    const ms = isPart ? this.limits.closeWithin : this.closeWithin
    if (ms !== undefined) this.#cancelClock ??= after(ms, context, () => this.stop.runOutOfTime())
  }

  end(): void {
    this.#cancelClock?.()
  }

  /** Bounds one wait. It calls `onOverrun` when either limit passes, unless it is cancelled first. */
  limit(
    what: () => string,
    context: Context.Context<never>,
    onOverrun: (error: Error) => void,
    { closeTimeout, closeWithin }: Limits = this,
  ): Cancel {
    const { stop } = this
    let cancelTimer: Cancel | undefined
    let stopListening: Cancel | undefined
    const cancel = (): void => {
      cancelTimer?.()
      stopListening?.()
    }
    const overrun = (subject: string, ms: number): void => {
      cancel()
      onOverrun(timedOut(subject, ms))
    }
    const checkClock = (): void => {
      if (!stop.isOutOfTime) return
      const fate = what().startsWith("the wait") ? "was cut short" : "was not waited for"
      overrun(`${what()} ${fate}: the close`, closeWithin!)
    }
    if (closeTimeout !== undefined) {
      cancelTimer = after(closeTimeout, context, () => overrun(what(), closeTimeout))
    }
    if (closeWithin !== undefined) {
      stopListening = stop.listen(checkClock)
      checkClock()
    }
    return cancel
  }
}

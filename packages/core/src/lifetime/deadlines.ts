import type * as Context from "effect/Context"
import { timedOut } from "../report/errors.ts"
import { after, type Cancel } from "./fibers.ts"
import type { Journal } from "./journal.ts"
import { OutOfTime, type StopSignal } from "./stop-signal.ts"

interface Limits {
  readonly closeTimeout: number | undefined
  readonly closeWithin: number | undefined
  readonly journal: Journal
  readonly stop: StopSignal
}

/** Bounds one wait of a close. When it overruns either limit, that is recorded and the wait ends. */
export function limitWait(
  { closeTimeout, closeWithin, journal, stop }: Limits,
  cake: { readonly name: string },
  what: () => string,
  context: Context.Context<never>,
  end: () => void,
): Cancel {
  let cancelTimer: Cancel | undefined
  let stopListening: Cancel | undefined
  const cancel = (): void => {
    cancelTimer?.()
    stopListening?.()
  }
  const giveUp = (error: Error): void => {
    cancel()
    journal.record(cake, error)
    end()
  }
  const checkTime = (): void => {
    if (stop.level < OutOfTime) return
    giveUp(timedOut(`${what()} was not waited for: the close`, closeWithin!))
  }
  if (closeTimeout !== undefined) {
    cancelTimer = after(closeTimeout, context, () => giveUp(timedOut(what(), closeTimeout)))
  }
  if (closeWithin !== undefined) {
    stopListening = stop.listen(checkTime)
    checkTime()
  }
  return cancel
}

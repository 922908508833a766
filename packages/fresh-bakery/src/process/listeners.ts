import { constants } from "node:os"
import process from "node:process"
import { setTimeout } from "node:timers/promises"

/** `npm start` and `node --watch` relay the Ctrl-C that the terminal has sent already. */
const echoWindow = 500

/** Calls `onStop` at the first signal. A second one exits at once. */
export function onSignals(
  signals: readonly NodeJS.Signals[],
  onStop: () => void,
): () => Promise<void> {
  let first: { signal: NodeJS.Signals; at: number } | undefined
  const listener = (signal: NodeJS.Signals): void => {
    if (first === undefined) {
      first = { signal, at: performance.now() }
      onStop()
    } else if (signal !== first.signal || performance.now() - first.at > echoWindow) {
      process.exit(128 + constants.signals[signal])
    }
  }
  const distinct = new Set(signals)
  for (const signal of distinct) process.on(signal, listener)
  return async () => {
    // After a quick close the echo of a Ctrl-C may be yet to come, and unheard it would kill.
    const wait = first?.signal === "SIGINT" ? first.at + echoWindow - performance.now() : 0
    if (wait > 0) await setTimeout(wait)
    for (const signal of distinct) process.off(signal, listener)
  }
}

export function isSignal(name: unknown): boolean {
  return typeof name === "string" && name in constants.signals && !/^SIG(KILL|STOP)$/.test(name)
}

const ours = new WeakSet<object>()

/**
 * Hears of an uncaught exception, unless the program listens for that itself. Node makes one of an
 * unhandled rejection too, on the same terms.
 */
export function onCrash(listener: (error: unknown) => void): () => void {
  const hear = (error: unknown): void => {
    if (process.listeners("uncaughtException").every((each) => ours.has(each))) listener(error)
  }
  ours.add(hear)
  // First, so that a listener for one event only is still there to be seen.
  process.prependListener("uncaughtException", hear)
  return () => process.off("uncaughtException", hear)
}

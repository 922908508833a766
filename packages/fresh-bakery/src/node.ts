import { constants } from "node:os"
import process from "node:process"
import type { Inputs, Options } from "@fresh-bakery/core"
import {
  type BakeryClass,
  type Declaration,
  nameOf,
  type NeedsNoInputs,
  optionsOf,
} from "@fresh-bakery/core/internal"
import { openShared, Shared } from "./shared.ts"
import type { Openable } from "./types.ts"

const stopSignals = ["SIGINT", "SIGTERM"] as const
const defaultCloseTimeout = 10_000
/** How long output gets to drain after a failure, before whatever is stuck is cut off. */
const exitGrace = 200

/**
 * Runs a bakery as a process: opens the shared bakery, waits for SIGINT or SIGTERM, and closes it,
 * with a `closeTimeout` of 10 s by default. A failure is printed, and the process exits with 1.
 * A second signal exits at once. `options.signal` stops it too, at any time.
 *
 * @example
 * await run(App, { port: 8080 }, { onEvent: logEvents(console) })
 */
export function run<B extends Declaration>(bakery: Openable<B> & NeedsNoInputs<B>): Promise<void>
export function run<B extends Declaration>(
  bakery: Openable<B>,
  inputs: NoInfer<Inputs<B>>,
  options?: Options<keyof B & string>,
): Promise<void>
export async function run(bakery: BakeryClass, inputs?: unknown, given?: Options): Promise<void> {
  const stop = new AbortController()
  const reason = new DOMException(`${nameOf(bakery)} was told to stop`, "AbortError")
  const stopped = new Promise((resolve) => stop.signal.addEventListener("abort", resolve))
  const onAbort = (): void => stop.abort(reason)
  let signals = 0
  const onSignal = (signal: (typeof stopSignals)[number]): void => {
    if (++signals > 1) process.exit(128 + constants.signals[signal])
    onAbort()
  }
  // Signal listeners do not keep a process alive, and the bakery may hold nothing that does.
  const keepAlive = setInterval(() => {}, 2 ** 31 - 1)
  for (const signal of stopSignals) process.on(signal, onSignal)
  let options: Options | undefined
  try {
    options = optionsOf(bakery, given)
    if (options.signal?.aborted) return
    options.signal?.addEventListener("abort", onAbort)
    const closeTimeout = options.closeTimeout ?? defaultCloseTimeout
    await openShared(bakery, inputs, { ...options, closeTimeout, signal: stop.signal })
    const shared = Shared.of(bakery)
    await Promise.race([stopped, shared?.ended])
    // The process is ending, so visitors that never left do not keep the bakery open.
    await shared?.close({ closeTimeout })
  } catch (error) {
    if (error !== reason) fail(error)
  } finally {
    clearInterval(keepAlive)
    options?.signal?.removeEventListener("abort", onAbort)
    for (const signal of stopSignals) process.off(signal, onSignal)
  }
}

function fail(error: unknown): void {
  console.error(error)
  process.exitCode = 1
  // What overran its deadline may still hold a socket or a timer. This timer itself holds nothing.
  setTimeout(() => process.exit(), exitGrace).unref()
}

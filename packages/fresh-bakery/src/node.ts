/**
 * Runs a bakery as a Node process, with signals and exit codes.
 *
 * @module
 */

import { type Baked, Bakery, InputError, type Needs, type Options } from "@fresh-bakery/core"
import {
  type AnyName,
  type BakeryClass,
  type Capture,
  type CheckedInputs,
  type Declaration,
  Handle,
  longestTimer,
  nameOf,
  type NeedsNoInputs,
  optionsOf,
  readFields,
  type Services,
  snapshotOfClass,
  snapshotOfOpening,
} from "@fresh-bakery/core/internal"
import { exitSoon, markFailed } from "./process/exit.ts"
import type { Main } from "./process/job.ts"
import { noteLingering } from "./process/lingering.ts"
import { isSignal, onCrash, onSignals } from "./process/listeners.ts"
import { describeError } from "./process/print.ts"
import { Run } from "./process/run.ts"
import { Shared } from "./shared.ts"
import type { Openable } from "./types.ts"

/** The options of the opening, and of the process around it. */
interface RunOptions<Values, Only extends string, Job = unknown> extends Options<Only> {
  /** A job, whose `signal` fires at a stop. The bakery closes when the job ends, with its outcome. */
  readonly main?: ((bakery: Values, signal: AbortSignal) => Job) | undefined
  /** The signals that stop the service. The default is SIGINT and SIGTERM. */
  readonly signals?: readonly `SIG${string}`[] | undefined
  /** How many ms the service goes on serving after a signal, while `health` reports "closing". */
  readonly drain?: number | undefined
}

/** A job that is an Effect may need only the services `Provided`. */
type Met<Job, Provided> = [Exclude<Needs<Job>, Provided>] extends [never]
  ? unknown
  : { readonly "unmet requirement": Exclude<Needs<Job>, Provided> }

const defaultCloseTimeout = 10_000

/**
 * The command `fresh-bakery` puts a function on `globalThis` under this key, to take the place of
 * `run` in every copy of this library.
 */
const inspectorKey = Symbol.for("fresh-bakery/inspector")
type Inspected = { [inspectorKey]?: (call: object) => Promise<void> }

const openRuns = new Set<Run>()
/** A run has failed, so the process exits after the last. */
let isExiting = false

/**
 * Runs a bakery as a process. It opens the shared bakery, waits for SIGINT or SIGTERM, and closes
 * the bakery. A signal during the opening rolls the opening back. A failed task closes the bakery
 * too, and so does an uncaught error, unless the program listens for those itself.
 *
 * It takes the `Options` of an opening, where `closeTimeout` defaults to 10 s, and three more:
 *
 * - `drain` is how many ms the service goes on serving after a signal, while `health` reports
 *   `"closing"`. The default is 0.
 * - `signals` lists the signals that stop the service, in place of SIGINT and SIGTERM.
 * - `main(bakery, signal)` is a job, which returns a Promise or an Effect. The bakery closes when
 *   the job ends, with the job's outcome.
 *
 * **Failures.** A failure closes the bakery with a failed outcome, and stops any other `run` in the
 * process. Only the names, messages, codes and stacks of the errors are printed, since their other
 * fields may hold secrets. The process exits with 1, or with the `process.exitCode` that the
 * program has set. Whatever is still running 200 ms after the close is cut off, but if the output is
 * piped to a slow program, that program gets another 5 s to read it.
 *
 * **Signals.** A second signal exits at once, with the code 130 or 143. The same signal within
 * 500 ms counts once, because `npm start` and `node --watch` repeat a Ctrl-C.
 *
 * **Stopping a job.** A stop fires the job's `signal`, interrupts a job that is an Effect, and
 * waits for the job as long as the shorter of `closeTimeout` and `closeWithin`. That wait comes on
 * top of the close's own deadlines. A job that is cut short exits with 0, but its releases see a
 * failure. `App.close()` stops the job in the same way. If the job has not ended after half a
 * second, that call resolves and leaves the rest of the close to `run`, because the job itself may
 * be the one that awaits the call.
 *
 * **Hangs.** If the opening or the close takes over ten seconds, `run` prints which cakes or scopes
 * it is waiting for. If the process outlives a clean close by a second, it prints what keeps the
 * process up.
 *
 * @example
 * await run(App, { port: 8080 }, { onEvent: logEvents(console), drain: 5000 })
 */
export function run<B extends Declaration>(bakery: Openable<B> & NeedsNoInputs<B>): Promise<void>
export function run<
  B extends Declaration,
  Only extends keyof B & string = keyof B & string,
  Seen = {},
  Chosen = {},
  Job = never,
>(
  bakery: Openable<B>,
  inputs: CheckedInputs<B, Seen>,
  options?: RunOptions<Baked<B, NoInfer<Only>>, Only | AnyName<Chosen>, Job> &
    Capture<Chosen> &
    NoInfer<Met<Job, Services<B, Only>>>,
): Promise<void>
export async function run(
  bakery: BakeryClass,
  inputs?: unknown,
  given?: RunOptions<never, string>,
): Promise<void> {
  const inspect = (globalThis as Inspected)[inspectorKey]
  if (inspect !== undefined) {
    // A class can only be read by the copy of the library that it extends.
    const engine = { Bakery, Handle, readFields, Shared, snapshotOfClass, snapshotOfOpening }
    return inspect({ bakery, inputs, options: () => settingsOf(bakery, given).options, engine })
  }
  const printed = new Set<unknown>()
  const report = (error: unknown): void => {
    markFailed()
    if (!printed.has(error)) console.error(describeError(error, printed))
    printed.add(error)
  }
  const leaks = await hold(bakery, inputs, given, report).catch(report)
  isExiting ||= printed.size > 0
  if (isExiting) exitAfterOthers()
  else if (leaks) await noteLingering(nameOf(bakery), leaks, () => openRuns.size > 0)
}

function exitAfterOthers(): void {
  for (const other of openRuns) other.askToStop()
  if (openRuns.size === 0) exitSoon()
}

/** Ties a `Run` to the process. It gives the cakes that nothing released. */
async function hold(
  bakery: BakeryClass,
  inputs: unknown,
  given: RunOptions<never, string> | undefined,
  report: (error: unknown) => void,
): Promise<ReadonlyMap<string, string> | undefined> {
  const { main, signals, drain, signal, options } = settingsOf(bakery, given)
  if (signal?.aborted) return undefined
  const running = new Run(bakery, drain, report)
  // Listeners do not keep a process alive, and the bakery may hold nothing that does.
  const keepAlive = setInterval(() => {}, longestTimer)
  const leaveSignals = onSignals(signals as NodeJS.Signals[], running.askToStop)
  const leaveCrashes = onCrash(running.crash)
  signal?.addEventListener("abort", running.askToStop)
  openRuns.add(running)
  try {
    await running.serve(inputs, options, main)
    return running.leaks
  } finally {
    openRuns.delete(running)
    signal?.removeEventListener("abort", running.askToStop)
    leaveCrashes()
    clearInterval(keepAlive)
    await leaveSignals()
  }
}

interface Settings {
  readonly main: Main | undefined
  readonly signals: readonly string[]
  readonly drain: number
  readonly signal: AbortSignal | undefined
  /** The options of the opening itself. */
  readonly options: Options
}

/** Checks the options, and fills in the defaults. */
function settingsOf(bakery: BakeryClass, given: RunOptions<never, string> | undefined): Settings {
  const { main, signals = ["SIGINT", "SIGTERM"], drain = 0, ...rest } = given ?? {}
  checkOptions(bakery, main, signals, drain)
  const { signal, closeTimeout = defaultCloseTimeout, ...options } = optionsOf(bakery, rest)
  return { main, signals, drain, signal, options: { ...options, closeTimeout } }
}

function checkOptions(
  bakery: BakeryClass,
  main: Main | undefined,
  signals: unknown,
  drain: unknown,
): void {
  const wrong =
    (main !== undefined && typeof main !== "function" && '"main" must be a function') ||
    (!(Array.isArray(signals) && signals.every(isSignal)) &&
      '"signals" must be an array of signals that can be caught, such as "SIGHUP"') ||
    (!(typeof drain === "number" && drain >= 0) && '"drain" must be a number of ms')
  if (wrong) throw new InputError(nameOf(bakery), [`option ${wrong}`])
}

import { reasonOf } from "./errors.ts"
import { shorten } from "./text.ts"

/** What `onEvent` is told. It holds names and times, never a cake's value. */
export interface BakeryEvent {
  /** The last three are those of a value of a `Cake.keyed`. They never tell its key. */
  readonly type:
    | "baked"
    | "released"
    | "failed"
    | "replaced"
    | "opened"
    | "closed"
    | "renewed"
    | "dropped"
    | "evicted"
  readonly bakery: string
  /** Absent for `opened` and `closed`. Inside a nested bakery it is a path, such as `auth.token`. */
  readonly cake?: string
  /** How long it took. A cake's time includes its anonymous ingredients. */
  readonly ms: number
  /** When it ended, in ms since the opening began. */
  readonly at: number
  /** For `failed`: the very thing thrown. */
  readonly cause?: unknown
  /** For `released`: nothing has released its value, which has a method of this name. */
  readonly leaked?: string
}

/** The part of `console` or pino that `logEvents` uses. */
export interface EventLogger {
  info(message: string): void
  /** Without it, warnings go to `error`. */
  warn?(message: string): void
  error(message: string): void
}

const untimed: readonly BakeryEvent["type"][] = ["replaced", "dropped", "evicted"]

/**
 * Makes an `onEvent` listener that writes one line per event to `console`, pino or the like.
 *
 * @example
 * await App.open({}, { onEvent: logEvents(console) })
 */
export function logEvents(logger: EventLogger): (event: BakeryEvent) => void {
  return ({ type, bakery, cake, ms, cause, leaked }) => {
    const subject = `${bakery}: ${cake === undefined ? "" : `cake "${cake}" `}`
    const line = subject + type
    if (leaked !== undefined) {
      const warning = `${subject}was not released: nothing called its ${leaked}()`
      if (logger.warn) logger.warn(warning)
      else logger.error(warning)
    } else if (type === "failed") logger.error(shorten(`${line}: ${reasonOf(cause)}`))
    else logger.info(untimed.includes(type) ? line : `${line} in ${ms.toFixed(1)} ms`)
  }
}

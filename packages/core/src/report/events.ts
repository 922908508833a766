import { reasonOf } from "./errors.ts"
import { shorten } from "./text.ts"

/**
 * What the option `onEvent` is called with. An event holds names and times, never a cake's value.
 *
 * @category Seeing a bakery
 */
export interface BakeryEvent {
  /**
   * What has happened.
   *
   * - `baked` and `released`: a cake's value was made, or was released.
   * - `replaced`: an input has taken the place of the cake's recipe.
   * - `failed`: a recipe, a task or a release has failed.
   * - `opened` and `closed`: the whole bakery has opened, or has closed.
   * - `renewed`, `dropped` and `evicted`: a value of a `Cake.keyed` was replaced by `renew`, was
   *   retired by `drop`, or was released because of `idle` or `max`. The event never tells the key.
   */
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
  /** The name of the bakery class. */
  readonly bakery: string
  /**
   * The name of the cake. It is absent for `opened` and `closed`. Inside a nested bakery it is a
   * path, such as `auth.token`. An anonymous cake goes by the name of the field that uses it.
   */
  readonly cake?: string
  /** How long the step took, in ms. A cake's time includes its anonymous ingredients. */
  readonly ms: number
  /** When the step ended, in ms since the opening began. */
  readonly at: number
  /** On a `failed` event, what was thrown. */
  readonly cause?: unknown
  /**
   * On a `released` event, this is set if nothing has released a value that seems to need it. It is
   * the name of the value's method, such as `end`. See `Options.leaks`.
   */
  readonly leaked?: string
}

/** The part of `console` or pino that `logEvents` uses. */
export interface EventLogger {
  info(message: string): void
  /** If the logger has no `warn`, warnings go to `error`. */
  warn?(message: string): void
  error(message: string): void
}

const untimed: readonly BakeryEvent["type"][] = ["replaced", "dropped", "evicted"]

/**
 * Makes a listener for the option `onEvent`, which writes one line for each event to `console`,
 * pino or a similar logger. Failures go to the logger's `error`, and leaks go to its `warn`, or to
 * `error` if it has no `warn`. All other events go to `info`.
 *
 * @category Seeing a bakery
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

import { reasonOf } from "./errors.ts"
import type { BakeryEvent, EventLogger } from "./events.ts"

/**
 * Makes an `onEvent` listener that writes one line per event to `console`, pino or the like.
 *
 * @example
 * await App.open({}, { onEvent: logEvents(console) })
 */
export function logEvents(logger: EventLogger): (event: BakeryEvent) => void {
  return ({ type, bakery, cake, ms, cause }) => {
    const line = `${bakery}: ${cake === undefined ? "" : `cake "${cake}" `}${type}`
    if (type === "failed") logger.error(`${line}: ${reasonOf(cause)}`)
    else logger.info(type === "replaced" ? line : `${line} in ${ms.toFixed(1)} ms`)
  }
}

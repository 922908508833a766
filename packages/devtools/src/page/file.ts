import type { Snapshot } from "@fresh-bakery/core"
import { htmlOf } from "./html.ts"

/**
 * The whole page as one HTML file that needs nothing else. `closed` is a snapshot of the same
 * opening after its close, which has the times of the releases.
 */
export function toHtmlFile(snapshot: Snapshot, closed?: Snapshot): string {
  return htmlOf({ snapshot, closed, isLive: false })
}

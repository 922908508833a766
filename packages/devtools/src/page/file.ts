import type { Snapshot } from "@fresh-bakery/core"
import { toSvg } from "../drawing/svg.ts"

/**
 * The whole page as one HTML file that needs nothing else. `closed` is a snapshot of the same
 * opening after its close, which has the times of the releases.
 */
export function toHtmlFile(snapshot: Snapshot, closed?: Snapshot): string {
  return `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n${toSvg(closed ?? snapshot)}</html>\n`
}

import type { Snapshot } from "@fresh-bakery/core"
import { listNames } from "@fresh-bakery/core/internal"
import {
  closeOf,
  startOf,
  type StartTimeline,
  type Timeline,
  type TimelineRow,
} from "../timeline.ts"
import { treeOf } from "../tree.ts"
import { asLine, duration } from "./terminal.ts"

/** What one opening and its close have shown. */
export interface Profile {
  /** The bakery when it had just opened. It is absent if the bakery did not open. */
  readonly opened: Snapshot | undefined
  readonly closed: Snapshot
  /** Node's names for the timers and sockets that the opening made and the close did not end. */
  readonly lingering: readonly string[]
}

const width = 80
const maxNameWidth = 30
const timeWidth = 9

export function describeProfile({ opened, closed, lingering }: Profile): string {
  const name = asLine(closed.bakery)
  const start = startOf(opened ?? closed)
  const close = closeOf(closed)
  const parts = [
    [
      `${name} ${opened ? "opened in" : "had not opened after"} ${duration(start.ms)}`,
      ...barsOf(start),
      ...criticalPathOf(start),
    ],
    close.rows.length > 0
      ? [`${name} released its cakes in ${duration(close.ms)}`, ...barsOf(close)]
      : [`${name} had nothing to release.`],
    leaksOf(opened, closed, lingering),
  ]
  return parts.map((lines) => lines.join("\n")).join("\n\n")
}

function barsOf({ rows, ms: total }: Timeline): string[] {
  const labelOf = ({ name, depth }: TimelineRow): string => "  ".repeat(depth) + asLine(name)
  const longest = rows.reduce((most, row) => Math.max(most, labelOf(row).length), 0)
  const nameWidth = Math.min(maxNameWidth, longest)
  const hasFailure = rows.some(({ state }) => state === "failed")
  const barWidth = width - nameWidth - timeWidth - (hasFailure ? 13 : 6)
  const column = (ms: number): number =>
    Math.max(0, Math.min(barWidth - 1, Math.floor((ms / (total || 1)) * barWidth)))
  return rows.map((row) => {
    const { at, ms, isCritical, state } = row
    const label = labelOf(row)
    const name = label.length > nameWidth ? `${label.slice(0, nameWidth - 1)}…` : label
    const bar = (isCritical ? "#" : "-").repeat(column(at + ms) - column(at) + 1)
    const track = (" ".repeat(column(at)) + bar).padEnd(barWidth)
    const time = duration(ms).padStart(timeWidth) + (state === "failed" ? " failed" : "")
    return `  ${name.padEnd(nameWidth)} |${track}| ${time}`
  })
}

/** A long path goes on in further lines, and is never broken within a name. */
function criticalPathOf({ criticalPath, criticalMs }: StartTimeline): string[] {
  const [first, ...others] = criticalPath.map(asLine)
  if (first === undefined) return []
  const lines = [`Critical path (#), ${duration(criticalMs)}: ${first}`]
  for (const name of others) {
    const longer = `${lines.at(-1)} > ${name}`
    if (longer.length > width) lines.push(`  > ${name}`)
    else lines[lines.length - 1] = longer
  }
  return lines
}

function leaksOf(
  opened: Snapshot | undefined,
  closed: Snapshot,
  left: readonly string[],
): string[] {
  const lines = Object.entries({ ...opened?.cakes, ...closed.cakes }).flatMap(([path, cake]) =>
    cake.leaked === undefined
      ? []
      : `Leak: "${asLine(path)}" has ${cake.leaked}(), and nothing calls it. ` +
        "Give the cake a release with handMade.",
  )
  if (left.length > 0) {
    lines.push(
      `Still active after the close: ${listNames([...new Set(left)])}. ` +
        "Look for a timer or a socket that no release ends.",
    )
  }
  return lines.length > 0 ? lines : ["No leak was found."]
}

/** Says which cakes and scopes a slow opening or close is waiting for. */
export function describeWait(doing: string, snapshot: Snapshot): string {
  const isBusy = ({ cake }: { cake: { state: string } }): boolean =>
    cake.state === "baking" || cake.state === "releasing"
  // A nested bakery is busy while any of its cakes is, so the inner cakes say more.
  const cakes = [...treeOf(snapshot).byPath.values()]
    .filter((branch) => isBusy(branch) && !branch.children.some(isBusy))
    .map(({ path, cake }) => `"${asLine(path)}" (${cake.state} for ${duration(cake.ms ?? 0)})`)
  const scopes = (doing === "closing" ? snapshot.scopes : []).map(
    ({ bakery, ms }) => `a scope of ${asLine(bakery)} (open for ${duration(ms)})`,
  )
  const waits = listNames([...cakes, ...scopes])
  return `${asLine(snapshot.bakery)} is still ${doing}.${waits && ` It is waiting for: ${waits}`}`
}

import type { Health, Snapshot } from "@fresh-bakery/core"
import { useState } from "preact/hooks"
import { ask, type NoAnswer } from "./feed.ts"

/** The health checks, which run only when `run` is called. */
export interface Checks {
  readonly report?: Health
  readonly noAnswer?: NoAnswer
  readonly ranAt?: Date
  readonly isRunning: boolean
  readonly run: () => void
}

export function useChecks(snapshot: Snapshot): Checks {
  const [state, setState] = useState<Omit<Checks, "run">>({ isRunning: false })
  const run = (): void => {
    if (state.isRunning) return
    setState({ ...state, isRunning: true })
    void ask<Health>("health").then((answer) => {
      const outcome = "state" in answer ? { report: answer } : { noAnswer: answer }
      setState({ ...outcome, ranAt: new Date(), isRunning: false })
    })
  }
  return { ...state, ...(state.report && { report: relativeTo(snapshot, state.report) }), run }
}

/**
 * The report of a nested bakery has paths from the outermost bakery, but its snapshot has paths from
 * the nested one. This drops as many outer names as it takes for the two to agree.
 */
function relativeTo({ cakes }: Snapshot, report: Health): Health {
  const isReported = (path: string): boolean =>
    cakes[path]?.hasCheck ?? cakes[path]?.state === "failed"
  let entries = Object.entries(report.cakes)
  while (!entries.every(([path]) => isReported(path))) {
    if (!entries.every(([path]) => path.includes("."))) return report
    entries = entries.map(([path, result]) => [path.slice(path.indexOf(".") + 1), result])
  }
  return { ...report, cakes: Object.fromEntries(entries) }
}

import type { Health } from "@fresh-bakery/core"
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

export function useChecks(): Checks {
  const [state, setState] = useState<Omit<Checks, "run">>({ isRunning: false })
  const run = (): void => {
    if (state.isRunning) return
    setState({ ...state, isRunning: true })
    void ask<Health>("health").then((answer) => {
      const outcome = "state" in answer ? { report: answer } : { noAnswer: answer }
      setState({ ...outcome, ranAt: new Date(), isRunning: false })
    })
  }
  return { ...state, run }
}

import type { Snapshot } from "@fresh-bakery/core"
import { listNames, oldestOfEachClass, shorten } from "@fresh-bakery/core/internal"

/** After this many ms, an opening or a close says what it is waiting for. */
const patience = 10_000

type Doing = "opening" | "closing"

/**
 * Prints what the bakery is waiting for, until the returned function is called. It prints again
 * only when the bakery has moved on to other cakes.
 */
export function tellIfSlow(doing: Doing, look: () => Snapshot): () => void {
  let told: string | undefined
  let timer = setTimeout(tell, patience, patience).unref()
  return () => clearTimeout(timer)

  function tell(waited: number): void {
    const snapshot = look()
    const busy = JSON.stringify(busyIn(snapshot).map(([path, { state }]) => [path, state]))
    if (busy !== told) console.error(describeWait(doing, snapshot, waited))
    told = busy
    timer = setTimeout(tell, patience, waited + patience).unref()
  }
}

function busyIn({ cakes }: Snapshot): [string, Snapshot["cakes"][string]][] {
  return Object.entries(cakes).filter(
    ([, { state }]) => state === "baking" || state === "releasing",
  )
}

function describeWait(doing: Doing, snapshot: Snapshot, waited: number): string {
  const { bakery, cakes } = snapshot
  const busy = busyIn(snapshot)
  const scopes = doing === "closing" ? snapshot.scopes : []
  // A nested bakery is only busy because of its cakes or its scopes, so those are listed instead.
  const around = new Set([
    ...busy.map(([, { inside }]) => inside),
    ...scopes.map(({ parent }) => parent),
  ])
  const waits = [
    ...busy
      .filter(([path]) => !around.has(path))
      .map(([path, { state, ms = 0 }]) => `cake "${path}" (${state} for ${seconds(ms)})`),
    ...oldestOfEachClass(
      scopes,
      (scope) => `a scope of ${scope.bakery} (open for ${seconds(scope.ms)})`,
    ),
  ]
  const failed = Object.keys(cakes).findLast((path) => cakes[path]!.state === "failed")
  const after = `after ${waited / 1000} s`
  const still =
    doing === "opening" && failed !== undefined
      ? `rolling back ${after}, because cake "${failed}" failed`
      : `${doing} ${after}`
  const what = waits.length > 0 ? listNames(waits) : "main"
  return shorten(`${bakery} is still ${still}. It is waiting for: ${what}`)
}

function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`
}

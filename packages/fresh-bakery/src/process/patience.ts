import type { Snapshot } from "@fresh-bakery/core"
import { listNames, shorten } from "@fresh-bakery/core/internal"

/** After this many ms, an opening or a close says what it is waiting for. */
const patience = 10_000

/** Prints what the bakery is waiting for, unless the returned function is called in time. */
export function tellIfSlow(doing: "opening" | "closing", look: () => Snapshot): () => void {
  const timer = setTimeout(() => console.error(describeWait(doing, look())), patience).unref()
  return () => clearTimeout(timer)
}

function describeWait(doing: string, { bakery, cakes, scopes }: Snapshot): string {
  const busy = Object.entries(cakes).filter(
    ([, { state }]) => state === "baking" || state === "releasing",
  )
  // A nested bakery is busy while any of its cakes is, so only the inner cakes are listed.
  const around = new Set(busy.map(([, { inside }]) => inside))
  const waits = busy
    .filter(([path]) => !around.has(path))
    .map(([path, { state, ms = 0 }]) => `cake "${path}" (${state} for ${seconds(ms)})`)
  const open = doing === "closing" ? scopes : []
  waits.push(...open.map((scope) => `a scope of ${scope.bakery} (open for ${seconds(scope.ms)})`))
  const what = waits.length > 0 ? listNames(waits) : "main"
  return shorten(
    `${bakery} is still ${doing} after ${patience / 1000} s. It is waiting for: ${what}`,
  )
}

function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(1)} s`
}

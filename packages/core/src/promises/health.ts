import { type Declaration, isBakery } from "../declare/fields.ts"
import { isDuration } from "../declare/values.ts"
import { longestTimer } from "../lifetime/fibers.ts"
import { type Opening, openingOf } from "../opening/opening.ts"
import { timedOut } from "../report/errors.ts"
import { sharedOpening } from "../values/shared-parents.ts"
import { View } from "../values/view.ts"

/** How one cake is. */
export interface CakeHealth {
  readonly ok: boolean
  /** How long its check took. For a failed task it is 0. */
  readonly ms: number
  /** Why it is not ok. It is not enumerable, so it is not served with the rest. */
  readonly error?: unknown
}

/** How a bakery is: what `health` gives. It is safe to serve as JSON. */
export interface Health {
  /** Whether it is open, with every check passed and no task failed. */
  readonly ok: boolean
  readonly state: "opening" | "open" | "closing" | "closed"
  /** Each cake that has a check, and each failed task, by its path. */
  readonly cakes: Readonly<Record<string, CakeHealth>>
}

const defaultTimeout = 2000

/**
 * Runs the `check` of each cake, side by side, for 2 s at most by default. It takes an opened
 * bakery, or a class for its shared one, and never rejects.
 *
 * @example
 * const report = await health(App)
 * return Response.json(report, { status: report.ok ? 200 : 503 })
 */
export async function health(
  bakery: (abstract new () => Declaration) | (object & { readonly then?: never }),
  options?: { readonly timeout?: number | undefined },
): Promise<Health> {
  const opening = findOpening(bakery)
  if (opening === undefined) return { ok: false, state: "closed", cakes: {} }
  const timeout = (isDuration(options?.timeout) ? options?.timeout : undefined) ?? defaultTimeout
  const checked = stateOf(opening) === "open" ? await runChecks(opening, timeout) : []
  const failed = opening.vitals.failedTasks.map(({ cake, cause }) => entry(cake, 0, { cause }))
  const cakes = new Map<string, CakeHealth>()
  // Anonymous cakes go by the name of their user, which is as well as the worst of them.
  for (const [name, each] of [...failed, ...checked]) {
    if (cakes.get(name)?.ok !== false) cakes.set(name, each)
  }
  const state = stateOf(opening)
  const ok = state === "open" && [...cakes.values()].every((each) => each.ok)
  return { ok, state, cakes: Object.fromEntries(cakes) }
}

function findOpening(bakery: object): Opening | undefined {
  if (!isBakery(bakery)) return openingOf(View.stateOf(bakery))
  return sharedOpening(bakery) as Opening | undefined
}

/** A nested bakery is opening, or closing, for as long as one around it is. */
function stateOf(opening: Opening): Health["state"] {
  if (opening.lifetime.state === "closed") return "closed"
  const { chain } = opening
  if (chain.some(({ lifetime, vitals }) => vitals.isDraining || lifetime.state === "closing"))
    return "closing"
  if (opening.stop.cause !== undefined) return "closing"
  return chain.some(({ isOpening }) => isOpening) ? "opening" : "open"
}

type Entry = [name: string, health: CakeHealth]

/** A check that is stuck keeps one listener, however many calls give up on it. */
function runChecks({ vitals }: Opening, timeout: number): Promise<Entry[]> {
  const began = performance.now()
  const results = [...vitals.checks].map(
    (check) =>
      new Promise<Entry>((resolve) => {
        const timer = setTimeout(
          () => {
            leave()
            resolve(entry(check.name, timeout, { cause: timedOut("its check", timeout) }))
          },
          Math.min(timeout, longestTimer),
        )
        const leave = check.run((failure) => {
          clearTimeout(timer)
          resolve(entry(check.name, performance.now() - began, failure))
        })
      }),
  )
  return Promise.all(results)
}

function entry(name: string, ms: number, failure?: { cause: unknown }): Entry {
  const shown = { ok: failure === undefined, ms: Math.round(ms * 10) / 10 }
  return [name, failure ? Object.defineProperty(shown, "error", { value: failure.cause }) : shown]
}

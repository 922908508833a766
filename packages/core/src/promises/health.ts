import { isDuration } from "../declare/values.ts"
import { longestTimer } from "../lifetime/fibers.ts"
import { type Opening, openingOf } from "../opening/opening.ts"
import type { Check } from "../opening/vitals.ts"
import { Replaced } from "../plan/plan.ts"
import { timedOut } from "../report/errors.ts"
import { View } from "../values/view.ts"
import { openingFor, stateOf, type Target } from "./target.ts"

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
  /** Whether it is open, with every check passed and no task failed, apart from optional ones. */
  readonly ok: boolean
  readonly state: "opening" | "open" | "closing" | "closed"
  /** Each cake that has a check, and each failed task, by its path. */
  readonly cakes: Readonly<Record<string, CakeHealth>>
}

/** Which checks `health` runs, and how it judges them. */
export interface HealthOptions {
  /** How long each check may take, in ms. The default is 2,000. An Effect that overruns is interrupted. */
  readonly timeout?: number | undefined
  /**
   * The checks to run, by the paths of their cakes. A nested bakery's name stands for all in it, and
   * a name that is no cake is an entry that fails. A failed task is reported in any case.
   */
  readonly only?: readonly string[] | undefined
  /** The checks and tasks that are shown but do not count for `ok`. It takes paths as `only` does. */
  readonly optional?: readonly string[] | undefined
}

const defaultTimeout = 2000

/**
 * Runs the `check` of each cake, side by side, and never rejects. Pass it an opened bakery, the value
 * of `Cake.self`, or a class that was opened with `open`, `run` or `launch`.
 *
 * A check fails if it throws, rejects, overruns, or gives `false` or `{ ok: false }`. Checks only run
 * while the bakery is open, and calls share a check that is under way. The checks inside a product or
 * a keyed value are not run: give the `Cake.keyed` a check that takes a lease and asks `health` of it.
 *
 * @example
 * const report = await health(App, { optional: ["cache"] })
 * return Response.json(report, { status: report.ok ? 200 : 503 })
 */
export async function health(bakery: Target, options?: HealthOptions): Promise<Health> {
  const opening = openingFor(bakery)
  if (opening === undefined) return { ok: false, state: "closed", cakes: {} }
  const timeout = (isDuration(options?.timeout) ? options?.timeout : undefined) ?? defaultTimeout
  const [only, optional] = [options?.only, options?.optional].map(
    (paths) => paths && new Paths(opening, paths),
  )
  const isOpen = stateOf(opening) === "open"
  const strangers = isOpen ? [only, optional].flatMap((each) => each?.strangers() ?? []) : []
  const checks = [...opening.vitals.checks].filter(
    ({ name, isReady }) => isOpen && isReady && (only?.has(name) ?? true),
  )
  const checked = await runChecks(checks, timeout)
  const failed = opening.vitals.failedTasks.map(({ cake, cause }) => entry(cake, 0, { cause }))
  const unknown = strangers.map((name) => entry(name, 0, { cause: new Error(noSuchCake) }))
  const cakes = new Map<string, CakeHealth>()
  // Anonymous cakes go by the name of their user, which is as well as the worst of them.
  for (const [name, each] of [...failed, ...checked, ...unknown]) {
    if (cakes.get(name)?.ok !== false) cakes.set(name, each)
  }
  const state = stateOf(opening)
  const allPass = [...cakes].every(([name, each]) => each.ok || optional?.has(name))
  return {
    ok: state === "open" && allPass && unknown.length === 0,
    state,
    cakes: Object.fromEntries(cakes),
  }
}

const noSuchCake = "the bakery has no cake of this name. Correct the name in only or optional."

/** The paths of an option. For a nested bakery they may start at it, or as its report spells them. */
class Paths {
  readonly #given: string[]

  constructor(
    private readonly opening: Opening,
    paths: readonly string[],
  ) {
    this.#given = [paths].flat().map(String)
  }

  has(name: string): boolean {
    return this.#given.some((path) => this.#covers(path, name))
  }

  /** Those that name no cake. */
  strangers(): string[] {
    const { vitals, journal } = this.opening
    const prefix = journal.nameOf({ name: "" })
    return this.#given.filter(
      (path) =>
        ![...vitals.checks].some(({ name }) => this.#covers(path, name)) &&
        !hasCake(this.opening, path) &&
        !(path.startsWith(prefix) && hasCake(this.opening, path.slice(prefix.length))),
    )
  }

  #covers(path: string, name: string): boolean {
    const spellings = [path, this.opening.journal.nameOf({ name: path })]
    return spellings.some((each) => name === each || name.startsWith(`${each}.`))
  }
}

function hasCake(opening: Opening, path: string): boolean {
  const { plan, cells } = opening.reading
  return plan.slots.some(({ name, kind, index, flags }) => {
    if (!cells[index]!.isField || !`${path}.`.startsWith(`${name}.`)) return false
    // What would be inside is not known of a lazy cake, of a test's swap, or of a cake left out by `only`.
    const isUnknown =
      kind.defers?.when === "at the first call" || flags & Replaced || !cells[index]!.bakedBy
    const inner = openingOf(View.stateOf(cells[index]!.value))
    if (path === name || (isUnknown && inner === undefined)) return true
    return (
      inner?.outer !== undefined && !kind.isBorrowed && hasCake(inner, path.slice(name.length + 1))
    )
  })
}

type Entry = [name: string, health: CakeHealth]

/** A check that is stuck keeps one listener, however many calls give up on it. */
function runChecks(checks: readonly Check[], timeout: number): Promise<Entry[]> {
  const began = performance.now()
  const results = checks.map(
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

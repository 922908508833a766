import { isDuration } from "../declare/values.ts"
import { longestTimer } from "../lifetime/fibers.ts"
import { type Opening, openingOf } from "../opening/opening.ts"
import type { Check } from "../opening/vitals.ts"
import { Replaced } from "../plan/plan.ts"
import { timedOut } from "../report/errors.ts"
import { View } from "../values/view.ts"
import { openingFor, stateOf, type Target } from "./target.ts"

/**
 * The health of one cake.
 *
 * @inline
 */
export interface CakeHealth {
  /** Whether the cake's check has passed. It is `false` for a failed task. */
  readonly ok: boolean
  /** How long the check took, in ms. For a failed task it is 0. */
  readonly ms: number
  /**
   * Why the cake is not ok. The property is not enumerable, so JSON leaves it out and a probe does
   * not reveal it.
   */
  readonly error?: unknown
}

/**
 * The report that `health` gives. It is safe to serve as JSON.
 *
 * @category Running a service
 */
export interface Health {
  /**
   * Whether the bakery is open, every check has passed and no task has failed. The checks and tasks
   * that are listed in `optional` do not count.
   */
  readonly ok: boolean
  /**
   * Where the bakery is in its life. It is already `"closing"` during the `drain` of `run`. A class
   * that has not been opened is `"closed"`.
   */
  readonly state: "opening" | "open" | "closing" | "closed"
  /** An entry for each check that was run and for each failed task, by the cake's path. */
  readonly cakes: Readonly<Record<string, CakeHealth>>
}

/**
 * Which checks `health` runs, and how it judges them.
 *
 * @category Running a service
 */
export interface HealthOptions {
  /**
   * How long each check may take, in ms. The default is 2,000. A check that is an Effect is
   * interrupted when it overruns. A Promise cannot be interrupted, so later calls go on waiting for
   * it.
   */
  readonly timeout?: number | undefined
  /**
   * The checks to run, by the paths of their cakes, such as `"storage.db"`. A nested bakery's name
   * stands for every cake in it. A name that is not a cake gets an entry that fails, so a typo
   * cannot hide a check. Name the cake that has the check, and not a field that only repeats its
   * value. A failed task is reported in any case.
   */
  readonly only?: readonly string[] | undefined
  /**
   * The checks and tasks that are shown in the report, but do not count for `ok`. Use it for a
   * cache that the service can do without. It takes paths as `only` does.
   */
  readonly optional?: readonly string[] | undefined
}

const defaultTimeout = 2000

/**
 * Runs a bakery's health checks side by side, and gives a `Health` report for a readiness probe. It
 * never rejects. Give a cake a check with `handMade`.
 *
 * Pass an opened bakery or the value of `Cake.self`. You can also pass a class that was opened with
 * `App.open`, `run` or `launch`.
 *
 * A check fails if it throws, rejects, takes too long, or gives `false` or `{ ok: false }`. Checks
 * only run while the bakery is open, and calls share a check that is under way. The checks inside a
 * factory's product or a keyed value are not run. To probe a keyed value, give the `Cake.keyed` a
 * check that takes a lease and passes its value to `health`.
 *
 * Keep the probe's route outside the request scope, or the scope's transaction takes the connection
 * that the check needs.
 *
 * @category Running a service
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
  // Anonymous cakes have the name of their user, so a name fails if any of its checks fails.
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

/**
 * The paths that are given for `only` or `optional`. For a nested bakery, they may be relative to
 * that bakery, or be the full paths that its report shows.
 */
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

  /** The paths that name no cake. */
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
    // The inner cakes are unknown for a lazy cake, for a test's swap, and for a cake that `only`
    // has left out.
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

/** A call that gives up on a stuck check removes its listener, so that listeners do not pile up. */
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

import { isBakery, nameOf } from "../declare/fields.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import type { ChildScope } from "../lifetime/child-scopes.ts"
import type { Opening } from "../opening/opening.ts"
import type { Interval } from "../opening/progress.ts"
import type { Cell } from "../plan/cell.ts"
import { inputSetsOf } from "../plan/inputs.ts"
import { readBakery } from "../plan/read.ts"
import { openingFor, stateOf, type Target } from "../promises/target.ts"
import { InputError } from "../report/errors.ts"
import type { CakeSnapshot, ScopeSnapshot, Snapshot, Stretch } from "../report/snapshot.ts"
import { Self } from "../values/self.ts"
import { type Parent, View } from "../values/view.ts"
import { type Node, Outline } from "./outline.ts"
import { Stages } from "./states.ts"

/**
 * Tells what a bakery is doing at this moment. Use it to find out why a start-up or a shutdown
 * hangs. The `Snapshot` has the state of each cake, what the cake needs, how long it has taken, and
 * the scopes that are open. The call is synchronous, and runs no health check.
 *
 * Pass an opened bakery or the value of `Cake.self`. You can also pass a class that was opened with
 * `App.open`, `run` or `launch`. A closed bakery has no cakes.
 *
 * A lazy cake, and a keyed cake with no key, show the cakes of their present value. A class that is
 * opened in isolation over and over, as a request scope is, only records times once someone looks
 * at that opening. If one field opens several bakeries, their cakes of the same name share one entry.
 *
 * @category Seeing a bakery
 *
 * @example
 * const { cakes } = snapshotOf(App)
 * const slow = Object.keys(cakes).filter((path) => cakes[path].state === "baking")
 */
export function snapshotOf(target: Target): Snapshot {
  const opening = openingFor(target)
  if (opening !== undefined) return snapshotOfOpening(opening)
  const bakery = isBakery(target)
    ? nameOf(target)
    : (View.stateOf(target) ?? Self.targetOf(target))?.name
  if (bakery !== undefined) return { bakery, state: "closed", cakes: {}, scopes: [] }
  throw new InputError("snapshotOf", [
    "it takes an opened bakery, a bakery's class, or the value of Cake.self",
  ])
}

/**
 * A snapshot for a caller that has kept the opening itself, which still has its cakes after the
 * close.
 */
export function snapshotOfOpening(kept: Parent): Snapshot {
  const opening = kept as Opening
  const { began, ended } = opening.keepTimes().opening
  const clock = new Clock(began)
  const outline = new Outline(opening.reading, opening)
  return {
    bakery: opening.reading.name,
    state: stateOf(opening),
    cakes: cakesOf(outline, clock),
    scopes: scopesOf(outline, clock),
    ms: clock.since(began),
    ...(ended !== undefined && { openedIn: round(ended - began) }),
  }
}

/** The cakes of a class, all waiting, with every bakery that they may open. It bakes nothing. */
export function snapshotOfClass(bakery: BakeryClass, inputs?: unknown): Snapshot {
  const reading = readBakery(bakery, inputSetsOf(nameOf(bakery), inputs), { dry: true })
  const cakes = cakesOf(new Outline(reading, undefined), new Clock(0))
  return { bakery: reading.name, state: "closed", cakes, scopes: [] }
}

function cakesOf(outline: Outline, clock: Clock): Snapshot["cakes"] {
  const stages = new Map(outline.levels.map((level) => [level, new Stages(level)]))
  const checked = new Set(
    outline.levels
      .flatMap(({ opening }) => [...(opening?.vitals.checks ?? [])])
      .map(({ name }) => name),
  )
  const cakeOf = (node: Node): CakeSnapshot => {
    const { level, slot, own, nested } = node
    const { state, baking, release } = stages.get(level)!.of(node)
    const current = state === "releasing" ? release : baking
    const name = level.opening?.journal.nameOf(slot) ?? ""
    const leaked = level.opening?.journal.leaks.get(name)
    const activity = own.map(({ index }) => activityOf(level.reading.cells[index]!)).find(Boolean)
    return {
      state,
      kind: slot.kind.label,
      ...(current && { ms: clock.stretchOf(current).ms }),
      needs: outline.needsOf(node),
      ...(level.outer && { inside: level.outer.path }),
      ...(nested.length > 0 && { bakery: classesIn(node) }),
      ...(baking && { baking: clock.stretchOf(baking) }),
      ...(release && { release: clock.stretchOf(release) }),
      ...activity?.(),
      ...(checked.has(name) && { hasCheck: true }),
      ...(leaked !== undefined && { leaked }),
    }
  }
  const cakes = new Map<string, CakeSnapshot>()
  for (const node of outline.nodes) cakes.set(node.path, merged(cakes.get(node.path), cakeOf(node)))
  return Object.fromEntries(cakes)
}

/** A `Cake.select` has the activity of its branch. The cakes of a nested bakery have entries. */
function activityOf({ activity, opened }: Cell): Cell["activity"] {
  const inner = (opened as Opening | undefined)?.reading
  if (activity !== undefined || inner === undefined || inner.bakery !== undefined) return activity
  return inner.cells.map(activityOf).find(Boolean)
}

function classesIn({ nested, own }: Node): string {
  const names = new Set(nested.map(({ reading }) => reading.name))
  return [...names].join(own.some(({ branches }) => branches.length > 0) ? " or " : " and ")
}

const byUrgency = ["baking", "releasing", "failed", "waiting", "baked", "released"]

/**
 * One field may open several bakeries, and their cakes of the same name then share a path. The
 * cake that someone may be waiting for stands for all of them.
 */
function merged(first: CakeSnapshot | undefined, next: CakeSnapshot): CakeSnapshot {
  if (first === undefined) return next
  const isMoreUrgent = byUrgency.indexOf(next.state) < byUrgency.indexOf(first.state)
  return { ...(isMoreUrgent ? next : first), needs: [...new Set([...first.needs, ...next.needs])] }
}

function scopesOf({ levels }: Outline, clock: Clock): ScopeSnapshot[] {
  const parents = new Map<ChildScope, string | undefined>()
  for (const { opening, outer } of levels) {
    for (const child of opening?.lifetime.children ?? []) parents.set(child, outer?.path)
  }
  return [...parents]
    .toSorted(([one], [other]) => one.since - other.since)
    .map(([{ bakery, since }, parent]) => ({
      bakery,
      ms: clock.since(since),
      ...(parent !== undefined && { parent }),
    }))
}

/** Reads the time once, so that all the times in one snapshot agree. */
class Clock {
  readonly #now = performance.now()

  constructor(private readonly origin: number) {}

  since(moment: number): number {
    return round(this.#now - moment)
  }

  stretchOf({ began, ended = this.#now }: Interval): Stretch {
    return { at: round(began - this.origin), ms: round(ended - began) }
  }
}

function round(ms: number): number {
  return Math.round(ms * 100) / 100
}

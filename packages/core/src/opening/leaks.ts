import * as Cause from "effect/Cause"
import { nameOfFunction, peek } from "../declare/probe.ts"
import { type BakeryClass, none } from "../declare/recipe.ts"
import type { Journal } from "../lifetime/journal.ts"
import { Cell, type Reading } from "../plan/cell.ts"
import { isFollower } from "../plan/deferred.ts"
import { Deferred, Field, type Plan, type Slot, Wanted } from "../plan/plan.ts"
import { DeclarationError } from "../report/errors.ts"
import type { Blame } from "./blame.ts"
import type { Options } from "./options.ts"

/** What this file reads of an opening. */
interface Judged {
  readonly reading: Reading
  readonly journal: Journal
  readonly options: Options
  readonly blame: Blame
}

/** A value that has `method` and no disposer. A cake that takes it may still release it. */
interface Suspect {
  readonly slot: Slot
  readonly value: unknown
  readonly method: string
  readonly journal: Journal
  /** How many of the cakes that take the value are not baked yet. */
  waitsFor: number
  isReleased: boolean
}

/**
 * A `Cake.auto` may take any field above it, though it only needs the nearest fields. So a suspect
 * field waits for the last such cake, and each of them looks up the value that it has given.
 */
interface Followers {
  /** The last `Cake.auto` that is expected to be baked. It needs all the earlier ones. */
  readonly last: Slot | undefined
  readonly suspects: Map<unknown, Suspect>
}

const followersByCells = new WeakMap<readonly Cell[], Followers>()
const warned = new WeakMap<BakeryClass, Set<string>>()
const releasedByHand = new WeakMap<readonly Cell[], ReadonlySet<Cell>>()
const usersByPlan = new WeakMap<readonly Slot[], Map<Slot, Slot[]>>()

/**
 * An opening calls this after baking a cake that is a suspect or takes a suspect. A suspect is only
 * judged once the cakes that take it are baked, because one of those cakes may hand it out and
 * release it.
 */
export function judgeLeaks(opening: Judged, slot: Slot): void {
  const { reading, journal, options } = opening
  if (options.leaks === "ignore" || reading.owner === undefined) return
  const cell = reading.cells[slot.index]!
  const { value, suspect: method } = cell
  const awaited = (cell.suspectsTaken ?? none) as readonly Suspect[]
  const given = new Set(awaited.filter((each) => each.value === value))
  const byName = followersByCells.get(reading.cells)?.suspects.get(value)
  if (byName && byName.waitsFor > 0 && isFollower(slot)) given.add(byName)
  for (const taken of given) {
    if (releasesItsValue(cell)) taken.isReleased = true
    else waitForUsers(taken, slot, reading)
  }
  for (const taken of awaited) {
    if (--taken.waitsFor === 0 && !taken.isReleased) report(taken, opening)
  }
  if (method === undefined || cell.lifecycles.some(({ release }) => release !== undefined)) return
  if (cellsReleasedByHand(reading.cells).has(cell)) return
  const suspect = { slot, value, method, journal, waitsFor: 0, isReleased: false }
  waitForUsers(suspect, slot, reading)
  if (suspect.waitsFor === 0) report(suspect, opening)
}

function releasesItsValue({ recipe, lifecycles, hasOwnRelease }: Cell): boolean {
  return (
    hasOwnRelease === true ||
    recipe.kind.releasesValue === true ||
    lifecycles.some(({ release }) => release !== undefined)
  )
}

function waitForUsers(suspect: Suspect, holder: Slot, reading: Reading): void {
  const { plan, cells } = reading
  const waitFor = ({ index }: Slot): void => {
    suspect.waitsFor++
    ;(cells[index]!.suspectsTaken ??= []).push(suspect)
  }
  for (const user of usersOf(plan).get(holder) ?? none) {
    if (isExpected(user, reading)) waitFor(user)
  }
  if (plan.turns.length === 0 || !(holder.flags & Field)) return
  const { last, suspects } = followersOf(reading)
  if (last === undefined || plan.turns[last.index]! <= plan.turns[holder.index]!) return
  suspects.set(suspect.value, suspect)
  waitFor(last)
}

/**
 * Under `App.layers`, a cake of another Layer may never be built, so it only counts if it releases
 * its value.
 */
function isExpected(user: Slot, { bakery, plan, cells }: Reading): boolean {
  return (bakery === undefined && releasesItsValue(cells[user.index]!)) || orderOf(plan).has(user)
}

function followersOf(reading: Reading): Followers {
  const { bakery, plan, cells } = reading
  let found = followersByCells.get(cells)
  if (found === undefined) {
    let last: Slot | undefined
    for (const slot of plan.slots.filter(isFollower)) {
      const cell = cells[slot.index]!
      // The opening only calls `judgeLeaks` for a cell that has this list.
      cell.suspectsTaken ??= []
      const isLater = last === undefined || plan.turns[slot.index]! > plan.turns[last.index]!
      if (isLater && (bakery ? orderOf(plan).has(slot) : releasesItsValue(cell))) last = slot
    }
    followersByCells.set(cells, (found = { last, suspects: new Map() }))
  }
  return found
}

function usersOf({ slots }: Plan): ReadonlyMap<Slot, readonly Slot[]> {
  let users = usersByPlan.get(slots)
  if (users === undefined) {
    usersByPlan.set(slots, (users = new Map()))
    for (const slot of slots.filter(({ flags }) => !(flags & Deferred))) {
      for (const need of slot.needs) {
        if (users.get(need)?.push(slot) === undefined) users.set(need, [slot])
      }
    }
  }
  return users
}

const orders = new WeakMap<Plan, ReadonlySet<Slot>>()

function orderOf(plan: Plan): ReadonlySet<Slot> {
  return orders.get(plan) ?? orders.set(plan, new Set(plan.order)).get(plan)!
}

function report(suspect: Suspect, opening: Judged): void {
  const { slot, method, journal } = suspect
  const { reading, options } = opening
  journal.noteLeak(slot, method)
  const problem =
    `has a method ${method}(), and nothing will release it. ` +
    `Write handMade(Cake(…), { release: (value) => value.${method}() }), ` +
    "or { release: false } if it is someone else's."
  // Many things with a `stop` method hold nothing, such as a stopwatch, so `stop` never fails an
  // opening.
  if (options.leaks === "error" && method !== "stop") {
    return opening.blame.fail(slot, Cause.die(new DeclarationError(`Its value ${problem}`)))
  }
  const which = slot.flags & (Field | Wanted) ? "" : `uses ${describe(suspect, reading)}, which `
  const key = `${slot.name} ${which}${method}`
  const keys = warned.get(reading.owner!) ?? new Set()
  if (keys.has(key)) return
  warned.set(reading.owner!, keys.add(key))
  console.warn(new DeclarationError(which + problem, journal.bakery, journal.nameOf(slot)).message)
}

/** An anonymous cake goes by the name of its recipe, or else by the class of its value. */
function describe({ slot, value }: Suspect, { cells }: Reading): string {
  const unnamed = "an anonymous cake"
  const origin = slot.kind.origin?.(cells[slot.index]!.recipe) || unnamed
  const className = nameOfFunction(peek(value as object, "constructor"))
  const hasClass = className !== "" && className !== "Object"
  return origin === unnamed && hasClass ? `${unnamed} (that gives a ${className})` : origin
}

/**
 * The cells that have a `release`, and the cells whose value such a cell repeats. The releasing
 * cell may not be baked yet.
 */
function cellsReleasedByHand(cells: readonly Cell[]): ReadonlySet<Cell> {
  let found = releasedByHand.get(cells)
  if (found === undefined) {
    const released = new Set(
      cells.filter(({ lifecycles }) => lifecycles.some(({ release }) => release !== undefined)),
    )
    for (const { recipe, args } of released) {
      if (recipe.kind.repeats && args[0] instanceof Cell) released.add(args[0])
    }
    releasedByHand.set(cells, (found = released))
  }
  return found
}

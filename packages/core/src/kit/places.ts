// Which fields count as above a `Cake.auto`, once subclasses and mixes have declared names again.
import { type Entry, extentOf, isBakery, type Log } from "../declare/fields.ts"

/**
 * A field's place in the order. A `tentative` place only counts if the field can be baked that
 * early.
 */
export interface Place {
  readonly name: string
  readonly tentative?: boolean
}

interface Written extends Entry {
  readonly log: Log
  readonly at: number
}

/**
 * Orders the fields. A field stands where its name was first declared, so that the cakes below that
 * place can read its replacement. If the replacement is written beside a `Cake.auto`, the fields
 * that the `Cake.auto` may want to read move up with it. `followers` are the fields that hold a
 * `Cake.auto`. The list is empty if nothing has moved.
 */
export function placesIn(whole: Log, followers: ReadonlySet<string>): Place[] {
  const written = flatten(whole)
  const firsts = new Map<string, Written>()
  const winners = new Map<string, Written>()
  const firstFollowers = new Map<Log, number>()
  for (const each of written) {
    const { name, log, at } = each
    if (!firsts.has(name)) firsts.set(name, each)
    else if (!isParameter(each)) winners.set(name, each)
    if (followers.has(name) && !isParameter(each) && !firstFollowers.has(log)) {
      firstFollowers.set(log, at)
    }
  }
  if (winners.size === 0) return []

  const places: Place[] = []
  const placed = new Set<string>()
  /** How many entries of each part of a mix have been moved up. */
  const taken = new Map<Log, number>()
  const takePartAlong = ({ log, at }: Written): void => {
    for (let next; (next = taken.get(log) ?? 0) < at;) {
      taken.set(log, next + 1)
      const entry = log.entries[next]!
      for (const { name } of "name" in entry ? [entry] : flatten(entry)) place(name)
    }
  }
  const newFields = [...firsts.values()]
  const newFieldsByClass = new Map<Log, Map<number, Written[]>>()
  const offerOwnClass = ({ log, at }: Written): void => {
    const start = startOfClass(log, at)
    const byStart = newFieldsByClass.get(log) ?? new Map<number, Written[]>()
    const own =
      byStart.get(start) ?? newFields.filter((each) => each.log === log && each.at >= start)
    newFieldsByClass.set(log, byStart.set(start, own))
    for (const each of own) {
      if (each.at < at && !placed.has(each.name)) places.push({ name: each.name, tentative: true })
    }
  }
  const place = (name: string): void => {
    if (placed.has(name)) return
    placed.add(name)
    const winner = winners.get(name)
    if (winner !== undefined) {
      const first = firsts.get(name)!
      const fillsOtherPart = isParameter(first) && winner.log !== first.log && winner.log !== whole
      const hasFollower = (firstFollowers.get(winner.log) ?? Infinity) <= winner.at
      if (fillsOtherPart && hasFollower) takePartAlong(winner)
      else if (followers.has(name)) offerOwnClass(winner)
    }
    places.push({ name })
  }
  for (const { name } of newFields) place(name)
  return places
}

function flatten(log: Log): Written[] {
  return log.entries.flatMap((entry, at) =>
    "name" in entry ? { ...entry, log, at } : flatten(entry),
  )
}

function isParameter({ cake }: Entry): boolean {
  return cake?.kind.input === "required" || cake?.kind.input === "default"
}

/** The index of the first entry of the class body that contains the entry `at`. */
function startOfClass({ bakery }: Log, at: number): number {
  for (let base: unknown = bakery; isBakery((base = Object.getPrototypeOf(base)));) {
    const { entries } = extentOf(base, bakery)
    if (entries <= at) return entries
  }
  return 0
}

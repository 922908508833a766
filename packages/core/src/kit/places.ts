// Which fields count as above a `Cake.auto`, once subclasses and mixes have declared names again.
import { type Entry, extentOf, isBakery, type Log } from "../declare/fields.ts"

/**
 * A field's place in the order. A `tentative` place only counts if the field can be baked that
 * early. If it cannot, the field waits for a later override in its class.
 */
export interface Place {
  readonly name: string
  readonly tentative?: boolean
  /** For a tentative place, and for an override that takes such places: the number of the class. */
  readonly body?: number
  /** The position in that class. */
  readonly at?: number
}

/** The body of one class in a log. `next` is its first entry that has not been offered. */
interface Body {
  readonly number: number
  next: number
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
  const bodies = new Map<Log, Map<number, Body>>()
  let bodyCount = 0
  /** Offers each new field once, however many overrides follow it. Returns the override's place. */
  const offerOwnClass = ({ name, log, at }: Written): Place => {
    const start = startOfClass(log, at)
    const byStart = bodies.get(log) ?? new Map<number, Body>()
    const body = byStart.get(start) ?? { number: bodyCount++, next: start }
    bodies.set(log, byStart.set(start, body))
    for (; body.next < at; body.next++) {
      const entry = log.entries[body.next]!
      if (!("name" in entry) || placed.has(entry.name)) continue
      const first = firsts.get(entry.name)!
      if (first.log !== log || first.at !== body.next) continue
      places.push({ name: first.name, tentative: true, body: body.number, at: first.at })
    }
    return { name, body: body.number, at }
  }
  const place = (name: string): void => {
    if (placed.has(name)) return
    placed.add(name)
    const winner = winners.get(name)
    let own: Place = { name }
    if (winner !== undefined) {
      const first = firsts.get(name)!
      const fillsOtherPart = isParameter(first) && winner.log !== first.log && winner.log !== whole
      const hasFollower = (firstFollowers.get(winner.log) ?? Infinity) <= winner.at
      if (fillsOtherPart && hasFollower) takePartAlong(winner)
      else if (followers.has(name)) own = offerOwnClass(winner)
    }
    places.push(own)
  }
  for (const name of firsts.keys()) place(name)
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

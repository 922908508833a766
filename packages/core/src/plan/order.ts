import { CycleError } from "../report/errors.ts"
import {
  Deferred,
  type Draft,
  Field,
  Foreseen,
  MayRunEffect,
  NestsProvider,
  type Slot,
} from "./plan.ts"

const placed = -1

/**
 * The order of baking. It takes the roots in turn, and puts each after what it needs, from left to
 * right. It uses an explicit stack, since a chain of cakes may be longer than the call stack is
 * deep.
 */
export function inBakingOrder(
  bakery: string,
  slots: readonly Slot[],
  roots: readonly Slot[],
): Slot[] {
  const order: Slot[] = []
  const way: Slot[] = []
  /** For each slot: how many of its needs have been looked at, or `placed`. */
  const progress = slots.map(() => 0)
  for (const root of roots) {
    let slot: Slot | undefined = progress[root.index] === 0 ? root : undefined
    while (slot !== undefined) {
      const need: Slot | undefined = slot.needs[progress[slot.index]!++]
      if (need === undefined) {
        progress[slot.index] = placed
        order.push(slot)
        slot = way.pop()
      } else if (progress[need.index] === 0) {
        way.push(slot)
        slot = need
      } else if (progress[need.index] !== placed) throw cycle(bakery, [...way, slot], need)
    }
  }
  return order
}

function cycle(bakery: string, way: readonly Slot[], start: Slot): CycleError {
  const path = way
    .slice(way.indexOf(start))
    .filter(({ flags }) => flags & Field)
    .map(({ name }) => name)
  if (path.length === 0) path.push(start.name)
  return new CycleError(bakery, [...path, path[0]!])
}

/**
 * Tells each slot the latest service before it. A plain function only waits for that service if the
 * function turns out to return an Effect. Where all needs have to be known beforehand, a function
 * that may return an Effect is assumed to do so.
 */
export function linkServices(order: Draft[]): Slot[] {
  let service: Slot | undefined
  for (const slot of order) {
    if (service && (slot.kind.services || slot.flags & MayRunEffect)) {
      slot.service = service
      slot.needs = [...slot.needs, service]
    } else if (!(slot.flags & Foreseen)) slot.service = service
    if (slot.kind.services === "provides") service = slot
  }
  return order
}

/** Whether a cake adds to the async context, itself or by a branch that it bakes while opening. */
export function encloses(slot: Slot): boolean {
  return isOrBakes(slot, ({ kind }) => kind.encloses !== undefined)
}

/**
 * Whether a cake provides a value through the async context, which a later cake would otherwise
 * silently miss.
 */
export function provides(slot: Slot): boolean {
  return isOrBakes(
    slot,
    ({ kind, flags }) => kind.encloses === "always" || (flags & NestsProvider) !== 0,
  )
}

function isOrBakes(slot: Slot, test: (slot: Slot) => boolean): boolean {
  if (slot.kind.defers?.when !== "while opening") return test(slot)
  const inside = new Set(slot.branches)
  for (const each of inside) {
    if (!(each.flags & Deferred)) continue
    if (isOrBakes(each, test)) return true
    for (const need of each.needs) inside.add(need)
  }
  return false
}

/**
 * Where all needs have to be known beforehand, this makes each cake need the latest provider before
 * it.
 */
export function linkEnclosures(order: Draft[]): Draft[] {
  let enclosing: Slot | undefined
  for (const slot of order) {
    if (!(slot.flags & Foreseen)) continue
    if (enclosing !== undefined) slot.needs = [...slot.needs, enclosing]
    if (provides(slot)) enclosing = slot
  }
  return order
}

/** The wanted slots and all that they need. */
export function neededBy(wanted: readonly Slot[], order: readonly Slot[]): Set<Slot> {
  const needed = new Set(wanted)
  for (const slot of order.toReversed()) {
    if (needed.has(slot)) for (const need of slot.needs) needed.add(need)
  }
  return needed
}

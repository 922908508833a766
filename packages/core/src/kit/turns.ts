// Makes each `Cake.auto` of a plan need the fields above it.
import type { Kind } from "../declare/recipe.ts"
import type { CellTable } from "../plan/cell-table.ts"
import { isFollower } from "../plan/deferred.ts"
import { inBakingOrder } from "../plan/order.ts"
import { type Draft, Field, Places, type Slot } from "../plan/plan.ts"
import type { Shape } from "../plan/shape.ts"
import { placesIn } from "./places.ts"

const noBody = -1

/**
 * A plan is made from its shape alone, so the places are written into the shape. Each takes three
 * numbers: the field's index, which is negative if the place is tentative, then `body` and `at`.
 */
export function writePlaces(kind: Kind, { declared, cells }: CellTable, shape: Shape): void {
  if (declared?.log !== undefined) {
    const followers = cells
      .filter(({ recipe }) => recipe.kind.followFields !== undefined)
      .map(({ name }) => name)
    const indexes = new Map(declared.names.map((name, index) => [name, index]))
    for (const { name, tentative, body, at } of placesIn(declared.log, new Set(followers))) {
      const index = indexes.get(name)
      if (index === undefined) continue
      shape.add(tentative ? ~index : index)
      shape.add(body ?? noBody)
      shape.add(at ?? 0)
    }
  }
  shape.addCake(kind, 0, "", Places)
}

interface SlotPlace {
  readonly slot: Slot
  readonly tentative: boolean
  readonly body: number
  readonly at: number
}

function readPlaces(slots: readonly Slot[], numbers: readonly number[]): SlotPlace[] {
  const places: SlotPlace[] = []
  for (let from = 0; from < numbers.length; from += 3) {
    const [index, body, at] = numbers.slice(from, from + 3) as [number, number, number]
    places.push({ slot: slots[index < 0 ? ~index : index]!, tentative: index < 0, body, at })
  }
  return places
}

/**
 * Makes each follower, which is a cake that holds a `Cake.auto`, need the fields above it. The
 * turns follow the stated ingredients alone, so these added needs cannot make a cycle. A follower
 * needs only the previous follower and the fields since then, which keeps the number of edges
 * linear.
 */
export function followFields(
  bakery: string,
  slots: readonly Draft[],
  places: readonly number[],
): number[] {
  const followers = new Set(slots.filter(isFollower))
  const roots = rootsOf(bakery, slots, readPlaces(slots, places), followers)
  const order = inBakingOrder(bakery, slots, roots)
  const turns = slots.map(() => Infinity)
  let previous: Slot | undefined
  let since: Slot[] = []
  /** The previous follower, and the cakes that need it. */
  let behind = new Set<Slot>()
  order.forEach((slot, turn) => {
    turns[slot.index] = turn
    if (followers.has(slot)) {
      slots[slot.index]!.needs = [
        ...new Set([...(previous ? [previous] : []), ...since, ...slot.needs]),
      ]
      previous = slot
      since = []
      behind = new Set([slot])
      return
    }
    if (slot.needs.some((need) => behind.has(need))) behind.add(slot)
    if (!(slot.flags & Field)) return
    since.push(slot)
    // A graph shows only fields, so the field that holds an anonymous follower takes the follower's
    // place.
    if (previous && !(previous.flags & Field) && behind.has(slot)) previous = undefined
  })
  return turns
}

/**
 * Parents come first, wherever they are written, since any name may turn out to belong to a parent.
 */
function rootsOf(
  bakery: string,
  slots: readonly Slot[],
  places: readonly SlotPlace[],
  followers: ReadonlySet<Slot>,
): Slot[] {
  const fields = slots.filter(({ flags }) => flags & Field)
  const parents = fields.filter(({ kind }) => kind.inherit !== undefined)
  const firm = places.filter(({ tentative }) => !tentative).map(({ slot }) => slot)
  const roots = [...parents, ...firm, ...fields]
  if (firm.length === places.length) return roots

  // A field may not move above a follower that it needs, or above a service that it may use.
  const turns = new Map<Slot, number>()
  const earliest = new Map<Slot, number>()
  let afterService = 0
  inBakingOrder(bakery, slots, roots).forEach((slot, turn) => {
    const afterNeeds = slot.needs.reduce((most, need) => Math.max(most, earliest.get(need)!), 0)
    turns.set(slot, turn)
    earliest.set(slot, followers.has(slot) ? turn + 1 : Math.max(afterNeeds, afterService))
    if (slot.kind.services === "provides") afterService = turn + 1
  })
  const moved: Slot[] = []
  /** For each class, the offered fields that have not moved yet. */
  const offers = new Map<number, Offers>()
  for (const { slot, tentative, body, at } of places) {
    const own = offers.get(body) ?? offers.set(body, new Offers()).get(body)!
    if (tentative) {
      own.add({ slot, at, earliest: earliest.get(slot)! })
      continue
    }
    for (const taken of own.take(at, turns.get(slot)!)) moved.push(taken)
    moved.push(slot)
  }
  return [...parents, ...moved, ...fields]
}

interface Offer {
  readonly slot: Slot
  readonly at: number
  /** The first turn that the field may move above. */
  readonly earliest: number
}

/** The new fields of one class that wait to move above one of its overrides. */
class Offers {
  #waiting: Offer[] = []
  /** No waiting field can move before this turn, which spares most overrides the search. */
  #earliest = Infinity

  add(offer: Offer): void {
    this.#waiting.push(offer)
    this.#earliest = Math.min(this.#earliest, offer.earliest)
  }

  /** Removes and returns the fields that are written above `at`, and may move above `turn`. */
  take(at: number, turn: number): Slot[] {
    if (turn < this.#earliest) return []
    const offers = this.#waiting
    this.#waiting = []
    this.#earliest = Infinity
    const taken: Slot[] = []
    for (const offer of offers) {
      if (offer.at < at && offer.earliest <= turn) taken.push(offer.slot)
      else this.add(offer)
    }
    return taken
  }
}

import type { Reading } from "../plan/cell.ts"
import { encloses } from "../plan/order.ts"
import type { Plan, Slot } from "../plan/plan.ts"
import { hasAsyncContext } from "../values/async-context.ts"
import type { Surroundings } from "../values/surroundings.ts"

const keptPlaces = new WeakMap<Plan, ReadonlyMap<Slot, number>>()

/**
 * The async context at each cake of one opening. A cake such as `Cake.provide` encloses the later
 * cakes and the scope's work. An opening without such a cake has no `Enclosures`.
 */
export class Enclosures {
  readonly #places: ReadonlyMap<Slot, number>
  /** The entries are in the order of baking. */
  readonly #entries: { readonly place: number; readonly surroundings: Surroundings }[] = []

  constructor(
    plan: Plan,
    /** The surroundings of the first cake. */
    readonly base: Surroundings,
  ) {
    if (!keptPlaces.has(plan))
      keptPlaces.set(plan, new Map(plan.order.map((slot, at) => [slot, at])))
    this.#places = keptPlaces.get(plan)!
  }

  /** The surroundings of the scope's work. */
  get last(): Surroundings {
    return this.#entries.at(-1)?.surroundings ?? this.base
  }

  /** The surroundings of a cake, including what that cake has added. */
  at(slot: Slot): Surroundings {
    const own = this.#places.get(slot)!
    return this.#entries.findLast(({ place }) => place <= own)?.surroundings ?? this.base
  }

  /**
   * Sets the surroundings of a cake and of the later cakes. With `undefined`, it undoes what a
   * failed attempt has added.
   */
  set(slot: Slot, surroundings: Surroundings | undefined): void {
    const own = this.#places.get(slot)!
    const at = this.#entries.findLastIndex(({ place }) => place < own) + 1
    const added = surroundings === undefined ? [] : [{ place: own, surroundings }]
    this.#entries.splice(at, Number(this.#entries[at]?.place === own), ...added)
  }
}

/**
 * Maps each cake to the latest earlier cake that may add to the async context, if there is such a
 * cake.
 */
export function enclosingCakes({ plan, cells }: Reading): Map<Slot, Slot> {
  const enclosing = new Map<Slot, Slot>()
  let latest: Slot | undefined
  for (const slot of plan.order) {
    if (latest !== undefined) enclosing.set(slot, latest)
    // A parent may have provided values, which the scope then sees too.
    const mayLend = slot.kind.isBorrowed && hasAsyncContext()
    if (mayLend || encloses(slot) || cells[slot.index]!.nestsEnclosure) latest = slot
  }
  return enclosing
}

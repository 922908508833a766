import type { Kind } from "../declare/recipe.ts"
import { Deferred, type Draft, type Slot } from "./plan.ts"

/**
 * Makes each deferring cake need whatever its branches take from the rest of the plan. If several
 * deferring cakes share an anonymous cake, that cake gets a separate lazy cake, so that it is still
 * baked only once.
 */
export function linkDeferred(
  slots: readonly Draft[],
  addSlot: (kind: Kind, name: string) => Draft,
): void {
  const deferring = slots.filter(({ kind, flags }) => kind.defers && !(flags & Deferred))
  for (const [shared, kind] of sharedAmong(deferring)) {
    const once = addSlot(kind, shared.name)
    once.branches = [shared]
    slots[shared.index]!.sharedBy = once
    deferring.push(once)
  }
  for (const slot of deferring) {
    const needs = [...slot.needs]
    walk(slot, (inner) => {
      const isDeferred = (inner.flags & Deferred) !== 0
      const need = isDeferred ? inner.sharedBy : inner
      if (need === undefined || need === slot) return isDeferred
      needs.push(need)
      return false
    })
    slot.needs = needs
  }
}

/**
 * Visits the slots that a deferring cake could bake. `visit` returns whether to visit that slot's
 * needs too.
 */
export function walk(from: Slot, visit: (slot: Slot) => boolean): void {
  const seen = new Set(from.branches)
  // A Set's iterator also yields what is added on the way.
  for (const slot of seen) {
    if (!visit(slot)) continue
    for (const next of slot.needs) seen.add(next)
    for (const next of slot.branches) seen.add(next)
  }
}

/**
 * Whether a cake follows the fields above it, as a `Cake.auto` does. A cake that defers a follower
 * counts too, since it has to wait for the fields on that cake's behalf.
 */
export function isFollower(slot: Slot): boolean {
  if (slot.flags & Deferred) return false
  let follows = slot.kind.followFields !== undefined
  walk(slot, ({ flags, kind }) => {
    if (!(flags & Deferred)) return false
    follows ||= kind.followFields !== undefined
    return !follows
  })
  return follows
}

/**
 * The deferred cakes that more than one deferring cake could bake, each with the kind that bakes it
 * for all of them. A cake that is baked at each call is never shared.
 */
function sharedAmong(deferring: readonly Slot[]): Map<Slot, Kind> {
  const bakesOnce = ({ kind }: Slot): boolean => kind.defers?.when !== "at each call"
  const claimed = new Set<Slot>()
  const shared = new Map<Slot, Kind>()
  for (const slot of deferring.filter(bakesOnce)) {
    walk(slot, (inner) => {
      if (!(inner.flags & Deferred) || shared.has(inner) || inner.kind.isPerUse) return false
      if (claimed.has(inner)) shared.set(inner, slot.kind.defers!.sharing!())
      claimed.add(inner)
      return bakesOnce(inner)
    })
  }
  return shared
}

import { lineageOf } from "../declare/mix.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import type { Parent, ViewState } from "./view.ts"

/** The shared openings that can stand for one class. */
interface Offers {
  readonly own: Set<Parent>
  /** The shared openings of the class's subclasses and mixes. */
  readonly derived: Set<Parent>
}

const offers = new WeakMap<BakeryClass, Offers>()

/**
 * The classes that one opening is offered under. The references are weak, so that a reloaded class
 * can be collected.
 */
interface Sharing {
  readonly classes: WeakRef<BakeryClass>[]
  /** The same classes together with their bases, which may outlive them. */
  readonly lineage: WeakRef<BakeryClass>[]
}

const sharings = new WeakMap<Parent, Sharing>()

/**
 * Lets `Cake.parent` and `health` find an opening by a class, until the opening is withdrawn. With
 * `openOnce`, the class may be a copy of the class that was opened.
 */
export function share(bakery: BakeryClass, opening: Parent): void {
  if (offers.get(bakery)?.own.has(opening)) return
  // A shared bakery is a whole application, so someone may ask how long its start-up took.
  opening.keepTimes()
  if (!sharings.has(opening)) sharings.set(opening, { classes: [], lineage: [] })
  const { classes, lineage } = sharings.get(opening)!
  classes.push(new WeakRef(bakery))
  for (const each of lineageOf(bakery)) {
    if (!offers.has(each)) offers.set(each, { own: new Set(), derived: new Set() })
    const openings = offers.get(each)![each === bakery ? "own" : "derived"]
    if (!openings.has(opening)) lineage.push(new WeakRef(each))
    openings.add(opening)
  }
}

export function withdraw(opening: Parent): void {
  for (const each of stillThere(sharings.get(opening)?.lineage)) {
    offers.get(each)!.own.delete(opening)
    offers.get(each)!.derived.delete(opening)
  }
  sharings.delete(opening)
}

/** The classes of this copy of the library that an opening is shared under. */
export function classesOf(opening: Parent): BakeryClass[] {
  return stillThere(sharings.get(opening)?.classes)
}

function stillThere(classes: readonly WeakRef<BakeryClass>[] = []): BakeryClass[] {
  return classes.flatMap((each) => each.deref() ?? [])
}

/**
 * The shared opening of the class itself, or else the latest shared opening of a subclass or a mix.
 */
export function sharedOpening(
  bakery: BakeryClass,
  isWanted = (_: Parent) => true,
): Parent | undefined {
  const found = offers.get(bakery)
  if (found === undefined) return undefined
  for (const opening of found.own) if (isWanted(opening)) return opening
  return [...found.derived].findLast(isWanted)
}

/** Like `sharedOpening`, but it only considers openings that have finished opening. */
export function sharedParent(bakery: BakeryClass): ViewState | undefined {
  return sharedOpening(bakery, hasOpened)?.viewState
}

const hasOpened = (opening: Parent): boolean => opening.hasOpened

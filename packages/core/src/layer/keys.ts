import * as Context from "effect/Context"
import { nameOf } from "../declare/fields.ts"
import { lineageOf, namesByClass } from "../declare/mix.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import type { Reading } from "../plan/cell.ts"
import { Field, type Plan, type Slot } from "../plan/plan.ts"

type Key = Context.Key<unknown, unknown>

const wholeKeys = new WeakMap<BakeryClass, Key>()
/** Building and hashing these strings would be much of the time of a request. */
const keptKeys = new WeakMap<Plan, readonly (readonly [key: string, index: number])[]>()
/** Copies of this library count together, since `openOnce` may bring their keys into one Context. */
const countKey = Symbol.for("fresh-bakery/classes")
const counter = globalThis as { [countKey]?: number }

/** The Context key of a whole bakery, or of one of its cakes. */
export function serviceOf(bakery: BakeryClass, cake?: string): Key {
  if (cake !== undefined) return Context.Service(keyOf(bakery, cake))
  let key = wholeKeys.get(bakery)
  if (key === undefined) {
    // Keys are strings, so each class gets a number: two classes of one name must not collide.
    const number = (counter[countKey] = (counter[countKey] ?? 0) + 1)
    wholeKeys.set(bakery, (key = Context.Service(`fresh-bakery/${nameOf(bakery)}#${number}`)))
  }
  return key
}

/** The keys that its view goes by: its own, and those of its bases and parts. */
export function wholeKeysOf(bakery: BakeryClass): string[] {
  return lineageOf(bakery).map((each) => serviceOf(each).key)
}

export function keyOf(bakery: BakeryClass, cake: string): string {
  return `${serviceOf(bakery).key}.${cake}`
}

export function keyOfCake({ bakery }: Reading, { flags, name }: Slot): string {
  return bakery && flags & Field ? keyOf(bakery, name) : "fresh-bakery/cake"
}

/** The values of a baked plan under their keys: those of its fields, and those that cakes provide. */
export function servicesOf(bakery: BakeryClass, { plan, cells }: Reading): Map<string, unknown> {
  let keys = keptKeys.get(plan)
  if (keys === undefined) {
    const indexes = new Map(plan.fields.map(({ name, index }) => [name, index]))
    keys = namesByClass(bakery, [...indexes.keys()]).flatMap(([each, names]) =>
      [...names].flatMap((name) =>
        indexes.has(name) ? [[keyOf(each, name), indexes.get(name)!] as const] : [],
      ),
    )
    keptKeys.set(plan, keys)
  }
  const services = new Map<string, unknown>()
  for (const [key, index] of keys) services.set(key, cells[index]!.value)
  for (const { index } of plan.order) {
    cells[index]!.services?.added.mapUnsafe.forEach((service, key) => services.set(key, service))
  }
  return services
}

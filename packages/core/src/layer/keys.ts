import * as Context from "effect/Context"
import { nameOf } from "../declare/fields.ts"
import { lineageOf, namesByClass } from "../declare/mix.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import type { Reading } from "../plan/cell.ts"
import { Field, type Plan, type Slot } from "../plan/plan.ts"

type Key = Context.Key<unknown, unknown>

const wholeKeys = new WeakMap<BakeryClass, Key>()
/**
 * The keys are cached, since building and hashing these strings would take much of a request's
 * time.
 */
const keptKeys = new WeakMap<Plan, readonly (readonly [key: string, index: number])[]>()
/**
 * All copies of this library share the counter, since `openOnce` may bring their keys into one
 * Context.
 */
const countKey = Symbol.for("fresh-bakery/classes")
const counter = globalThis as { [countKey]?: number }

/** The Context key of a whole bakery, or of one of its cakes. */
export function serviceOf(bakery: BakeryClass, cake?: string): Key {
  if (cake !== undefined) return Context.Service(keyOf(bakery, cake))
  let key = wholeKeys.get(bakery)
  if (key === undefined) {
    // Keys are strings, so each class gets a number. Two classes with the same name must not
    // collide.
    const number = (counter[countKey] = (counter[countKey] ?? 0) + 1)
    wholeKeys.set(bakery, (key = Context.Service(`fresh-bakery/${nameOf(bakery)}#${number}`)))
  }
  return key
}

/**
 * The keys under which a whole bakery is provided: the key of its class, and those of its bases and
 * parts.
 */
export function wholeKeysOf(bakery: BakeryClass): string[] {
  return lineageOf(bakery).map((each) => serviceOf(each).key)
}

export function keyOf(bakery: BakeryClass, cake: string): string {
  return `${serviceOf(bakery).key}.${cake}`
}

export function keyOfCake({ bakery }: Reading, { flags, name }: Slot): string {
  return bakery && flags & Field ? keyOf(bakery, name) : "fresh-bakery/cake"
}

/**
 * The services of a baked plan by key: the values of its fields, and the services that its cakes
 * provide.
 */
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

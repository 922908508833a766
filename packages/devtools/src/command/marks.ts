// Recognises the bakeries and the cakes of any copy of the library.
import type { BakeryClass, readFields } from "@fresh-bakery/core/internal"

type Recipe = ReturnType<typeof readFields>["recipes"][number]

const markKey = Symbol.for("fresh-bakery/mark")

/** The base classes do not count. */
export function isBakery(value: unknown): value is BakeryClass {
  return (
    typeof value === "function" &&
    markKey in value &&
    !["graph", "openIsolated"].some((method) => Object.hasOwn(value, method))
  )
}

/** The description of a cake. Any other value has none. */
export function recipeOf(value: unknown): Recipe | undefined {
  return (value as { [markKey]?: { recipe?: Recipe } } | null | undefined)?.[markKey]?.recipe
}

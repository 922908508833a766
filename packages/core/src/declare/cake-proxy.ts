import { DeclarationError } from "../report/errors.ts"
import type { AnyCake } from "../types/cake.ts"
import { piece } from "./piece.ts"
import { descriptorOf } from "./probe.ts"
import { type Kind, type Recipe, recipe } from "./recipe.ts"
import { inspectKey, isObject } from "./values.ts"

/** Every copy of this library marks its cakes and bakeries under this key, to notice the others. */
export const markKey = Symbol.for("fresh-bakery/mark")

export class Mark {
  get library(): string {
    return "fresh-bakery"
  }
}

/**
 * Makes a cake answer every property with a piece, and every misuse with an error that shows the
 * remedy.
 */
class CakeTraps extends Mark implements ProxyHandler<object> {
  // Private, so that a debugger's view of the proxy shows no ingredient.
  readonly #recipe: Recipe

  constructor(described: Recipe) {
    super()
    this.#recipe = described
  }

  get recipe(): Recipe {
    return this.#recipe
  }

  get(_: object, key: string | symbol, cake: unknown): unknown {
    if (key === markKey) return this
    if (typeof key === "string") {
      return key === "then" ? undefined : cakeOf(recipe(piece, key, [cake]))
    }
    if (key === Symbol.toPrimitive) this.#refuse("used as text or a number", "`${value}`")
    if (key === Symbol.iterator || key === Symbol.asyncIterator) {
      this.#refuse("spread or iterated", "[...value]")
    }
    return key === inspectKey ? inspect : undefined
  }

  apply(): string {
    // JSON loggers call `toJSON` on anything that has such a property, and a cake has every
    // property.
    if (describe(this.#recipe).endsWith(".toJSON")) return "[Cake]"
    return this.#refuse("called", "value(…)")
  }

  construct(): never {
    return this.#refuse("constructed", "new value(…)")
  }

  ownKeys(): never {
    return this.#refuse("spread or iterated", "({ ...value })")
  }

  set(): never {
    return this.#refuse("changed", "({ ...value, … })")
  }

  #refuse(misuse: string, body: string): never {
    const cake = describe(this.#recipe)
    throw new DeclarationError(
      `${cake} is a cake, not its value, so it cannot be ${misuse}. ` +
        `Pass it as an ingredient: Cake((value) => ${body}, ${cake})`,
    )
  }
}

function inspect(this: unknown): string {
  const described = recipeOf(this)
  return described === undefined ? "[Cake]" : `[${describe(described)}]`
}

// A bound function can be called and constructed, yet has no `prototype` that would hide a piece of
// that name.
const sharedTarget = /* @__PURE__ */ Object.assign(/* @__PURE__ */ Object.bind(undefined), {
  [inspectKey]: inspect,
})

/**
 * Makes the cake of a recipe. All cakes are alike at run time, so the caller states the result's
 * type.
 */
export function cakeOf(described: Recipe): never {
  return new Proxy(sharedTarget, new CakeTraps(described)) as never
}

/**
 * Makes the function that declares cakes of a kind. It takes their source, and then their
 * ingredients.
 */
export function constructorOf(kind: Kind): (source?: unknown, ...ingredients: unknown[]) => never {
  return (source, ...ingredients) => cakeOf(recipe(kind, source, ingredients))
}

interface Marked {
  readonly [markKey]?: unknown
}

export function markOf(value: unknown): Mark | undefined {
  return typeof value === "function" ? checkedMark((value as Marked)[markKey]) : undefined
}

export function recipeOf(value: unknown): Recipe | undefined {
  // This repeats `markOf` on purpose. V8 optimises each property read for the objects that it has
  // seen, and this read sees almost only cakes.
  const mark = typeof value === "function" && checkedMark((value as Marked)[markKey])
  return mark instanceof CakeTraps ? mark.recipe : undefined
}

/** Gives this copy's mark, and throws for the mark of another copy of the library. */
function checkedMark(mark: unknown): Mark | undefined {
  if (mark === undefined || mark instanceof Mark) return mark
  if (!isObject(mark) || descriptorOf(mark, "library") === undefined) return undefined
  throw new DeclarationError(
    "There are two copies of @fresh-bakery/core, and a cake or bakery of one reached the other. " +
      'Keep one: "npm ls @fresh-bakery/core fresh-bakery" shows them, and "npm dedupe" may do it.',
  )
}

/**
 * Tells whether a value is a cake or a piece of a cake. Use it instead of `typeof` or a test for a
 * property, since a cake looks like a function and answers every property name with a piece.
 *
 * @category Cakes
 */
export function isCake(value: unknown): value is AnyCake {
  return recipeOf(value) !== undefined
}

function describe(described: Recipe): string {
  return described.kind.describe?.(described, (cake) => describe(recipeOf(cake)!)) ?? "Cake(…)"
}

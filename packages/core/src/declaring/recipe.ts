import type * as Context from "effect/Context"
import type * as Schedule from "effect/Schedule"

/** The method of a manager: `Cake(manager)` calls it, and disposes the manager at close. */
export const enter: unique symbol = Symbol.for("fresh-bakery/enter")

/** Why a bakery is closing, when it is not closing after success. */
export interface Failure {
  /** The very thing thrown. */
  readonly cause: unknown
}

export type BakeryClass = new () => object

/** The options of `handMade`, without their types. */
export interface Lifecycle {
  readonly start?: ((value: unknown) => unknown) | undefined
  readonly release?: ((value: unknown, failure: Failure | undefined) => unknown) | false | undefined
  readonly after?: readonly unknown[] | undefined
  readonly timeout?: number | undefined
  readonly retry?: number | Schedule.Schedule<unknown> | undefined
}

/** A read of `this.name`, which means whichever cake has that name in the end. */
export interface FieldReference {
  readonly name: string
  /** The cake that had the name when it was read. */
  readonly recipe: Recipe
  /** The reading in which the name counts. Without one, `recipe` itself is meant. */
  reading: object | undefined
}

interface Described<Kind extends string, Source> {
  readonly kind: Kind
  readonly source: Source
  readonly ingredients: readonly unknown[]
  /** Counts up with each recipe that is made. */
  readonly serial: number
}

/** What a cake says, as plain data. Every kind has one shape, which keeps reading them fast. */
export type Recipe =
  // The source may be a cake, or hold cakes.
  | Described<"auto" | "call" | "new" | "resource" | "data" | "alias", unknown>
  // The source is a function or a class, as most are. Nothing has to ask again what it is.
  | Described<"function", unknown>
  // The source is the value. An input is `given`, a `Cake.value` is `value`.
  | Described<"value" | "given", unknown>
  | Described<"param" | "signal", undefined>
  | Described<"field", FieldReference>
  // These apply to their one ingredient.
  | Described<"piece", string>
  | Described<"handMade", Lifecycle>
  | Described<"service", Context.Key<unknown, unknown>>
  | Described<"parent", BakeryClass>
  | Described<"wrap", (real: unknown) => unknown>
  // The ingredients are sets of inputs, applied in turn.
  | Described<"bakery", BakeryClass>
  | Described<"nested", undefined>
  // The source holds the cakes that are baked on demand.
  | Described<"lazy" | "factory", unknown>
  | Described<"select", Readonly<Record<string, unknown>>>

type RecipeOf<Kind> = Recipe & { readonly kind: Kind }

const none: readonly unknown[] = []
let serials = 0

export function nextSerial(): number {
  return serials
}

export function recipe<Kind extends Recipe["kind"]>(
  kind: Kind,
  source: RecipeOf<Kind>["source"],
  ingredients = none,
): Recipe {
  return { kind, source, ingredients, serial: serials++ } as Recipe
}

/** Another cake that says the same, perhaps with other ingredients. */
export function copyOf(original: Recipe, ingredients = original.ingredients): Recipe {
  return recipe(original.kind, original.source, ingredients)
}

export function pathSegment(key: PropertyKey): string {
  const text = String(key)
  return /^\d+$/.test(text) ? `[${text}]` : `.${text}`
}

import type * as Effect from "effect/Effect"
import type { CakeKind } from "../report/graph.ts"

/**
 * The key of a method that acquires something, such as a lock. If an object has this method,
 * `Cake(object)` calls it at each opening, and the cake's value is what the method returns. When
 * the bakery closes, the object is disposed once for each call that did not throw.
 *
 * @category Cakes
 *
 * @example
 * const mutex = { [enter]: () => lock(), [Symbol.dispose]: () => unlock() }
 * class Job extends Bakery {
 *   lock = Cake(mutex)
 * }
 */
export const enter: unique symbol = Symbol.for("fresh-bakery/enter")

/**
 * A failed outcome. Each release is told the outcome, which is how the work ended: `undefined`
 * after success, and a `Failure` otherwise. A release sees success only if nothing has failed
 * before it: not the caller, a task, an earlier release or a deadline.
 *
 * What a bakery owns is closed with the bakery's outcome. That holds for a nested bakery, and for a
 * product, an opened bakery or an injector that a recipe returns.
 *
 * @category Cakes
 */
export interface Failure {
  /** What was thrown, unchanged. It need not be an `Error`. */
  readonly cause: unknown
}

export type BakeryClass = new () => object

/** The description of a cake, as immutable data. */
export interface Recipe<Source = unknown> {
  readonly kind: Kind
  /** Only the kind knows what this means. The engine does not look into it. */
  readonly source: Source
  /** The cakes among the ingredients, and inside their data, are baked first. */
  readonly ingredients: readonly unknown[]
  /**
   * Counts up with each recipe that is made. It is negative if no other cake can use this recipe.
   */
  readonly serial: number
}

/**
 * All that the engine knows about one kind of cake. `Baking`, `Cell` and `Wiring` import this type,
 * so it cannot name them without an import circle. `defineKind` and each kind state those types.
 */
export interface Kind<Source = unknown, Baking = unknown> {
  /** The name of the kind in `App.graph`. */
  readonly label: CakeKind
  /** Runs as much of the recipe as it can synchronously, and returns an Effect for the rest. */
  acquire(cake: Baking): Effect.Effect<unknown, unknown>
  /**
   * Says what is wrong with a recipe, if anything. The words follow `cake "name"` in the message.
   */
  check?(recipe: Recipe<Source>, isField: boolean): string | false
  /**
   * Says why the cake cannot be an ingredient of `user`, if so. The words follow the user's name.
   */
  checkUser?(user: Recipe): string | false

  /**
   * Wires a `Cell` with the `Wiring`. A kind needs this if its edges are not just its ingredients.
   */
  wire?(cell: unknown, wiring: unknown): void
  readonly defers?: Deferral<Source>
  /**
   * Set if the cake needs the fields above it without naming them. It takes the slots and the
   * `Places` of a plan that is being made, adds those needs, and returns the plan's `turns`.
   */
  followFields?(bakery: string, slots: unknown, places: readonly number[]): readonly number[]
  /**
   * The source is a bakery that the cake opens, and the arguments are that bakery's sets of inputs.
   */
  readonly nests?: boolean
  /** The source is a `FieldReference`. */
  readonly isReference?: boolean
  /** Each use of the cake is baked separately, by the opening that bakes its user. */
  readonly isPerUse?: boolean
  /** The source is the name of a property of the cake's only ingredient. */
  readonly isPiece?: boolean
  /** The cake is another name for its only ingredient. */
  readonly isAlias?: boolean
  /** The value belongs to another bakery, so a failed opening does not list it as released. */
  readonly isBorrowed?: boolean
  /**
   * The cake adds to the async context of the cakes after it, so those cakes wait for it. With
   * `"always"`, `only` and `App.layers` also bake it for them.
   */
  readonly encloses?: "always" | "if it is baked"
  /**
   * Whether the bakery that the cake opens has a `Cake.provide`. Some plans have to know that
   * beforehand.
   */
  nestsProvider?(recipe: Recipe<Source>): boolean
  /**
   * Whether the cake adds services or may use them. Either way it waits for the service before it.
   */
  readonly services?: "provides" | "uses"
  /**
   * Brings in services from outside, before anything is baked. It takes a `Cell` and its `Opening`.
   */
  inherit?(cell: unknown, opening: unknown): void
  /** Whether the cake may turn out to use services. Some plans have to know that beforehand. */
  mayRunEffect?(recipe: Recipe<Source>): boolean

  /**
   * Whether a field of this kind needs an input, has a default, may be given an input, refuses
   * inputs, or is itself an input.
   */
  readonly input?: "required" | "default" | "optional" | "refused" | "given"
  /** What a field of this kind becomes when it gets an input. By default it becomes the input. */
  fill?(recipe: Recipe<Source>, input: Recipe): Recipe
  /**
   * What the cake becomes as a field, if that depends on where it is written or on the inherited
   * cake.
   */
  declare?(recipe: Recipe<Source>, old: Recipe | undefined, site: Site): Recipe | undefined
  /** What the cake becomes in the place of `old`, if it builds on the cake that it replaces. */
  override?(recipe: Recipe<Source>, old: Recipe, bakery: string, name: string): Recipe
  /**
   * The recipe that has to stay when a field is replaced, if there is such a recipe. `next` becomes
   * its ingredient.
   */
  role?(recipe: Recipe<Source>, next?: Recipe): Recipe | undefined
  /** The cake adds something to its only ingredient, so `Cake.nested` reaches through it. */
  readonly wraps?: boolean
  /**
   * The value may be that of the first ingredient. A `release` then replaces that ingredient's
   * disposal.
   */
  readonly repeats?: boolean
  /**
   * The recipe releases the value that it gives, so an ingredient with the same value is not a
   * leak.
   */
  readonly releasesValue?: boolean

  /**
   * The cake may fail after it is baked, so the kind carries out a `retry` itself, with
   * `Baking.pauses`.
   */
  readonly retriesItself?: boolean

  /** The cake's value, if that can be read from the recipe without baking anything. */
  written?(recipe: Recipe<Source>): unknown
  /**
   * Only the kind that `Deferral.sharing` returns has this. It makes a cake of the value that the
   * given `Cell` bakes once.
   */
  sharedValue?(once: unknown): Recipe

  /** How the cake is written in the source, for the message about a misuse. */
  describe?(recipe: Recipe<Source>, describe: (cake: unknown) => string): string
  /** What a `BakeError` calls the cake if it is not a field. */
  origin?(recipe: Recipe<Source>): string
  /** The advice that a `BakeError` gives for what the recipe has thrown, if there is any. */
  remedy?(recipe: Recipe<Source>, thrown: unknown): string | undefined
}

/**
 * Describes cakes that are not baked with the bakery. They are baked in a separate opening, if at
 * all.
 */
export interface Deferral<Source = unknown> {
  branches(recipe: Recipe<Source>): readonly unknown[]
  readonly when: "while opening" | "at the first call" | "at each call"
  /**
   * Returns the kind that bakes a cake once for several branches. Without this, branches share
   * nothing.
   */
  sharing?(): Kind
}

/**
 * One declaration of a field. It is the `count`th declaration of that name while `bakery` is
 * constructed.
 */
export interface Site {
  readonly bakery: BakeryClass
  readonly name: string
  readonly count: number
}

/** A read of `this.name`, which means whichever cake has that name in the end. */
export interface FieldReference {
  readonly name: string
  /** The cake that had the name when it was read. */
  readonly recipe: Recipe
  /**
   * The reading in which the name is looked up. If it is absent, the reference means `recipe`
   * itself.
   */
  reading: object | undefined
}

export const none: readonly never[] = []
let serials = 0

export function nextSerial(): number {
  return serials
}

export function recipe<Source>(
  kind: Kind<Source>,
  source: Source,
  ingredients: readonly unknown[] = none,
  serial = serials++,
): Recipe<Source> {
  return { kind, source, ingredients, serial }
}

/** The serial of a recipe that nothing refers to by its identity. */
export const unlisted = -1

/** A copy of a recipe with a new identity, and perhaps with other ingredients. */
export function copyOf(original: Recipe, ingredients = original.ingredients): Recipe {
  return recipe(original.kind, original.source, ingredients)
}

export function referenceIn({ kind, source }: Recipe): FieldReference | undefined {
  return kind.isReference ? (source as FieldReference) : undefined
}

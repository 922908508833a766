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

/** What a cake says, as immutable data. */
export interface Recipe<Source = unknown> {
  readonly kind: Kind
  /** The kind's own business. The engine does not look into it. */
  readonly source: Source
  /** The cakes among these, and in their data, are baked first. */
  readonly ingredients: readonly unknown[]
  /** Counts up with each recipe that is made. It is negative if no other cake can use this one. */
  readonly serial: number
}

/**
 * All that the engine knows of one kind of cake. `Baking`, `Cell` and `Wiring` are built on this
 * type, so it cannot name them: `defineKind` and each kind do.
 */
export interface Kind<Source = unknown, Baking = unknown> {
  /** What `App.graph` calls it. */
  readonly label: CakeKind
  /** Runs the recipe as far as it can at once. The Effect is the rest. */
  acquire(cake: Baking): Effect.Effect<unknown, unknown>
  /** What is wrong with a recipe, in words that follow `cake "name"`. */
  check?(recipe: Recipe<Source>, isField: boolean): string | false
  /** What is wrong with it as an ingredient of `user`, in words that follow the user's name. */
  checkUser?(user: Recipe): string | false

  /** Takes a `Cell` and the `Wiring`, if its edges are not just those of its ingredients. */
  wire?(cell: unknown, wiring: unknown): void
  readonly defers?: Deferral<Source>
  /**
   * It needs the fields above it without naming them. This takes the slots and the `Places` of a
   * plan that is being made, adds those needs, and gives the plan's `turns`.
   */
  followFields?(bakery: string, slots: unknown, places: readonly number[]): readonly number[]
  /** Its source is a bakery that it opens, and its arguments are that one's sets of inputs. */
  readonly nests?: boolean
  /** Its source is a `FieldReference`. */
  readonly isReference?: boolean
  /** Each use is baked apart, by the opening that bakes its user. */
  readonly isPerUse?: boolean
  /** Its source is the name of a property of its one ingredient. */
  readonly isPiece?: boolean
  /** It is another name for its one ingredient. */
  readonly isAlias?: boolean
  /** Its value is another bakery's, so a failed opening does not say that it was released. */
  readonly isBorrowed?: boolean
  /**
   * It adds to the async context of the cakes after it, which therefore wait for it. With `"always"`,
   * `only` and `App.layers` also bake it for them.
   */
  readonly encloses?: "always" | "if it is baked"
  /** Whether the bakery that it opens has such a cake, for a plan that has to know beforehand. */
  nestsProvider?(recipe: Recipe<Source>): boolean
  /** Whether it adds services or may use them. Either way it waits for the service before it. */
  readonly services?: "provides" | "uses"
  /** Takes a `Cell` and its `Opening` before anything is baked, to bring in services from outside. */
  inherit?(cell: unknown, opening: unknown): void
  /** Whether it may turn out to use services, for a plan that has to know beforehand. */
  mayRunEffect?(recipe: Recipe<Source>): boolean

  /** Whether a field of this kind needs an input, has a default, expects one, takes none, or holds one. */
  readonly input?: "required" | "default" | "optional" | "refused" | "given"
  /** What a field of this kind becomes when it gets an input, if not that input. */
  fill?(recipe: Recipe<Source>, input: Recipe): Recipe
  /** What it becomes as a field, if that depends on where it is written or on the inherited cake. */
  declare?(recipe: Recipe<Source>, old: Recipe | undefined, site: Site): Recipe | undefined
  /** What it becomes in the place of `old`, if it builds on the cake that it replaces. */
  override?(recipe: Recipe<Source>, old: Recipe, bakery: string, name: string): Recipe
  /** The recipe that stays when a field is replaced, with `next` as its ingredient, if one has to. */
  role?(recipe: Recipe<Source>, next?: Recipe): Recipe | undefined
  /** It adds something to its one ingredient, so `Cake.nested` reaches through it. */
  readonly wraps?: boolean
  /** Its value may be that of its first ingredient, whose disposal a `release` then replaces. */
  readonly repeats?: boolean
  /** Its recipe releases the value that it gives, so an ingredient with that value is no leak. */
  readonly releasesValue?: boolean

  /** It may fail once it is baked, so a `retry` is its own to make, by `Baking.pauses`. */
  readonly retriesItself?: boolean

  /** Its value, if that can be read from the recipe without baking anything. */
  written?(recipe: Recipe<Source>): unknown
  /** For the kind that `Deferral.sharing` gives: a cake of the value that this `Cell` bakes once. */
  sharedValue?(once: unknown): Recipe

  /** How it is written, for the message about a misuse. */
  describe?(recipe: Recipe<Source>, describe: (cake: unknown) => string): string
  /** What a `BakeError` calls it when it is no field. */
  origin?(recipe: Recipe<Source>): string
  /** What a `BakeError` advises when the recipe has thrown this, if anything. */
  remedy?(recipe: Recipe<Source>, thrown: unknown): string | undefined
}

/** Cakes that are not baked with the bakery, but in an opening of their own, if at all. */
export interface Deferral<Source = unknown> {
  branches(recipe: Recipe<Source>): readonly unknown[]
  readonly when: "while opening" | "at the first call" | "at each call"
  /** The kind that bakes a cake once for several branches. Without it, branches share nothing. */
  sharing?(): Kind
}

/** One declaration of a field: the `count`th of its name while `bakery` is constructed. */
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
  /** The reading in which the name counts. Without one, `recipe` itself is meant. */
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

/** Another cake that says the same, perhaps with other ingredients. */
export function copyOf(original: Recipe, ingredients = original.ingredients): Recipe {
  return recipe(original.kind, original.source, ingredients)
}

export function referenceIn({ kind, source }: Recipe): FieldReference | undefined {
  return kind.isReference ? (source as FieldReference) : undefined
}

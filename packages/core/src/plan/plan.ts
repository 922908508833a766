import type { Kind } from "../declare/recipe.ts"

// A cake's flags.
export const Field = 1
/**
 * The opening is asked for this cake's value. `only` leaves out the other fields, unless they are
 * needed.
 */
export const Wanted = 2
/** An input took the place of the declared cake. */
export const Replaced = 4
/** The cake is only reached through a branch of a deferring cake. */
export const Deferred = 8
/** All that the cake needs has to be known before baking, as it does under `only`. */
export const Foreseen = 16
/**
 * The cake is `Foreseen`, and its recipe may return an Effect, so the services above it are baked
 * too.
 */
export const MayRunEffect = 32
/** Marks a cake's second entry in a shape, whose edges lead to the cake's branches. */
export const Branches = 64
/**
 * Marks the last entry of a shape that has a `Cake.auto`. Its edges give the order of the fields.
 */
export const Places = 128
/** The cake is `Foreseen`, and opens a bakery that has a `Cake.provide`. */
export const NestsProvider = 256

/**
 * A shape has an entry for each cake: first the indexes of the cakes that it needs, and then its
 * kind, index, name and flags.
 */
export type Token = number | string | Kind

/** One cake's place in a plan. */
export interface Slot {
  /** The position of the cake's cell in a reading. */
  readonly index: number
  readonly name: string
  readonly kind: Kind
  readonly flags: number
  /** The cakes that must be baked before this cake, and released after it. */
  readonly needs: readonly Slot[]
  readonly branches: readonly Slot[]
  /** The latest earlier cake that provides services. */
  readonly service: Slot | undefined
  /** If several branches share this deferred cake, the slot that bakes it once for all of them. */
  readonly sharedBy: Slot | undefined
}

/** A slot while its plan is being made. */
export type Draft = { -readonly [Key in keyof Slot]: Slot[Key] }

/** What an opening bakes, and in which order. It is immutable, and holds no recipe and no value. */
export interface Plan {
  readonly shape: readonly Token[]
  readonly slots: readonly Slot[]
  /** The slots that are baked. Each slot comes after the slots that it needs. */
  readonly order: readonly Slot[]
  /** The baked slots that open an inner plan. */
  readonly openers: readonly Slot[]
  /** The baked slots that bring in services from outside. */
  readonly inheritors: readonly Slot[]
  /** The baked slots whose values are handed out, in the order written. `names` are their names. */
  readonly fields: readonly Slot[]
  readonly names: readonly string[]
  /** The names of the baked parameters that have no input. */
  readonly missing: readonly string[]
  /**
   * If the plan has a `Cake.auto`, the turn of each slot. A `Cake.auto` needs the fields with
   * earlier turns.
   */
  readonly turns: readonly number[]
}

/**
 * Whether events and messages mention a cake. They mention fields, unless the caller gave the
 * value.
 */
export function isAnnounced({ flags, kind }: Slot): boolean {
  return (flags & Field) !== 0 && kind.input !== "given"
}

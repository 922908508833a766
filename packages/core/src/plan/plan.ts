import type { Kind } from "../declare/recipe.ts"

// A cake's flags.
export const Field = 1
/** The opening is asked for its value. `only` leaves the other fields out, unless they are needed. */
export const Wanted = 2
/** An input took the place of the declared cake. */
export const Replaced = 4
/** Only a branch of a cake that defers leads to it. */
export const Deferred = 8
/** All that it needs has to be known beforehand, as with `only`. */
export const Foreseen = 16
/** It is foreseen, and may run an Effect. */
export const MayRunEffect = 32
/** Marks a second entry in a shape, whose edges lead to the cake's branches. */
export const Branches = 64
/** Marks a last entry in a shape, for a kind that follows fields. Its edges say where fields stand. */
export const Places = 128
/** It is foreseen, and opens a bakery in which a cake provides a value. */
export const NestsProvider = 256

/** A shape has an entry for each cake: the indexes of what it needs, its kind, index, name and flags. */
export type Token = number | string | Kind

/** One cake's place in a plan. */
export interface Slot {
  /** Where a reading has its cell. */
  readonly index: number
  readonly name: string
  readonly kind: Kind
  readonly flags: number
  /** What must be baked before it, and released after it. */
  readonly needs: readonly Slot[]
  readonly branches: readonly Slot[]
  /** The latest cake before it that provides services. */
  readonly service: Slot | undefined
  /** If several branches share this deferred cake: the slot that bakes it once for all. */
  readonly sharedBy: Slot | undefined
}

/** A slot while its plan is being made. */
export type Draft = { -readonly [Key in keyof Slot]: Slot[Key] }

/** What an opening bakes, and in which order. It is immutable, and holds no recipe and no value. */
export interface Plan {
  readonly shape: readonly Token[]
  readonly slots: readonly Slot[]
  /** What is baked. Each comes after what it needs. */
  readonly order: readonly Slot[]
  /** Those of them that open a plan of their own. */
  readonly openers: readonly Slot[]
  /** Those of them that bring services from outside. */
  readonly inheritors: readonly Slot[]
  /** Those whose values are handed out, in the order written, and their names. */
  readonly fields: readonly Slot[]
  readonly names: readonly string[]
  /** The names of the parameters among those that have no input. */
  readonly missing: readonly string[]
  /** If a cake follows fields: each slot's turn. That cake needs the fields with earlier turns. */
  readonly turns: readonly number[]
}

/** Events and messages speak of fields, except those whose value the caller gave. */
export function isAnnounced({ flags, kind }: Slot): boolean {
  return (flags & Field) !== 0 && kind.input !== "given"
}

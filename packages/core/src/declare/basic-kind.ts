// Reading a class makes cakes of its own: pieces, aliases, inputs and data. Their kinds only hand on
// a value that is already there, so they can be written here, below the Layers.
import type { Kind } from "./recipe.ts"
import type { AnyEffect } from "./values.ts"

/** The part of `Baking` that such a kind needs. */
interface BasicBaking<Source> {
  readonly source: Source
  readonly cell: { readonly args: readonly unknown[] }
  args(): unknown[]
  resolve(argument: unknown): unknown
  borrow(value: unknown): AnyEffect
}

const members =
  "label acquire check checkUser wire defers nests isReference isPerUse isPiece isAlias isBorrowed " +
  "services inherit mayRunEffect input fill declare override role wraps repeats retriesItself " +
  "encloses nestsProvider written followFields sharedValue describe origin remedy releasesValue"
const blank = Object.fromEntries(members.split(" ").map((member) => [member, undefined]))

/** Gives every kind one shape, which keeps reading them fast. */
export function withAllMembers<Source, Baking>(kind: Kind<Source, Baking>): Kind<Source> {
  return { ...blank, ...kind }
}

export function basicKind<Source = unknown>(kind: Kind<Source, BasicBaking<Source>>): Kind<Source> {
  return withAllMembers(kind)
}

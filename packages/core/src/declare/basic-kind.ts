// Reading a class already makes some cakes: pieces, aliases, inputs and data. Their kinds only hand
// on a value that exists, so they can be written here, without importing the Layers.
import type { Kind } from "./recipe.ts"
import type { AnyEffect } from "./values.ts"

/** The part of `Baking` that a basic kind needs. */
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

/** Gives every kind the same object shape, so that V8 reads their members fast. */
export function withAllMembers<Source, Baking>(kind: Kind<Source, Baking>): Kind<Source> {
  return { ...blank, ...kind }
}

export function basicKind<Source = unknown>(kind: Kind<Source, BasicBaking<Source>>): Kind<Source> {
  return withAllMembers(kind)
}

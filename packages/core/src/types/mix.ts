import type { ListCake } from "../cake.ts"
import type { AutoIn } from "./auto.ts"
import type { Absent, MixedFrom, Names } from "./bakery.ts"
import type { ErrorOf, IsList, RequiresOf, RoleOf, ValueOf } from "./cake.ts"

type AllNames<Part> = Part extends unknown ? Names<Part> : never

/**
 * The cake that a name gets in a mix: the last cake of that name, or else the last default, or else
 * the narrowest parameter.
 */
type Winner<Parts, K, Param = never> = Parts extends readonly [...infer Earlier, infer Last]
  ? K extends keyof Last
    ? [Extract<RoleOf<Last[K]>, string>] extends [never]
      ? IsList<Last[K]> extends true
        ? Joined<Winner<Earlier, K>, Last[K]>
        : Last[K]
      : Winner<Earlier, K, Stricter<Last[K], Param>>
    : Winner<Earlier, K, Param>
  : Param

type Stricter<Earlier, Later> = [Later] extends [never]
  ? Earlier
  : [Absent<Later>] extends [never]
    ? [Absent<Earlier>] extends [never]
      ? [ValueOf<Earlier>] extends [ValueOf<Later>]
        ? Earlier
        : Later
      : Earlier
    : Later

/** A list in a mix also has the items of the earlier list of its name. */
type Joined<Earlier, Last> = [Earlier] extends [never]
  ? Last
  : IsList<Earlier> extends true
    ? ValueOf<Earlier | Last> extends (infer Item)[]
      ? ListCake<
          Item,
          ErrorOf<Earlier | Last>,
          RequiresOf<Earlier | Last>,
          AutoIn<RoleOf<Earlier | Last>>
        >
      : never
    : Last

/**
 * The instance type of the class that `Bakery.mix` returns. `Parts` is the tuple of the mixed
 * bakeries' instance types.
 *
 * @category Bakeries
 */
export type Mixed<Parts extends readonly unknown[]> = MixedFrom<Parts[number]> & {
  [K in AllNames<Parts[number]>]: Winner<Parts, K>
}

/**
 * The type of the class that `Bakery.mix` returns. It has the static methods of `Base`, and the
 * cakes of `Parts`.
 *
 * A function that returns a class expression needs a return type before TypeScript can emit its
 * declaration. Use this type there, as in `MixedBakery<typeof Bakery, [{ db: Cake<Db> }]>`.
 *
 * @category Bakeries
 */
export type MixedBakery<Base, Parts extends readonly unknown[]> = Omit<Base, "prototype"> &
  (new () => Mixed<Parts>)

/** The class that `mix` is called on is the first part, if it has any cakes. */
export type WithBase<
  Base,
  Parts extends readonly unknown[],
> = Base extends abstract new () => infer B
  ? [Names<B>] extends [never]
    ? Parts
    : [B, ...Parts]
  : Parts

type Mismatches<Parts, Part> = Part extends unknown
  ? {
      [K in Names<Part>]: [ValueOf<Winner<Parts, K>>] extends [ValueOf<Part[K]>]
        ? never
        : { cake: K; expected: ValueOf<Part[K]>; actual: ValueOf<Winner<Parts, K>> }
    }[Names<Part>]
  : never

/**
 * As the type of `this`, it makes a mix fail to compile, with an error that describes each
 * mismatch.
 */
export type Compatible<Parts extends readonly unknown[]> = [
  Mismatches<Parts, Parts[number]>,
] extends [never]
  ? unknown
  : { mismatch: Mismatches<Parts, Parts[number]> }

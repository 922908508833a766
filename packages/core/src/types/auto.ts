import type { AnyCake, CakesIn, FactsKey, RoleOf, ValueOf } from "./cake.ts"
// The check of `Cake.auto`. A field only notes what its recipe wants, so that its type does not
// depend on `this`. The calls that open a bakery compare that with the bakery's values.
import type { ParentId } from "./ids.ts"

/**
 * Marks a `Cake.auto` whose recipe takes `Dependencies` by name, so that the compiler can check
 * those names where the bakery is opened.
 *
 * @category Helper types
 */
// It has no members, so every role fits it, and a `Cake.auto` can override any other cake.
export interface Auto<_Dependencies> {}

/**
 * The `Auto` marks among `Role`. A cake that wraps another cake keeps those marks.
 *
 * @category Helper types
 */
export type AutoIn<Role> =
  Role extends Auto<infer Wanted> ? (unknown extends Wanted ? never : Role) : never

type Roles<Fields> = RoleOf<CakesIn<Fields>>

/** A private cake is not in `keyof B`, but it can be looked up by its name. */
type PrivateCake<B, Name extends string> = Extract<(B & Record<Name, unknown>)[Name], AnyCake>

/**
 * The value of `Name` in `B`, or else in its parents, wrapped in a tuple. It is `never` if no
 * bakery has the name.
 */
type Lookup<B, Name extends string> = Name extends keyof B
  ? [ValueOf<B[Name]>]
  : [PrivateCake<B, Name>] extends [never]
    ? InParents<Extract<Roles<B[keyof B & string]>, ParentId<never>>, Name>
    : [ValueOf<PrivateCake<B, Name>>]

type InParents<Id, Name extends string> = Id extends ParentId<infer P> ? Lookup<P, Name> : never

type Fault<Wanted, Name extends keyof Wanted, Found extends [unknown]> = [Found] extends [never]
  ? {} extends Pick<Wanted, Name>
    ? never
    : { missing: Name }
  : [Found] extends [[Wanted[Name]]]
    ? never
    : { mismatched: Name; expected: Wanted[Name]; actual: Found[0] }

type FaultsOf<B, Wanted> = {
  [Name in keyof Wanted]-?: Name extends string
    ? string extends Name
      ? never
      : Fault<Wanted, Name, Lookup<B, Name>>
    : never
}[keyof Wanted]

/** Cakes that share a type of dependencies share this result, so the whole check stays linear. */
type Faults<B, Role> = Role extends Auto<infer Wanted> ? FaultsOf<B, NonNullable<Wanted>> : never

/** Each fault, with the names of the `Fields` that have it. */
type Blamed<B, Fields, Role> = Role extends unknown ? WithCakes<Faults<B, Role>, B, Fields> : never

type WithCakes<Each, B, Fields> = Each extends unknown
  ? Shown<
      Each & {
        cake: {
          [K in keyof Fields & string]: Each extends Faults<B, AutoIn<Roles<Fields[K]>>> ? K : never
        }[keyof Fields & string]
      }
    >
  : never

type Shown<T> = T extends unknown ? { [K in keyof T]: T[K] } : never

type Autos<Fields> = AutoIn<Roles<Fields[keyof Fields & string]>>

/** What the `Cake.auto` cakes among `Fields` want, and do not find in the bakery `B`. */
export type Unwired<B, Fields = B> = Blamed<B, Fields, Autos<Fields>>

/**
 * Makes a call fail to compile, with an error that describes each name that a `Cake.auto` cannot
 * get.
 */
// The compiler can decide the first condition for a generic `B`, but not the second.
export type Wired<B> = [Autos<B>] extends [never]
  ? unknown
  : [Unwired<B>] extends [never]
    ? unknown
    : { readonly "Cake.auto": Unwired<B> }

/**
 * Like `Wired`, but it also checks the inputs `Given`. A bakery with no `Cake.auto` pays for
 * neither check.
 */
export type WiredWith<B, Given> = [Autos<B>] extends [never]
  ? unknown
  : Wired<B> & WiredInputs<B, Given>

// An input of a generic type leaves this condition undecided. The input then has to fit both
// branches, which the second member of the union allows.
type WiredInputs<B, Given> = [Unwired<B, Given>] extends [never]
  ? unknown
  : { readonly "Cake.auto": Unwired<B, Given> } | Readonly<Record<string, NoAuto>>

type NoAuto =
  | ({} & { readonly [K in FactsKey]?: { role(role: undefined): void } })
  | null
  | undefined

// The types of the inputs and options that open a bakery.
import type * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import type { Options } from "../opening/options.ts"
import type { WiredWith } from "./auto.ts"
import type { Absent, CakeNames, Names, ParamNames, ProvidedBy, ServicesFor } from "./bakery.ts"
import type { AnyCake, CakeOf, CakeRef, Capture, Ingredient, RoleOf, ValueOf } from "./cake.ts"
import type { ParentId } from "./ids.ts"

declare const OverrideTypeId: unique symbol

/**
 * What `Cake.wrap` and `Cake.nested` return: an input that builds on the cake that it replaces.
 *
 * @category Cakes
 */
export interface Override<in out A> {
  readonly [OverrideTypeId]: (real: A) => A
}

type Input<A, R = never> = A | CakeRef<A, unknown, R, unknown> | Override<A>

/**
 * The inputs that open the bakery `B`: a value for each of its parameters, and optionally a swap
 * for any other cake. A swap reaches every dependent, and the replaced recipe never runs.
 *
 * - A plain value is taken as it is, and stays yours to release.
 * - A cake is baked and released in the place of the old cake, anew for each opening.
 * - `Cake.wrap` bakes the original and decorates it, and `Cake.nested` reaches into a nested
 *   bakery.
 * - A `Cake.service` or a `Cake.layer` may also be swapped for a Layer.
 *
 * @category Bakeries
 *
 * @example
 * const fakes = { db: Cake(FakeDb) } satisfies Partial<Inputs<App>>
 */
export type Inputs<B, R = never> = {
  readonly [K in ParamNames<B>]: Input<ValueOf<B[K]>, R | ServicesFor<B, K>>
} & {
  readonly [K in CakeNames<B>]?:
    | Input<ValueOf<B[K]>, R | ServicesFor<B, K>>
    | PartOfParent<B[K], R | ServicesFor<B, K>>
    | LayerFor<B[K], R | ServicesFor<B, K>>
    | Absent<B[K]>
    | OrDefault<B[K], R | ServicesFor<B, K>>
}

/**
 * A parent that was opened with `only` lacks some cakes, so a partial parent is accepted. A scope
 * that takes a missing cake fails at run time.
 */
type PartOfParent<Cake, R> = [Extract<RoleOf<Cake>, ParentId<never>>] extends [never]
  ? never
  : Partial<ValueOf<Cake>> | CakeRef<Partial<ValueOf<Cake>>, unknown, R, unknown>

type OrDefault<Cake, R> = [Absent<Cake>] extends [never]
  ? never
  : CakeRef<ValueOf<Cake> | undefined, unknown, R, unknown>

/** The inputs of a nested bakery, which are ingredients of the outer bakery. */
export type NestedInputs<B> = { readonly [K in ParamNames<B>]: Ingredient<ValueOf<B[K]>> } & {
  readonly [K in CakeNames<B>]?:
    | Ingredient<ValueOf<B[K]> | Absent<B[K]>>
    | Override<ValueOf<B[K]>>
    | LayerFor<B[K], unknown>
    | PartOfParent<B[K], unknown>
}

type IsService<Cake> = [Extract<RoleOf<Cake>, { provides: unknown }>] extends [never] ? false : true

/**
 * A cake that provides services may be replaced by a Layer of those services, or by a cake that
 * makes such a Layer.
 */
type LayerFor<Cake, R> =
  IsService<Cake> extends true
    ? | Layer.Layer<ProvidedBy<Cake>, unknown, R | Scope.Scope>
      | CakeRef<Layer.Layer<ProvidedBy<Cake>, unknown, R | Scope.Scope>, unknown, R, unknown>
    : never

/**
 * If the input for the cake `Name` is a Layer, its errors and requirements in the form of a cake.
 */
type LayerIn<B, Name extends keyof B, Given> =
  IsService<B[Name]> extends true
    ? AsCake<Given extends CakeOf<infer A> ? A : Given, ServicesFor<B, Name>>
    : never

type AsCake<Given, Provided> = unknown extends Given
  ? never
  : Given extends Layer.Layer<never, infer E, infer R>
    ? CakeRef<unknown, E, Exclude<R, Scope.Scope | Provided>>
    : never

export type LayersIn<B, Given> = {
  [K in keyof Given & Names<B>]: LayerIn<B, K, Given[K]>
}[keyof Given & Names<B>]

/**
 * The keys that `Given` is sure to have. An optional key may be absent, and so may any key of a
 * record.
 */
type SureKeys<Given> = keyof {
  [K in keyof Given as {} extends Pick<Given, K> ? never : K & string]: never
}

/**
 * What `Given` has to be besides `Inputs`. A wrong input lacks a property whose name explains the
 * mistake.
 */
export type Mistakes<B, Given> = UnknownNames<B, SureKeys<Given>> &
  Defined<Given, NeverUndefined<B, SureKeys<Given>>>

type UnknownNames<B, Keys> = [Unknown<B, Keys>] extends [never]
  ? unknown
  : { readonly [K in `${Unknown<B, Keys>} is an unknown input: use one of these`]: CakeNames<B> }

// The type of a spread bakery has `close`, so that name is allowed. A private cake is not in
// `keyof B`, but it can be looked up by its name.
type Unknown<B, K> = K extends CakeNames<B> | "close"
  ? never
  : (B & Record<K & string, unknown>)[K & string] extends AnyCake
    ? never
    : K & string

type NeverUndefined<B, K> = K extends keyof B & string
  ? undefined extends ValueOf<B[K]> | Absent<B[K]>
    ? never
    : K
  : never

// A value of a generic type leaves this condition undecided. The value then has to fit both
// branches, which the second member of the union allows.
type Defined<Given, Keys extends string> = [UndefinedIn<Given, Keys>] extends [never]
  ? unknown
  : NoInfer<
      | {
          readonly mistake: `${UndefinedIn<Given, Keys>} may be undefined: use Cake.param({ default })`
        }
      | { readonly [K in Keys]: {} | null }
    >

type UndefinedIn<Given, K> = K extends keyof Given & string
  ? unknown extends Given[K]
    ? never
    : undefined extends Given[K]
      ? K
      : never
  : never

/**
 * `Wanted`, with two more checks. It refuses unknown names even in a variable, and refuses
 * `undefined` for a cake whose value cannot be `undefined`. `Seen` is inferred key by key, so that
 * inputs of a generic type count as their constraint.
 */
export type Checked<B, Wanted, Seen> = NoInfer<Mistakes<B, Seen> & Wanted> &
  Capture<Seen, { [K in keyof Seen]: Seen[K] }>

/** The inputs of `Cake.nested`, which knows only the values `A` of the nested bakery. */
export type InputsInside<A, Seen> = Checked<
  unknown extends A ? Record<string, AnyCake> : { [K in keyof A]: CakeRef<A[K]> },
  { readonly [K in keyof A]?: Input<A[K]> },
  Seen
>

export type CheckedInputs<B, Seen> = Checked<B, Inputs<B> & WiredWith<B, Seen>, Seen>

/** A variable of the type `Options` says nothing of names, so it fits any bakery. */
export type AnyName<Given> = Given extends { readonly only: unknown }
  ? never
  : Given extends Options<infer Name>
    ? string extends Name
      ? string
      : never
    : never

export type CheckedOptions<Only extends string, Given> = Options<Only | AnyName<Given>> &
  Capture<Given>

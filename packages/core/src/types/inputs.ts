// What the calls that open a bakery take.
import type * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import type { Options } from "../lifetime/options.ts"
import type { Absent, CakeNames, Names, ParamNames, ProvidedBy, ServicesFor } from "./bakery.ts"
import type { AnyCake, CakeOf, CakeRef, Capture, Ingredient, RoleOf, ValueOf } from "./cake.ts"

declare const OverrideTypeId: unique symbol

/** An input that builds on the cake it replaces: what `Cake.wrap` and `Cake.nested` give. */
export interface Override<in out A> {
  readonly [OverrideTypeId]: (real: A) => A
}

export type Input<A, R = never> = A | CakeRef<A, unknown, R, unknown> | Override<A>

/** What opens the bakery `B`: each of its parameters, and any cake to override. */
export type Inputs<B, R = never> = {
  readonly [K in ParamNames<B>]: Input<ValueOf<B[K]>, R | ServicesFor<B, K>>
} & {
  readonly [K in CakeNames<B>]?:
    | Input<ValueOf<B[K]>, R | ServicesFor<B, K>>
    | LayerFor<B[K], R | ServicesFor<B, K>>
    | Absent<B[K]>
}

/** The inputs of a nested bakery, which are ingredients of the outer one. */
export type NestedInputs<B> = { readonly [K in ParamNames<B>]: Ingredient<ValueOf<B[K]>> } & {
  readonly [K in CakeNames<B>]?:
    | Ingredient<ValueOf<B[K]> | Absent<B[K]>>
    | Override<ValueOf<B[K]>>
    | LayerFor<B[K], unknown>
}

type IsService<Cake> = [Extract<RoleOf<Cake>, { provides: unknown }>] extends [never] ? false : true

/** A cake that provides services may be replaced by a Layer of them, or by a cake that makes one. */
type LayerFor<Cake, R> =
  IsService<Cake> extends true
    ? | Layer.Layer<ProvidedBy<Cake>, unknown, R | Scope.Scope>
      | CakeRef<Layer.Layer<ProvidedBy<Cake>, unknown, R | Scope.Scope>, unknown, R, unknown>
    : never

/** What building the input for the cake `Name` adds, if it is a Layer, in the form of a cake. */
export type LayerIn<B, Name extends keyof B, Given> =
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

/** A missing property for each given input that is wrong, whose name says why. */
export type Mistakes<B, Given> = {
  readonly [K in keyof Given as Mistake<B, K, Given>]: CakeNames<B>
} & unknown // This makes a message spell it out.

type Mistake<B, K extends keyof Given, Given> =
  // An optional key may be absent, and so may any key of a record.
  {} extends Pick<Given, K>
    ? never
    : K extends CakeNames<B>
      ? undefined extends ValueOf<B[K]> | Absent<B[K]>
        ? never
        : unknown extends Given[K]
          ? never
          : undefined extends Given[K]
            ? `${K} may be undefined: leave it out, or declare it with Cake.param({ default })`
            : never
      : // A private cake is not among the keys, but it can be looked up.
        (B & Record<K, unknown>)[K] extends AnyCake
        ? never
        : `${K & string} is an unknown input: use one of these`

/**
 * `Wanted`, less unknown names in a variable, and less `undefined` for a cake that cannot be it.
 * `Seen` is inferred key by key, so that inputs of a generic type count as their constraint.
 */
export type Checked<B, Wanted, Seen> = NoInfer<Mistakes<B, Seen> & Wanted> &
  Capture<Seen, { [K in keyof Seen]: Seen[K] }>

export type CheckedInputs<B, Seen> = Checked<B, Inputs<B>, Seen>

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

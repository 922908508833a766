import type * as Layer from "effect/Layer"
import type { Declaration } from "../declare/fields.ts"
import type {
  AnyCake,
  CakeRef,
  CakesIn,
  ErrorOf,
  Ingredient,
  RequiresOf,
  RoleOf,
  ValueOf,
} from "./cake.ts"

declare const OverrideTypeId: unique symbol
declare const PartsTypeId: unique symbol

export type Names<B> = keyof B & string
export type CakeNames<B> = { [K in Names<B>]: B[K] extends AnyCake ? K : never }[Names<B>]
export type ParamNames<B> = {
  [K in Names<B>]: "param" extends Extract<RoleOf<B[K]>, string> ? K : never
}[Names<B>]

/** `undefined` leaves out an input that has a default. */
export type Absent<Cake> = "default" extends Extract<RoleOf<Cake>, string> ? undefined : never

/** The values of an open bakery `B`, by name. */
export type Baked<B, Only extends keyof B & string = keyof B & string> = {
  readonly [K in Only]: ValueOf<B[K]>
}

/** An input that builds on the cake it replaces: what `Cake.wrap` and `Cake.nested` give. */
export interface Override<in out A> {
  readonly [OverrideTypeId]: (real: A) => A
}

export type Input<A, R = never> = A | CakeRef<A, unknown, R, unknown> | Override<A>

/** What opens the bakery `B`: each of its parameters, and any cake to override. */
export type Inputs<B, R = never> = { readonly [K in ParamNames<B>]: Input<ValueOf<B[K]>, R> } & {
  readonly [K in CakeNames<B>]?: Input<ValueOf<B[K]>, R> | LayerFor<B[K]> | Absent<B[K]>
}

/** A `Cake.service` may be replaced by another Layer of its service. */
type LayerFor<Cake> = [Extract<RoleOf<Cake>, { provides: unknown }>] extends [never]
  ? never
  : Layer.Layer<ProvidedBy<Cake>>

/** Refuses the keys of an inferred object that are not among `Known`. */
export type NoOthers<Given, Known> = { readonly [K in Exclude<keyof Given, Known>]: never }

/** The inputs of a nested bakery, which are ingredients of the outer one. */
export type NestedInputs<B> = { readonly [K in ParamNames<B>]: Ingredient<ValueOf<B[K]>> } & {
  readonly [K in CakeNames<B>]?: Ingredient<ValueOf<B[K]> | Absent<B[K]>> | Override<ValueOf<B[K]>>
}

export type NestedArguments<B> = [ParamNames<B>] extends [never]
  ? [inputs?: NestedInputs<B>]
  : [inputs: NestedInputs<B>]

export type OnlyKnownInputs<T, Args> = [T, Args] extends [
  new () => infer B extends Declaration,
  [infer Given],
]
  ? [NoOthers<Given, CakeNames<B>>]
  : unknown

/** Identifies the service that `App.service(name)` stands for. */
export interface CakeId<in B, out Name> {
  readonly bakery: (instance: B) => void
  readonly cake: Name
}

/** Identifies the service that `App.service()` stands for. */
export interface BakeryId<in B> {
  readonly whole: (instance: B) => void
}

/** What `Cake.parent` needs. The parent's layer provides it. With Promises it needs no layer. */
export interface ParentId<in B> extends BakeryId<B> {
  readonly parent: true
}

/** Marks the instance type of a mix with the instance types of its parts. */
export interface MixedFrom<Parts> extends Declaration {
  readonly [PartsTypeId]?: Parts
}

export type PartsOf<B> = typeof PartsTypeId extends keyof B
  ? B extends MixedFrom<infer Parts>
    ? Parts
    : never
  : never

/** The keys of `Cake.service` cakes. */
export type ProvidedBy<Cakes> = Extract<RoleOf<Cakes>, { provides: unknown }>["provides"]

type CakesOf<B> = CakesIn<B[Names<B>]>

/** The services of a bakery's parents, and of theirs. */
export type Inherited<B> = ServicesOfParent<Extract<RoleOf<CakesOf<B>>, ParentId<never>>>

type ServicesOfParent<Id> =
  Id extends ParentId<infer P> ? ProvidedBy<CakesOf<P>> | Inherited<P> : never

export type BakeryError<B> = ErrorOf<CakesOf<B>>
export type BakeryRequires<B> = Exclude<
  RequiresOf<CakesOf<B>>,
  ProvidedBy<CakesOf<B>> | Inherited<B>
>

/** As the type of `this`, makes a call with no inputs fail with the names of the missing ones. */
export type NeedsNoInputs<B> = [ParamNames<B>] extends [never]
  ? unknown
  : { readonly "missing input": ParamNames<B> }

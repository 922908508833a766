import type { Declaration } from "../declare/fields.ts"
import type { Wired } from "./auto.ts"
import type { AnyCake, CakesIn, ErrorOf, RequiresOf, RoleOf, ValueOf } from "./cake.ts"
import type { ParentId } from "./ids.ts"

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

/** Refuses a class or a Promise where an open bakery is wanted. */
export type NotOpening = object & { readonly then?: never; readonly [Symbol.hasInstance]?: never }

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

/** The services that a recipe in the place of the cake `Name` may count on. */
export type ServicesFor<B, Name extends keyof B> =
  | Inherited<B>
  | ([ProvidedBy<B[Name]>] extends [never]
      ? ProvidedBy<CakesOf<B>>
      : ProvidedBy<B[Exclude<Names<B>, Name>]>)

export type BakeryError<B> = ErrorOf<CakesOf<B>>
export type BakeryRequires<B> = Exclude<RequiresOf<CakesOf<B>>, Supplied<B> | Inherited<B>>

/** A cake that needs the very service that it provides has to get that from elsewhere. */
type Supplied<B> = [ProvidedBy<CakesOf<B>>] extends [never] ? never : MadeAnew<CakesOf<B>>

type MadeAnew<Cake> = Cake extends unknown ? Exclude<ProvidedBy<Cake>, RequiresOf<Cake>> : never

/** As the type of `this`, makes a call with no inputs fail with the names of the missing ones. */
export type NeedsNoInputs<B> = [ParamNames<B>] extends [never]
  ? Wired<B>
  : { readonly "missing input": ParamNames<B> }

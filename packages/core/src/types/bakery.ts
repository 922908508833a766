import type { Declaration } from "../declare/fields.ts"
import type { Wired } from "./auto.ts"
import type { AnyCake, CakeRef, CakesIn, ErrorOf, RequiresOf, RoleOf, ValueOf } from "./cake.ts"
import type { ParentId } from "./ids.ts"

declare const PartsTypeId: unique symbol

export type Names<B> = keyof B & string
export type CakeNames<B> = { [K in Names<B>]: B[K] extends AnyCake ? K : never }[Names<B>]
export type ParamNames<B> = {
  [K in Names<B>]: "param" extends Extract<RoleOf<B[K]>, string> ? K : never
}[Names<B>]

/** `undefined` leaves out an input that has a default. */
export type Absent<Cake> = "default" extends Extract<RoleOf<Cake>, string> ? undefined : never

/**
 * The values of an open bakery `B`, by name. Use it as the type of a parameter that takes the
 * application. `Only` limits it to the named cakes, as the option `only` does.
 *
 * Each property is read-only, and reading it after the close throws a `NotOpenError`. Logging the
 * object shows names, never values.
 *
 * The methods and getters of a bakery class appear in this type, but are not on the object. Make
 * them private, or turn them into cakes. Private cakes are hidden from the type, and so are their
 * Effect errors and requirements, so keep such cakes public.
 *
 * @category Bakeries
 *
 * @example
 * function createRoutes(app: Baked<App>) {}
 */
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

/** The services of a bakery's parents, and of their parents. */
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

/**
 * The services that a bakery supplies itself. A cake that needs the very service that it provides
 * has to get that service from elsewhere.
 */
// `ProvidedBy` has to be outermost, or the compiler finds a requirement in every generic `B`.
type Supplied<B> = ProvidedBy<
  [ProvidedBy<CakesOf<B>>] extends [never] ? never : MakingAnew<CakesOf<B>>
>

/** Each cake, as the provider of only those services that it does not need. */
type MakingAnew<Cake> = Cake extends unknown
  ? [Extract<ProvidedBy<Cake>, RequiresOf<Cake>>] extends [never]
    ? Cake
    : CakeRef<unknown, never, never, { provides: Exclude<ProvidedBy<Cake>, RequiresOf<Cake>> }>
  : never

/**
 * As the type of `this`, it makes a call with no inputs fail with the names of the missing inputs.
 */
export type NeedsNoInputs<B> = [ParamNames<B>] extends [never]
  ? Wired<B>
  : { readonly "missing input": ParamNames<B> }

// Which ingredients `Cake(recipe, …)` takes.
import type * as Effect from "effect/Effect"
import type { Declaration } from "../declare/fields.ts"
import type { Unwired } from "./auto.ts"
import type { ParamNames } from "./bakery.ts"
import type { Ingredients } from "./cake.ts"
import type { Mistakes, NestedInputs } from "./inputs.ts"

/** Any function but `Date`, which can be called but has to be constructed. */
export type Callable<P extends unknown[], Out> = ((...args: P) => Out) & { readonly UTC?: never }

export type MakerOf<A> =
  | (new () => A)
  | (() => A | Promise<A> | Effect.Effect<A>)
  | Promise<A>
  | Effect.Effect<A>

type FunctionsIn<T> = Exclude<Extract<T, Function>, Effect.Effect<unknown, unknown, unknown>>

/**
 * Whether `T` is data, or a recipe that needs no ingredients. A function that needs ingredients
 * must not pass for data. Neither must an optional callback, since its result would replace it.
 */
type IsData<T> = [FunctionsIn<T>] extends [never]
  ? true
  : [FunctionsIn<T>] extends [(() => infer Out) | (new () => infer Out)]
    ? [NonNullable<T>] extends [FunctionsIn<T>]
      ? [Awaited<Out>] extends [void]
        ? true
        : false
      : true
    : false

type NestedArguments<B> = [ParamNames<B>] extends [never]
  ? [inputs?: NestedInputs<B>]
  : [inputs: NestedInputs<B>]

type ArgumentsOfData<T> = IsData<T> extends true ? [] : [never]

export type ParametersOf<T> = [T] extends [new () => infer B extends Declaration]
  ? NestedArguments<B>
  : [T] extends [Callable<infer P, unknown> | (new (...args: infer P) => unknown)]
    ? P
    : ArgumentsOfData<T>

// This is not derived from `ParametersOf`, because the compiler would then not see that it is a
// mutable array.
export type IngredientsFor<T> = [T] extends [new () => infer B extends Declaration]
  ? NestedArguments<B>
  : [T] extends [Callable<infer P, unknown> | (new (...args: infer P) => unknown)]
    ? Ingredients<P>
    : // No parameters can be inferred from some generic overloads, such as Fastify's.
      [T] extends [Callable<[], unknown> | (new () => unknown)]
      ? []
      : ArgumentsOfData<T>

export type CheckedIngredients<T, Args> = [T] extends [new () => infer B extends Declaration]
  ? [Unwired<B>] extends [never]
    ? [Args] extends [[infer Given]]
      ? [Mistakes<B, Given>]
      : unknown
    : [never]
  : unknown

// Overloads that fit no call. Placed around the real overloads, they turn a mistake into one short
// error.
import type { Declaration } from "../declare/fields.ts"
import type { Unwired, Wired } from "./auto.ts"
import type { ParamNames } from "./bakery.ts"
import type { AnyCake, FactsKey, Ingredient, Resolved, ValueOf } from "./cake.ts"
import type { Mistakes, NestedInputs } from "./inputs.ts"
import type { ParametersOf } from "./recipe.ts"

/**
 * Adds such overloads to `Real`, the overloads of a call that takes a recipe of the shape `Recipe`
 * and then its ingredients. `Own` lists the recipe's first parameters, which are not ingredients.
 * An editor shows the comment of the overload that fits a call, so each overload in `Real` needs a
 * comment.
 */
export type Worded<Real, Recipe = unknown, Own extends unknown[] = []> = First &
  Real &
  Padding &
  Last<Recipe, Own>

/**
 * A wrong call gets the result type of the first overload. Any type but `any` would cause further
 * errors where the cake is used.
 */
interface First {
  // oxlint-disable-next-line typescript/no-explicit-any
  (recipe: never, ...ingredients: never): any
}

/**
 * If two or three overloads fail, TypeScript 5 explains each of them. With more, it explains only
 * the last.
 */
interface Padding {
  (recipe: never, ...ingredients: never): never
  (...recipeAndIngredients: never): never
}

/** The compiler reports a wrong call against the last overload. */
type Last<Recipe, Own extends unknown[]> = <T, const Args extends unknown[]>(
  recipe: [Resolved<T>] extends [Recipe]
    ? [T] extends [new () => infer B extends Declaration]
      ? [Unwired<B>] extends [never]
        ? ExpectedRecipe<T, Args, ParametersOf<T>>
        : Wired<B>
      : ExpectedRecipe<T, Args, After<Own, ParametersOf<Resolved<T>>>>
    : Recipe,
  ...ingredients: ExpectedIngredients<Resolved<T>, Args, After<Own, ParametersOf<Resolved<T>>>>
) => never

type After<Own extends unknown[], P> = Own extends []
  ? P
  : P extends [unknown?, ...infer Rest]
    ? Rest
    : []

type HasCountOf<Args, P> = { [K in keyof Args]: never } extends P ? true : false

/**
 * This is the recipe's own type only if an ingredient is wrong, so that no call ever fits the last
 * overload.
 */
type ExpectedRecipe<T, Args extends unknown[], P> = P extends [never]
  ? {
      readonly "is abstract, private, too generic or maybe data: use a lambda or Cake.value": never
    }
  : HasCountOf<Args, P> extends false
    ? { readonly "wants the ingredients": Shown<Resolved<T>, P> }
    : Args extends ExpectedIngredients<Resolved<T>, Args, P>
      ? { readonly "cannot be called with these ingredients: try a lambda": never }
      : T

type Shown<T, P> = [T] extends [new () => infer B extends Declaration]
  ? [inputs: { [K in ParamNames<B>]: ValueOf<B[K]> }]
  : P

type ExpectedIngredients<T, Args extends unknown[], P> =
  HasCountOf<Args, P> extends false
    ? Args
    : [T, Args] extends [new () => infer B extends Declaration, [infer Given]]
      ? [inputs: Mistakes<B, Given> & ExpectedInputs<B, Given>]
      : { [K in keyof Args]: Expected<Args[K], At<P, K>> }

type ExpectedInputs<B, Given, All = NestedInputs<B>> = {
  [K in keyof All]: K extends keyof Given & keyof B
    ? Given[K] extends All[K]
      ? unknown
      : Expected<Given[K], ValueOf<B[K]>>
    : unknown
}

type At<P, K> = P[K extends keyof P ? K : number & keyof P]

/**
 * The compiler would explain a mismatch with `Ingredient<T>` at great length. With this type, the
 * error ends by saying that the type of the cake's value is not assignable to `T`.
 */
interface WantedIngredient<T> extends Readonly<Record<FactsKey, { readonly value: T }>> {}

/**
 * Like `WantedIngredient`, for a value that is not a cake. Being a union keeps this name in the
 * message.
 */
type PlainIngredient<T> = T | WantedIngredient<T>

/**
 * Leads the compiler into a literal ingredient, so that the error points at the member that is
 * wrong.
 */
type Expected<Given, T> = [Given] extends [Ingredient<T>]
  ? unknown
  : [Given] extends [AnyCake]
    ? WantedIngredient<T>
    : [Given] extends [Function]
      ? T
      : [Given, NonNullable<T>] extends [readonly unknown[], ReadonlyArray<infer Item>]
        ? number extends (NonNullable<T> & unknown[])["length"]
          ? { readonly [K in keyof Given]: Expected<Given[K], Item> }
          : Ingredient<T>
        : [Given, NonNullable<T>] extends [Record<string, unknown>, object]
          ? ExpectedMembers<Given, T>
          : PlainIngredient<T>

type ExpectedMembers<Given, T> = T extends object
  ? { [K in keyof T]: K extends keyof Given ? Expected<Given[K], T[K]> : T[K] }
  : never

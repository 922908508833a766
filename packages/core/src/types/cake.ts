import type * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { enter, Failure } from "../declare/recipe.ts"

declare const CakeTypeId: unique symbol

export type FactsKey = typeof CakeTypeId

/** What the compiler knows of a cake. */
export interface Facts<out A, out E, out R, Role> {
  readonly value: A
  readonly error: E
  readonly requires: R
  // A method's parameter is compared in both directions. So a cake can override a `Cake.param`, and
  // a function that takes a cake also accepts a `Cake.param`.
  role(role: Role): void
}

/**
 * A cake of an `A`, without its pieces. Use it as the parameter type of a generic helper that takes
 * a cake. `E` and `R` are the same as in the type `Cake`, and `Role` marks a parameter, a service
 * or a parent.
 *
 * @category Cakes
 *
 * @example
 * const withRetries = <A, E, R>(cake: CakeRef<A, E, R>) => handMade(cake, { retry: 3 })
 */
export interface CakeRef<out A, out E = never, out R = never, Role = never> {
  readonly [CakeTypeId]: Facts<A, E, R, Role>
}

// `PieceNames` and `PieceOf` rename `A` with `infer`, which keeps them out of the check of `Cake`'s
// stated variance.
export type PieceNames<A> = [A] extends [infer Whole]
  ? [Whole] extends [readonly unknown[]]
    ? [number] extends [Whole["length"]]
      ? // Named too, since `noUncheckedIndexedAccess` takes an index for possibly absent.
        Named<keyof Whole> | "0" | "1" | "2" | "3"
      : Named<Exclude<keyof Whole, number>>
    : Named<keyof Whole>
  : never

export type PieceOf<A, K> = [A] extends [infer Whole]
  ? Whole[K extends keyof Whole ? K : number & keyof Whole]
  : never

type Named<K> = K extends symbol | "then" ? never : string extends K ? AnyPiece : K

/** In a union, a plain `string` would swallow `then`. */
type AnyPiece = string & {}

export type CakeOf<A> = CakeRef<A, unknown, unknown, unknown>
export type AnyCake = CakeOf<unknown>

/**
 * The return type of a generator for `Cake.resource`, sync or async. The generator yields a `T`.
 * With this annotation, its `yield` has the type of the outcome, which is `Failure` or `undefined`.
 *
 * @category Cakes
 *
 * @example
 * async function* transaction(db: Db): Resource<Tx> {
 *   const tx = await db.begin()
 *   const failure = yield tx
 *   await (failure ? tx.rollback() : tx.commit())
 * }
 */
export type Resource<T> =
  // This is not a union of the two generator types, since the yielded value would then lose its
  // contextual type.
  (Iterable<T, void, Failure | undefined> | AsyncIterable<T, void, Failure | undefined>) & {
    /** @hidden */
    readonly throw: unknown
  }

/**
 * The callback that `Cake.around` gives its recipe. Call it once with the cake's value. Its Promise
 * settles when the bakery closes: it resolves after success, and rejects after a failure.
 *
 * @category Cakes
 */
export type Use<A> = (value: A) => Promise<void>

declare const ListTypeId: unique symbol

/** An override that adds to a list also has the earlier items, so it has to state the same types. */
export interface List<in out A, in out E, in out R> {
  readonly [ListTypeId]?: (own: [A, E, R]) => [A, E, R]
}

export type IsList<T> = typeof ListTypeId extends keyof T ? true : false

/**
 * A value that is yours to close, by `close()` or by `await using`. `bake` and the function of a
 * `Cake.factory` give a product. The function of a `Cake.keyed` gives a product that is a lease on
 * a shared value.
 *
 * @category Cakes
 */
export interface Product<A> extends AsyncDisposable {
  /** The value that was baked. */
  readonly value: A
  /**
   * Releases the value, or ends the lease. Further calls release nothing more. Pass `{ failure }`
   * if the work with the value has failed, so that its resources roll back. `await using` cannot
   * see a throw, so it always closes with success. A lease ignores `failure`, since its value is
   * shared.
   */
  close(options?: { readonly failure?: unknown }): Promise<void>
}

/** `T`, but not inferred from here. Unlike `NoInfer`, it leaves no trace in a result. */
export type Exactly<T> = [T][T extends unknown ? 0 : never]

/** Always `unknown`, so it checks nothing. It is only there for `T` to be inferred. */
export type Capture<T, Pattern = T> = [T] extends [never] ? Pattern : unknown

/**
 * The union of the cakes in `T`, which may be data that is nested up to eight levels deep.
 *
 * The helper types are exported so that the declaration file of your own generic function can name
 * them. You should not need to write them.
 *
 * @category Helper types
 */
export type CakesIn<T, Depth extends unknown[] = []> = [unknown] extends [T]
  ? never
  : T extends AnyCake
    ? T
    : Depth["length"] extends 8
      ? never
      : T extends readonly unknown[]
        ? { [K in keyof T]-?: CakesInMember<T[K], [...Depth, 0]> }[number]
        : T extends ReadonlySet<infer Item>
          ? CakesIn<Item, [...Depth, 0]>
          : T extends ReadonlyMap<infer Key, infer Item>
            ? CakesIn<Key | Item, [...Depth, 0]>
            : T extends Record<string, unknown>
              ? { [K in keyof T]-?: CakesInMember<T[K], [...Depth, 0]> }[keyof T]
              : never

// The compiler puts off a condition on `Cake<T>` while `T` is generic, but it does decide a
// condition on an array of such cakes. Returning a `CakeRef` lets the later conditions be decided
// too.
/**
 * The cakes in one member of an array or an object. It is a step of `CakesIn`.
 *
 * @category Helper types
 */
export type CakesInMember<T, Depth extends unknown[]> = T[] extends {
  readonly [CakeTypeId]: infer Known
}[]
  ? [unknown] extends [Known]
    ? never
    : Known extends Facts<unknown, infer E, infer R, infer Role>
      ? CakeRef<unknown, E, R, Role>
      : never
  : CakesIn<T, Depth>

/**
 * The type `T`, with each cake in it replaced by the type of that cake's value.
 *
 * @category Helper types
 */
export type Resolved<T> = unknown extends T
  ? T
  : T extends CakeOf<infer A>
    ? A
    : [CakesIn<T>] extends [never]
      ? T
      : T extends ReadonlyMap<infer Key, infer Item>
        ? Map<Resolved<Key>, Resolved<Item>>
        : T extends ReadonlySet<infer Item>
          ? Set<Resolved<Item>>
          : { [K in keyof T]: Resolved<T[K]> }

export type ResolvedAll<T extends unknown[]> = { [K in keyof T]: Resolved<T[K]> }

/** What may be passed where a `T` is wanted: a `T`, a cake of one, or data that holds cakes. */
export type Ingredient<T> = T | CakeOf<T> | WithCakes<T>

type WithCakes<T> = T extends Function
  ? never
  : T extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Ingredient<Key>, Ingredient<Item>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<Ingredient<Item>>
      : T extends readonly unknown[]
        ? { readonly [K in keyof T]: Ingredient<T[K]> }
        : T extends object
          ? { [K in keyof T]: Ingredient<T[K]> } & { readonly [CakeTypeId]?: never }
          : never

export type Ingredients<P extends unknown[]> = { [K in keyof P]: Ingredient<P[K]> }

/**
 * The type of a cake's value. For data, it is the data with its cakes resolved.
 *
 * @category Helper types
 */
export type ValueOf<T> = T extends CakeOf<infer A> ? A : Resolved<T>
/**
 * The typed errors that a cake's Effects may fail with.
 *
 * @category Helper types
 */
export type ErrorOf<T> = T extends CakeRef<unknown, infer E, unknown, unknown> ? E : never
/**
 * The Effect services that a cake needs.
 *
 * @category Helper types
 */
export type RequiresOf<T> = T extends CakeRef<unknown, unknown, infer R, unknown> ? R : never
/**
 * The mark that tells whether a cake is a parameter, a service, a parent or a `Cake.auto`.
 *
 * @category Helper types
 */
export type RoleOf<T> = T extends CakeRef<unknown, unknown, unknown, infer Role> ? Role : never

/**
 * What is left of a recipe's result `Out` once a Promise is awaited or an Effect is run.
 *
 * @category Helper types
 */
export type Settled<Out> =
  Out extends Effect.Effect<infer A, unknown, unknown> ? A : Out extends Promise<infer A> ? A : Out

// An expression with a mistake has an error type, which spreads through every condition except a
// condition on tuples. So these types use tuples to ask whether a type is `any`, and the mistake is
// not reported a second time.
/**
 * The typed error of a recipe's result `Out` if that is an Effect, and otherwise `never`.
 *
 * @category Helper types
 */
export type FailsWith<Out> = [unknown] extends [Out]
  ? never
  : Out extends Effect.Effect<unknown, infer E, unknown>
    ? E
    : never

/**
 * The services that a recipe's result `Out` needs if that is an Effect, apart from `Scope`.
 *
 * @category Helper types
 */
export type Needs<Out> = [unknown] extends [Out]
  ? never
  : Out extends Effect.Effect<unknown, unknown, infer R>
    ? Exclude<R, Scope.Scope>
    : never

export type Entered<T> = T extends { [enter](): infer Out } ? Out : T

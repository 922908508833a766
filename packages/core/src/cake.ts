// The `Cake` type is declared beside the `Cake` function, so that one export names both, and users'
// declaration files can refer to it.
import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Schedule from "effect/Schedule"
import type * as Scope from "effect/Scope"
import type { Declaration } from "./declare/fields.ts"
import type { Failure } from "./declare/recipe.ts"
import { anyCake } from "./kinds/any.ts"
import { aroundCake } from "./kinds/around.ts"
import { callCake, newCake } from "./kinds/call.ts"
import { factoryCake } from "./kinds/factory.ts"
import { handMadeCake } from "./kinds/hand-made.ts"
import { keyedCake } from "./kinds/keyed.ts"
import { lazyCake } from "./kinds/lazy.ts"
import { manyCake } from "./kinds/many.ts"
import { nestedCake } from "./kinds/nested.ts"
import { paramCake } from "./kinds/param.ts"
import { parentCake } from "./kinds/parent.ts"
import { resourceCake } from "./kinds/resource.ts"
import { selectCake } from "./kinds/select.ts"
import { layerCake, serviceCake } from "./kinds/service.ts"
import { signalCake } from "./kinds/signal.ts"
import { taskCake } from "./kinds/task.ts"
import { valueCake } from "./kinds/value.ts"
import { wrapCake } from "./kinds/wrap.ts"
import type {
  Baked,
  BakeryError,
  BakeryRequires,
  CakeNames,
  Input,
  NoOthers,
  NestedArguments,
  NestedInputs,
  OnlyKnownInputs,
  Override,
  ParentId,
} from "./types/bakery.ts"
import type {
  AnyCake,
  CakeOf,
  CakeRef,
  CakesIn,
  Entered,
  ErrorOf,
  FailsWith,
  Ingredient,
  Ingredients,
  List,
  Needs,
  RequiresOf,
  Resolved,
  ResolvedAll,
  Product,
  Resource,
  Settled,
  Use,
  ValueOf,
} from "./types/cake.ts"

type Pieces<A, E, R> = 0 extends 1 & A
  ? { readonly [piece: string]: Cake<A, E, R> }
  : [A] extends [string]
    ? { readonly length: Cake<number, E, R> }
    : [A] extends [ReadonlyArray<infer Item>]
      ? number extends A["length"]
        ? { readonly [index: number]: Cake<Item, E, R>; readonly length: Cake<number, E, R> } & {
            // Named too, since `noUncheckedIndexedAccess` takes an index for possibly absent.
            readonly [K in 0 | 1 | 2 | 3]: Cake<Item, E, R>
          }
        : { readonly [K in keyof A & (`${number}` | "length")]: Cake<A[K], E, R> }
      : [A] extends [object]
        ? { readonly [K in Exclude<keyof A, symbol | "then">]: Cake<A[K], E, R> }
        : unknown

/** A description of a value of type `A`, which may fail with `E` and needs the services `R`. */
export type Cake<A, E = never, R = never> = CakeRef<A, E, R> & Pieces<A, E, R>

/** An input of type `A`, required or with a default: what `Cake.param` gives. */
export type Param<A, Role extends "param" | "default" = "param", E = never, R = never> = CakeRef<
  A,
  E,
  R,
  Role
> &
  Pieces<A, E, R>

/** A list of `A`, which a subclass or a mix can add to: what `Cake.many` gives. */
export type ListCake<A, E = never, R = never> = Cake<A[], E, R> & List<A, E, R>

/** A cake that also provides the Effect services `I`: what `Cake.service` and `Cake.layer` give. */
export type ServiceCake<I, A, E = never, R = never> = CakeRef<A, E, R, { provides: I }> &
  Pieces<A, E, R>

/** The borrowed values of the bakery `B`: what `Cake.parent` gives. */
export type ParentCake<B> = CakeRef<Baked<B>, never, ParentId<B>, ParentId<B>> &
  Pieces<Baked<B>, never, ParentId<B>>

/** `handMade` leaves a service a service. */
type WithRole<Role, A, E, R> = [Role] extends [never]
  ? Cake<A, E, R>
  : [Role] extends [{ provides: infer I }]
    ? ServiceCake<I, A, E, R>
    : Cake<A, E, R>

/** The cake of a recipe that returns `Out`, given the ingredients `From`. */
type Made<Out, From> = [Out] extends [unknown]
  ? // The condition makes editors and declaration files show `Cake<…>` in the place of this alias.
    Cake<
      Settled<Out>,
      FailsWith<Out> | ErrorOf<CakesIn<From>>,
      Needs<Out> | RequiresOf<CakesIn<From>>
    >
  : never

type Nested<B, From> = Made<Effect.Effect<Baked<B>, BakeryError<B>, BakeryRequires<B>>, From>

/** `Date` can be called too, but it is constructed. */
type Callable<P extends unknown[], Out> = ((...args: P) => Out) & { readonly UTC?: never }

type IngredientsFor<T> = [T] extends [new () => infer B extends Declaration]
  ? NestedArguments<B>
  : [T] extends [Callable<infer P, unknown> | (new (...args: infer P) => unknown)]
    ? Ingredients<P>
    : []

type Baking<T, From> = unknown extends T
  ? Made<T, From>
  : [T] extends [new () => infer B extends Declaration]
    ? Nested<B, From>
    : [T] extends [Callable<never, infer Out>]
      ? Made<Out, From>
      : [T] extends [new (...args: never) => infer Out]
        ? Made<Out, From>
        : Made<Entered<T>, From>

type Work = PromiseLike<unknown> | Effect.Effect<unknown, unknown, unknown>

type Running<Out, From> = Made<Effect.Effect<void, FailsWith<Out>, Needs<Out>>, From>

type Around<A, P extends unknown[]> = (use: Use<A>, ...args: P) => PromiseLike<unknown>

/** A piece of a parent needs that parent, which its own field says already. */
type Borrowed = ParentId<never>

/** The type of `Cake`. */
interface CakeConstructor {
  // The order of the overloads matters. An inline lambda takes the types of its parameters from
  // the first one that could fit it, and the compiler reports a mistake against the last one.

  /** Runs an Effect in the cake's Scope. `Config` values and service keys are Effects too. */
  <A, E, R>(effect: Effect.Effect<A, E, R>): Cake<A, E, Exclude<R, Scope.Scope>>
  /** Constructs a `Date`, though it could be called too. */
  <Args extends Ingredient<number | string | Date>[]>(
    recipe: DateConstructor,
    ...ingredients: Args
  ): Made<Date, Args>
  /** Calls a function with the ingredients. A Promise that it returns is awaited, an Effect run. */
  <Args extends unknown[], Out>(
    recipe: (...args: NoInfer<ResolvedAll<Args>>) => Out,
    ...ingredients: Args
  ): Made<Out, Args>
  /** Opens a bakery of this one's own, and closes it with this one. */
  <B extends Declaration, const Given extends NestedInputs<B>>(
    bakery: new () => B,
    inputs: Given & NoOthers<Given, CakeNames<B>>,
  ): Nested<B, Given>
  /** Constructs a class with the ingredients. */
  <Args extends unknown[], Out>(
    recipe: new (...args: NoInfer<ResolvedAll<Args>>) => Out,
    ...ingredients: Args & NoInfer<[Out] extends [Declaration] ? [never] : unknown>
  ): Made<Out, Args>
  /**
   * Calls a function, constructs a class, awaits a Promise, enters a manager, or resolves the
   * cakes in data. Given a cake, it does so with that cake's value.
   */
  <T, const Args extends IngredientsFor<Resolved<T>> = IngredientsFor<Resolved<T>>>(
    recipe: T,
    ...ingredients: Args & OnlyKnownInputs<T, Args>
  ): Baking<Resolved<T>, T | Args>

  /** A required input, to be given when the bakery opens. */
  param<A>(): Param<A>
  /** An input that may be left out. The default is only baked when it is used. */
  param<A, E = never, R = never>(options: {
    readonly default: CakeRef<A, E, R | Borrowed, unknown>
  }): Param<A, "default", E, R>
  /** An input that may be left out. `undefined` counts as left out. */
  param<A>(options: { readonly default: A }): Param<Resolved<A>, "default">

  /** The value itself: not called, awaited, searched or disposed. */
  value<A>(value: A): Cake<A>

  /** Calls a function, even one that looks like a class. */
  call<Args extends unknown[], Out>(
    recipe: (...args: NoInfer<ResolvedAll<Args>>) => Out,
    ...ingredients: Args
  ): Made<Out, Args>
  call<P extends unknown[], Out, const Args extends Ingredients<P>, E = never, R = never>(
    recipe: ((...args: P) => Out) | CakeRef<(...args: P) => Out, E, R, unknown>,
    ...ingredients: Args
  ): Made<Out, Args | CakeRef<unknown, E, R>>

  /** Constructs a class, even one that looks like a function. */
  new: <P extends unknown[], Out, const Args extends Ingredients<P>, E = never, R = never>(
    recipe: (new (...args: P) => Out) | CakeRef<new (...args: P) => Out, E, R, unknown>,
    ...ingredients: Args
  ) => Made<Out, Args | CakeRef<unknown, E, R>>

  /** What a generator yields, once. It resumes at close, and its `yield` gives the outcome. */
  resource<Args extends unknown[], A>(
    recipe: (...args: NoInfer<ResolvedAll<Args>>) => Resource<A>,
    ...ingredients: Args
  ): Cake<A, ErrorOf<CakesIn<Args>>, RequiresOf<CakesIn<Args>>>
  resource<P extends unknown[], A, const Args extends Ingredients<P>, E = never, R = never>(
    recipe: ((...args: P) => Resource<A>) | CakeRef<(...args: P) => Resource<A>, E, R, unknown>,
    ...ingredients: Args
  ): Cake<A, E | ErrorOf<CakesIn<Args>>, R | RequiresOf<CakesIn<Args>>>

  /**
   * What a recipe passes to `use`, whose Promise settles with the outcome at close.
   *
   * @example
   * tx = Cake.around(this.app.db.transaction)
   */
  around<A, Args extends unknown[]>(
    recipe: (use: Use<A>, ...args: NoInfer<ResolvedAll<Args>>) => PromiseLike<unknown>,
    ...ingredients: Args
  ): Cake<A, ErrorOf<CakesIn<Args>>, RequiresOf<CakesIn<Args>>>
  around<A, P extends unknown[], const Args extends Ingredients<P>, E = never, R = never>(
    recipe: Around<A, P> | CakeRef<Around<A, P>, E, R, unknown>,
    ...ingredients: Args
  ): Cake<A, E | ErrorOf<CakesIn<Args>>, R | RequiresOf<CakesIn<Args>>>

  /** An array that a `Cake.many` of the same name adds to, in a subclass or a later part of a mix. */
  many<A = never, E = never, R = never>(
    ...items: NoInfer<A | CakeRef<A, E, R | Borrowed, unknown>>[]
  ): ListCake<A, E, R>
  many<Items extends [unknown, ...unknown[]] | unknown[]>(
    ...items: Items
  ): ListCake<Resolved<Items[number]>, ErrorOf<CakesIn<Items>>, RequiresOf<CakesIn<Items>>>

  /**
   * Starts a function, and does not wait for it until the close. It gives a Promise or an Effect.
   *
   * @example
   * consumer = Cake.task(consume, this.queue, Cake.signal)
   */
  task<Args extends unknown[], Out extends Work>(
    work: (...args: NoInfer<ResolvedAll<Args>>) => Out,
    ...ingredients: Args
  ): Running<Out, Args>
  task<
    P extends unknown[],
    Out extends Work,
    const Args extends Ingredients<P>,
    E = never,
    R = never,
  >(
    work: ((...args: P) => Out) | CakeRef<(...args: P) => Out, E, R, unknown>,
    ...ingredients: Args
  ): Running<Out, Args | CakeRef<unknown, E, R>>

  /** An ingredient that fires when the opening is given up, a task fails, or closing begins. */
  readonly signal: Cake<AbortSignal>

  /** A function that bakes the cake at its first call, and tries again after a failure. */
  lazy<A, R>(cake: CakeRef<A, unknown, R, unknown>): Cake<() => Promise<A>, never, R>

  /** A function that bakes the cake anew at each call. What is left open closes with the bakery. */
  factory<A, R>(cake: CakeRef<A, unknown, R, unknown>): Cake<() => Promise<Product<A>>, never, R>
  /** The same with arguments. `make` is called once, with a stand-in cake for each parameter. */
  factory<P extends AnyCake[], C extends AnyCake>(
    make: (...args: P) => C,
  ): Cake<(...args: ResolvedAll<P>) => Promise<Product<ValueOf<C>>>, never, RequiresOf<C>>

  /** A function that gives a lease on the one value of a key. `make` is as for `Cake.factory`. */
  keyed<P extends AnyCake[], C extends AnyCake>(
    make: (...key: P) => C,
    options?: {
      /** After how many ms with no lease a value is released. By default, never. */
      readonly idle?: number | undefined
      /** How many values may have no lease before the oldest is released. The default is 1,000. */
      readonly max?: number | undefined
    },
  ): Cake<(...key: ResolvedAll<P>) => Promise<Product<ValueOf<C>>>, never, RequiresOf<C>>

  /** Bakes only the branch that the key names. */
  select<
    Key extends CakeOf<string | number | boolean>,
    Branches extends Record<string extends ValueOf<Key> ? string : BranchName<Key>, AnyCake>,
  >(
    key: Key,
    branches: Branches,
  ): Cake<
    ValueOf<Branches[keyof Branches]>,
    ErrorOf<Key | Branches[keyof Branches]>,
    RequiresOf<Key | Branches[keyof Branches]>
  >

  /** Borrows an open bakery: the one given as this input, else the provided or shared one. */
  parent<B extends Declaration>(bakery: new () => B): ParentCake<B>

  /** Provides `key` to later Effect recipes and to the program, from a Layer or from a cake. */
  service<I, A, E = never, R = never, CakeE = never, CakeR = never>(
    key: Context.Key<I, A>,
    from:
      | Layer.Layer<NoInfer<I>, E, R>
      | CakeRef<Layer.Layer<NoInfer<I>, E, R>, CakeE, CakeR, unknown>,
  ): ServiceCake<I, A, E | CakeE, Exclude<R, Scope.Scope> | CakeR>
  service<I, A, E, R>(
    key: Context.Key<I, A>,
    from: CakeRef<NoInfer<A>, E, R, unknown>,
  ): ServiceCake<I, A, E, R>

  /** Builds a Layer, and provides all that it has to later Effect recipes and to the program. */
  layer<I, E = never, R = never, CakeE = never, CakeR = never>(
    from: Layer.Layer<I, E, R> | CakeRef<Layer.Layer<I, E, R>, CakeE, CakeR, unknown>,
  ): ServiceCake<I, Context.Context<I>, E | CakeE, Exclude<R, Scope.Scope> | CakeR>

  /** As an input: bakes the original, and hands out what `wrapper` makes of it. */
  wrap<A>(wrapper: (real: NoInfer<A>) => NoInfer<A> | Promise<NoInfer<A>>): Override<A>

  /** As an input for a nested bakery: overrides cakes inside it. */
  nested<A>(inputs: NoInfer<{ readonly [K in keyof A]?: Input<A[K]> }>): Override<A>
}

type BranchName<Key> = `${Extract<ValueOf<Key>, string | number | boolean>}`

/**
 * Says how one part of an application is made. Nothing runs until a bakery opens.
 *
 * @example
 * class App extends Bakery {
 *   dsn = Cake.param<string>()
 *   db = Cake(connect, this.dsn)
 *   users = Cake(UserRepo, this.db)
 * }
 */
export const Cake: CakeConstructor = /* @__PURE__ */ Object.assign(anyCake, {
  param: paramCake,
  value: valueCake,
  call: callCake,
  new: newCake,
  resource: resourceCake,
  signal: signalCake,
  lazy: lazyCake,
  factory: factoryCake,
  keyed: keyedCake,
  around: aroundCake,
  many: manyCake,
  task: taskCake,
  select: selectCake,
  parent: parentCake,
  service: serviceCake,
  layer: layerCake,
  wrap: wrapCake,
  nested: nestedCake,
})

/**
 * Adds a lifecycle to a cake or a piece: a start, a release, a check, an order, a deadline or retries.
 *
 * @example
 * client = handMade(Cake(Client, this.url), {
 *   start: (client) => client.connect(),
 *   release: (client) => client.end(),
 *   retry: 3,
 * })
 */
export const handMade: <
  A,
  E,
  R,
  Role = never,
  Started = void,
  Released = void,
  After extends AnyCake = never,
  Checked = void,
>(
  cake: CakeRef<A, E, R, Role>,
  options: {
    /** Runs once the value is made. If it fails, the value is released. */
    readonly start?: (value: A) => Started
    /** Takes the place of disposal. With `false`, the value is not disposed. */
    readonly release?: ((value: A, failure: Failure | undefined) => Released) | false
    /** Probes the value for `health`. It fails by throwing, by rejecting or by giving `false`. */
    readonly check?: (value: A) => Checked
    /** Cakes to bake before this one and release after it, though they are no ingredients. */
    readonly after?: readonly After[]
    /** The deadline of each attempt, in ms. */
    readonly timeout?: number
    /** How often to try again, waiting 100 ms and then twice as long each time. Or a Schedule. */
    readonly retry?: number | Schedule.Schedule<unknown>
  },
) => WithRole<
  Role,
  A,
  E | FailsWith<Started> | ErrorOf<After>,
  R | Needs<Started | Released | Checked> | RequiresOf<After>
> = handMadeCake

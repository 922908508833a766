// The `Cake` type is declared beside the `Cake` function, so that one export names both, and users'
// declaration files can refer to it.
import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type * as Scope from "effect/Scope"
import type { Declaration } from "./declare/fields.ts"
import { ambientCake } from "./kinds/ambient.ts"
import { anyCake } from "./kinds/any.ts"
import { aroundCake } from "./kinds/around.ts"
import { autoCake } from "./kinds/auto.ts"
import { callCake, newCake } from "./kinds/call.ts"
import { factoryCake } from "./kinds/factory.ts"
import { keyedCake } from "./kinds/keyed.ts"
import { lazyCake } from "./kinds/lazy.ts"
import { manyCake } from "./kinds/many.ts"
import { nestedCake } from "./kinds/nested.ts"
import { paramCake } from "./kinds/param.ts"
import { parentCake } from "./kinds/parent.ts"
import { provideCake } from "./kinds/provide.ts"
import { resourceCake } from "./kinds/resource.ts"
import { selectCake } from "./kinds/select.ts"
import { selfCake } from "./kinds/self.ts"
import { layerCake, serviceCake } from "./kinds/service.ts"
import { signalCake } from "./kinds/signal.ts"
import { stopCake } from "./kinds/stop.ts"
import { taskCake } from "./kinds/task.ts"
import { valueCake } from "./kinds/value.ts"
import { wrapCake } from "./kinds/wrap.ts"
import type { Auto, AutoIn, Wired } from "./types/auto.ts"
import type { Baked, BakeryError, BakeryRequires } from "./types/bakery.ts"
import type {
  AnyCake,
  CakeOf,
  CakeRef,
  CakesIn,
  Capture,
  Entered,
  ErrorOf,
  Exactly,
  Facts,
  FactsKey,
  FailsWith,
  Ingredient,
  Ingredients,
  List,
  Needs,
  PieceNames,
  PieceOf,
  RequiresOf,
  Resolved,
  ResolvedAll,
  Product,
  Resource,
  RoleOf,
  Settled,
  Use,
  ValueOf,
} from "./types/cake.ts"
import type { ParentId } from "./types/ids.ts"
import type { Checked, InputsInside, LayersIn, NestedInputs, Override } from "./types/inputs.ts"
import type { Callable, CheckedIngredients, IngredientsFor, MakerOf } from "./types/recipe.ts"
import type { Worded } from "./types/wording.ts"
import type { Self } from "./values/self.ts"

/**
 * A description of a value of type `A`, which may fail with `E` and needs the services `R`. Each
 * of its properties is a piece: a cake for that part of the value.
 */
// One mapped type with stated variance, so that cakes compare as their values do, and not by pieces.
export type Cake<out A, out E = never, out R = never, Role = never> = {
  readonly [K in FactsKey | "then" | PieceNames<A>]: K extends FactsKey
    ? Facts<A, E, R, Role>
    : K extends "then"
      ? Then<A, E, R, Role>
      : Cake<PieceOf<A, K>, E, R>
}

/**
 * Not there at run time. The compiler refuses a thenable as a condition, and a cake is always
 * truthy. Awaiting it gives the same cake, with a number in its role that ends the unwrapping.
 */
type Then<A, E, R, Role> = [Role] extends [string | object]
  ? (awaited: (cake: Cake<A, E, R, Role | 1>) => void, notAPromise: never) => unknown
  : [Role] extends [string | object | 1]
    ? // This union cannot be called, so `await` stops here, yet it passes for the `then` above.
      | (<_>(awaited: (cake: Cake<A, E, R, Role | 2>) => void, notAPromise: never) => unknown)
      | (<_, __>(awaited: (cake: Cake<A, E, R, Role | 2>) => void, notAPromise: never) => unknown)
    : undefined

/** An input of type `A`, required or with a default: what `Cake.param` gives. */
export type Param<A, Role extends "param" | "default" = "param", E = never, R = never> = Cake<
  A,
  E,
  R,
  Role
>

/** A list of `A`, which a subclass or a mix can add to: what `Cake.many` gives. */
export type ListCake<A, E = never, R = never, Role = never> = Cake<A[], E, R, Role> & List<A, E, R>

/** A cake that also provides the Effect services `I`: what `Cake.service` and `Cake.layer` give. */
export type ServiceCake<I, A, E = never, R = never> = Cake<A, E, R, { provides: I }>

/** The borrowed values of the bakery `B`: what `Cake.parent` gives. */
export type ParentCake<B> = Cake<Baked<B>, never, ParentId<B>, ParentId<B>>

/** The cake of a recipe that returns `Out`, given the ingredients `From`. */
type Made<Out, From> = [Out] extends [unknown]
  ? // The condition makes editors and declaration files show `Cake<…>` in the place of this alias.
    Cake<
      Settled<Out>,
      FailsWith<Out> | ErrorOf<CakesIn<From>>,
      Needs<Out> | RequiresOf<CakesIn<From>>
    >
  : never

type Nested<B, Given> = Made<
  Effect.Effect<Baked<B>, BakeryError<B>, BakeryRequires<B>>,
  Given | LayersIn<B, Given>
>

type Baking<T, From> = unknown extends T
  ? Made<T, From>
  : [T] extends [new () => infer B extends Declaration]
    ? Nested<B, From>
    : [T] extends [Callable<never, infer Out>]
      ? Made<Out, From>
      : [T] extends [new (...args: never) => infer Out]
        ? Made<Out, From>
        : Made<Outcome<T>, From>

/** What comes of data, or of a union whose members are data or recipes. */
type Outcome<T> =
  T extends Effect.Effect<unknown, unknown, unknown>
    ? T
    : T extends Callable<never, infer Out> | (new () => infer Out)
      ? Out
      : Entered<T>

type Work = PromiseLike<unknown> | Effect.Effect<unknown, unknown, unknown>

type Running<Out, From> = Made<Effect.Effect<void, FailsWith<Out>, Needs<Out>>, From>

type Around<A, P extends unknown[]> = (use: Use<A>, ...args: P) => PromiseLike<unknown>

type AutoRecipe<Dependencies, Out> =
  | ((dependencies: Dependencies) => Out)
  | (new (dependencies: Dependencies) => Out)

/** The `Cake.auto` roles of the cakes in `From`, for a cake that stands for those. */
type AutosOf<From> = AutoIn<RoleOf<From>>

type NoBakery = { readonly layers?: never }

type Wrapper<A> = (real: A) => NoInfer<A> | Promise<NoInfer<A>>

/** A piece of a parent needs that parent, which its own field says already. */
type Borrowed = ParentId<never>

/** The ways to call `Cake` itself. */
interface Calls {
  // The order matters. An inline lambda or call takes its types from the first one that could fit.

  /** Runs an Effect in the cake's Scope. `Config` values and service keys are Effects too. */
  <A, E, R>(effect: Effect.Effect<A, E, R>): Cake<A, E, Exclude<R, Scope.Scope>>
  /** Opens a bakery of this one's own, and closes it with this one. */
  <B extends Declaration = never, Given = {}, Seen = {}>(
    // An inline lambda is not looked at yet, and must not stop here.
    bakery: (new () => B) & ([B] extends [never] ? never : unknown),
    inputs: Checked<B, NestedInputs<B> & Wired<B>, Seen> & Capture<Given>,
  ): Nested<B, Given>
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
    ...ingredients: Args & CheckedIngredients<Resolved<T>, Args>
  ): Baking<Resolved<T>, T | Args>
  /** Constructs a class whose instance type is generic, so that it could also be a bakery. */
  <Out>(recipe: (new () => Out) & NoBakery): Cake<Out>
  /** Gives a wider type to what a recipe with no ingredients makes: `Cake<Store>(RealStore)`. */
  <A = never>(recipe: NoInfer<MakerOf<A>>): Cake<Exactly<A>>
}

/** The type of `Cake`. */
interface CakeConstructor extends Worded<Calls> {
  /** A required input, to be given when the bakery opens. */
  param<A>(): Cake<A, never, never, "param">
  /** An input that may be left out. The default is only baked when it is used. */
  param<A, E = never, R = never, Role = never>(options: {
    readonly default: CakeRef<A, E, R | Borrowed, Role>
  }): Cake<A, Exactly<E>, Exactly<R>, "default" | AutoIn<Role>>
  /** An input that may be left out. `undefined` counts as left out. */
  param<A>(options: {
    readonly default: A
  }): Cake<Resolved<A>, ErrorOf<CakesIn<A>>, RequiresOf<CakesIn<A>>, "default">

  /** The value itself: not called, awaited, searched or disposed. */
  value<A>(value: A): Cake<A>

  /** Calls a function, even one that looks like a class. */
  call: Worded<
    {
      <Args extends unknown[], Out>(
        recipe: (...args: NoInfer<ResolvedAll<Args>>) => Out,
        ...ingredients: Args
      ): Made<Out, Args>
      <P extends unknown[], Out, const Args extends Ingredients<P>, E = never, R = never>(
        recipe: ((...args: P) => Out) | CakeRef<(...args: P) => Out, E, R, unknown>,
        ...ingredients: Args
      ): Made<Out, Args | CakeRef<unknown, E, R>>
    },
    (...args: never) => unknown
  >

  /** Constructs a class, even one that looks like a function. */
  new: Worded<
    <P extends unknown[], Out, const Args extends Ingredients<P>, E = never, R = never>(
      recipe: (new (...args: P) => Out) | CakeRef<new (...args: P) => Out, E, R, unknown>,
      ...ingredients: Args
    ) => Made<Out, Args | CakeRef<unknown, E, R>>,
    new (...args: never) => unknown
  >

  /**
   * Calls a function or constructs a class with one object, which has the values of the bakery and
   * of its parents by name. The cake is baked after the fields above it.
   *
   * @example
   * users = Cake.auto(UserRepository) // constructor({ db, logger }: Dependencies)
   */
  auto<Out, Dependencies extends object | undefined = {}, E = never, R = never>(
    recipe: AutoRecipe<Dependencies, Out> | CakeRef<AutoRecipe<Dependencies, Out>, E, R, unknown>,
  ): Cake<Settled<Out>, FailsWith<Out> | Exactly<E>, Needs<Out> | Exactly<R>, Auto<Dependencies>>

  /** What a generator yields, once. It resumes at close, and its `yield` gives the outcome. */
  resource: Worded<
    {
      <Args extends unknown[], A>(
        recipe: (...args: NoInfer<ResolvedAll<Args>>) => Resource<A>,
        ...ingredients: Args
      ): Cake<A, ErrorOf<CakesIn<Args>>, RequiresOf<CakesIn<Args>>>
      <P extends unknown[], A, const Args extends Ingredients<P>, E = never, R = never>(
        recipe: ((...args: P) => Resource<A>) | CakeRef<(...args: P) => Resource<A>, E, R, unknown>,
        ...ingredients: Args
      ): Cake<A, Exactly<E> | ErrorOf<CakesIn<Args>>, Exactly<R> | RequiresOf<CakesIn<Args>>>
    },
    (...args: never) => Resource<unknown>
  >

  /**
   * What a recipe passes to `use`, whose Promise settles with the outcome at close. The cakes after
   * it and the scope's work run in the async context in which the recipe called `use`, so they see a
   * client's own transaction or span. Several nest in the order written. If the recipe calls `use` from
   * the callback of a pool that has lost the context, they keep their own.
   *
   * `only` and `App.layers` bake it just for the cakes that take it as an ingredient.
   *
   * @example
   * tx = Cake.around(this.app.db.transaction)
   */
  around: Worded<
    {
      <A, Args extends unknown[]>(
        recipe: (use: Use<A>, ...args: NoInfer<ResolvedAll<Args>>) => PromiseLike<unknown>,
        ...ingredients: Args
      ): Cake<A, ErrorOf<CakesIn<Args>>, RequiresOf<CakesIn<Args>>>
      <A, P extends unknown[], const Args extends Ingredients<P>, E = never, R = never>(
        recipe: Around<A, P> | CakeRef<Around<A, P>, E, R, unknown>,
        ...ingredients: Args
      ): Cake<A, Exactly<E> | ErrorOf<CakesIn<Args>>, Exactly<R> | RequiresOf<CakesIn<Args>>>
    },
    (...args: never) => PromiseLike<unknown>,
    [use: unknown]
  >

  /** An array that a `Cake.many` of the same name adds to, in a subclass or a later part of a mix. */
  many<A = never, E = never, R = never>(
    ...items: NoInfer<A | CakeRef<A, E, R | Borrowed, unknown>>[]
  ): ListCake<A, Exactly<E>, Exactly<R>>
  many<Items extends [unknown, ...unknown[]] | unknown[]>(
    ...items: Items
  ): ListCake<
    Resolved<Items[number]>,
    ErrorOf<CakesIn<Items>>,
    RequiresOf<CakesIn<Items>>,
    AutosOf<CakesIn<Items>>
  >

  /**
   * Starts a function, and does not wait for it until the close. It gives a Promise or an Effect.
   *
   * @example
   * consumer = Cake.task(consume, this.queue, Cake.stop)
   */
  task: Worded<
    {
      <Args extends unknown[], Out extends Work>(
        work: (...args: NoInfer<ResolvedAll<Args>>) => Out,
        ...ingredients: Args
      ): Running<Out, Args>
      <
        P extends unknown[],
        Out extends Work,
        const Args extends Ingredients<P>,
        E = never,
        R = never,
      >(
        work: ((...args: P) => Out) | CakeRef<(...args: P) => Out, E, R, unknown>,
        ...ingredients: Args
      ): Running<Out, Args | CakeRef<unknown, E, R>>
    },
    (...args: never) => Work
  >

  /** An ingredient that fires when the opening is given up, a task fails, or closing begins. */
  readonly signal: Cake<AbortSignal>

  /**
   * An ingredient of a task. It fires when it is that task's turn to be released, so the task keeps
   * running while the cakes below it, such as a server that feeds it, shut down. Anywhere but among
   * a task's own ingredients it is a `DeclarationError`.
   */
  readonly stop: Cake<AbortSignal>

  /**
   * An ingredient that stands for the outermost opening. A route that passes it to `health` works
   * the same under `run`, `launch`, `App.layer` and `openIsolated`. A scope is an opening of its own, so
   * to probe its parent, take `Cake.self` there.
   */
  readonly self: Cake<Self>

  /**
   * A function that gives the value which the innermost running scope provides by `Cake.provide`.
   * With it, a service that is made once reaches the transaction or the user of the current request.
   *
   * Outside any scope it gives `default`, which is a value or a cake. With no default it throws a
   * `NotOpenError`. Work that outlives its scope gets that error too, and never the default. With
   * `outlives: true` such work keeps the value, which suits a request's id in a logger.
   *
   * @example
   * sql = Cake.ambient<Sql>({ default: this.pool })
   * orders = Cake(OrderRepository, this.sql) // It calls sql().query(…).
   */
  ambient<A, E = never, R = never>(options: {
    readonly default: CakeRef<A, E, R | Borrowed, unknown>
    readonly outlives?: boolean | undefined
  }): Cake<() => A, Exactly<E>, Exactly<R>>
  ambient<A>(options?: {
    readonly default?: A | CakeOf<A>
    readonly outlives?: boolean | undefined
  }): Cake<() => A>

  /**
   * Has the value of `cake`, and provides it to a `Cake.ambient`: in the scope's work, and in the
   * recipes, hooks, tasks and releases of the cakes after it. It stays a provider when it is swapped.
   *
   * @example
   * tx = Cake.provide(this.app.sql, Cake.resource(transaction, this.app.pool))
   */
  provide<Wanted, Given extends Ingredient<Wanted>, E = never, R = never>(
    ambient: CakeRef<() => Wanted, E, R, unknown>,
    cake: Given,
  ): Cake<
    Resolved<Given>,
    Exactly<E> | ErrorOf<CakesIn<Given>>,
    Exactly<R> | RequiresOf<CakesIn<Given>>,
    AutosOf<CakesIn<Given>>
  >

  /** A function that bakes the cake at its first call, and tries again after a failure. */
  lazy<A, R = never, Role = never>(
    cake: CakeRef<A, unknown, R, Role>,
  ): Cake<() => Promise<A>, never, R, AutoIn<Role>>

  /** A function that bakes the cake anew at each call. What is left open closes with the bakery. */
  factory<A, R = never, Role = never>(
    cake: CakeRef<A, unknown, R, Role>,
  ): Cake<() => Promise<Product<A>>, never, R, AutoIn<Role>>
  /** The same with arguments. `make` is called once, with a stand-in cake for each parameter. */
  factory<P extends AnyCake[], C extends AnyCake = never>(
    make: (...args: P) => C,
  ): Cake<
    (...args: ResolvedAll<P>) => Promise<Product<ValueOf<C>>>,
    never,
    RequiresOf<C>,
    AutosOf<C>
  >

  /**
   * A function that gives a lease on the one value of a key. `make` is as for `Cake.factory`.
   * With no parameter it is one value, which `renew` can replace while the service runs.
   */
  keyed<P extends AnyCake[], C extends AnyCake = never>(
    make: (...key: P) => C,
    options?: {
      /** After how many ms with no lease a value is released. By default, never. */
      readonly idle?: number | undefined
      /** How many values may have no lease before the oldest is released. The default is 1,000. */
      readonly max?: number | undefined
      /**
       * Whether a task that fails inside a value is reported and drops that key alone. By default
       * the whole bakery hears of it, as of any failed task.
       */
      readonly dropFailed?: boolean | undefined
    },
  ): Cake<
    (...key: ResolvedAll<P>) => Promise<Product<ValueOf<C>>>,
    never,
    RequiresOf<C>,
    AutosOf<C>
  >

  /** Bakes only the branch that the key names. */
  select<Key extends CakeOf<string | number | boolean>, Branches>(
    key: Key,
    branches: Branches &
      NoInfer<Record<string extends ValueOf<Key> ? string : BranchName<Key>, AnyCake>>,
  ): Cake<
    ValueOf<Branches[keyof Branches]>,
    ErrorOf<Key | Branches[keyof Branches]>,
    RequiresOf<Key | Branches[keyof Branches]>,
    AutosOf<Branches[keyof Branches]>
  >

  /** Borrows an open bakery: the one given as this input, else the provided or shared one. */
  parent<B extends Declaration>(
    bakery: new () => B,
  ): Cake<Baked<B>, never, ParentId<B>, ParentId<B>>

  /** Provides `key` to later Effect recipes and to the program, from a Layer or from a cake. */
  service<I, A, E = never, R = never, CakeE = never, CakeR = never>(
    key: Context.Key<I, A>,
    from:
      | Layer.Layer<NoInfer<I>, E, R>
      | CakeRef<Layer.Layer<NoInfer<I>, E, R>, CakeE, CakeR, unknown>,
  ): Cake<A, Exactly<E | CakeE>, Exactly<Exclude<R, Scope.Scope> | CakeR>, { provides: I }>
  service<I, A, E, R, Role = never>(
    key: Context.Key<I, A>,
    from: CakeRef<NoInfer<A>, E, R, Role>,
  ): Cake<A, E, R, { provides: I } | AutoIn<Role>>

  /** Builds a Layer, and provides all that it has to later Effect recipes and to the program. */
  layer<I, E = never, R = never, CakeE = never, CakeR = never>(
    from: Layer.Layer<I, E, R> | CakeRef<Layer.Layer<I, E, R>, CakeE, CakeR, unknown>,
  ): Cake<
    Context.Context<I>,
    Exactly<E | CakeE>,
    Exactly<Exclude<R, Scope.Scope> | CakeR>,
    { provides: I }
  >

  /** As an input or an override: bakes the original, and hands out what `wrapper` makes of it. */
  wrap<A>(wrapper: Wrapper<NoInfer<A>>): Override<A> & Cake<A>
  /** As an override with no stated type, it has the type of the wrapper's parameter. */
  wrap<A, Input = never>(
    wrapper: [Input] extends [never] ? Wrapper<A> : Wrapper<NoInfer<Input>>,
  ): [Input] extends [never] ? Cake<A> : Override<Input>

  /** As an input for a nested bakery: overrides cakes inside it. */
  nested<A, Seen = {}>(inputs: InputsInside<A, Seen>): Override<A>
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
  auto: autoCake,
  resource: resourceCake,
  signal: signalCake,
  stop: stopCake,
  self: selfCake,
  ambient: ambientCake,
  provide: provideCake,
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

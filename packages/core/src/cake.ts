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
 * A cake whose value has the type `A`. You rarely write this type, since it is inferred from the
 * recipe. If the recipe is an Effect, `E` is the error that the Effect may fail with, and `R` is
 * the services that it needs.
 *
 * Each property of a cake is a piece: a cake for that part of the value, as
 * `this.settings.pool.size` is. Every name but `then` is a piece, and a piece that is a method
 * keeps its `this`. If the value turns out to be `undefined` or `null`, the opening fails with "has
 * no piece". Take an optional part in a function instead: `Cake((user) => user?.name, this.user)`.
 *
 * A cake is an object, so `this.given ?? 80`, `||` and `!` compile but test the cake and not its
 * value. Compute in a recipe, or use `Cake.param({ default })`. The lint rule
 * `no-unnecessary-condition` catches this mistake. Any cake also fits where `object` or
 * `Record<string, unknown>` is wanted, so state the keys of such a type.
 *
 * @category Cakes
 */
// This is a single mapped type with stated variance, so that the compiler compares two cakes by
// their values, and not piece by piece.
export type Cake<out A, out E = never, out R = never, Role = never> = {
  readonly [K in FactsKey | "then" | PieceNames<A>]: K extends FactsKey
    ? Facts<A, E, R, Role>
    : K extends "then"
      ? Then<A, E, R, Role>
      : Cake<PieceOf<A, K>, E, R>
}

/**
 * This member does not exist at run time. It makes the compiler refuse a cake as a condition, which
 * would always be true. Awaiting a cake gives the same cake, with a number in its role that stops
 * the compiler from unwrapping it again.
 */
type Then<A, E, R, Role> = [Role] extends [string | object]
  ? (awaited: (cake: Cake<A, E, R, Role | 1>) => void, notAPromise: never) => unknown
  : [Role] extends [string | object | 1]
    ? // This union cannot be called, so `await` stops here, yet it passes for the `then` above.
      | (<_>(awaited: (cake: Cake<A, E, R, Role | 2>) => void, notAPromise: never) => unknown)
      | (<_, __>(awaited: (cake: Cake<A, E, R, Role | 2>) => void, notAPromise: never) => unknown)
    : undefined

/**
 * The type that `Cake.param` returns: an input of the type `A`. `Role` is `"default"` for an input
 * that may be left out.
 *
 * If you annotate a parameter's field, use `Param<T>`. The annotation `Cake<T>` hides that the
 * field is a parameter, and the compiler then no longer asks for the input.
 *
 * @category Cakes
 */
export type Param<A, Role extends "param" | "default" = "param", E = never, R = never> = Cake<
  A,
  E,
  R,
  Role
>

/**
 * The type that `Cake.many` returns: a list of `A`, which a subclass or a mix can add to.
 *
 * @category Cakes
 */
export type ListCake<A, E = never, R = never, Role = never> = Cake<A[], E, R, Role> & List<A, E, R>

/**
 * The type that `Cake.service` and `Cake.layer` return: a cake of an `A` that also provides the
 * Effect services `I`.
 *
 * @category Effect
 */
export type ServiceCake<I, A, E = never, R = never> = Cake<A, E, R, { provides: I }>

/**
 * The type that `Cake.parent` returns: a cake of the values of the parent bakery `B`.
 *
 * @category Cakes
 */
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

/** The result of baking data, or a union whose members are data or recipes. */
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

/**
 * The `Cake.auto` roles of the cakes in `From`. A cake that wraps those cakes keeps their roles.
 */
type AutosOf<From> = AutoIn<RoleOf<From>>

type NoBakery = { readonly layers?: never }

type Wrapper<A> = (real: A) => NoInfer<A> | Promise<NoInfer<A>>

/** A piece of a parent needs that parent, but the `Cake.parent` field states that need already. */
type Borrowed = ParentId<never>

/** The ways to call `Cake` itself. */
interface Calls {
  // The order matters. An inline lambda or call takes its types from the first overload that could
  // fit.

  /**
   * `Cake(effect)` runs an Effect, and releases what the Effect has added to its Scope when the
   * bakery closes. A `Config` value and a service key are Effects too, so `Cake(Key)` takes a
   * service from the program. An Effect that is interrupted loses a value that it has not yet put
   * in its Scope, so acquire with `Effect.acquireRelease`.
   */
  <A, E, R>(effect: Effect.Effect<A, E, R>): Cake<A, E, Exclude<R, Scope.Scope>>
  /**
   * `Cake(OtherBakery, inputs)` opens a nested bakery, which is private to the outer bakery and
   * closes with the outer bakery's outcome. The inputs may hold cakes of the outer bakery. Errors
   * and events name a nested cake by its path, such as `auth.token`. Bakeries may nest 100 deep.
   */
  <B extends Declaration = never, Given = {}, Seen = {}>(
    // The compiler has not looked at an inline lambda yet, so the condition keeps it from choosing
    // this overload.
    bakery: (new () => B) & ([B] extends [never] ? never : unknown),
    inputs: Checked<B, NestedInputs<B> & Wired<B>, Seen> & Capture<Given>,
  ): Nested<B, Given>
  /** `Cake(Date, ...ingredients)` constructs a `Date`, although `Date` could also be called. */
  <Args extends Ingredient<number | string | Date>[]>(
    recipe: DateConstructor,
    ...ingredients: Args
  ): Made<Date, Args>
  /**
   * `Cake(fn, ...ingredients)` calls a function with the values of the ingredients when the bakery
   * opens. If the function returns a Promise, the Promise is awaited, and if it returns an Effect,
   * the Effect is run. Any other object with a `then` method, such as a Fastify instance, is kept
   * as the value.
   *
   * A method is called without its object, so bind a method that uses `this`:
   * `Cake(Orm.init.bind(Orm), options)`. A generic function may lose its type arguments, as
   * `Cake(pino, options)` does, or be refused, as `Cake(Fastify, options)` is. Call such a function
   * in a lambda.
   */
  <Args extends unknown[], Out>(
    recipe: (...args: NoInfer<ResolvedAll<Args>>) => Out,
    ...ingredients: Args
  ): Made<Out, Args>
  /**
   * `Cake(Class, ...ingredients)` constructs a class with the values of the ingredients when the
   * bakery opens. An ES5 function is constructed if it has methods, inherits, or has a capital
   * letter and uses `this`. Any other function is called, `Number` and `String` included. Use
   * `Cake.new` or `Cake.call` if that guess is wrong.
   *
   * A misspelt optional key, as in `Cake(Pool, { host, mxa: 4 })`, compiles as an extra key. To
   * have the keys checked, write `Cake((max) => new Pool({ host, max }), this.max)`.
   */
  <Args extends unknown[], Out>(
    recipe: new (...args: NoInfer<ResolvedAll<Args>>) => Out,
    ...ingredients: Args & NoInfer<[Out] extends [Declaration] ? [never] : unknown>
  ): Made<Out, Args>
  /**
   * `Cake(data)` gives the data, with each cake in it replaced by its value. Arrays, plain objects,
   * Maps and Sets are searched for cakes up to 1,000 levels deep, and are copied if they hold a
   * cake. Getters are not run, and class instances are not searched. Ingredients are searched in
   * the same way.
   *
   * `Cake(promise)` awaits the Promise. `Cake(disposable)` gives the object itself, and disposes of
   * it at the close. An object with an `enter` method is entered.
   *
   * `Cake(cake, ...ingredients)` uses the value of another cake as the recipe, as in
   * `Cake(this.file.write, "hi")`. An optional callback is refused here if it has a result, since
   * the result would take the callback's place. Write `Cake((callback) => callback, this.callback)`
   * to keep the function.
   */
  <T, const Args extends IngredientsFor<Resolved<T>> = IngredientsFor<Resolved<T>>>(
    recipe: T,
    ...ingredients: Args & CheckedIngredients<Resolved<T>, Args>
  ): Baking<Resolved<T>, T | Args>
  /** `Cake(Class)` also constructs a class whose instance type is a type parameter. */
  <Out>(recipe: (new () => Out) & NoBakery): Cake<Out>
  /**
   * `Cake<Store>(RealStore)` gives the cake a wider type than its recipe has, so that a test can
   * swap in another `Store`. This form takes no ingredients. With ingredients, annotate the field:
   * `store: Cake<Store> = Cake(RealStore, this.db)`. Literals widen, so write `Cake<Mode>("ro")` to
   * keep a union of strings.
   */
  <A = never>(recipe: NoInfer<MakerOf<A>>): Cake<Exactly<A>>
}

/**
 * The type of `Cake`.
 *
 * @inline
 */
interface CakeConstructor extends Worded<Calls> {
  /**
   * Declares an input of the bakery, which the caller passes by the field's name when opening it.
   * Without a default the input is required: leaving it out is a compile error, and an `InputError`
   * at run time.
   *
   * An input that is a plain value stays the caller's to release. To give a parameter a second
   * name, write `Cake(this.dsn)`.
   *
   * @example
   * class App extends Bakery {
   *   dsn = Cake.param<string>()
   *   port = Cake.param({ default: 8080 })
   * }
   * await App.open({ dsn: "postgres://localhost/shop" })
   */
  param<A>(): Cake<A, never, never, "param">
  /**
   * With `{ default }`, the input may be left out, and `undefined` counts as left out. The default
   * is a value or a cake. A cake is only baked when the default is used.
   */
  param<A, E = never, R = never, Role = never>(options: {
    readonly default: CakeRef<A, E, R | Borrowed, Role>
  }): Cake<A, Exactly<E>, Exactly<R>, "default" | AutoIn<Role>>
  /**
   * With `{ default }`, the input may be left out, and `undefined` counts as left out. The default
   * is a value or a cake. A cake is only baked when the default is used.
   */
  param<A>(options: {
    readonly default: A
  }): Cake<Resolved<A>, ErrorOf<CakesIn<A>>, RequiresOf<CakesIn<A>>, "default">

  /**
   * Gives the value exactly as it is. The value is not called, awaited, searched for cakes or
   * disposed. Use it for a function or a class that is itself the dependency, or for an object that
   * someone else releases.
   *
   * @example
   * now = Cake.value(Date.now) // Cake(Date.now) would call the function.
   */
  value<A>(value: A): Cake<A>

  /** Calls a function, even if it looks like a class. */
  call: Worded<
    {
      /**
       * Calls a function, even if it looks like a class.
       *
       * `Cake(fn)` has to guess whether an ES5 function is a constructor. Use `Cake.call` when it
       * constructs a function that should be called.
       */
      <Args extends unknown[], Out>(
        recipe: (...args: NoInfer<ResolvedAll<Args>>) => Out,
        ...ingredients: Args
      ): Made<Out, Args>
      /**
       * Calls a function, even if it looks like a class.
       *
       * The function may also be the value of another cake.
       */
      <P extends unknown[], Out, const Args extends Ingredients<P>, E = never, R = never>(
        recipe: ((...args: P) => Out) | CakeRef<(...args: P) => Out, E, R, unknown>,
        ...ingredients: Args
      ): Made<Out, Args | CakeRef<unknown, E, R>>
    },
    (...args: never) => unknown
  >

  /** Constructs a class, even if it looks like a plain function. */
  new: Worded<
    /**
     * Constructs a class, even if it looks like a plain function.
     *
     * `Cake(fn)` has to guess whether an ES5 function is a constructor. Use `Cake.new` when it
     * calls a function that needs `new`. The class may also be the value of another cake.
     */
    <P extends unknown[], Out, const Args extends Ingredients<P>, E = never, R = never>(
      recipe: (new (...args: P) => Out) | CakeRef<new (...args: P) => Out, E, R, unknown>,
      ...ingredients: Args
    ) => Made<Out, Args | CakeRef<unknown, E, R>>,
    new (...args: never) => unknown
  >

  /**
   * Calls a function or constructs a class with one object, which has the bakery's values by name.
   * Use it for classes that take all their dependencies in one parameter, as classes written for
   * Awilix do. In other respects it works like `Cake(recipe)`.
   *
   * **Order.** The cake is baked after all the fields above it, and released before them. So the
   * option `only` bakes all of those fields, `concurrency` does not bake two such cakes at once,
   * and a graph draws them as a chain. If the recipe reads a field below it while it is baking, the
   * opening fails, and the error says which field to move. A class that keeps the object can read
   * every field once the bakery is open, which lets two services refer to each other. A field below
   * the cake is still released first, so do not use such a field in the cake's release.
   *
   * **Names.** A name that the bakery lacks is looked up in its parents, and then in their parents.
   * A name that none of them has is `undefined`. A nested bakery does not see the names of the
   * bakery around it. Logging the object shows names, never values. Spreading it copies the values
   * that can be read at that moment.
   *
   * **Types.** The compiler compares the parameter's type with the bakery wherever you open, layer
   * or nest that bakery. The type may list every service, or be `Baked<App>`. The order of the
   * fields is only checked when the bakery opens. The type is not checked where the cake is an
   * ingredient, as in `Cake(Router, Cake.auto(Users))`, or where you state its type, as in
   * `Cake<T>` or `Cake.many<T>(…)`, so give the cake a field of its own. As a swap, it is only
   * checked if the bakery has a `Cake.auto` too, and never in `Cake.nested` or `bakeryMock`.
   *
   * **Overrides.** An override or a swap is baked in the place of the field that it replaces. An
   * override can also read the new fields above it in its own class, unless those fields depend on
   * a later `Cake.auto` or Effect service. To read any other field, write
   * `handMade(Cake.auto(Class), { after: [this.other] })`.
   *
   * **Inside other cakes.** It works inside other cakes, as in `Cake.lazy(Cake.auto(Class))`. In
   * `Cake(OtherBakery, inputs)` it is an ingredient, and reads the outer bakery. In `Cake.nested`
   * it is a swap, and reads the nested bakery. To give the object to a resource or a task, pass
   * `Cake.auto((values: Dependencies) => values)` as an ingredient.
   *
   * @example
   * class UserRepository {
   *   constructor({ db, logger }: Dependencies) {}
   * }
   * class App extends Bakery {
   *   logger = Cake(createLogger)
   *   db = Cake(connect)
   *   users = Cake.auto(UserRepository)
   * }
   */
  auto<Out, Dependencies extends object | undefined = {}, E = never, R = never>(
    recipe: AutoRecipe<Dependencies, Out> | CakeRef<AutoRecipe<Dependencies, Out>, E, R, unknown>,
  ): Cake<Settled<Out>, FailsWith<Out> | Exactly<E>, Needs<Out> | Exactly<R>, Auto<Dependencies>>

  /**
   * Acquires and releases a value with one generator, which yields the value once and resumes when
   * the bakery closes.
   */
  resource: Worded<
    {
      /**
       * Acquires and releases a value with one generator, which yields the value once and resumes
       * when the bakery closes.
       *
       * The generator may be sync or async. Its `yield` never throws, so it needs no `finally`. The
       * `yield` gives the outcome: `undefined` after success, or `{ cause }` after a failure. Use
       * that to choose between a commit and a rollback.
       *
       * A generator that ends without a `yield` fails the opening, and a second `yield` is reported
       * by the close. If the generator throws before its `yield`, it has to release what it has
       * acquired by then.
       *
       * @example
       * async function* transaction(db: Db): Resource<Tx> {
       *   const tx = await db.begin()
       *   const failure = yield tx
       *   await (failure ? tx.rollback() : tx.commit())
       * }
       * class Job extends Bakery {
       *   db = Cake(connect)
       *   tx = Cake.resource(transaction, this.db)
       * }
       */
      <Args extends unknown[], A>(
        recipe: (...args: NoInfer<ResolvedAll<Args>>) => Resource<A>,
        ...ingredients: Args
      ): Cake<A, ErrorOf<CakesIn<Args>>, RequiresOf<CakesIn<Args>>>
      /**
       * Acquires and releases a value with one generator, which yields the value once and resumes
       * when the bakery closes.
       *
       * The generator function may also be the value of another cake.
       */
      <P extends unknown[], A, const Args extends Ingredients<P>, E = never, R = never>(
        recipe: ((...args: P) => Resource<A>) | CakeRef<(...args: P) => Resource<A>, E, R, unknown>,
        ...ingredients: Args
      ): Cake<A, Exactly<E> | ErrorOf<CakesIn<Args>>, Exactly<R> | RequiresOf<CakesIn<Args>>>
    },
    (...args: never) => Resource<unknown>
  >

  /**
   * Makes a cake from a function that takes a callback, such as a database client's
   * `transaction(callback)`.
   */
  around: Worded<
    {
      /**
       * Makes a cake from a function that takes a callback, such as a database client's
       * `transaction(callback)`.
       *
       * The recipe is called as `recipe(use, ...ingredients)`, and has to call `use` once. What it
       * passes to `use` is the cake's value. The Promise that `use` returns stays pending until the
       * bakery closes, and then resolves after success or rejects after a failure. The close waits
       * for the recipe to end, and the recipe may rethrow that failure.
       *
       * The cakes below it and the scope's work run in the async context in which the recipe called
       * `use`. So they see a transaction, a span or any other state that a library keeps in an
       * `AsyncLocalStorage`. Several such cakes nest in the order written. If the recipe calls
       * `use` from the callback of a pool that has lost the context, the later cakes and the work
       * keep the context that they had. The library decides what work gets that outlives the scope.
       * On Cloudflare Workers, turn on `nodejs_compat` for the context to be passed on.
       *
       * The option `only` and `App.layers` bake this cake only for the cakes that take it as an
       * ingredient.
       *
       * @example
       * tx = Cake.around(this.app.db.transaction)
       * locale = Cake.around((use: Use<void>, language) => storage.run(language, use), this.language)
       */
      <A, Args extends unknown[]>(
        recipe: (use: Use<A>, ...args: NoInfer<ResolvedAll<Args>>) => PromiseLike<unknown>,
        ...ingredients: Args
      ): Cake<A, ErrorOf<CakesIn<Args>>, RequiresOf<CakesIn<Args>>>
      /**
       * Makes a cake from a function that takes a callback, such as a database client's
       * `transaction(callback)`.
       *
       * The function may also be the value of another cake, or a method of that value.
       */
      <A, P extends unknown[], const Args extends Ingredients<P>, E = never, R = never>(
        recipe: Around<A, P> | CakeRef<Around<A, P>, E, R, unknown>,
        ...ingredients: Args
      ): Cake<A, Exactly<E> | ErrorOf<CakesIn<Args>>, Exactly<R> | RequiresOf<CakesIn<Args>>>
    },
    (...args: never) => PromiseLike<unknown>,
    [use: unknown]
  >

  /**
   * Declares a list that a subclass, or a later part of a mix, can add to. Use it for routes,
   * plug-ins or health checks that several modules contribute. Each item is a value or a cake.
   *
   * A later `Cake.many` of the same name adds its items to the list. Any other cake of that name,
   * and any input, replaces the list. If a mix reaches one base class twice, the items of that base
   * count once.
   *
   * @example
   * class Shop extends Bakery {
   *   menu = Cake.many<string>("bread")
   * }
   * class Branch extends Shop {
   *   override menu = Cake.many<string>("waffles") // ["bread", "waffles"]
   * }
   */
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
   * Starts background work, such as a queue consumer. The opening does not wait for the work, but
   * the close does.
   */
  task: Worded<
    {
      /**
       * Starts background work, such as a queue consumer. The opening does not wait for the work,
       * but the close does.
       *
       * **Stopping.** The function returns a Promise or an Effect. Give it `Cake.stop`, which fires
       * when it is the task's turn to be released. The close then waits for the task to end before
       * it releases the task's ingredients. So declare a consumer above the server that feeds it:
       * the server is released first, and the consumer is still there for the last requests. That
       * order holds with `concurrency` too.
       *
       * A bakery waits for its scopes before any task has its turn. If a task opens scopes, declare
       * the task in a bakery around their parent, as you would a server.
       *
       * **Ending well.** A task has ended well if it returns. After a signal has fired, it may also
       * reject with the signal's reason, with a client's cancellation error such as that of `fetch`
       * or axios, with an error that one of those has caused, or by Effect's interruption. The same
       * rule holds for a recipe and for the `main` of `run`. Any other error while the task winds
       * down makes the remaining releases roll back, and the close rejects. So does the task's own
       * timeout, a failed release of a scope that it has opened, and a cancellation that comes
       * before its `Cake.stop` has fired.
       *
       * **Failing.** A task that fails during the opening makes the opening reject with a
       * `BakeError`. A later failure releases nothing, since other work may be under way. It fires
       * `Cake.signal`, fails `health`, and becomes the outcome of the close. `run`, `openOnce` and
       * `launch` then close the bakery. To restart a task that fails, wrap it in `handMade` with
       * `retry`. Each failure and restart reaches `onEvent`. With no listener it is printed,
       * through the bakery's Effect Logger if there is one.
       *
       * **Effects.** A task that is an Effect is interrupted at its turn. It is interrupted as soon
       * as closing begins if it takes `Cake.signal`, or if it holds a scope that the close is
       * waiting for. The close cannot tell who holds a scope that Promise code has opened. If such
       * a scope is still open after a second, the close interrupts the Effect tasks that take no
       * `Cake.stop`. An Effect that is interrupted while the bakery is open counts as failed.
       *
       * @example
       * async function poll(queue: Queue, stop: AbortSignal) {
       *   while (!stop.aborted) await queue.handleNext({ signal: stop })
       * }
       * class App extends Bakery {
       *   queue = Cake(connect)
       *   poller = Cake.task(poll, this.queue, Cake.stop)
       * }
       */
      <Args extends unknown[], Out extends Work>(
        work: (...args: NoInfer<ResolvedAll<Args>>) => Out,
        ...ingredients: Args
      ): Running<Out, Args>
      /**
       * Starts background work, such as a queue consumer. The opening does not wait for the work,
       * but the close does.
       *
       * The function may also be the value of another cake, or a method of that value.
       */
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

  /**
   * An ingredient whose value is an `AbortSignal` for the whole bakery. It fires when the opening
   * is given up, when a task fails, or when closing begins. Pass it to a slow recipe, so that a
   * failed start-up does not have to wait for that recipe. Give a task `Cake.stop` instead, which
   * fires at the task's turn.
   *
   * A scope, a product and a nested bakery each have a signal of their own. Do not pass the outer
   * signal to a task in a nested bakery that has a `retry`. That signal does not fire when one
   * attempt fails, so the attempt's rollback would wait for the task for ever.
   *
   * @example
   * keys = Cake((url, signal) => fetch(url, { signal }), this.keysUrl, Cake.signal)
   */
  readonly signal: Cake<AbortSignal>

  /**
   * An ingredient for a `Cake.task`, whose value is an `AbortSignal`. It fires when it is that
   * task's turn to be released, in a rollback too. So the task keeps running while the cakes below
   * it, such as a server that feeds it, shut down.
   *
   * It may only appear among a task's own ingredients, which includes data such as
   * `{ signal: Cake.stop }`. Anywhere else it could deadlock the close, so it is a
   * `DeclarationError`.
   *
   * @example
   * consumer = Cake.task(consume, this.queue, Cake.stop)
   */
  readonly stop: Cake<AbortSignal>

  /**
   * An ingredient that stands for the outermost bakery that is being opened. Pass its value to
   * `health` or `snapshotOf`. A route that does so works the same under `run`, `launch`,
   * `App.layer` and a test's `openIsolated`.
   *
   * A scope is opened separately from its parent, so in a scope `Cake.self` stands for the scope.
   * To probe the parent, take `Cake.self` in the parent.
   *
   * @example
   * ready = Cake((self) => () => health(self), Cake.self)
   */
  readonly self: Cake<Self>

  /**
   * Lets a service that is made once reach the transaction, the user or the id of the request that
   * calls it. The cake's value is a function. Each call returns what the innermost running scope
   * provides with `Cake.provide`.
   *
   * Outside any scope the function returns `default`. With no default it throws a `NotOpenError`
   * that names the cake.
   *
   * **Call the function at each use.** A constructor that calls it once keeps the default for ever.
   * A parent's lazy and keyed cakes are shared too, so their recipes do not see the scope that
   * happens to ask first.
   *
   * A timer or a Promise that nobody awaits may still run after its scope has closed. The function
   * then throws a `NotOpenError`, and never returns the default or another request's value. This
   * protects only calls of the function: code that has stored a result can still use it too late.
   *
   * It needs `AsyncLocalStorage`, and fails the opening on a platform that has none. On Cloudflare
   * Workers, turn on `nodejs_compat`.
   *
   * @example
   * class App extends Bakery {
   *   pool = Cake(createPool)
   *   sql = Cake.ambient<Sql>({ default: this.pool })
   *   orders = Cake(OrderRepository, this.sql) // It calls sql().query(…).
   * }
   */
  ambient<A, E = never, R = never>(options: {
    /**
     * What the function returns outside any scope: a value or a cake. Leave it out if such a call
     * would be a mistake.
     */
    readonly default: CakeRef<A, E, R | Borrowed, unknown>
    /**
     * With `true`, work that outlives its scope still gets the scope's value instead of an error.
     * Use it for a plain value, such as a request's id in a logger.
     */
    readonly outlives?: boolean | undefined
  }): Cake<() => A, Exactly<E>, Exactly<R>>
  ambient<A>(options?: {
    /**
     * What the function returns outside any scope: a value or a cake. Leave it out if such a call
     * would be a mistake.
     */
    readonly default?: A | CakeOf<A>
    /**
     * With `true`, work that outlives its scope still gets the scope's value instead of an error.
     * Use it for a plain value, such as a request's id in a logger.
     */
    readonly outlives?: boolean | undefined
  }): Cake<() => A>

  /**
   * Provides a value to a `Cake.ambient` for as long as this scope's work runs. The field itself
   * has the value of `cake`.
   *
   * A scope's work is the callback of `App.use`, everything behind a web adapter, the `main` of
   * `run`, or the function given to `within`, with all that it calls and awaits. The recipes,
   * hooks, tasks and releases of the cakes below the provider see the value too. If scopes are
   * nested, the innermost scope counts. When a test swaps this field, the swapped value is
   * provided.
   *
   * Opening a scope with `await using` does not put the lines after it inside the scope, so use
   * `within` there. If a scope with a provider closes after success and was never entered, a
   * warning says so, once for its class.
   *
   * @example
   * class PerRequest extends Bakery {
   *   app = Cake.parent(App)
   *   tx = Cake.provide(this.app.sql, Cake.resource(transaction, this.app.pool))
   * }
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

  /**
   * Puts off baking a cake until it is first needed. The value is an async function, which bakes
   * the cake at its first call and gives the same value to every later call. If the baking fails,
   * the call rejects with a `BakeError`, and the next call tries again. The value is released in
   * the place where the field is declared, and calls after the close reject with a `NotOpenError`.
   *
   * Only anonymous cakes are put off, which are those that are not fields. A field that they use is
   * still baked when the bakery opens. The inputs of a lazy nested bakery are checked when it is
   * baked.
   *
   * A close tells the calls that are in flight to stop, since it may be waiting for their caller,
   * and nothing is retried. An Effect gets half a second to finish. It is then interrupted, and the
   * call rejects with a `NotOpenError`. A Promise cannot be interrupted, so the close waits for it.
   * Its value still reaches the caller if it arrives before the cake's turn to be released.
   *
   * A call that is made during the shutdown, such as for a last flush, gets five seconds, or half of
   * `closeTimeout` if that is less. If its Effect takes longer, the call rejects with a
   * `TimeoutError`.
   *
   * @example
   * mailer = Cake.lazy(Cake(connectSmtp, this.settings.smtp)) // const mailer = await app.mailer()
   */
  lazy<A, R = never, Role = never>(
    cake: CakeRef<A, unknown, R, Role>,
  ): Cake<() => Promise<A>, never, R, AutoIn<Role>>

  /**
   * Makes a new value whenever you ask. The cake's value is an async function, which bakes the
   * given cake anew at each call, from the same ingredients, and gives a `Product`. Close the
   * product when you have finished with it. A product that is left open is closed with the bakery.
   *
   * Only anonymous cakes are baked anew, so a field that they use is shared. Failed calls, and
   * calls during or after the close, behave as they do for `Cake.lazy`.
   *
   * @example
   * session = Cake.factory((user: Cake<string>) => Cake(Session, this.db, user))
   * // await using session = await app.session("u42")
   */
  factory<A, R = never, Role = never>(
    cake: CakeRef<A, unknown, R, Role>,
  ): Cake<() => Promise<Product<A>>, never, R, AutoIn<Role>>
  /**
   * For a factory that takes arguments, pass a function that returns the cake. That function is
   * called once, when the field is declared, with a stand-in cake for each parameter. Each
   * parameter has to be a plain one: an argument for a rest parameter or a default is a
   * `DeclarationError`.
   */
  factory<P extends AnyCake[], C extends AnyCake = never>(
    make: (...args: P) => C,
  ): Cake<
    (...args: ResolvedAll<P>) => Promise<Product<ValueOf<C>>>,
    never,
    RequiresOf<C>,
    AutosOf<C>
  >

  /**
   * Keeps one value for each key, such as a pool for each tenant. The cake's value is an async
   * function that takes the key and gives a lease, which is a `Product`. The value of a key is
   * baked at its first lease, and later leases share it. Close each lease when you have finished
   * with it.
   *
   * `make` is called once, when the field is declared, with a stand-in cake for each part of the
   * key. Each parameter has to be a plain one, with no default and no rest. Do not pass a bound
   * function, whose parameters cannot be checked. With no parameter there is a single value, which
   * `renew` can replace while the service runs. Hold a lease for one piece of work only, and pass
   * long-lived services the function itself, or they keep the first value until the service stops.
   *
   * A value with no lease is released according to `idle` and `max`, or else when the bakery
   * closes. If such an early release fails, `onEvent` hears of it, and the bakery's close rejects
   * later with a `CloseError` that lists the first ten failures and counts the rest. Failed calls,
   * and calls during or after the close, behave as they do for `Cake.lazy`.
   *
   * Nothing is baked before the first lease, and `health` does not run the checks inside a keyed
   * value. So wrap the cake in `handMade`, with a `start` and a `check` that take a lease, if a bad
   * value should fail the start-up or the probe.
   *
   * @example
   * pools = Cake.keyed((tenant: Cake<string>) => Cake(connect, tenant), { idle: 60_000 })
   * // await using lease = await app.pools("acme")
   * // await lease.value.query("select 1")
   */
  keyed<P extends AnyCake[], C extends AnyCake = never>(
    make: (...key: P) => C,
    options?: {
      /**
       * How many ms a value may have no lease before it is released. By default there is no limit.
       */
      readonly idle?: number | undefined
      /**
       * How many values without a lease are kept. Beyond that number, the oldest is released. The
       * default is 1,000.
       */
      readonly max?: number | undefined
      /**
       * With `true`, a task that fails inside a value is reported, and only that key is dropped. By
       * default the failure counts for the whole bakery, like that of any task, so `run` stops the
       * service.
       */
      readonly dropFailed?: boolean | undefined
    },
  ): Cake<
    (...key: ResolvedAll<P>) => Promise<Product<ValueOf<C>>>,
    never,
    RequiresOf<C>,
    AutosOf<C>
  >

  /**
   * Chooses between cakes by the value of another cake, and bakes only the chosen branch. The key
   * is a string, a number or a boolean, and the compiler asks for a branch for each of its possible
   * values.
   *
   * Write the branches inside the call. A branch that is a field of the bakery is baked whether or
   * not it is chosen, and so is any field that a branch uses.
   *
   * @example
   * mode = Cake.param<"memory" | "disk">()
   * store = Cake.select(this.mode, { memory: Cake(MemoryStore), disk: Cake(DiskStore, this.path) })
   */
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

  /**
   * Borrows the values of a bakery that is already open. A bakery with such a field is a scope,
   * such as a request's, and the borrowed bakery is its parent. The scope never releases the
   * parent's values. Scopes nest to any depth.
   *
   * The parent is the input of this field's name, if there is one. Otherwise it is the bakery that
   * is provided under Effect, and otherwise the shared bakery of that class or of a subclass. If
   * there is none, the opening fails with a `BakeError` whose `cause` is a `NotOpenError`.
   *
   * A closing parent takes no new scopes, and waits for the open scopes before it releases
   * anything. So put a server in a bakery around the parent, where it stops taking requests first.
   *
   * The compiler accepts a parent that lacks a cake as an input, since the parent may have been
   * opened with `only`. A piece of a cake that was left out then fails the scope. A piece that a
   * plain stand-in object lacks is `undefined`.
   *
   * A scope has its parent's Effect services, also when it is opened with Promises. The services of
   * the scope's caller take precedence.
   *
   * @example
   * class PerRequest extends Bakery {
   *   app = Cake.parent(App)
   *   tx = Cake.resource(transaction, this.app.pool)
   * }
   */
  parent<B extends Declaration>(
    bakery: new () => B,
  ): Cake<Baked<B>, never, ParentId<B>, ParentId<B>>

  /**
   * Provides one Effect service, from a Layer, from a cake that makes a Layer, or from a cake of
   * the service itself. The field's value is the service. You only need this if you use Effect.
   *
   * **Who sees it.** The service reaches the program, child scopes, and the cakes that are declared
   * after it, in a mix too. The types cannot see that order, so an earlier recipe gets the
   * program's own service, or fails. With `concurrency`, later Effects, services, nested bakeries,
   * `handMade` cakes and cakes that bake on demand wait for the service. The option `only` and
   * `App.layers` bake the service for any later function that is not `async`, since that function
   * may return an Effect.
   *
   * **Sharing.** The cakes of one opening share their Layers. The program, a child scope and a
   * nested bakery each build their own, because Effect memoises a Layer by its identity, and
   * sharing would defeat swaps.
   *
   * **Swaps.** An input for this field replaces the Layer wherever that opening meets it, also
   * inside other Layers. A swap may itself be built on the real Layer, and any Layer that is first
   * built for the swap keeps the real one. Swapping works through Effect's memo map, which has
   * these limits:
   *
   * - If Effect does not memoise the Layer, other Layers get the real one. That is so when its last
   *   step is `succeed`, `mock`, `fresh`, `unwrap`, `flatMap`, `tap`, `withSpan`, `orDie` or a
   *   `catch`. Wrap the Layer in `Layer.suspend`.
   * - If the Layer is met under `Layer.fresh` or `local: true`, the real one is built there. Remove
   *   that call or option.
   * - If a recipe makes the Layer, as in `Cake(makeDb, this.dsn)`, other Layers that make their own
   *   get the real one. Let those Layers require the service instead.
   * - If the Layer has other keys that the swap lacks, other Layers fail with "Service not found".
   *   Swap in a Layer that has all the keys.
   * - If the swap is a cake that is not baked yet, the opening fails with a `BakeError`. If it is a
   *   `Cake.wrap` that is not baked yet, other Layers get the real one. In both cases, declare this
   *   field above those Layers.
   *
   * @example
   * db = Cake.service(Db, DbLive)
   * users = Cake.service(Users, UsersLive)
   */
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

  /**
   * Builds an Effect Layer, and provides all that the Layer has, loggers and tracers included. The
   * field's value is the Layer's Context. Order, sharing and swaps work as they do for
   * `Cake.service`.
   *
   * Services start one after another, also with `concurrency`. To start several together, pass
   * `Layer.mergeAll(…)` to one `Cake.layer`.
   *
   * @example
   * logger = Cake.layer(Logger.layer([Logger.consoleJson]))
   */
  layer<I, E = never, R = never, CakeE = never, CakeR = never>(
    from: Layer.Layer<I, E, R> | CakeRef<Layer.Layer<I, E, R>, CakeE, CakeR, unknown>,
  ): Cake<
    Context.Context<I>,
    Exactly<E | CakeE>,
    Exactly<Exclude<R, Scope.Scope> | CakeR>,
    { provides: I }
  >

  /**
   * Decorates a cake instead of replacing it. Use it as an input or as an override in a subclass.
   * The original cake is still baked and released, and its dependents get what `wrapper` returns.
   * The wrapper may be async.
   *
   * An override cannot read its own name, so TypeScript refuses `override db = Cake(spy, this.db)`.
   * Write `override db = Cake.wrap(spy)`. Annotate the field as `Base["db"]` to keep the original's
   * Effect errors, requirements and service.
   *
   * @example
   * await App.openIsolated({ host: Cake.wrap((real) => `staging.${real}`) })
   */
  wrap<A>(wrapper: Wrapper<NoInfer<A>>): Override<A> & Cake<A>
  /**
   * Decorates a cake instead of replacing it. As an override with no stated type, it has the type
   * of the wrapper's parameter.
   */
  wrap<A, Input = never>(
    wrapper: [Input] extends [never] ? Wrapper<A> : Wrapper<NoInfer<Input>>,
  ): [Input] extends [never] ? Cake<A> : Override<Input>

  /**
   * Swaps cakes inside a nested bakery. Pass it as the input for the field that opens that bakery.
   * The other cakes of the nested bakery are baked as usual, and get the swapped values.
   *
   * @example
   * await App.openIsolated({ auth: Cake.nested({ token: "a fake" }) })
   */
  nested<A, Seen = {}>(inputs: InputsInside<A, Seen>): Override<A>
}

type BranchName<Key> = `${Extract<ValueOf<Key>, string | number | boolean>}`

/**
 * Declares how one part of an application is made. A cake has a recipe, such as a function or a
 * class, and ingredients, which are the recipe's arguments. An ingredient that is a cake is
 * replaced by its value. Nothing runs until a bakery opens and bakes its cakes.
 *
 * In a field's initialiser, `this.port` is a cake and not yet a number. So compute inside a recipe,
 * as in `Cake((port) => port + 1, this.port)`. A cake that is not a field is anonymous. It is baked
 * once, before the first cake that uses it.
 *
 * When the bakery closes, it calls `Symbol.asyncDispose`, or else `Symbol.dispose`, once on each
 * value that its recipes have made. It leaves alone inputs, pieces, the cakes of other open
 * bakeries, the process's streams, and an ingredient that a recipe hands back or inherits from. An
 * Effect that adds a finalizer is responsible for its own release. For any other way to release a
 * value, use `handMade` or `Cake.resource`.
 *
 * Write `Cake(connect)`, and not `Cake(connect())`. The second form connects even if the cake is
 * never baked, and then leaks. If a recipe throws, the bakery cannot release what the recipe had
 * acquired by then, so give each resource a cake of its own.
 *
 * @category Cakes
 *
 * @example
 * class App extends Bakery {
 *   dsn = Cake.param<string>()
 *   db = Cake(connect, this.dsn)
 *   users = Cake(UserRepository, this.db)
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

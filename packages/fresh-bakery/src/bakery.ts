import {
  type Baked,
  Bakery as EffectBakery,
  NotOpenError,
  type Options,
  within,
} from "@fresh-bakery/core"
import {
  type BakeryClass,
  type CheckedInputs,
  type CheckedOptions,
  type Declaration,
  Handle,
  nameOf,
  type NeedsNoInputs,
  optionsOf,
  readFields,
  View,
} from "@fresh-bakery/core/internal"
import { openShared, Shared } from "./shared.ts"
import type { CloseOptions, Openable, Opened } from "./types.ts"
import { Visit } from "./visit.ts"

/**
 * The base class of an application, or of a part of one. Each field of a subclass is a `Cake`,
 * which says how one value is made. Opening the bakery bakes the cakes in the order written, and
 * closing it releases them in reverse.
 *
 * Each value is released exactly once, and not before the cakes that depend on it have been
 * released, unless a deadline has passed. A bakery that is never closed is never released. Recipes
 * and releases run in their caller's `AsyncLocalStorage` context, and also work under fake timers.
 *
 * **Fields.** The initialisers run anew for each opening, so `Cake([])` is a new array each time.
 * `private` and `protected` fields are baked too, and a `#private` field is an anonymous cake. A
 * field that is not a cake is plain data, which nothing can override. A field cannot be named
 * `close` or `then`.
 *
 * **Subclasses.** `override db = Cake(FakeDb)` replaces the cake for the inherited cakes that use
 * it too. To build on the inherited cake, use `Cake.wrap`. Each subclass has a separate shared
 * bakery.
 *
 * @category Bakeries
 *
 * @example
 * class App extends Bakery {
 *   dsn = Cake.param<string>()
 *   db = Cake(connect, this.dsn)
 * }
 * await using app = await App.open({ dsn })
 * await app.db.query("select 1")
 */
export class Bakery extends EffectBakery {
  /**
   * Opens the shared bakery of this class, and gives its values as an `Opened` object. The `Inputs`
   * fill parameters and swap cakes, and the `Options` set deadlines and listeners. For a request or
   * a test, use `App.use` or `App.openIsolated` instead.
   *
   * A class has one shared bakery. If it is open already, this call joins it as another visitor,
   * and the last visitor to leave closes it. An open bakery takes no inputs, and rejects them with
   * an `AlreadyOpenError`. It also keeps its first options, apart from `signal`, `closeTimeout` and
   * `closeWithin`, which belong to each visitor. A call during a close waits for the close, and
   * then opens the bakery anew.
   *
   * The call rejects in these cases:
   *
   * - If the inputs are wrong or the cakes form a cycle, nothing is baked. The error is an
   *   `InputError` or a `CycleError`.
   * - If a recipe fails, the opening rolls back, and the error is a `BakeError`. An Effect's typed
   *   failure is that error's `cause`.
   * - If the option `signal` aborts, the opening rolls back, and the error is the signal's reason.
   * - If the bakery is closed while it is opening, it rolls back, and the error is a
   *   `NotOpenError`.
   *
   * To roll back, the bakery fires `Cake.signal`, interrupts Effects, waits for the recipes that
   * are still running, and releases everything with a failed outcome. A recipe that awaits the
   * `open` or the `close` of its own bakery therefore waits for ever, unless there is a deadline.
   *
   * The call does not compile while a recipe needs an Effect service that the bakery does not
   * provide.
   *
   * @example
   * await using app = await App.open({ dsn }, { timeout: 30_000 })
   */
  static open<B extends Declaration>(this: Openable<B> & NeedsNoInputs<B>): Promise<Opened<B>>
  static open<
    B extends Declaration,
    Only extends keyof B & string = keyof B & string,
    Seen = {},
    Chosen = {},
  >(
    this: Openable<B>,
    inputs: CheckedInputs<B, Seen>,
    options?: CheckedOptions<Only, Chosen>,
  ): Promise<Opened<B, Only>>
  static open(this: BakeryClass, inputs?: unknown, options?: Options): Promise<unknown> {
    return openShared(this, inputs, options)
  }

  /**
   * Opens a separate copy of the bakery, which is shared with nobody. Use it for a request, a
   * tenant, or tests that run in parallel. It takes the same arguments as `App.open`, and fails in
   * the same ways.
   *
   * `App.current`, `health(App)` and `Cake.parent(App)` do not find an isolated bakery by its
   * class, so pass them the opened object instead.
   *
   * @example
   * await using app = await App.openIsolated({ db: Cake(FakeDb) })
   */
  static openIsolated<B extends Declaration>(
    this: Openable<B> & NeedsNoInputs<B>,
  ): Promise<Opened<B>>
  static openIsolated<
    B extends Declaration,
    Only extends keyof B & string = keyof B & string,
    Seen = {},
    Chosen = {},
  >(
    this: Openable<B>,
    inputs: CheckedInputs<B, Seen>,
    options?: CheckedOptions<Only, Chosen>,
  ): Promise<Opened<B, Only>>
  static openIsolated(this: BakeryClass, inputs?: unknown, options?: Options): Promise<unknown> {
    return openIsolated(this, inputs, options)
  }

  /**
   * Opens a separate copy of the bakery, runs `work` with its values, closes it, and gives the
   * result of `work`. Use it for a job, a message or a transaction. The work runs inside the scope,
   * so it sees the values of `Cake.provide`.
   *
   * If `work` throws, the releases see that failure and can roll back, and the error is then thrown
   * on. If a release fails, the call rejects with a `CloseError`, whose `cause` is the error of
   * `work` if there was one.
   *
   * @example
   * const order = await PerRequest.use({ userId }, ({ orders }) => orders.add(item))
   */
  static use<
    B extends Declaration,
    Result,
    Only extends keyof B & string = keyof B & string,
    Seen = {},
    Chosen = {},
  >(
    this: Openable<B>,
    inputs: CheckedInputs<B, Seen>,
    work: (bakery: Baked<B, NoInfer<Only>>) => Result,
    options?: CheckedOptions<Only, Chosen>,
  ): Promise<Awaited<Result>>
  static async use(
    this: BakeryClass,
    inputs: unknown,
    work: (bakery: never) => unknown,
    options?: Options,
  ): Promise<unknown> {
    const opened = await openIsolated(this, inputs, options)
    let failure: { cause: unknown } | undefined
    try {
      // A query builder only starts when it is awaited, and that has to be inside the scope too.
      return await within(opened, () => Promise.resolve(work(opened as never)))
    } catch (cause) {
      failure = { cause }
      throw cause
    } finally {
      await opened.close({ failure })
    }
  }

  /**
   * Joins the shared bakery as another visitor, without stating its parameters again. The bakery
   * stays open until this visitor has closed too. If the bakery is still opening, the call waits
   * for it. If it is closed or closing, the call rejects with a `NotOpenError`.
   */
  static join<B extends Declaration>(this: new () => B): Promise<Opened<B>>
  static async join(this: BakeryClass): Promise<unknown> {
    const shared = Shared.of(this)
    if (shared === undefined || shared.closing !== undefined) throw notOpen(this, "join")
    return shared.visit()
  }

  /**
   * Returns the values of the shared bakery, from anywhere in the program. It does not count as a
   * visit, so it does not keep the bakery open.
   *
   * It throws a `NotOpenError` if the bakery is closed or still opening, so give a recipe what it
   * needs as an ingredient. It does not find the scope of a request. Use `Cake.ambient` for that.
   */
  static current<B extends Declaration>(this: new () => B): Baked<B>
  static current(this: BakeryClass): unknown {
    const state = Shared.of(this)?.state
    if (state !== undefined) return View.of(state)
    if (Shared.of(this) === undefined) throw notOpen(this, "current")
    throw new NotOpenError(
      nameOf(this),
      "it is still opening. Give a recipe what it needs as an ingredient.",
    )
  }

  /**
   * Ends the latest visit to the shared bakery, as if that visitor had called `close`. The bakery
   * closes if no other visitor is left. The call does nothing if the bakery is closed already.
   *
   * Under `run`, it stops the process as a signal does. With `{ failure }`, the exit code is 1.
   */
  static close(options?: CloseOptions): Promise<void> {
    return Shared.of(this)?.leave(options) ?? Promise.resolve()
  }
}

export function openIsolated(
  bakery: BakeryClass,
  inputs: unknown,
  options?: Options,
): Promise<Visit> {
  try {
    const handle = new Handle(bakery, inputs, optionsOf(bakery, options))
    return handle.open((state) => new Visit(state, handle))
  } catch (error) {
    return Promise.reject(error)
  }
}

function notOpen(bakery: BakeryClass, method: string): NotOpenError {
  const name = nameOf(bakery)
  if (method === "current" && isScope(bakery)) {
    const remedy =
      "it is a scope, and current() does not find the scope of a request. To reach that from a service " +
      "that is made once, declare a Cake.ambient in the parent, and a Cake.provide in the scope."
    return new NotOpenError(name, remedy)
  }
  return new NotOpenError(name, `await ${name}.open() before you call ${name}.${method}().`)
}

function isScope(bakery: BakeryClass): boolean {
  try {
    return readFields(bakery).recipes.some(({ kind }) => kind.isBorrowed)
  } catch {
    // If the class has a mistake, opening it will report that.
    return false
  }
}

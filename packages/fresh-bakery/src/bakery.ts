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
 * An application as a class: each field is a cake that says how one part is made.
 * Opening it bakes them, and closing it releases them in reverse.
 *
 * @example
 * class App extends Bakery {
 *   dsn = Cake.param<string>()
 *   db = Cake(connect, this.dsn)
 * }
 * await using app = await App.open({ dsn })
 */
export class Bakery extends EffectBakery {
  /**
   * Opens the one shared bakery of this class, or joins it as another visitor.
   * Inputs fill parameters and override cakes. One that is open already takes none.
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

  /** An opening of its own, shared with nobody: for requests, tenants and parallel tests. */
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

  /** Opens isolated, runs `work` inside the scope, closes with its outcome, and returns its result. */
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

  /** Joins the shared bakery as another visitor, without stating its parameters again. */
  static join<B extends Declaration>(this: new () => B): Promise<Opened<B>>
  static async join(this: BakeryClass): Promise<unknown> {
    const shared = Shared.of(this)
    if (shared === undefined || shared.closing !== undefined) throw notOpen(this, "join")
    return shared.visit()
  }

  /** The values of the shared bakery, from anywhere. It does not count as a visit. */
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

  /** The latest visitor of the shared bakery leaves. It does nothing when that is closed. */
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
    // A mistake in the class is for its opening to report.
    return false
  }
}

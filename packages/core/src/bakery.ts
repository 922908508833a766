import type * as Context from "effect/Context"
import { Declaration } from "./declare/fields.ts"
import { mix } from "./declare/mix.ts"
import type { BakeryClass } from "./declare/recipe.ts"
import { bakeryLayer } from "./layer/bakery-layer.ts"
import { serviceOf } from "./layer/keys.ts"
import { separateLayers } from "./layer/separate-layers.ts"
import type { Options, StaticOptions } from "./opening/options.ts"
import { graphOf } from "./plan/graph.ts"
import type { Graph } from "./report/graph.ts"
import type { Baked, Names, NeedsNoInputs } from "./types/bakery.ts"
import type { ValueOf } from "./types/cake.ts"
import type { BakeryId, CakeId } from "./types/ids.ts"
import type { Checked, CheckedOptions, Inputs } from "./types/inputs.ts"
import type { BakeryLayer, CakeLayers, LayerInputs } from "./types/layer.ts"
import type { Compatible, MixedBakery, WithBase } from "./types/mix.ts"

/**
 * The base class of an application that runs under Effect. Each field of a subclass is a cake,
 * which says how one part is made, and `App.layer` turns the class into a Layer.
 *
 * The `Bakery` of the package `fresh-bakery` extends this class with the calls that return
 * Promises, such as `App.open`. Fields, subclasses and inputs work in the same way in both.
 */
export class Bakery extends Declaration {
  /**
   * The default `Options` of each opening of this class. An option that is passed to a call takes
   * precedence.
   *
   * Annotate the field as `Options`. Otherwise TypeScript infers its keys, and a subclass cannot
   * set different ones.
   *
   * @example
   * class App extends Bakery {
   *   static override options: Options = { timeout: 30_000 }
   * }
   */
  declare static options?: StaticOptions

  /**
   * Turns the bakery into an Effect Layer. The Layer provides `App.service(name)` for each cake,
   * `App.service()` for all of them, and the services of its `Cake.service` and `Cake.layer` cakes.
   * Each build of the Layer is a separate opening, and an interrupted build rolls back. A
   * subclass's Layer also satisfies the keys of its base, and a mix's Layer satisfies the keys of
   * its parts.
   *
   * Recipes see the caller's Clock, logger, tracer and ConfigProvider. `Effect.runSync` works if no
   * recipe waits.
   *
   * **Errors.** An Effect recipe's typed failure stays itself. A throw, a rejection or a defect
   * becomes a `BakeError`. A failed release, wrong inputs and a cycle are defects.
   *
   * **Requirements.** The Layer requires what its recipes require, apart from `Scope` and the
   * services that the bakery provides. A swap adds its own errors and requirements, and removes
   * none.
   *
   * **Closing.** The close waits for child scopes, so it first interrupts the fibers that would
   * hold a scope for ever. Those are the program's child fibers, and the fibers that the program or
   * one of the bakery's Layers has forked with `forkScoped`. It waits for the scope of a detached
   * fiber, of a fiber in a `FiberSet`, and of a request that a server is answering.
   *
   * A program under a scope's Layer gets the scope's cakes as services, but a `Cake.ambient` still
   * gives its default there. To run code inside the scope, pass the value of `PerRequest.service()`
   * to `within`.
   *
   * @example
   * await Effect.runPromise(Effect.provide(program, App.layer({ dsn })))
   */
  static layer<B extends Declaration>(this: (new () => B) & NeedsNoInputs<B>): BakeryLayer<B>
  static layer<
    B extends Declaration,
    Given,
    Only extends keyof B & string = keyof B & string,
    Seen = {},
    Chosen = {},
  >(
    this: new () => B,
    inputs: LayerInputs<B, Given, Seen>,
    options?: CheckedOptions<Only, Chosen>,
  ): BakeryLayer<B, Given, Only>
  static layer(this: BakeryClass, inputs?: unknown, options?: Options): unknown {
    return bakeryLayer(this, inputs, options)
  }

  /**
   * Gives one Effect Layer for each cake, with the cake's ingredients already provided. Use it to
   * take single cakes into a program that is wired with Layers. Layers that are built together
   * share their ingredients.
   *
   * Merged, the Layers give the same values as `App.layer`, and release dependents first. But only
   * `App.layer` keeps the order written and provides `App.service()`.
   *
   * A failed task or release is the outcome of all later releases of these Layers. A cake's
   * `Cake.signal` fires once no build wants that cake any more. It also fires if a task that uses
   * the cake has not ended a second after the task's own Layer began to close.
   *
   * @example
   * const { users } = App.layers({ dsn })
   * program.pipe(Effect.provide(users))
   */
  static layers<B extends Declaration>(this: (new () => B) & NeedsNoInputs<B>): CakeLayers<B>
  static layers<B extends Declaration, Given, Seen = {}>(
    this: new () => B,
    inputs: LayerInputs<B, Given, Seen>,
  ): CakeLayers<B, Given>
  static layers(this: BakeryClass, inputs?: unknown): unknown {
    return separateLayers(this, inputs)
  }

  /**
   * `App.service()` is the Effect key of all the bakery's values as one object. `App.layer`
   * provides it.
   */
  static service<B extends Declaration>(
    this: abstract new () => B,
  ): Context.Key<BakeryId<B>, Baked<B>>
  /**
   * `App.service(name)` is the Effect key of one cake's value. `App.layer` and `App.layers` provide
   * it.
   *
   * @example
   * const db = yield* App.service("db")
   */
  static service<B extends Declaration, Name extends Names<B>>(
    this: abstract new () => B,
    name: Name,
  ): Context.Key<CakeId<B, Name>, ValueOf<B[Name]>>
  static service(this: abstract new () => object, name?: string): unknown {
    return serviceOf(this as BakeryClass, name)
  }

  /**
   * Returns the bakery's fields, their kinds and their dependencies as a `Graph` of plain data,
   * with its nested bakeries. It bakes nothing and needs no parameters. Pass inputs to see the
   * graph with those swaps. It throws a `CycleError` if the cakes form a cycle.
   *
   * @example
   * console.log(toMermaid(App.graph()))
   */
  static graph<B extends Declaration, Seen = {}>(
    this: new () => B,
    inputs?: Checked<B, Partial<Inputs<B, unknown>>, Seen>,
  ): Graph {
    return graphOf(this, inputs)
  }

  /**
   * Merges several bakeries into one class, so that an application can be written as modules. If
   * you call it on a subclass, that subclass is the first part.
   *
   * A cake in one part fills the parameter or the default of the same name in another part,
   * whatever the order of the parts. If several parts have a cake of one name, the last cake wins
   * for all of them, even if the fields are `private`. A `Cake.many` adds to the list of its name
   * instead. A type mismatch between the parts is a compile error.
   *
   * @example
   * class App extends Bakery.mix(Storage, Web) {}
   */
  static mix<Base extends abstract new () => Declaration, Parts extends readonly Declaration[]>(
    this: Base & Compatible<WithBase<Base, Parts>>,
    ...parts: { [K in keyof Parts]: new () => Parts[K] }
  ): MixedBakery<Base, WithBase<Base, Parts>>
  static mix(this: abstract new () => object, ...parts: BakeryClass[]): unknown {
    return mix(this as BakeryClass, parts)
  }
}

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
 * An application as a class: each field is a cake that says how one part is made.
 * This is the Effect side. The `Bakery` of `fresh-bakery` extends it with `open` and `close`.
 */
export class Bakery extends Declaration {
  /** The options of each opening of this class. Those of a call take precedence. */
  declare static options?: StaticOptions

  /**
   * The bakery as a Layer that provides `App.service(name)` for each cake, `App.service()`, and
   * the keys of its `Cake.service` cakes. Each build is an opening of its own.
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

  /** One Layer per cake, each with its ingredients provided. Built together, they share them. */
  static layers<B extends Declaration>(this: (new () => B) & NeedsNoInputs<B>): CakeLayers<B>
  static layers<B extends Declaration, Given, Seen = {}>(
    this: new () => B,
    inputs: LayerInputs<B, Given, Seen>,
  ): CakeLayers<B, Given>
  static layers(this: BakeryClass, inputs?: unknown): unknown {
    return separateLayers(this, inputs)
  }

  /** The Context key of all the cakes as one object. */
  static service<B extends Declaration>(
    this: abstract new () => B,
  ): Context.Key<BakeryId<B>, Baked<B>>
  /** The Context key of one cake: `yield* App.service("db")`. */
  static service<B extends Declaration, Name extends Names<B>>(
    this: abstract new () => B,
    name: Name,
  ): Context.Key<CakeId<B, Name>, ValueOf<B[Name]>>
  static service(this: abstract new () => object, name?: string): unknown {
    return serviceOf(this as BakeryClass, name)
  }

  /** The cakes and what each needs, as plain data. It bakes nothing and needs no parameters. */
  static graph<B extends Declaration, Seen = {}>(
    this: new () => B,
    inputs?: Checked<B, Partial<Inputs<B, unknown>>, Seen>,
  ): Graph {
    return graphOf(this, inputs)
  }

  /**
   * Merges bakeries into one class. A parameter of one is filled by the cake of that name in
   * another, in any order. Of several cakes with one name, the last wins for everyone.
   */
  static mix<Base extends abstract new () => Declaration, Parts extends readonly Declaration[]>(
    this: Base & Compatible<WithBase<Base, Parts>>,
    ...parts: { [K in keyof Parts]: new () => Parts[K] }
  ): MixedBakery<Base, WithBase<Base, Parts>>
  static mix(this: abstract new () => object, ...parts: BakeryClass[]): unknown {
    return mix(this as BakeryClass, parts)
  }
}

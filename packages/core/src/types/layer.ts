import type * as Layer from "effect/Layer"
import type { BakeError } from "../report/errors.ts"
import type { WiredWith } from "./auto.ts"
import type {
  BakeryError,
  BakeryRequires,
  Inherited,
  Names,
  PartsOf,
  ProvidedBy,
  ServicesFor,
} from "./bakery.ts"
import type { Capture, ErrorOf, RequiresOf, RoleOf } from "./cake.ts"
import type { BakeryId, CakeId, ParentId } from "./ids.ts"
import type { Checked, Inputs, LayersIn } from "./inputs.ts"

/** The keys of a bakery's cakes `Only`. For a mix, it also has their keys as cakes of each part. */
type CakeIds<B, Only> = B extends unknown
  ? | { [K in Only & Names<B>]: CakeId<B, K> | ProvidedBy<B[K]> }[Only & Names<B>]
    | ([PartsOf<B>] extends [never] ? never : CakeIds<PartsOf<B>, Only>)
  : never

type BakeryIds<B> = B extends unknown
  ? BakeryId<B> | ([PartsOf<B>] extends [never] ? never : BakeryIds<PartsOf<B>>)
  : never

/** The parents that the inputs pass, and that therefore need no layer. */
type PassedParents<B, Given> = {
  [K in keyof Given & Names<B>]: Extract<RoleOf<B[K]>, ParentId<never>>
}[keyof Given & Names<B>]

/**
 * The inputs of a Layer. `Given` captures their type, since a cake among them may add errors or
 * requirements.
 */
export type LayerInputs<B, Given, Seen> = Checked<
  B,
  Inputs<B, unknown> & WiredWith<B, Seen>,
  Seen
> &
  Capture<Given>

type LayerError<B, Given> =
  | BakeError
  | BakeryError<B>
  | ErrorOf<Given[keyof Given] | LayersIn<B, Given>>

type LayerRequires<B, Given> =
  | Exclude<BakeryRequires<B>, PassedParents<B, Given>>
  | RequiresOf<LayersIn<B, Given>>
  | {
      [K in keyof Given & Names<B>]: Exclude<RequiresOf<Given[K]>, ServicesFor<B, K>>
    }[keyof Given & Names<B>]

/** What the bakery `B` provides when it is limited to the cakes `Only`. */
type Provides<B, Only> = CakeIds<B, Only> | ([Names<B>] extends [Only] ? BakeryIds<B> : never)

/** The services of an open bakery: its own, and those of its parents. */
export type Services<B, Only> = Provides<B, Only> | Inherited<B>

/**
 * The type that `App.layer` returns for the bakery `B`, with the inputs `Given` and limited to the
 * cakes `Only`.
 *
 * @category Effect
 */
export type BakeryLayer<B, Given = {}, Only = keyof B> = Layer.Layer<
  Provides<B, Only>,
  LayerError<B, Given>,
  LayerRequires<B, Given>
>

/**
 * The type that `App.layers` returns: an object with one Layer for each cake of the bakery `B`.
 *
 * @category Effect
 */
export type CakeLayers<B, Given = {}> = {
  readonly [K in Names<B>]: Layer.Layer<
    CakeIds<B, K>,
    LayerError<B, Given>,
    LayerRequires<B, Given>
  >
}

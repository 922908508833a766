export { Bakery } from "./bakery.ts"
export type { Options } from "./baking/options.ts"
export { Cake, handMade, type Param, type ParentCake, type ServiceCake } from "./cake.ts"
export { isCake } from "./declaring/constructors.ts"
export { enter, type Failure } from "./declaring/recipe.ts"
export {
  AlreadyOpenError,
  BakeError,
  type CakeFailure,
  CloseError,
  CycleError,
  DeclarationError,
  InputError,
  NotOpenError,
} from "./reporting/errors.ts"
export type { BakeryEvent } from "./reporting/events.ts"
export type { Graph } from "./reporting/graph.ts"
export { logEvents } from "./reporting/log-events.ts"
export { toMermaid } from "./reporting/mermaid.ts"
export { formatTimeline } from "./reporting/timeline.ts"
export type { Baked, BakeryId, CakeId, Inputs, Override, ParentId } from "./types/bakery.ts"
export type { CakeRef, Product, Resource } from "./types/cake.ts"
export type { BakeryLayer, CakeLayers } from "./types/layer.ts"
export type { Mixed, MixedBakery } from "./types/mix.ts"

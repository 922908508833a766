/**
 * The library without its Promise calls, for programs that use Effect throughout.
 *
 * @module
 */

export { Bakery } from "./bakery.ts"
export { launch } from "./launch.ts"
export { type Health, health, type HealthOptions } from "./promises/health.ts"
export { type BakeryRuntime, runtimeOf } from "./promises/runtime-of.ts"
export { drop, renew } from "./promises/renew.ts"
export type { Self } from "./values/self.ts"
export { within } from "./promises/within.ts"
export type { Options } from "./opening/options.ts"
export { Cake, type ListCake, type Param, type ParentCake, type ServiceCake } from "./cake.ts"
export { handMade } from "./hand-made.ts"
export { isCake } from "./declare/cake-proxy.ts"
export { enter, type Failure } from "./declare/recipe.ts"
export {
  AlreadyOpenError,
  BakeError,
  type CakeFailure,
  CloseError,
  CycleError,
  DeclarationError,
  InputError,
  NotOpenError,
} from "./report/errors.ts"
export type { BakeryEvent } from "./report/events.ts"
export type { Graph } from "./report/graph.ts"
export { logEvents } from "./report/events.ts"
export { toMermaid } from "./report/mermaid.ts"
export { formatTimeline } from "./report/timeline.ts"
export type { Auto, AutoIn } from "./types/auto.ts"
export type { Baked } from "./types/bakery.ts"
export type { BakeryId, CakeId, ParentId } from "./types/ids.ts"
export type { CakeRef, Product, Resource, Use } from "./types/cake.ts"
export type { Inputs, Override } from "./types/inputs.ts"
// The declaration file of a generic helper has to be able to name these.
export type {
  CakesIn,
  CakesInMember,
  ErrorOf,
  FailsWith,
  Needs,
  RequiresOf,
  Resolved,
  RoleOf,
  Settled,
  ValueOf,
} from "./types/cake.ts"
export type { BakeryLayer, CakeLayers } from "./types/layer.ts"
export type { Mixed, MixedBakery } from "./types/mix.ts"
export { snapshotOf } from "./snapshot/snapshot-of.ts"
export type { CakeSnapshot, Snapshot } from "./report/snapshot.ts"

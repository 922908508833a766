/**
 * Declares an application as a class, opens it, and closes it in order.
 *
 * @module
 */

export {
  AlreadyOpenError,
  BakeError,
  Cake,
  CloseError,
  CycleError,
  DeclarationError,
  drop,
  enter,
  formatTimeline,
  handMade,
  health,
  InputError,
  isCake,
  launch,
  logEvents,
  NotOpenError,
  renew,
  snapshotOf,
  toMermaid,
  within,
} from "@fresh-bakery/core"
export type * from "@fresh-bakery/core"
export { bake } from "./bake.ts"
export { Bakery } from "./bakery.ts"
export { openOnce } from "./once.ts"
export { runtimeOf } from "./runtime-of.ts"
export type { CloseOptions, Opened } from "./types.ts"

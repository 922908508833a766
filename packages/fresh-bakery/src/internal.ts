// What the sibling packages build on. It is not public, and may change in any release.
export type {
  Checked,
  CheckedInputs,
  CheckedOptions,
  Declaration,
  NeedsNoInputs,
} from "@fresh-bakery/core/internal"
export { type Enter, entranceOf } from "@fresh-bakery/core/internal"
export { openIsolated } from "./bakery.ts"
export { endOf, openShared, Shared } from "./shared.ts"
export type { Openable } from "./types.ts"
export { Visit } from "./visit.ts"

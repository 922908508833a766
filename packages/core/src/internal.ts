// What the sibling packages build on. It is not public, and may change in any release.
export { type Declaration, nameOf, readFields } from "./declare/fields.ts"
export type { BakeryClass } from "./declare/recipe.ts"
export { isPromise } from "./declare/values.ts"
export { type Callable, isConstructor } from "./declare/call-or-new.ts"
export {
  closedBeforeMock,
  showAt,
  type Shown,
  shownAt,
  type OpenSwap,
  swapsIn,
} from "./promises/open-swaps.ts"
export { optionsOf } from "./layer/bakery-layer.ts"
export { longestTimer } from "./lifetime/fibers.ts"
export { areCloseOptions, failureOf, outcomeOf, thrownIn } from "./lifetime/outcome.ts"
export { isCleanStop } from "./lifetime/clean-stop.ts"
export { passesOutcome, productOf } from "./values/disposal.ts"
export { share, withdraw } from "./values/shared-parents.ts"
export { View, type ViewState } from "./values/view.ts"
export { entranceOf } from "./promises/within.ts"
export type { Enter } from "./values/async-context.ts"
export { Handle } from "./promises/handle.ts"
export { Store, type Stored } from "./promises/store.ts"
export { reasonOf, timedOut } from "./report/errors.ts"
export { framesOf, listNames, oldestOfEachClass, shorten } from "./report/text.ts"
export type { Wired } from "./types/auto.ts"
export type { BakeryRequires, NeedsNoInputs, NotOpening } from "./types/bakery.ts"
export type { Capture } from "./types/cake.ts"
export type { AnyName, Checked, CheckedInputs, CheckedOptions } from "./types/inputs.ts"
export type { LayerInputs, Services } from "./types/layer.ts"
export { snapshotOfClass, snapshotOfOpening } from "./snapshot/snapshot-of.ts"
export type { Target } from "./promises/target.ts"

import type * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"
import type { Outcome, Plan, Step } from "../graph/step.ts"
import type { Alarm } from "./alarm.ts"
import type { Journal } from "./journal.ts"
import type { Options } from "./options.ts"
import type { Readout } from "./view.ts"

/** An opening, as the code that bakes and releases one step sees it. */
export interface Host {
  readonly plan: Plan
  readonly options: Options
  readonly journal: Journal
  readonly alarm: Alarm
  /** The opening that this one is part of. */
  readonly outer: Host | undefined
  readonly signal: AbortSignal
  readonly closeTimeout: number | undefined
  /** Private to the opening, so that a Layer built for it is built on its swaps. */
  readonly memoMap: Layer.MemoMap
  /** The values, once it is open. */
  readonly readout: Readout
  readonly isOpening: boolean

  /** Bakes the plan. On a failure it rolls back, then fails with the cause as it was. */
  open(): Effect.Effect<void, unknown>
  /** Releases all that is baked, once. What goes wrong is left in the journal. */
  close(outcome: Outcome): Effect.Effect<void>
  /** What a user of Promises gets when `open` has failed. */
  explain(cause: Cause.Cause<unknown>): unknown

  contextOf(step: Step): Context.Context<never>
  /** Gives the opening up, because a step failed. */
  fail(step: Step, cause: Cause.Cause<unknown>): void
  /** An opening for a plan inside a step. One that is `onDemand` keeps its failures to itself. */
  inside(step: Step, plan: Plan, alarm: Alarm, onDemand: boolean): Host
}

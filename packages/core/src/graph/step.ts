import type * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type { BakeryClass, Lifecycle, Recipe } from "../declaring/recipe.ts"
import type { CakeFailure } from "../reporting/errors.ts"

/** A step, data that holds steps, or a plain value. `valueOf` gives what the recipe gets. */
export type Argument = unknown

/** How a bakery is closing: after success, or after which failure. */
export type Outcome = Exit.Exit<unknown, unknown>

/** Releases a step and reports what goes wrong. It returns an Effect if that takes time. */
export type Release = (outcome: Outcome) => Effect.Effect<void> | undefined

type Phase = "new" | "visiting" | "placed" | "baked"

/** The cake that made an opening fail, and the cakes that failed after it. */
export interface Culprit {
  readonly cake: string
  readonly others: CakeFailure[]
}

const none: readonly never[] = []

/** One cake in one opening. Cakes are immutable and may be shared, so all state lives here. */
export class Step {
  recipe: Recipe
  /** The field's name. An anonymous step goes by that of the first field to use it. */
  readonly name: string
  readonly named: boolean
  /** Whether an input took the place of the declared cake. */
  replaced = false
  phase: Phase = "new"

  source: Argument = undefined
  args: readonly Argument[] = none
  /** What must be baked before this step, and released after it. */
  needs: readonly Step[] = none
  /** What `handMade` added, innermost first. */
  lifecycles: readonly Lifecycle[] = none
  /** Plans what this step opens inside itself: a nested bakery, or one of its deferred cakes. */
  inner: ((branch?: number) => Plan) | undefined = undefined
  /** The latest `Cake.service` before this step. */
  service: Step | undefined = undefined

  /** How many of `needs` the pass that is under way has dealt with. */
  cursor = 0

  value: unknown = undefined
  release: Release | undefined = undefined
  /** False once a `handMade` release has taken the place of its disposal. */
  disposes = true
  /** For a `Cake.service`: the services that later recipes see. */
  context: Context.Context<never> | undefined = undefined
  /** Set when the failure of this step is that of a cake in the plan that it opened. */
  culprit: Culprit | undefined = undefined
  /** How long baking took, when someone listens. */
  ms = 0

  constructor(recipe: Recipe, name: string, named: boolean) {
    this.recipe = recipe
    this.name = name
    this.named = named
  }

  /** Makes a step ready to be baked again. */
  reset(): void {
    this.phase = "placed"
    this.cursor = 0
    this.culprit = undefined
    this.disposes = true
  }
}

/** What one opening bakes. */
export interface Plan {
  /** Absent when the plan is that of a single cake. */
  readonly bakery: BakeryClass | undefined
  /** The name of that bakery, or of the one that the cake belongs to. */
  readonly name: string
  /** In the order of baking: each comes after what it needs. */
  readonly steps: readonly Step[]
  /** The steps whose values are handed out, in the order written. */
  readonly fields: readonly Step[]
}

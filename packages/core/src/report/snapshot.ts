import type { CakeKind } from "./graph.ts"

/** A stretch of time, in ms. `at` counts from the moment that the opening began. */
export interface Stretch {
  readonly at: number
  /** How long it took, or has taken so far. */
  readonly ms: number
}

/** What is known of a running task, or of the values of a cake that bakes on demand. */
export interface CakeActivity {
  /** For a task: whether it is still running, or is waiting to be restarted. */
  readonly running?: boolean
  /** For a task: how often it has been restarted. */
  readonly restarts?: number
  /** For a lazy cake, a factory or a keyed cake: how many of its values it has yet to release. */
  readonly values?: number
  /** For a keyed cake: how many leases are out. */
  readonly leases?: number
}

/** One field of a bakery at one moment. Its anonymous ingredients count as part of it. */
export interface CakeSnapshot extends CakeActivity {
  readonly state: "waiting" | "baking" | "baked" | "releasing" | "released" | "failed"
  readonly kind: CakeKind
  /** How long it has been baking or releasing. In any other state, how long its baking took. */
  readonly ms?: number
  /** The paths of the cakes that it uses. A piece of a nested bakery leads to the cake in there. */
  readonly needs: readonly string[]
  /** The path of the cake that has opened its bakery, if that is a nested one. */
  readonly inside?: string
  /** The class of the bakery that it opens, if it opens one. */
  readonly bakery?: string
  readonly baking?: Stretch
  /** Absent if it had nothing to release. */
  readonly release?: Stretch
  /** Whether it has a check for `health`. */
  readonly hasCheck?: true
  /** Set if it is a leak suspect: nothing releases its value, which has a method of this name. */
  readonly leaked?: string
}

/** One scope that is open, and that the bakery's close would wait for. */
export interface ScopeSnapshot {
  /** Its class. A fiber of `runtimeOf` goes by that name. */
  readonly bakery: string
  /** Its age. */
  readonly ms: number
  /** The path of its parent, if that is a nested bakery. */
  readonly parent?: string
}

/** A bakery at one moment: what `snapshotOf` gives. It holds no value, no key and no error's message. */
export interface Snapshot {
  readonly bakery: string
  readonly state: "opening" | "open" | "closing" | "closed"
  /** The fields by their paths, such as `app.db`. A nested bakery's follow the cake that opens it. */
  readonly cakes: Readonly<Record<string, CakeSnapshot>>
  /** The oldest comes first. */
  readonly scopes: readonly ScopeSnapshot[]
  /** How long ago the opening began. */
  readonly ms?: number
  /** How long the opening took, once it has ended. */
  readonly openedIn?: number
}

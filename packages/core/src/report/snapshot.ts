import type { CakeKind } from "./graph.ts"

/** A stretch of time. */
export interface Stretch {
  /** When it began, in ms since the opening began. */
  readonly at: number
  /** How long it took, or has taken so far, in ms. */
  readonly ms: number
}

/** What is known of a running task, or of the values of a cake that bakes on demand. */
export interface CakeActivity {
  /**
   * For a task, whether it is still at work. A task that is waiting to be restarted counts as
   * running.
   */
  readonly running?: boolean
  /** For a task, how often it has been restarted. */
  readonly restarts?: number
  /** For a lazy cake, a factory or a keyed cake, how many of its values it has yet to release. */
  readonly values?: number
  /** For a keyed cake, how many leases have not been closed. */
  readonly leases?: number
}

/**
 * One field of a bakery at one moment, as a `Snapshot` lists it. The field's anonymous ingredients
 * count as part of it.
 *
 * @category Seeing a bakery
 */
export interface CakeSnapshot extends CakeActivity {
  /**
   * Where the cake is in its life. If a start-up or a shutdown hangs, look for the cakes that are
   * `"baking"` or `"releasing"`. A cake whose baking was cut off by the failure of another cake is
   * `"failed"` too.
   */
  readonly state: "waiting" | "baking" | "baked" | "releasing" | "released" | "failed"
  /** How the cake gets its value. The kinds are the same as in a `Graph`. */
  readonly kind: CakeKind
  /**
   * How long the cake has been baking or releasing, in ms. In any other state, it is how long the
   * baking took.
   */
  readonly ms?: number
  /**
   * The paths of the cakes that this cake uses. A piece of a nested bakery is listed as the cake
   * inside that bakery. For a `Cake.auto`, these are the names that it has read.
   */
  readonly needs: readonly string[]
  /** For a cake of a nested bakery, the path of the cake that has opened that bakery. */
  readonly inside?: string
  /** For a cake that opens a nested bakery, the name of that bakery's class. */
  readonly bakery?: string
  /**
   * When the baking began and how long it took, as `{ at, ms }`. `at` counts in ms from the start
   * of the opening.
   */
  readonly baking?: Stretch
  /**
   * When the release began and how long it took, as `{ at, ms }`. It may be absent if the cake had
   * nothing to release.
   */
  readonly release?: Stretch
  /** It is set if the cake has a check for `health`. */
  readonly hasCheck?: true
  /**
   * It is set if nothing releases a value that seems to need it, and is the name of the value's
   * method, such as `end`. See `Options.leaks`.
   */
  readonly leaked?: string
}

/**
 * One scope that is open, and that the bakery's close would wait for.
 *
 * @inline
 */
export interface ScopeSnapshot {
  /**
   * The name of the scope's class. An Effect that runs through `runtimeOf` is listed as
   * `"runtimeOf"`.
   */
  readonly bakery: string
  /** How long the scope has been open, in ms. */
  readonly ms: number
  /** The path of the scope's parent, if the parent is a nested bakery. */
  readonly parent?: string
}

/**
 * What `snapshotOf` returns: a bakery at one moment, as plain data. It holds no value, no key and
 * no error's message.
 *
 * @category Seeing a bakery
 */
export interface Snapshot {
  /** The name of the bakery class. */
  readonly bakery: string
  /** Where the bakery is in its life, as `health` reports it. */
  readonly state: "opening" | "open" | "closing" | "closed"
  /**
   * The fields by their paths, such as `app.db`. The fields of a nested bakery follow the cake that
   * opens it.
   */
  readonly cakes: Readonly<Record<string, CakeSnapshot>>
  /**
   * The scopes that are open, with the oldest first. A close waits for these before it releases
   * anything.
   */
  readonly scopes: readonly ScopeSnapshot[]
  /** How long ago the opening began, in ms. */
  readonly ms?: number
  /** How long the opening took, in ms. It is absent until the opening has ended. */
  readonly openedIn?: number
}

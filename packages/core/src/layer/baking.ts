import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import type { AnyEffect } from "../declare/values.ts"
import type { Release } from "../lifetime/outcome.ts"
import type { StopSignal } from "../lifetime/stop-signal.ts"
import type { Opening } from "../opening/opening.ts"
import { type Argument, type Cell, valueOf } from "../plan/cell.ts"
import type { Slot } from "../plan/plan.ts"
import { isDisposable } from "../values/disposal.ts"
import { hold, letGo } from "../values/ownership.ts"
import type { Surroundings } from "../values/surroundings.ts"
import { memoMapFor } from "./memo-map.ts"

/**
 * Waits before the next try, or fails if no try is left. It calls `onRetry` if there will be
 * another try.
 */
export type Pause = (error: unknown, onRetry?: () => void) => AnyEffect

/** One cake while it bakes. A kind's `acquire` works with this object. */
export class Baking<Source = unknown> {
  readonly cell: Cell
  /** If the cake is traced, its services together with its span. */
  traced: Context.Context<never> | undefined = undefined
  /** Set for a kind that retries itself, if `handMade` asks for that. */
  declare pauses?: Effect.Effect<Pause>
  /** Set if a failure of this baking may be followed by another attempt. */
  declare mayRetry?: boolean
  /** Set once `isolate` has been called. */
  ownScope: Scope.Closeable | undefined = undefined

  constructor(
    readonly opening: Opening,
    readonly slot: Slot,
    private readonly scope: Scope.Scope,
    readonly stop: StopSignal = opening.stop,
  ) {
    this.cell = opening.reading.cells[slot.index]!
  }

  get source(): Source {
    return this.cell.recipe.source as Source
  }

  /** The values of the ingredients. Data that holds cakes is copied anew at each call. */
  args(): unknown[] {
    // V8 runs this loop faster than `map`.
    const values = this.cell.args.slice()
    for (let at = 0; at < values.length; at++) values[at] = valueOf(values[at])
    return values
  }

  resolve(argument: Argument): unknown {
    return valueOf(argument)
  }

  /**
   * The services of the caller and of the earlier cakes. The cake's hooks also see what the cake
   * provides.
   */
  get services(): Context.Context<never> {
    return this.cell.services?.all ?? this.opening.contextOf(this.slot)
  }

  get memoMap(): Layer.MemoMap {
    return memoMapFor(this.opening, this.slot.name)
  }

  /** The Context that the recipe runs with. */
  get context(): Context.Context<never> {
    return Context.add(this.traced ?? this.services, Layer.CurrentMemoMap, this.memoMap)
  }

  /**
   * The Context that the release runs with. It leaves out the span of the baking, which has ended
   * by then.
   */
  get releaseContext(): Context.Context<never> {
    return Context.add(this.services, Layer.CurrentMemoMap, this.memoMap)
  }

  /**
   * The cake's async context, if this cake or an earlier cake has added to the caller's context.
   */
  get surroundings(): Surroundings | undefined {
    return this.opening.enclosures?.at(this.slot)
  }

  /**
   * Runs a user's code in the cake's async context. A fiber that runs such code is started here
   * too.
   */
  enter<Result>(code: () => Result): Result {
    const { surroundings } = this
    return surroundings === undefined ? code() : surroundings.run(code)
  }

  /** Adds to the async context of the later cakes, and of the scope's work. */
  enclose(add: (outer: Surroundings) => Surroundings): void {
    this.opening.enclose(this.slot, add)
  }

  /** Waits until the nearest service above this cake is baked. */
  afterService(): Effect.Effect<void> {
    return this.opening.afterService(this.slot)
  }

  /** Adds services for the later cakes, and for the program. */
  provide(added: Context.Context<never>): void {
    this.cell.services = { added, all: Context.merge(this.services, added) }
    this.traced &&= Context.merge(this.traced, added)
  }

  /** Stores the cake's value and its release. Every kind's `acquire` ends with this. */
  keep(value: unknown, release?: Release): AnyEffect {
    return release ? Effect.as(this.addFinalizer(release), value) : Effect.succeed(value)
  }

  /**
   * Keeps a value that this cake must not dispose. Until the release, no other cake can claim the
   * value either.
   */
  borrow(value: unknown, release?: Release): AnyEffect {
    return this.keep(value, isDisposable(value) ? holding(value, release) : release)
  }

  /**
   * If the Scope has closed, the release runs at once. So a value that arrives late needs no
   * special code.
   */
  addFinalizer(release: Release): Effect.Effect<void> {
    const { opening, slot } = this
    return Scope.addFinalizerExit(this.ownScope ?? this.scope, (stated) => {
      const { progress, lifetime } = opening
      progress?.beginRelease(slot)
      const released = release(lifetime.failures.outcome(stated))
      return progress ? Effect.mapEager(released, () => progress.endRelease(slot)) : released
    })
  }

  /**
   * Gives the cake a Scope that can be closed alone. A cake needs that if it may still fail after
   * acquiring.
   */
  isolate(): Scope.Closeable {
    return (this.ownScope ??= Scope.forkUnsafe(this.scope))
  }
}

/** Marks a value as taken until the release that this returns has begun. */
export function holding(value: object, release?: Release): Release {
  hold(value)
  return (outcome) => {
    letGo(value)
    return release?.(outcome) ?? Effect.void
  }
}

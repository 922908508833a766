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

/** Waits before the next try, and fails if there is to be none. `onRetry` hears that there is one. */
export type Pause = (error: unknown, onRetry?: () => void) => AnyEffect

/** One cake while it bakes: what a kind's `acquire` works with. */
export class Baking<Source = unknown> {
  readonly cell: Cell
  /** Set when it is traced: its services, and its span. */
  traced: Context.Context<never> | undefined = undefined
  /** Set for a kind that retries itself, if `handMade` asks for that. */
  declare pauses?: Effect.Effect<Pause>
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

  /** The values of its ingredients. Data that holds cakes is copied anew each time. */
  args(): unknown[] {
    return this.cell.args.map(valueOf)
  }

  resolve(argument: Argument): unknown {
    return valueOf(argument)
  }

  /** The caller's services, those of the cakes before it, and for its hooks its own. */
  get services(): Context.Context<never> {
    return this.cell.services?.all ?? this.opening.contextOf(this.slot)
  }

  get memoMap(): Layer.MemoMap {
    return memoMapFor(this.opening, this.slot.name)
  }

  /** What its recipe runs with. */
  get context(): Context.Context<never> {
    return Context.add(this.traced ?? this.services, Layer.CurrentMemoMap, this.memoMap)
  }

  /** What its release runs with. The span of its baking has ended by then. */
  get releaseContext(): Context.Context<never> {
    return Context.add(this.services, Layer.CurrentMemoMap, this.memoMap)
  }

  /** Its async context, if a cake before it, or it itself, has added to the caller's. */
  get surroundings(): Surroundings | undefined {
    return this.opening.enclosures?.at(this.slot)
  }

  /** Runs a user's code for this cake, or starts the fiber that will. */
  enter<Result>(code: () => Result): Result {
    const { surroundings } = this
    return surroundings === undefined ? code() : surroundings.run(code)
  }

  /** Adds to the async context of the cakes after it, and of the scope's work. */
  enclose(add: (outer: Surroundings) => Surroundings): void {
    this.opening.enclose(this.slot, add)
  }

  /** Ends once the service before it is baked. */
  afterService(): Effect.Effect<void> {
    return this.opening.afterService(this.slot)
  }

  /** Adds services for the cakes after it, and for the program. */
  provide(added: Context.Context<never>): void {
    this.cell.services = { added, all: Context.merge(this.services, added) }
    this.traced &&= Context.merge(this.traced, added)
  }

  /** Where every kind ends: the cake's value, and how to release it. */
  keep(value: unknown, release?: Release): AnyEffect {
    return release ? Effect.as(this.addFinalizer(release), value) : Effect.succeed(value)
  }

  /** Keeps a value that this cake must not dispose. No other cake takes it for its own meanwhile. */
  borrow(value: unknown, release?: Release): AnyEffect {
    return this.keep(value, isDisposable(value) ? holding(value, release) : release)
  }

  /** In a Scope that has closed, it runs at once. So what arrives late needs no code of its own. */
  addFinalizer(release: Release): Effect.Effect<void> {
    const { opening, slot } = this
    return Scope.addFinalizerExit(this.ownScope ?? this.scope, (stated) => {
      const { progress, lifetime } = opening
      progress?.beginRelease(slot)
      const released = release(lifetime.failures.outcome(stated))
      return progress ? Effect.mapEager(released, () => progress.endRelease(slot)) : released
    })
  }

  /** A cake that may still fail once it has acquired needs a Scope that can be closed alone. */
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

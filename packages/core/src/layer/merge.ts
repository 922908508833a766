import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { fork } from "../lifetime/fibers.ts"
import type { Outcome } from "../lifetime/outcome.ts"
import { enclosingCakes } from "../opening/enclosures.ts"
import type { Merge, Opening } from "../opening/opening.ts"
import type { Slot } from "../plan/plan.ts"
import { cakeLayer } from "./cake-layer.ts"
import { keyOfCake } from "./keys.ts"
import { Queue } from "./queue.ts"

/**
 * Merges the Layers of a plan's cakes in linear time, giving each cake a separate fiber and Scope.
 * `Layer.provideMerge` would copy its Context at each link, and `Layer.mergeAll` keeps no order.
 */
export class LayerMerge implements Merge {
  readonly #limit: number
  readonly #queue: Queue<Slot>
  readonly #enclosing: ReadonlyMap<Slot, Slot>
  /** The Scope of each cake that is baked. */
  readonly #scopes = new Map<Slot, Scope.Closeable>()
  /** The cakes that have turned out to need the service before them. */
  readonly #served = new Set<Slot>()
  /** For each cake that is waiting for its service, the function that resumes it. */
  readonly #suspended = new Map<Slot, (next: Effect.Effect<void>) => void>()

  constructor(private readonly opening: Opening) {
    const { concurrency = 1 } = opening.options
    this.#limit = concurrency === "unbounded" ? Infinity : concurrency
    this.#enclosing = enclosingCakes(opening.reading)
    this.#queue = new Queue(opening.reading.plan.order, (slot) => this.#needsOf(slot), this.#limit)
  }

  /**
   * Any cake may read the async context, so each cake needs the latest earlier cake that adds to
   * that context.
   */
  #needsOf(slot: Slot): readonly Slot[] {
    const enclosing = this.#enclosing.get(slot)
    return enclosing === undefined ? slot.needs : [...slot.needs, enclosing]
  }

  get running(): ReadonlySet<Slot> {
    return this.#queue.running
  }

  bakeAll(): Effect.Effect<void> {
    const { opening } = this
    const added = Scope.addFinalizerExit(opening.lifetime.scope, (outcome) =>
      this.#releaseAll(outcome),
    )
    return Effect.flatMap(added, () =>
      this.#queue.drain(
        (slot) => this.#start(slot),
        () => opening.stop.cause !== undefined,
        (wait) => opening.pause(wait),
      ),
    )
  }

  #start(slot: Slot): void {
    const resume = this.#suspended.get(slot)
    if (this.#suspended.delete(slot)) return resume!(Effect.void)
    const { opening } = this
    opening.progress?.beginBaking(slot, false)
    const key = keyOfCake(opening.reading, slot)
    const scope = Scope.makeUnsafe()
    const build = Layer.buildWithMemoMap(cakeLayer(opening, slot, key), opening.memoMap, scope)
    fork(opening.contextOf(slot), build).addObserver((exit) => {
      if (exit._tag === "Success") this.#scopes.set(slot, scope)
      const value = Exit.map(exit, ({ mapUnsafe }): unknown => mapUnsafe.get(key))
      opening.finish(slot, value)
      this.#queue.finish(slot)
      opening.lifetime.wake()
    })
  }

  /** A waiting cake gives up its place in the queue, since the service may need that place. */
  afterService(slot: Slot): Effect.Effect<void> {
    const { service } = slot
    if (service === undefined) return Effect.void
    this.#served.add(slot)
    return Effect.callback((resume) => {
      this.#suspended.set(slot, resume)
      if (this.#queue.putBack(slot, service)) return this.opening.lifetime.wake()
      this.#start(slot)
    })
  }

  /** Closes the cakes' Scopes, dependents first. */
  #releaseAll(outcome: Outcome): Effect.Effect<void> {
    for (const resume of this.#suspended.values()) resume(Effect.interrupt)
    const { opening } = this
    const baked = opening.reading.plan.order.filter((slot) => this.#scopes.has(slot))
    const users = new Map(baked.map((slot) => [slot, [] as Slot[]]))
    // A task may be fed by any cake below it, such as a server, although no edge shows that. So
    // those cakes are released first.
    let task: Slot | undefined
    for (const slot of baked) {
      if (task !== undefined) users.get(task)!.push(slot)
      if (opening.reading.cells[slot.index]!.hasTask) task = slot
      for (const need of this.#needsOf(slot)) users.get(need)?.push(slot)
      if (this.#served.has(slot)) users.get(slot.service!)?.push(slot)
    }
    const queue = new Queue(baked.toReversed(), (slot) => users.get(slot)!, this.#limit, true)
    return queue.drain((slot) => {
      opening.progress?.beginRelease(slot)
      const closing = Scope.close(this.#scopes.get(slot)!, outcome)
      fork(opening.contextOf(slot), closing).addObserver(() => {
        opening.progress?.endRelease(slot)
        queue.finish(slot)
      })
    })
  }
}

import * as Cause from "effect/Cause"
import { afterUnreferenced, type Cancel } from "../lifetime/fibers.ts"
import type { Opening } from "../opening/opening.ts"
import type { Product } from "../types/cake.ts"
import type { Producer } from "./on-demand.ts"

export interface KeyedOptions {
  readonly idle?: number | undefined
  readonly max?: number | undefined
  readonly dropFailed?: boolean | undefined
}

/** One key: its identity in a Map, and the arguments that its value is baked from. */
export interface Key {
  readonly id: unknown
  readonly args: readonly unknown[]
}

/** One value of a key. It serves until it is retired, and is released after its last lease. */
class Entry {
  leases = 0
  isRetired = false
  /** It is set once the value is baked. */
  opening: Opening | undefined
  readonly baked: Promise<Opening>

  constructor(
    readonly id: unknown,
    bake: (entry: Entry) => Promise<Opening>,
  ) {
    this.baked = bake(this).then((opening) => (this.opening = opening))
  }
}

interface Renewal {
  readonly next: Entry
  readonly done: Promise<void>
  /** The one further renewal that is shared by all calls which come during this renewal. */
  further?: Promise<void>
  isDropped?: boolean
}

/**
 * The values of one `Cake.keyed`. Effect's tools do not fit here. `RcMap` refuses a key when it is
 * full, and its timers keep a process alive. `LayerRef` and `ScopedRef` have no value during a
 * renewal.
 */
export class KeyedValues {
  /** The value that new leases of each key get. */
  readonly #serving = new Map<unknown, Entry>()
  /** The serving values that have no lease, oldest first, each with its timer. */
  readonly #idle = new Map<Entry, Cancel | undefined>()
  readonly #renewals = new Map<unknown, Renewal>()
  /**
   * The releases of evicted values. The key is not baked again until that release has ended. A
   * dropped value is not waited for, since it may be too broken to ever be released.
   */
  readonly #evictions = new Map<unknown, Promise<void>>()
  #leases = 0

  constructor(
    private readonly producer: Producer,
    private readonly options: KeyedOptions,
  ) {
    const { cell, source } = producer.cake
    cell.activity = () => ({ values: producer.openings.size, leases: this.#leases })
    if (source.parameters === 0) cell.serving = () => this.#serving.values().next().value?.opening
  }

  async lease(key: Key): Promise<Product<unknown>> {
    const entry = this.#serving.get(key.id) ?? this.#addFirst(key)
    entry.leases++
    this.#wake(entry)
    const opening = await entry.baked
    this.#leases++
    let isLeased = true
    const close = async (): Promise<void> => {
      if (!isLeased) return
      isLeased = false
      this.#leases--
      this.#giveBack(entry)
    }
    return { value: opening.value, close, [Symbol.asyncDispose]: close }
  }

  /**
   * A renewal that is under way may have read the old secret, so a new call waits for a further
   * renewal.
   */
  renew(key: Key): Promise<void> {
    const underWay = this.#renewals.get(key.id)
    if (underWay === undefined) return this.#beginRenewal(key)
    const again = (): Promise<void> | undefined =>
      underWay.isDropped ? undefined : this.renew(key)
    return (underWay.further ??= underWay.done.then(again, again))
  }

  drop({ id }: Key): void {
    const renewal = this.#renewals.get(id)
    if (renewal !== undefined) renewal.isDropped = true
    // The renewal may never end, and must not hold up the next renewal.
    this.#renewals.delete(id)
    // The value that a renewal is baking is as outdated as the present value.
    const doomed = [this.#serving.get(id), renewal?.next]
    const entries = doomed.filter((each) => each !== undefined).filter((each) => !each.isRetired)
    if (entries.length > 0) this.#tell("dropped")
    for (const entry of entries) this.#retire(entry)
  }

  /** Forgets the values and cancels their timers. The producer releases the values. */
  clear(): void {
    for (const entry of this.#idle.keys()) this.#wake(entry)
    this.#serving.clear()
  }

  #bake({ id, args }: Key, ready?: Promise<void>): Entry {
    const { dropFailed } = this.options
    return new Entry(id, (entry) =>
      this.producer.produceShared(
        args,
        ready,
        dropFailed ? () => this.#dropFailed(entry) : undefined,
      ),
    )
  }

  #addFirst(key: Key): Entry {
    const entry = this.#bake(key, this.#evictions.get(key.id))
    this.#serving.set(key.id, entry)
    entry.baked.catch(() => this.#retire(entry))
    return entry
  }

  #beginRenewal(key: Key): Promise<void> {
    const next = this.#serving.has(key.id) ? this.#bake(key) : this.#addFirst(key)
    const done = this.#switchTo(next).finally(() => {
      if (this.#renewals.get(key.id)?.next === next) this.#renewals.delete(key.id)
    })
    this.#renewals.set(key.id, { next, done })
    return done
  }

  async #switchTo(next: Entry): Promise<void> {
    const began = this.producer.cake.opening.journal.now()
    // The renewal holds a lease, so that a value which is retired meanwhile is released in the
    // usual way.
    next.leases++
    const opening = await next.baked
    const present = this.#serving.get(next.id)
    if (!next.isRetired && !this.producer.openings.isClosed) {
      this.#serving.set(next.id, next)
      this.#tell("renewed", began)
      if (present !== undefined && present !== next) this.#retire(present)
    }
    // A task inside the new value may have failed just after the value was baked.
    const failure = next.isRetired ? opening.lifetime.failures.all[0] : undefined
    this.#giveBack(next)
    if (failure !== undefined) throw opening.blame.explain(Cause.die(failure.cause))
  }

  #dropFailed(entry: Entry): void {
    if (entry.isRetired) return
    this.#tell("dropped")
    this.#retire(entry)
  }

  #giveBack(entry: Entry): void {
    if (--entry.leases > 0 || this.producer.openings.isClosed) return
    if (entry.isRetired) return void this.#release(entry)
    const { idle = Infinity, max = 1000 } = this.options
    const { services } = this.producer.cake
    const cancel =
      idle === Infinity ? undefined : afterUnreferenced(idle, services, () => this.#evict(entry))
    this.#idle.set(entry, cancel)
    if (this.#idle.size > max) this.#evict(this.#idle.keys().next().value!)
  }

  #evict(entry: Entry): void {
    const { id } = entry
    this.#tell("evicted")
    this.#wake(entry)
    this.#retire(entry)
    const released = this.#release(entry).then(() => {
      if (this.#evictions.get(id) === released) this.#evictions.delete(id)
    })
    this.#evictions.set(id, released)
  }

  /**
   * Stops giving the value to new leases. It is released now if it is idle, or else after its last
   * lease.
   */
  #retire(entry: Entry): void {
    entry.isRetired = true
    if (this.#serving.get(entry.id) === entry) this.#serving.delete(entry.id)
    if (!this.#idle.has(entry)) return
    this.#wake(entry)
    void this.#release(entry)
  }

  #wake(entry: Entry): void {
    this.#idle.get(entry)?.()
    this.#idle.delete(entry)
  }

  #release({ opening }: Entry): Promise<void> {
    return this.producer.run(this.producer.openings.evict(opening!.lifetime))
  }

  #tell(type: "renewed" | "dropped" | "evicted", began?: number): void {
    const { opening, slot } = this.producer.cake
    opening.journal.tell(type, slot, began === undefined ? 0 : opening.journal.now() - began)
  }
}

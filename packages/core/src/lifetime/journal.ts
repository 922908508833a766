import { isPromise } from "../declare/values.ts"
import { Field, isAnnounced, type Plan, Replaced, type Slot } from "../plan/plan.ts"
import type { BakeryEvent } from "../report/events.ts"

export interface Named {
  readonly name: string
}

type Listener = ((event: BakeryEvent) => unknown) | undefined

/** Names the cakes of one opening by their paths, and tells its events as they happen. */
export class Journal {
  #bakingTimes: Map<Slot, number> | undefined
  #leaks: Map<string, string> | undefined

  constructor(
    /** The name of the outermost bakery. */
    readonly bakery: string,
    readonly listener: Listener,
    private readonly prefix = "",
    private readonly began = listener === undefined ? 0 : performance.now(),
    private readonly outer?: Journal,
  ) {}

  /** Makes the journal of an inner plan. A nested bakery's cakes are named by their path. */
  inside(nestedIn: Named | undefined, listener: Listener): Journal {
    const prefix = nestedIn === undefined ? this.prefix : `${this.nameOf(nestedIn)}.`
    const began = this.listener === undefined ? undefined : this.began
    return new Journal(this.bakery, this.listener ?? listener, prefix, began, this)
  }

  nameOf(cake: Named): string {
    return this.prefix + cake.name
  }

  /** The time in ms since the opening began. The clock is only read when someone listens. */
  now(): number {
    return this.listener === undefined ? 0 : performance.now() - this.began
  }

  tell(type: BakeryEvent["type"], cake: Named | undefined, ms: number, rest?: object): void {
    if (this.listener === undefined) return
    try {
      const told = this.listener({
        type,
        bakery: this.bakery,
        ...(cake && { cake: this.nameOf(cake) }),
        ms,
        at: this.now(),
        ...rest,
      })
      if (isPromise(told)) told.catch(() => {})
    } catch {
      // A listener must not be able to break an opening or a close.
    }
  }

  tellReplaced({ fields }: Plan): void {
    if (this.listener === undefined) return
    for (const slot of fields) if (slot.flags & Replaced) this.tell("replaced", slot, 0)
  }

  /** An anonymous cake gets no event. Its time is added to the time of its user. */
  tellBaked(slot: Slot, began: number, isOneByOne: boolean): void {
    const times = (this.#bakingTimes ??= new Map<Slot, number>())
    const before = slot.needs
      .filter(({ flags, name }) => !(flags & Field) && name === slot.name)
      .map((need) => times.get(need) ?? 0)
      .reduce((all, ms) => (isOneByOne ? all + ms : Math.max(all, ms)), 0)
    const ms = this.now() - began + before
    if (isAnnounced(slot)) this.tell("baked", slot, ms)
    else times.set(slot, ms)
  }

  /**
   * The cakes whose value nothing releases, each with the name of the method that could release it.
   */
  get leaks(): Map<string, string> {
    return this.outer?.leaks ?? (this.#leaks ??= new Map())
  }

  noteLeak(cake: Named, method: string): void {
    this.leaks.set(this.nameOf(cake), method)
  }

  tellReleased(cake: Named, began: number): void {
    const leaked = this.leaks.get(this.nameOf(cake))
    this.tell("released", cake, this.now() - began, leaked === undefined ? undefined : { leaked })
  }

  tellFailure(cake: Named, cause: unknown): void {
    this.tell("failed", cake, 0, { cause })
  }
}

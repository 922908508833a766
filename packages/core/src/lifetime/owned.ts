import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Lifetime } from "./lifetime.ts"
import type { Outcome } from "./outcome.ts"

/**
 * Lifetimes that begin on demand, and that their users may close. The owner closes those that are
 * left, newest first, with the owner's outcome.
 */
export class Owned {
  /**
   * The members in the order in which they finished baking, since a later member may use an earlier
   * member.
   */
  readonly #members = new Set<Lifetime>()
  /** The members whose baking has not ended. A rollback is part of the baking. */
  readonly #baking = new Set<Lifetime>()
  #isClosed = false

  constructor(private readonly owner: Lifetime) {}

  get isClosed(): boolean {
    return this.#isClosed
  }

  get size(): number {
    return this.#members.size
  }

  add(member: Lifetime): void {
    this.#members.add(member)
  }

  /** Adds a member that is about to bake. It may use any other member until it is settled. */
  addBaking(member: Lifetime): void {
    this.#members.add(member)
    this.#baking.add(member)
  }

  /**
   * Gives a member its place once it has finished baking. A member with nothing to release is
   * forgotten.
   */
  settle(member: Lifetime): void {
    this.#baking.delete(member)
    this.#members.delete(member)
    if (member.hasReleases && member.state !== "closed") this.#members.add(member)
  }

  forget(member: Lifetime): void {
    this.#members.delete(member)
  }

  /** Closes a member that nobody waits for. The owner's close reports what goes wrong. */
  evict(member: Lifetime): Effect.Effect<void> {
    return Effect.suspend(() => {
      const { stop, failures } = this.owner
      // While the owner is open, the failed release of one value is no reason to roll back another
      // value.
      return this.#close(
        member,
        stop.hasFired ? failures.outcome(Exit.void) : Exit.void,
        "eviction",
      )
    })
  }

  /**
   * Closes all members. `statedFor` gives each member's outcome, to which the owner's failures are
   * added.
   */
  closeAll(statedFor: (member: Lifetime) => Outcome): Effect.Effect<void> {
    this.#isClosed = true
    if (this.#members.size === 0) return Effect.void
    const baking = [...this.#baking]
    let baked: Lifetime[] | undefined
    const closeNext = (): Effect.Effect<void> => {
      // While one baking is waited for, others may finish. So the order is only known once none is
      // baking.
      while (baking.length > 0 && !this.#baking.has(baking.at(-1)!)) baking.pop()
      const member = baking.pop() ?? (baked ??= [...this.#members]).pop()
      if (member === undefined) return Effect.void
      const closing = member.hasBegunToClose
        ? this.owner.awaitClose(member, "a scope that was closing")
        : this.#close(member, this.owner.failures.outcome(statedFor(member)), "close")
      this.#members.delete(member)
      return Effect.flatMap(closing, closeNext)
    }
    return closeNext()
  }

  #close(member: Lifetime, outcome: Outcome, as: "close" | "eviction"): Effect.Effect<void> {
    return member.close(outcome, () => {
      this.#members.delete(member)
      member.failures.handOver(this.owner.failures, as)
      return Effect.void
    })
  }
}

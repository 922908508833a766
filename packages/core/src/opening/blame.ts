import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import { newsIn } from "../lifetime/clean-stop.ts"
import type { Lifetime } from "../lifetime/lifetime.ts"
import { thrownIn } from "../lifetime/outcome.ts"
import type { Culprit, Reading } from "../plan/cell.ts"
import { Field, isAnnounced, type Plan, type Slot, Wanted } from "../plan/plan.ts"
import { BakeError, type CakeFailure, CloseError, timedOut } from "../report/errors.ts"
import { listNames } from "../report/text.ts"

/** What `Blame` reads of an opening. */
interface Attempted {
  readonly reading: Reading
  readonly lifetime: Lifetime
  /** The cakes that have begun and not ended. */
  readonly running: readonly Slot[]
  /** For a nested bakery, `cell` is the cake that fails with it. */
  readonly inside: { readonly outer: { readonly blame: Blame }; readonly cell: unknown } | undefined
}

interface OpenFailure extends Culprit {
  readonly slot: Slot
  /** After a deadline, the cakes that had begun and not finished. */
  readonly stillBaking?: readonly string[]
}

const serviceRemedy = "provide that service, or declare its Cake.service above this cake"

/** Gives an opening up, remembers which cake was to blame, and words the error. */
export class Blame {
  #failure: OpenFailure | undefined
  #cleanupErrors: readonly CakeFailure[] = []

  constructor(private readonly opening: Attempted) {}

  get culprit(): Culprit | undefined {
    return this.#failure
  }

  /** What went wrong in the rollback. */
  get cleanupErrors(): readonly CakeFailure[] {
    return this.#cleanupErrors
  }

  /**
   * Gives the opening up because a cake has failed. If the cake opened a plan, `inner` is the
   * culprit in that plan.
   */
  fail(
    slot: Slot,
    cause: Cause.Cause<unknown>,
    inner = this.opening.reading.cells[slot.index]!.innerFailure,
  ): void {
    const { stop, journal } = this.opening.lifetime
    const earlier = stop.cause
    const { cake, others } = inner ?? { cake: journal.nameOf(slot), others: [] }
    const errors = earlier === undefined ? thrownIn(cause) : newsIn(cause, earlier)
    // If a nested cake has failed, that cake has reported the failure already.
    if (inner === undefined) for (const error of errors) journal.tellFailure(slot, error)
    if (earlier === undefined) {
      const { recipe } = this.opening.reading.cells[slot.index]!
      const remedy = inner ? inner.remedy : slot.kind.remedy?.(recipe, errors[0])
      this.#failure = { slot, cake, others, remedy }
      stop.giveUp(cause)
    } else if (this.#failure?.others !== others) {
      // The list is the very same if the nested bakery has told of this failure during its rollback.
      this.#addOthers([...errors.map((error) => ({ cake, cause: error })), ...others])
    }
  }

  /** Lists later failures. If an outer bakery has failed first, its error is the one that is seen. */
  #addOthers(failures: readonly CakeFailure[]): void {
    const { inside } = this.opening
    if (this.#failure !== undefined) this.#failure.others.push(...failures)
    else if (inside?.cell !== undefined) inside.outer.blame.#addOthers(failures)
  }

  /** Gives the opening up because its `timeout` has passed. */
  expire(timeout: number): void {
    const { running, reading, lifetime } = this.opening
    const slot = running[0] ?? reading.plan.order.find((each) => !this.#hasBaked(each))
    if (slot === undefined) return
    const error = timedOut("the opening", timeout)
    if (lifetime.stop.cause === undefined) {
      const stillBaking = [...new Set(stillBakingIn(this.opening))]
      const cake = stillBaking[0] ?? lifetime.journal.nameOf(slot)
      this.#failure = { slot, cake, others: [], stillBaking }
      lifetime.journal.tell("failed", undefined, 0, { cake, cause: error })
    }
    lifetime.stop.expire(Cause.die(error))
  }

  /**
   * Takes the failures of the rollback, so that the failed opening reports them and a close does
   * not.
   */
  takeCleanupErrors(): void {
    this.#cleanupErrors = this.opening.lifetime.failures.take()
  }

  /**
   * The error that a failed opening rejects with. If no cake is to blame, that is the reason for
   * giving up.
   */
  explain(cause: Cause.Cause<unknown>): unknown {
    const { plan, cells } = this.opening.reading
    const { bakery } = this.opening.lifetime.journal
    const thrown = Cause.squash(cause)
    if (this.#failure === undefined) {
      if (this.#cleanupErrors.length === 0) return thrown
      return new CloseError(bakery, this.#cleanupErrors, { cause: thrown })
    }
    const { cake, slot, others, stillBaking = [], remedy = "" } = this.#failure
    const besides = thrownIn(cause)
      .filter((error) => !Object.is(error, thrown))
      .map((error) => ({ cake, cause: error }))
    const origin = slot.kind.origin?.(cells[slot.index]!.recipe) ?? "an anonymous cake"
    const cleanupErrors = [...besides, ...others, ...this.#cleanupErrors]
    return new BakeError(bakery, { cake, cause: thrown }, cleanupErrors, {
      "still baking": listNames(stillBaking),
      in: slot.flags & (Field | Wanted) ? "" : origin,
      "needed by": listNames(dependentsOf(slot, plan), " → "),
      remedy: Context.isServiceNotFoundError(thrown) ? serviceRemedy : remedy,
      released: listNames(this.#released()),
    })
  }

  #hasBaked({ index }: Slot): boolean {
    return this.opening.reading.cells[index]!.bakedBy === this.opening
  }

  /** The fields that the rollback has released, in that order. A parent and its pieces stay open. */
  #released(): string[] {
    const { reading } = this.opening
    const borrowed = new Set<Slot>()
    for (const slot of reading.plan.order) {
      const { isBorrowed, isPiece, isAlias } = slot.kind
      if (isBorrowed || ((isPiece || isAlias) && borrowed.has(slot.needs[0]!))) borrowed.add(slot)
    }
    return reading.plan.order
      .filter((slot) => isAnnounced(slot) && this.#hasBaked(slot) && !borrowed.has(slot))
      .map(({ name }) => name)
      .toReversed()
  }
}

/**
 * The paths of the cakes that are baking. A cake that opens a plan is replaced by the cakes that
 * are baking in that plan.
 */
function stillBakingIn({ running, reading, lifetime }: Attempted): string[] {
  return running.flatMap((slot) => {
    const inner = reading.cells[slot.index]!.opened as Attempted | undefined
    const paths = inner === undefined ? [] : stillBakingIn(inner)
    return paths.length > 0 ? paths : [lifetime.journal.nameOf(slot)]
  })
}

/**
 * One chain of fields that need the failed cake, following the first user at each step. A
 * `Cake.auto` is left out, since it follows the fields above it whether it reads them or not.
 */
function dependentsOf(failed: Slot, { order }: Plan): string[] {
  const names: string[] = []
  let latest = failed
  for (const slot of order) {
    if (slot.kind.followFields || !slot.needs.includes(latest)) continue
    latest = slot
    if (slot.flags & Field && slot.name !== failed.name) names.push(slot.name)
  }
  return names
}

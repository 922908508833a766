import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import { thrownIn } from "../lifetime/outcome.ts"
import type { Blame, Reading } from "../plan/cell.ts"
import { Field, isAnnounced, type Plan, type Slot, Wanted } from "../plan/plan.ts"
import { BakeError, type CakeFailure, CloseError } from "../report/errors.ts"
import { listNames } from "../report/text.ts"

/** Why an opening failed, when a cake or the deadline is to blame. */
export interface OpenFailure extends Blame {
  readonly slot: Slot
  /** After a deadline: the cakes that had begun and not finished. */
  readonly stillBaking?: readonly string[]
}

const serviceRemedy = "provide that service, or declare its Cake.service above this cake"

/** What a failed opening rejects with. When no cake is to blame, that is the reason for giving up. */
export function explain(
  bakery: string,
  { plan, cells }: Reading,
  baked: readonly Slot[],
  cause: Cause.Cause<unknown>,
  failure: OpenFailure | undefined,
  cleanupErrors: readonly CakeFailure[],
): unknown {
  const thrown = Cause.squash(cause)
  if (failure === undefined) {
    return cleanupErrors.length === 0
      ? thrown
      : new CloseError(bakery, cleanupErrors, { cause: thrown })
  }
  const { cake, slot, others, stillBaking = [] } = failure
  const besides = thrownIn(cause)
    .filter((error) => !Object.is(error, thrown))
    .map((error) => ({ cake, cause: error }))
  const released = baked.filter(isAnnounced)
  const origin = slot.kind.origin?.(cells[slot.index]!.recipe) ?? "an anonymous cake"
  return new BakeError(bakery, { cake, cause: thrown }, [...besides, ...others, ...cleanupErrors], {
    "still baking": listNames(stillBaking),
    in: slot.flags & (Field | Wanted) ? "" : origin,
    "needed by": listNames(dependentsOf(slot, plan), " → "),
    remedy: Context.isServiceNotFoundError(thrown) ? serviceRemedy : "",
    released: listNames(released.map(({ name }) => name).toReversed()),
  })
}

/** One way up from a cake, through the first user of each. */
function dependentsOf(failed: Slot, { order }: Plan): string[] {
  const names: string[] = []
  let latest = failed
  for (const slot of order) {
    if (!slot.needs.includes(latest)) continue
    latest = slot
    if (slot.flags & Field && slot.name !== failed.name) names.push(slot.name)
  }
  return names
}

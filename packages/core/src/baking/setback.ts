import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import type { Culprit, Plan, Step } from "../graph/step.ts"
import { BakeError, type CakeFailure, CloseError, listNames } from "../reporting/errors.ts"
import { isAnnounced } from "./journal.ts"
import { thrownIn } from "./outcome.ts"

/** Why an opening failed, when a cake or the deadline is to blame. */
export interface Setback extends Culprit {
  readonly step: Step
  /** After a deadline: the cakes that had begun and not finished. */
  readonly stillBaking?: readonly string[]
}

const serviceRemedy = "provide that service, or declare its Cake.service above this cake"

/** What a failed opening rejects with. When no cake is to blame, that is the reason for giving up. */
export function explain(
  bakery: string,
  plan: Plan,
  cause: Cause.Cause<unknown>,
  setback: Setback | undefined,
  cleanupErrors: readonly CakeFailure[],
): unknown {
  const thrown = Cause.squash(cause)
  if (setback === undefined) {
    return cleanupErrors.length === 0
      ? thrown
      : new CloseError(bakery, cleanupErrors, { cause: thrown })
  }
  const { cake, step, others, stillBaking = [] } = setback
  const besides = thrownIn(cause)
    .filter((error) => !Object.is(error, thrown))
    .map((error) => ({ cake, cause: error }))
  const released = plan.steps.filter((each) => each.phase === "baked" && isAnnounced(each))
  return new BakeError(bakery, { cake, cause: thrown }, [...besides, ...others, ...cleanupErrors], {
    "still baking": listNames(stillBaking),
    in:
      step.named || step === plan.fields[0] || step.recipe.kind === "piece" ? "" : anonymous(step),
    "needed by": listNames(dependentsOf(step, plan), " → "),
    remedy: Context.isServiceNotFoundError(thrown) ? serviceRemedy : "",
    released: listNames(released.map(({ name }) => name).toReversed()),
  })
}

function anonymous({ source }: Step): string {
  const name: unknown = typeof source === "function" && source.name
  return `an anonymous cake${name && typeof name === "string" ? ` (${name})` : ""}`
}

/** One way up from a step, through the first user of each. */
function dependentsOf(failed: Step, { steps }: Plan): string[] {
  const names: string[] = []
  let latest = failed
  for (const step of steps) {
    if (!step.needs.includes(latest)) continue
    latest = step
    if (step.named && step.name !== failed.name) names.push(step.name)
  }
  return names
}

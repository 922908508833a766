import * as Effect from "effect/Effect"
import type { Lifetime } from "../lifetime/lifetime.ts"
import { areCloseOptions, type CloseOptions, failureOf, outcomeOf } from "../lifetime/outcome.ts"
import { CloseError } from "../report/errors.ts"

const remedy =
  "close() takes { failure, closeTimeout }. It also takes closeWithin. It has closed with a failed outcome."

/**
 * The `close(options)` of an opened bakery or a product. It fails with a `CloseError` if anything
 * in that lifetime has failed. A product passes `"all"`, since its holder has to learn of a failed
 * commit even if the bakery's close has reported that already.
 */
export function closeByCaller(
  lifetime: Lifetime,
  options: CloseOptions | undefined,
  reports: "all" | "unreported" = "unreported",
): Effect.Effect<void, unknown> {
  const { bakery } = lifetime.journal
  // A wrong argument may have been meant as a failure, so it must not count as success.
  const mistake = areCloseOptions(options) ? undefined : new TypeError(`${bakery}: ${remedy}`)
  const stated = outcomeOf(mistake ?? options?.failure)
  return Effect.suspend(() => {
    if (options && mistake === undefined) lifetime.deadlines.override(options)
    return lifetime.close(stated, () => {
      const unreported = lifetime.failures.take()
      const errors = reports === "all" ? lifetime.failures.all : unreported
      if (errors.length > 0) return Effect.fail(new CloseError(bakery, errors, failureOf(stated)))
      return mistake === undefined ? Effect.void : Effect.fail(mistake)
    })
  })
}

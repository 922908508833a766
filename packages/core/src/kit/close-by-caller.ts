import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Lifetime } from "../lifetime/lifetime.ts"
import {
  areCloseOptions,
  type CloseOptions,
  failureOf,
  type Outcome,
  outcomeOf,
} from "../lifetime/outcome.ts"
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
  let stated: Outcome
  let refusal: Exit.Exit<never> | undefined
  try {
    if (!areCloseOptions(options)) throw new TypeError(`${bakery}: ${remedy}`)
    stated = outcomeOf(options?.failure)
  } catch (mistake) {
    // An argument that is wrong, or that cannot be read, may have been meant as a failure. So the
    // close goes ahead, but does not count as a success.
    stated = refusal = Exit.die(mistake)
  }
  return Effect.suspend(() => {
    if (options && refusal === undefined) lifetime.deadlines.override(options)
    return lifetime.close(stated, () => {
      const unreported = lifetime.failures.take()
      const errors = reports === "all" ? lifetime.failures.all : unreported
      if (errors.length > 0) return Effect.fail(new CloseError(bakery, errors, failureOf(stated)))
      return refusal ?? Effect.void
    })
  })
}

import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Opening } from "../opening/opening.ts"
import type { CakeFailure, CloseError } from "../report/errors.ts"
import { failureOf, type Outcome, outcomeAfter } from "./outcome.ts"

/** Openings that are made on demand. Those that nobody has closed close with it, newest first. */
export class OpeningSet {
  /** In the order in which they finished baking, since the later may use the earlier. */
  readonly #openings = new Set<Opening>()
  #isClosed = false

  get isClosed(): boolean {
    return this.#isClosed
  }

  /** Keeps an opening that `open` opens. A failure is the error that a user of Promises should get. */
  add(opening: Opening, open: Effect.Effect<void, unknown>): Effect.Effect<void, unknown> {
    this.#openings.add(opening)
    return Effect.matchCauseEffect(open, {
      onSuccess: () => {
        this.#openings.delete(opening)
        if (opening.scope.state._tag === "Open" || opening.atEnd) this.#openings.add(opening)
        return Effect.void
      },
      onFailure: (cause) => {
        this.#openings.delete(opening)
        return Effect.fail(opening.explain(cause))
      },
    })
  }

  /** Closes one opening ahead of the rest, and forgets it. */
  remove(opening: Opening, outcome: Outcome): Effect.Effect<void, CloseError> {
    return Effect.suspend(() =>
      opening.close(outcome, () => {
        this.#openings.delete(opening)
        const error = opening.journal.takeError(failureOf(outcome))
        return error === undefined ? Effect.void : Effect.fail(error)
      }),
    )
  }

  /** The same for one that nobody waits for: what goes wrong is added to `failures`. */
  evict(
    opening: Opening,
    failures: CakeFailure[],
    outcome: Outcome = Exit.void,
  ): Effect.Effect<void> {
    return Effect.suspend(() =>
      opening.close(outcome, () => {
        this.#openings.delete(opening)
        for (const failure of opening.journal.failures.splice(0)) failures.push(failure)
        return Effect.void
      }),
    )
  }

  /** Closes them all, and adds what goes wrong to `failures`. `prepare` may give one its own outcome. */
  close(
    outcome: Outcome,
    failures: CakeFailure[],
    prepare?: (opening: Opening) => Outcome,
  ): Effect.Effect<void> {
    this.#isClosed = true
    const baking = [...this.#openings].filter((each) => each.isOpening)
    let baked: Opening[] | undefined
    const recorded = failures.length
    const closeNext = (): Effect.Effect<void> => {
      // While one is waited for, others may finish. So their order is only known after the last.
      while (baking.at(-1)?.isOpening === false) baking.pop()
      const opening = baking.pop() ?? (baked ??= [...this.#openings]).pop()
      if (opening === undefined) return Effect.void
      const seen = outcomeAfter(prepare?.(opening) ?? outcome, failures, recorded)
      return Effect.flatMap(this.evict(opening, failures, seen), closeNext)
    }
    return closeNext()
  }
}

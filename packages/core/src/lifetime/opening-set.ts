import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { CakeFailure, CloseError } from "../report/errors.ts"
import type { Opening } from "./opening.ts"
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

  /** Closes them all, and adds what goes wrong to `failures`. */
  close(outcome: Outcome, failures: CakeFailure[]): Effect.Effect<void> {
    this.#isClosed = true
    const all = [...this.#openings]
    const left = [...all.filter((each) => !each.isOpening), ...all.filter((each) => each.isOpening)]
    const recorded = failures.length
    const closeNext = (): Effect.Effect<void> => {
      const opening = left.pop()
      if (opening === undefined) return Effect.void
      const seen = outcomeAfter(outcome, failures, recorded)
      return Effect.flatMap(this.evict(opening, failures, seen), closeNext)
    }
    return closeNext()
  }
}

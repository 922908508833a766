import type { Step } from "../graph/step.ts"
import { DeclarationError } from "../reporting/errors.ts"
import type { Host } from "./host.ts"
import { borrowed, type Made } from "./made.ts"
import { failureOf } from "./outcome.ts"
import { isObject, isPromise } from "./values.ts"
import { asRelease } from "./waiting.ts"

const rightWay = "Write function* () { acquire; yield value; release }."

/** Runs a generator to its `yield`. Its release runs it from there to its end. */
export function startResource(host: Host, step: Step, result: unknown): Made | Promise<Made> {
  if (!isObject(result) || !("next" in result && "return" in result)) {
    // An async function in the place of a generator must not reject unheard.
    if (isPromise(result)) result.catch(() => {})
    throw new DeclarationError(`Cake.resource needs a generator function. ${rightWay}`)
  }
  const generator = result as Generator<unknown, void> | AsyncGenerator<unknown, void>
  const expectEnd = ({ done }: IteratorResult<unknown>): unknown =>
    done ||
    // Returning runs its `finally` blocks.
    andThen(generator.return(), () => {
      throw new DeclarationError(`The resource yielded a second time. ${rightWay}`)
    })
  return andThen(generator.next(), ({ done, value }) => {
    if (done) throw new DeclarationError(`The resource ended without a yield. ${rightWay}`)
    return borrowed(
      value,
      asRelease(host, step, (outcome) => andThen(generator.next(failureOf(outcome)), expectEnd)),
    )
  })
}

function andThen<A, B>(result: A | Promise<A>, next: (value: A) => B): B | Promise<B> {
  return isPromise(result) ? result.then(next) : next(result)
}

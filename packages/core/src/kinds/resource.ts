import { cakeOf } from "../declare/cake-proxy.ts"
import { type AnyEffect, isObject, isPromise } from "../declare/values.ts"
import { asRelease, awaitRecipe, defineKind, recipe } from "../kit/kind.ts"
import { failureOf } from "../lifetime/outcome.ts"
import { DeclarationError } from "../report/errors.ts"
import { statedKind } from "./call.ts"

const rightWay = "Write function* () { acquire; yield value; release }."

/** Runs a generator to its `yield`. The release runs the generator from there to its end. */
const generated = statedKind("resource", (cake, source, args) => {
  const result = source(...args)
  if (!isObject(result) || !("next" in result && "return" in result)) {
    // If an async function was given by mistake, its rejection must not go unhandled.
    if (isPromise(result)) result.catch(() => {})
    throw new DeclarationError(`Cake.resource needs a generator function. ${rightWay}`)
  }
  const generator = result as Generator<unknown, void> | AsyncGenerator<unknown, void>
  const expectEnd = ({ done }: IteratorResult<unknown>): unknown =>
    done ||
    // Returning runs the generator's `finally` blocks.
    andThen(generator.return(), () => {
      throw new DeclarationError(`The resource yielded a second time. ${rightWay}`)
    })
  const keep = (yielded: unknown): AnyEffect => {
    const { done, value } = yielded as IteratorResult<unknown>
    if (done) throw new DeclarationError(`The resource ended without a yield. ${rightWay}`)
    const resume = asRelease(cake, (exit) => andThen(generator.next(failureOf(exit)), expectEnd))
    return cake.borrow(value, resume)
  }
  const first = generator.next()
  return isPromise(first) ? awaitRecipe(cake, first, keep) : keep(first)
})

const resource = defineKind({ ...generated, releasesValue: true })

export function resourceCake(...ingredients: unknown[]): never {
  return cakeOf(recipe(resource, undefined, ingredients))
}

function andThen<A, B>(result: A | Promise<A>, next: (value: A) => B): B | Promise<B> {
  return isPromise(result) ? result.then(next) : next(result)
}

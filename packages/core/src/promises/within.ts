import { openingOf } from "../opening/opening.ts"
import { InputError, NotOpenError } from "../report/errors.ts"
import type { NotOpening } from "../types/bakery.ts"
import type { Enter } from "../values/async-context.ts"
import { View } from "../values/view.ts"

/**
 * Runs a function inside a scope that you have opened, and returns what the function returns. The
 * function, and all that it starts, sees the values of the scope's `Cake.provide` cakes, and runs
 * in the async context of its `Cake.around` cakes.
 *
 * `App.use`, `run` and the web adapters do this for you. You need it after `App.openIsolated`, and
 * where a library calls your callback in another async context, as an event emitter does.
 *
 * It does not close the scope, and the close does not wait for the function. After the close it
 * throws a `NotOpenError`. A query builder only starts when it is awaited, so await it inside the
 * function.
 *
 * @category Bakeries
 *
 * @example
 * await using scope = await PerRequest.openIsolated()
 * await within(scope, async () => await scope.app.orders.add(order))
 */
export function within<Result>(opened: object & NotOpening, work: () => Result): Result {
  const state = View.stateOf(opened)
  if (state === undefined || typeof work !== "function") {
    throw new InputError("within", [
      "it takes an opened bakery and a function: within(scope, () => …)",
    ])
  }
  const opening = openingOf(state)
  if (opening === undefined)
    throw new NotOpenError(state.name, "within() was called after the close. Open it again.")
  const enter = opening.enclosures?.last.entrance()
  return enter ? enter(work) : work()
}

/**
 * Gives an adapter a function that enters a request's scope again, wherever a library may have lost
 * the context. Code that is in the scope already is left alone, with whatever context it has added.
 * The function still works after the close, so that late work gets an error and never another
 * request's value. There is no function if the scope adds nothing to the context.
 */
export function entranceOf(opened: object): Enter | undefined {
  const surroundings = openingOf(View.stateOf(opened))?.enclosures?.last
  const enter = surroundings?.entrance()
  return enter && ((work) => (surroundings!.isEntered ? work() : enter(work)))
}

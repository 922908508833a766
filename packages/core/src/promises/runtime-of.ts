import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import type { AnyEffect } from "../declare/values.ts"
import { servicesOf, wholeKeysOf } from "../layer/keys.ts"
import { Closing } from "../lifetime/stop-signal.ts"
import type { Opening } from "../opening/opening.ts"
import { servicesAtEnd } from "../opening/services.ts"
import { InputError, NotOpenError } from "../report/errors.ts"
import type { Baked, NotOpening } from "../types/bakery.ts"
import type { Services } from "../types/layer.ts"
import { View, type ViewState } from "../values/view.ts"

/** Runs Effects that need the services `R` of an open bakery: what `runtimeOf` gives. */
export interface BakeryRuntime<R> {
  runPromise<A, E>(
    this: void,
    effect: Effect.Effect<A, E, R>,
    options?: Effect.RunOptions,
  ): Promise<A>
  runFork<A, E>(
    this: void,
    effect: Effect.Effect<A, E, R>,
    options?: Effect.RunOptions,
  ): Fiber.Fiber<A, E>
  runSync<A, E>(this: void, effect: Effect.Effect<A, E, R>): A
}

/**
 * Lets Promise code run Effects with a bakery's services, logger and tracer. Their fibers are
 * interrupted when closing begins, and awaited before anything is released.
 *
 * @example
 * await runtimeOf(app).runPromise(Users.use((users) => users.all))
 */
export function runtimeOf<B, Only extends keyof B & string = keyof B & string>(
  opened: Baked<B, Only> & NotOpening,
): BakeryRuntime<Services<B, Only>>
export function runtimeOf(opened: object): BakeryRuntime<never> {
  const state = View.stateOf(opened)
  if (state === undefined) {
    throw new InputError("runtimeOf", ["it takes an open bakery. Pass what open() gave."])
  }
  const held = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
    Effect.withFiber((fiber) => hold(state, fiber) ?? effect) as Effect.Effect<A, E>
  return {
    runPromise: (effect, options) => Effect.runPromiseWith(contextOf(state))(held(effect), options),
    runFork: (effect, options) => Effect.runForkWith(contextOf(state))(held(effect), options),
    runSync: (effect) => Effect.runSyncWith(contextOf(state))(held(effect)),
  }
}

/** By the opening, so that a runtime which is kept around keeps no values alive. */
const contexts = new WeakMap<Opening, Context.Context<never>>()

function contextOf(state: ViewState): Context.Context<never> {
  const opening = state.opening as Opening | undefined
  if (opening === undefined) return Context.empty()
  let context = contexts.get(opening)
  if (context === undefined) {
    const own = servicesOf(state.bakery!, opening.reading)
    for (const key of wholeKeysOf(state.bakery!)) own.set(key, View.of(state))
    contexts.set(
      opening,
      (context = Context.merge(servicesAtEnd(opening), Context.makeUnsafe(own))),
    )
  }
  return context
}

/** Makes a fiber a child of the bakery, and of those around it. It gives the failure if it is too late. */
function hold(state: ViewState, fiber: Fiber.Fiber<unknown, unknown>): AnyEffect | undefined {
  const opening = state.opening as Opening | undefined
  if (opening === undefined || opening.stop.level >= Closing) {
    return Effect.die(
      new NotOpenError(state.name, "it has begun to close, and runs no new Effects."),
    )
  }
  const parents = opening.chain.filter((each) => each.addChild())
  const { stop } = opening
  const stopListening = stop.listen(() => stop.level >= Closing && fiber.interruptUnsafe())
  fiber.addObserver(() => {
    stopListening()
    for (const parent of parents) parent.removeChild()
  })
  return undefined
}

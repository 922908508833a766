import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type * as Fiber from "effect/Fiber"
import { namesByClass } from "../declare/mix.ts"
import type { AnyEffect } from "../declare/values.ts"
import { keyOf, serviceOf } from "../layer/keys.ts"
import { refusedByClose } from "../lifetime/clean-stop.ts"
import { Opening, openingOf } from "../opening/opening.ts"
import { InputError } from "../report/errors.ts"
import type { Baked, NotOpening } from "../types/bakery.ts"
import type { Services } from "../types/layer.ts"
import { classesOf } from "../values/shared-parents.ts"
import { View, type ViewState } from "../values/view.ts"

/**
 * What `runtimeOf` returns: three ways to run an Effect that needs the services `R` of an open
 * bakery. The functions may be destructured.
 *
 * @category Effect
 */
export interface BakeryRuntime<R> {
  /** Runs an Effect, and gives a Promise of its result. The Promise rejects if the Effect fails. */
  runPromise<A, E>(
    this: void,
    effect: Effect.Effect<A, E, R>,
    options?: Effect.RunOptions,
  ): Promise<A>
  /** Starts an Effect in the background, and returns its fiber. */
  runFork<A, E>(
    this: void,
    effect: Effect.Effect<A, E, R>,
    options?: Effect.RunOptions,
  ): Fiber.Fiber<A, E>
  /** Runs an Effect, and returns its result. It throws if the Effect fails or has to wait. */
  runSync<A, E>(this: void, effect: Effect.Effect<A, E, R>): A
}

/**
 * Lets Promise code run Effects with an open bakery's services, logger and tracer. The Effects are
 * interrupted when closing begins, and the close waits for them before it releases anything. An
 * Effect that is started after that fails with a `NotOpenError`.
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

interface Kept {
  /** What the context was made from. A mock changes the services, and `openOnce` adds classes. */
  readonly services: Context.Context<never>
  readonly classes: number
  readonly context: Context.Context<never>
}

/**
 * The cache is keyed by the opening, so that a runtime which is kept around keeps no values alive.
 */
const contexts = new WeakMap<Opening, Kept>()

function contextOf(state: ViewState): Context.Context<never> {
  const opening = openingOf(state)
  if (opening === undefined) return Context.empty()
  const services = opening.services.all
  const classes = classesOf(opening)
  const kept = contexts.get(opening)
  if (kept?.services === services && kept.classes === classes.length) return kept.context
  // The class that another copy of the library has opened has no keys in this copy.
  const withKeys = state.opening instanceof Opening ? [...classes, state.bakery!] : classes
  const all = new Map(services.mapUnsafe)
  const places = new Map(state.names.map((name, at) => [name, at]))
  for (const [each, names] of withKeys.flatMap((bakery) => namesByClass(bakery, state.names))) {
    all.set(serviceOf(each).key, View.of(state))
    for (const name of names)
      if (places.has(name)) all.set(keyOf(each, name), state.values![places.get(name)!])
  }
  const context = Context.makeUnsafe(all)
  contexts.set(opening, { services, classes: classes.length, context })
  return context
}

/**
 * Makes the bakery, and the bakeries around it, wait for a fiber. If closing has begun, it returns
 * the failure to run instead.
 */
function hold(state: ViewState, fiber: Fiber.Fiber<unknown, unknown>): AnyEffect | undefined {
  const opening = openingOf(state)
  if (opening === undefined || opening.stop.isClosing) {
    return Effect.die(refusedByClose(state.name, "it has begun to close, and runs no new Effects."))
  }
  const child = { bakery: "runtimeOf", since: performance.now(), holder: undefined }
  const parents = opening.chain.filter(({ lifetime }) => lifetime.addChild(child))
  const { stop } = opening
  const stopListening = stop.listen(() => stop.isClosing && fiber.interruptUnsafe())
  fiber.addObserver(() => {
    stopListening()
    for (const { lifetime } of parents) lifetime.removeChild(child)
  })
  return undefined
}

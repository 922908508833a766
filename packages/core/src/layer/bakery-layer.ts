import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { nameOf, readFields } from "../declare/fields.ts"
import { staticOptionsOf } from "../declare/mix.ts"
import { type BakeryClass, none } from "../declare/recipe.ts"
import { failureOf } from "../lifetime/outcome.ts"
import { Opening, type Setting } from "../opening/opening.ts"
import { noOptions, type Options, withOptions } from "../opening/options.ts"
import { inputSetsOf } from "../plan/inputs.ts"
import { readBakery } from "../plan/read.ts"
import { BakeError, CloseError } from "../report/errors.ts"
import type { AnyLayer } from "./cake-layer.ts"
import { serviceOf, servicesOf, wholeKeysOf } from "./keys.ts"
import { open } from "./open.ts"

/** The options of a call, laid over the `static options` of the class. */
export function optionsOf(bakery: BakeryClass, given: object | undefined): Options {
  const own = staticOptionsOf(bakery)
  if (own === undefined && given === undefined) return noOptions
  const name = nameOf(bakery)
  return withOptions(name, withOptions(name, noOptions, own), given)
}

/** Reads and checks a bakery. Building the Layer of the result bakes it. */
export function prepare(
  bakery: BakeryClass,
  inputs: unknown,
  options: Options,
  setting?: Setting,
): Opening {
  const declared = readFields(bakery)
  const sets = inputSetsOf(declared.bakery, inputs)
  return new Opening(readBakery(bakery, sets, options, declared), options, setting)
}

/** The merged Layer of one opening: building it bakes the cakes, and its Scope releases them. */
function openingLayer(opening: Opening): AnyLayer {
  const { lifetime, journal } = opening
  return Layer.fromBuild((_, scope) => {
    const closing = Scope.addFinalizerExit(scope, (outcome) =>
      lifetime.close(outcome, () => {
        // An interruption replaces the opening's `BakeError`, which would have listed these errors.
        const lost = Exit.hasInterrupts(outcome) ? opening.blame.cleanupErrors : none
        const errors = [...lost, ...lifetime.failures.take()]
        if (errors.length === 0) return Effect.void
        return Effect.die(new CloseError(journal.bakery, errors, failureOf(outcome)))
      }),
    )
    return Effect.as(
      Effect.flatMap(closing, () => open(opening)),
      Context.empty(),
    )
  })
}

/** `App.layer`: a new opening at each build. */
export function bakeryLayer(bakery: BakeryClass, inputs: unknown, options?: object): AnyLayer {
  return Layer.fromBuildMemo((memoMap, scope) =>
    Effect.suspend(() => {
      const setting = { layerKey: serviceOf(bakery).key, isLayer: true }
      const opening = prepare(bakery, inputs, optionsOf(bakery, options), setting)
      return Effect.map(buildForEffect(opening, memoMap, scope), () => {
        const services = servicesOf(bakery, opening.reading)
        for (const key of wholeKeysOf(bakery)) services.set(key, opening.value)
        return Context.makeUnsafe(services)
      })
    }),
  )
}

/**
 * Builds an opening's Layer. A typed failure passes unchanged, and any other failure becomes a
 * `BakeError`.
 */
export function buildForEffect(
  opening: Opening,
  memoMap: Layer.MemoMap,
  scope: Scope.Scope,
): Effect.Effect<unknown, unknown> {
  return Effect.catchCause(
    Layer.buildWithMemoMap(openingLayer(opening), memoMap, scope),
    (cause) => {
      const error = opening.blame.explain(cause)
      const { bakery } = opening.journal
      if (!(error instanceof BakeError)) {
        const { signal } = opening.options
        if (!signal?.aborted) return Effect.failCause(cause)
        const cleanupErrors = error instanceof CloseError ? error.errors : []
        return Effect.fail(
          new BakeError(bakery, { cake: "(signal)", cause: signal.reason }, cleanupErrors),
        )
      }
      const typed = cause.reasons.filter((reason) => reason._tag === "Fail").slice(0, 1)
      if (typed.length === 0) return Effect.fail(error)
      const { cleanupErrors } = error
      const cleanup =
        cleanupErrors.length === 0 ? [] : Cause.die(new CloseError(bakery, cleanupErrors)).reasons
      return Effect.failCause(Cause.fromReasons([...typed, ...cleanup]))
    },
  )
}

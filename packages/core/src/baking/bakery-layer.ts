import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { nameOf, readFields } from "../declaring/fields.ts"
import { lineageOf, staticOptionsOf } from "../declaring/mix.ts"
import type { BakeryClass } from "../declaring/recipe.ts"
import { inputSetsOf } from "../graph/inputs.ts"
import { planBakery } from "../graph/plan.ts"
import type { Plan } from "../graph/step.ts"
import { BakeError, CloseError } from "../reporting/errors.ts"
import type { Host } from "./host.ts"
import { Journal } from "./journal.ts"
import { keyOf, serviceOf } from "./keys.ts"
import { Opening } from "./opening.ts"
import { noOptions, type Options, withOptions } from "./options.ts"
import { failureOf } from "./outcome.ts"
import { viewOf } from "./view.ts"

export type AnyLayer = Layer.Layer<never, unknown>

/** A call's options laid over those of the class. */
export function optionsOf(bakery: BakeryClass, given: object | undefined): Options {
  const own = staticOptionsOf(bakery)
  if (own === undefined && given === undefined) return noOptions
  const name = nameOf(bakery)
  return withOptions(name, withOptions(name, noOptions, own), given)
}

/** Reads and checks a bakery. Building the Layer of the result bakes it. */
export function prepare(bakery: BakeryClass, inputs: unknown, options: Options): Opening {
  const declared = readFields(bakery)
  const plan = planBakery(bakery, inputSetsOf(declared.bakery, inputs), options, declared)
  return new Opening(plan, options, new Journal(plan.name, options.onEvent))
}

/** The merged Layer of one opening: building it bakes the cakes, and its Scope releases them. */
export function openingLayer(opening: Host): AnyLayer {
  return Layer.fromBuild((_, scope) => {
    const closing = Scope.addFinalizerExit(scope, (outcome) =>
      Effect.flatMap(opening.close(outcome), () => {
        const error = opening.journal.takeError(failureOf(outcome))
        return error === undefined ? Effect.void : Effect.die(error)
      }),
    )
    return Effect.as(
      Effect.flatMap(closing, () => opening.open()),
      Context.empty(),
    )
  })
}

/** `App.layer`: a new opening at each build. */
export function bakeryLayer(bakery: BakeryClass, inputs: unknown, options?: object): AnyLayer {
  return Layer.fromBuildMemo((memoMap, scope) =>
    Effect.suspend(() => {
      const opening = prepare(bakery, inputs, optionsOf(bakery, options))
      return Effect.map(buildForEffect(opening, memoMap, scope), () => {
        const services = servicesOf(bakery, opening.plan)
        for (const each of lineageOf(bakery))
          services.set(serviceOf(each).key, viewOf(opening.readout))
        return Context.makeUnsafe(services)
      })
    }),
  )
}

/** Builds an opening's Layer. A typed failure passes as itself, and any other is a `BakeError`. */
export function buildForEffect(
  opening: Host,
  memoMap: Layer.MemoMap,
  scope: Scope.Scope,
): Effect.Effect<unknown, unknown> {
  return Effect.catchCause(
    Layer.buildWithMemoMap(openingLayer(opening), memoMap, scope),
    (cause) => {
      const error = opening.explain(cause)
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

/** The values of a baked plan under their keys: those of its fields, and those of `Cake.service`. */
export function servicesOf(bakery: BakeryClass, { steps, fields }: Plan): Map<string, unknown> {
  const services = new Map<string, unknown>()
  for (const each of lineageOf(bakery)) {
    for (const { name, value } of fields) services.set(keyOf(each, name), value)
  }
  for (const { recipe, value } of steps) {
    if (recipe.kind === "service") services.set(recipe.source.key, value)
  }
  return services
}

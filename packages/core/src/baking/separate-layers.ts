import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { type Declared, nameOf, readFields } from "../declaring/fields.ts"
import type { BakeryClass } from "../declaring/recipe.ts"
import { inputSetsOf } from "../graph/inputs.ts"
import { planBakery } from "../graph/plan.ts"
import type { Plan, Step } from "../graph/step.ts"
import { type AnyLayer, buildForEffect, optionsOf, servicesOf } from "./bakery-layer.ts"
import { Journal } from "./journal.ts"
import { Opening } from "./opening.ts"
import type { Options } from "./options.ts"

const FieldLayers = /* @__PURE__ */ Context.Service<unknown, ReadonlyMap<string, AnyLayer>>(
  "fresh-bakery/layers",
)

/**
 * `App.layers`: one Layer per field, each built on those of its ingredients. Effect's memoisation
 * shares them, and counts their users, so that each is released after the last of those.
 */
export function separateLayers(bakery: BakeryClass, inputs: unknown): Record<string, AnyLayer> {
  // Only the names are needed now. The first build takes over this reading, and later ones read anew.
  let declared: Declared | undefined = readFields(bakery)
  const names = Object.keys(declared.fields)
  const planned = Layer.fromBuildMemo(() =>
    Effect.sync(() => {
      const first = declared
      declared = undefined
      const plan = planBakery(bakery, inputSetsOf(nameOf(bakery), inputs), { apart: true }, first)
      return Context.make(FieldLayers, layersOf(bakery, plan, optionsOf(bakery, undefined)))
    }),
  )
  const layerOf = (name: string): AnyLayer =>
    Layer.flatMap(planned, (context) => Context.get(context, FieldLayers).get(name)!)
  return Object.fromEntries(names.map((name) => [name, layerOf(name)]))
}

function layersOf(bakery: BakeryClass, plan: Plan, options: Options): Map<string, AnyLayer> {
  const layers = new Map<Step, AnyLayer>()
  for (const [head, steps] of groupsOf(plan)) {
    const group: Plan = {
      bakery: undefined,
      name: plan.name,
      steps,
      fields: head.named ? [head] : [],
    }
    const needs = new Set(steps.flatMap((step) => step.needs))
    const layer = Layer.fromBuildMemo((memoMap, scope) =>
      Effect.gen(function* () {
        for (const need of needs) {
          const ingredient = layers.get(need)
          if (ingredient !== undefined) yield* Layer.buildWithMemoMap(ingredient, memoMap, scope)
        }
        // The plan may outlive one build of this Layer, while another of its Layers is in use.
        for (const step of steps) step.reset()
        const journal = new Journal(plan.name, options.onEvent)
        yield* buildForEffect(new Opening(group, options, journal), memoMap, scope)
        return Context.makeUnsafe(servicesOf(bakery, group))
      }),
    )
    layers.set(head, layer)
  }
  return new Map(plan.fields.map((step) => [step.name, layers.get(step)!]))
}

/** Puts each anonymous step with its user. A field, or a step with several users, heads a group. */
function groupsOf({ steps }: Plan): Map<Step, Step[]> {
  const heads = new Map<Step, Step>()
  for (const step of steps.toReversed()) {
    const head = heads.get(step) ?? step
    heads.set(step, head)
    for (const need of step.needs) {
      heads.set(need, need.named || (heads.get(need) ?? head) !== head ? need : head)
    }
  }
  const groups = new Map<Step, Step[]>()
  for (const step of steps) {
    const head = heads.get(step)!
    if (groups.get(head)?.push(step) === undefined) groups.set(head, [step])
  }
  return groups
}

import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { type Declared, nameOf, readFields } from "../declare/fields.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import { Opening } from "../opening/opening.ts"
import type { Options } from "../opening/options.ts"
import type { Reading } from "../plan/cell.ts"
import { inputSetsOf } from "../plan/inputs.ts"
import { Field, type Plan, type Slot } from "../plan/plan.ts"
import { readBakery } from "../plan/read.ts"
import { buildForEffect, optionsOf } from "./bakery-layer.ts"
import type { AnyLayer } from "./cake-layer.ts"
import { servicesOf } from "./keys.ts"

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
  const { names } = declared
  const planned = Layer.fromBuildMemo(() =>
    Effect.sync(() => {
      const first = declared
      declared = undefined
      const sets = inputSetsOf(nameOf(bakery), inputs)
      const reading = readBakery(bakery, sets, { apart: true }, first)
      return Context.make(FieldLayers, layersOf(bakery, reading, optionsOf(bakery, undefined)))
    }),
  )
  const layerOf = (name: string): AnyLayer =>
    Layer.flatMap(planned, (context) => Context.get(context, FieldLayers).get(name)!)
  return Object.fromEntries(names.map((name) => [name, layerOf(name)]))
}

function layersOf(bakery: BakeryClass, reading: Reading, options: Options): Map<string, AnyLayer> {
  const { plan } = reading
  const layers = new Map<Slot, AnyLayer>()
  const sharedMemoMap = Layer.makeMemoMapUnsafe()
  for (const [head, order] of groupsOf(plan)) {
    const fields = head.flags & Field ? [head] : []
    const group = { ...reading, bakery: undefined, plan: { ...plan, order, fields } }
    const needs = new Set(order.flatMap((slot) => slot.needs))
    const layer = Layer.fromBuildMemo((memoMap, scope) =>
      Effect.gen(function* () {
        for (const need of needs) {
          const ingredient = layers.get(need)
          if (ingredient !== undefined) yield* Layer.buildWithMemoMap(ingredient, memoMap, scope)
        }
        const opening = new Opening(group, options)
        opening.sharedMemoMap = sharedMemoMap
        yield* buildForEffect(opening, memoMap, scope)
        return Context.makeUnsafe(servicesOf(bakery, group))
      }),
    )
    layers.set(head, layer)
  }
  return new Map(plan.fields.map((slot) => [slot.name, layers.get(slot)!]))
}

/** Puts each anonymous cake with its user. A field, or a cake with several users, heads a group. */
function groupsOf({ order }: Plan): Map<Slot, Slot[]> {
  const heads = new Map<Slot, Slot>()
  for (const slot of order.toReversed()) {
    const head = heads.get(slot) ?? slot
    heads.set(slot, head)
    for (const need of slot.needs) {
      heads.set(need, need.flags & Field || (heads.get(need) ?? head) !== head ? need : head)
    }
  }
  const groups = new Map<Slot, Slot[]>()
  for (const slot of order) {
    const head = heads.get(slot)!
    if (groups.get(head)?.push(slot) === undefined) groups.set(head, [slot])
  }
  return groups
}

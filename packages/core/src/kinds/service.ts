// Cakes that provide services: one key, or all that a Layer has.
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { cakeOf, recipeOf } from "../declare/cake-proxy.ts"
import { descriptorOf } from "../declare/probe.ts"
import { referenceIn } from "../declare/recipe.ts"
import { roleOf } from "../declare/replace.ts"
import { type AnyEffect, isObject } from "../declare/values.ts"
import { type Baking, defineKind, type Kind, type Recipe, recipe, runEffect } from "../kit/kind.ts"
import { knownValueOf, writtenValueOf } from "../kit/known.ts"
import type { AnyLayer } from "../layer/cake-layer.ts"
import { withOrigins } from "../layer/memo-map.ts"
import { Origin } from "../lifetime/holders.ts"
import { Cell, type Swap } from "../plan/cell.ts"
import type { Wiring } from "../plan/wiring.ts"
import { DeclarationError } from "../report/errors.ts"

type Services = Context.Context<never>

interface Source {
  readonly key?: Context.Key<unknown, unknown>
  /** The Layers of the cakes that this cake has replaced. */
  readonly replaced: readonly object[]
}

/** Makes a kind that provides services. Its ingredient is a Layer, or else the value to provide. */
function providerKind(
  label: "service" | "layer",
  contextOf: (source: Source, value: unknown) => Services,
  keep: (cake: Baking<Source>, built: Services) => AnyEffect,
): Kind<Source> {
  const layerOf = (source: Source, from: unknown): AnyLayer =>
    isLayer(from)
      ? // Memoised, so that it is built once even if a cake above meets it first.
        Layer.fromBuildMemo((memoMap, scope) => Layer.buildWithMemoMap(from, memoMap, scope))
      : Layer.succeedContext(contextOf(source, from))
  return defineKind<Source>({
    label,
    services: "provides",
    wraps: true,
    role,
    wire(cell: Cell, wiring: Wiring) {
      wiring.wireIngredients(cell)
      const source = cell.recipe.source as Source
      if (source.replaced.length === 0) return
      wiring.addSwap(cell, new LayerSwap(cell, source.replaced, (from) => layerOf(source, from)))
    },
    acquire(cake) {
      const [from] = cake.args()
      const swap = cake.cell.swap as LayerSwap | undefined
      const finish = (built: unknown): AnyEffect => {
        const services = Context.omit(Layer.CurrentMemoMap, Origin)(built as Services)
        if (swap) swap.layer = Layer.succeedContext(services)
        // The Layer releases its services, so a cake that returns one of those services must not
        // dispose it.
        if (isLayer(from)) cake.opening.lender.lend(services)
        return keep(cake, services)
      }
      if (!isLayer(from)) return finish(contextOf(cake.source, from))
      const layer = swap ? (swap.layer ??= layerOf(cake.source, from)) : from
      const build = Effect.flatMap(Scope.Scope, (scope) =>
        Layer.buildWithMemoMap(layer, withOrigins(cake.memoMap, cake.opening.stop), scope),
      )
      return runEffect(cake, build, finish)
    },
  })
}

const service = defineKind<Source>({
  ...providerKind(
    "service",
    ({ key }, value) => Context.make(key!, value),
    (cake, built) => {
      const key = cake.source.key!
      // If the Layer does not set a `Context.Reference`, the caller's value of that reference
      // stays.
      const isUnset = Context.isReference(key) && !built.mapUnsafe.has(key.key)
      const value = Context.getUnsafe(isUnset ? cake.services : built, key)
      cake.provide(isUnset ? Context.empty() : Context.make(key, value))
      return cake.borrow(value)
    },
  ),
  check: ({ source }) =>
    !Context.isKey(source.key) && "needs a service key first: Cake.service(Key, layer).",
})

export function serviceCake(key: Context.Key<unknown, unknown>, ...ingredients: unknown[]): never {
  return cakeOf(recipe(service, { key, replaced: [] }, ingredients))
}

const noLayer = "needs a Layer, or a cake that makes one: Cake.layer(Logger.layer([…]))."

const anyLayer = defineKind<Source>({
  ...providerKind(
    "layer",
    (_, value) => {
      if (isObject(value) && descriptorOf(value, "mapUnsafe")) return value as Services
      throw new DeclarationError(`It ${noLayer}`)
    },
    (cake, built) => (cake.provide(built), cake.keep(built)),
  ),
  check: ({ ingredients: [from] }) => !recipeOf(from) && !isLayer(from) && noLayer,
})

export function layerCake(from: unknown): never {
  return cakeOf(recipe(anyLayer, { replaced: [] }, [from]))
}

/** `Layer.isLayer` is not enough, since it is also true of a service from `Layer.mock`. */
function isLayer(value: unknown): value is AnyLayer {
  return Layer.isLayer(value) && descriptorOf(value, "~effect/Layer") !== undefined
}

/**
 * A service cake stays around its replacement, to provide the new value and to remember the old
 * Layer.
 */
function role(own: Recipe<Source>, next?: Recipe): Recipe | undefined {
  const written = writtenLayerIn(own.ingredients[0])
  const replaced = written ? [...own.source.replaced, written] : own.source.replaced
  if (replaced.length === 0 && next && roleOf(next)?.kind === own.kind) return undefined
  return { ...own, source: { ...own.source, replaced } }
}

/**
 * The Layer that is written in an ingredient. A Layer that a recipe would make cannot be known,
 * since a replaced recipe never runs.
 */
function writtenLayerIn(ingredient: unknown): object | undefined {
  const given = recipeOf(ingredient)
  if (given === undefined) return isLayer(ingredient) ? ingredient : undefined
  const cake = referenceIn(given)?.recipe ?? given
  return writtenLayerIn(cake.kind.wraps ? cake.ingredients[0] : writtenValueOf(cake))
}

class LayerSwap implements Swap {
  readonly name: string
  layer: AnyLayer | undefined

  constructor(
    private readonly cell: Cell,
    readonly replaced: readonly object[],
    private readonly layerOf: (from: unknown) => AnyLayer,
  ) {
    this.name = cell.name
  }

  replacement(): AnyLayer | undefined {
    if (this.layer !== undefined) return this.layer
    // A cake above the swapped field has met the Layer, so the swap is not baked yet.
    let [from] = this.cell.args
    while (from instanceof Cell && from.recipe.kind.services === "provides") [from] = from.args
    // A `Cake.wrap` is built on the real Layer, so only the real Layer can be given this early.
    if (from instanceof Cell && from.recipe.kind.override) return undefined
    const known = knownValueOf(from)
    if (known) return (this.layer = this.layerOf(known.value))
    throw new DeclarationError(
      `It uses the Layer of "${this.name}", whose swap is a cake that is not baked yet. ` +
        `Declare "${this.name}" above it, or swap in a value or a Layer.`,
    )
  }
}

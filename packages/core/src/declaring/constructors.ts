import * as Effect from "effect/Effect"
import type { AnyCake } from "../types/cake.ts"
import { cakeOf, markOf, recipeOf } from "./cake-proxy.ts"
import { isBakery } from "./fields.ts"
import { type Lifecycle, type Recipe, recipe } from "./recipe.ts"

function cake(source: unknown, ...ingredients: unknown[]): never {
  // A cake and a service key are functions too.
  if (typeof source === "function" && markOf(source) === undefined && !Effect.isEffect(source)) {
    return cakeOf(recipe("function", source, ingredients))
  }
  if (isBakery(source)) return cakeOf(recipe("bakery", source, ingredients))
  // It may reject before its turn comes. The rejection is reported when it does.
  if (source instanceof Promise) source.catch(() => {})
  return cakeOf(recipe("auto", source, ingredients))
}

/** The constructor of one kind of cake, which takes the source and then the ingredients. */
function kind(name: Recipe["kind"]): (source?: unknown, ...ingredients: unknown[]) => never {
  return (source, ...ingredients) => cakeOf(recipe(name, source, ingredients))
}

/** `Cake` without its types, which `../cake.ts` gives it. */
export const constructors = /* @__PURE__ */ Object.assign(cake, {
  param: kind("param"),
  value: kind("value"),
  call: kind("call"),
  new: kind("new"),
  resource: kind("resource"),
  lazy: kind("lazy"),
  factory: kind("factory"),
  parent: kind("parent"),
  service: kind("service"),
  wrap: kind("wrap"),
  signal: cakeOf(recipe("signal", undefined)),
  select: (key: unknown, branches: Readonly<Record<string, unknown>>) =>
    cakeOf(recipe("select", branches, [key])),
  nested: (inputs: object) => {
    const untouched = Object.entries(inputs).map(([name, input]: [string, unknown]) => [
      name,
      isCake(input) ? input : cakeOf(recipe("value", input)),
    ])
    return cakeOf(recipe("nested", undefined, [Object.fromEntries(untouched)]))
  },
})

export function withLifecycle(inner: unknown, lifecycle: object): never {
  return cakeOf(recipe("handMade", lifecycle as Lifecycle, [isCake(inner) ? inner : cake(inner)]))
}

/** Tells a cake, or a piece of one, from any other value. */
export function isCake(value: unknown): value is AnyCake {
  return recipeOf(value) !== undefined
}

import * as Context from "effect/Context"
import { recipeOf } from "../declaring/cake-proxy.ts"
import { isBakery } from "../declaring/fields.ts"
import type { Lifecycle, Recipe } from "../declaring/recipe.ts"
import { unknownName } from "../reporting/nearest.ts"

export const notCallable =
  "has ingredients or a stated method, but its recipe is no function or class. " +
  "Write Cake(fn, ...ingredients), or Cake(value) for a value."

const lifecycleOptions = ["start", "release", "after", "timeout", "retry"]

/** What is wrong with a recipe, in words that follow `cake "name"`. */
export function mistakeIn({ kind, source, ingredients }: Recipe, named: boolean): string | false {
  switch (kind) {
    case "function":
      return false
    case "auto":
      return ingredients.length > 0 && typeof source !== "function" && notCallable
    case "call":
    case "new":
    case "resource":
      return typeof source !== "function" && notCallable
    case "param":
      return !named && "uses a Cake.param() that has no name. Declare it as a field of its own."
    case "wrap":
    case "nested":
      return (
        (kind === "nested" || ingredients.length === 0) &&
        `uses Cake.${kind}(), which only works as an input: App.open({ name: Cake.${kind}(…) }).`
      )
    case "lazy":
    case "factory":
      return !recipeOf(source) && `needs a cake to defer: Cake.${kind}(Cake(fn, ...ingredients)).`
    case "select":
      return (
        !(Object(source) === source && Object.values(source).every(recipeOf)) &&
        "needs a cake for each branch: Cake.select(key, { a: Cake(…), b: Cake(…) })."
      )
    case "parent":
      return !isBakery(source) && "needs a class that extends Bakery: Cake.parent(App)."
    case "service":
      return !Context.isKey(source) && "needs a service key first: Cake.service(Key, layer)."
    case "bakery":
      return (
        !ingredients.every((inputs) => inputs === undefined || isInputs(inputs)) &&
        "needs the nested bakery's inputs as an object: Cake(Other, { name: this.name })."
      )
    case "handMade":
      return mistakeInLifecycle(source ?? {})
    default:
      return false
  }
}

export function isInputs(inputs: unknown): inputs is Readonly<Record<string, unknown>> {
  return typeof inputs === "object" && inputs !== null && !Array.isArray(inputs)
}

export function isDuration(ms: unknown): boolean {
  return ms === undefined || (typeof ms === "number" && ms >= 0)
}

function mistakeInLifecycle(lifecycle: Lifecycle): string | false {
  const stranger = Object.keys(lifecycle).find((name) => !lifecycleOptions.includes(name))
  if (stranger !== undefined) return `has an ${unknownName("option", stranger, lifecycleOptions)}`
  const { start, release, after = [], timeout, retry = 0 } = lifecycle
  const wrong =
    (start && typeof start !== "function" && "start to be a function") ||
    (release && typeof release !== "function" && "release to be a function or false") ||
    (!(Array.isArray(after) && after.every(recipeOf)) && "after to be an array of cakes") ||
    (!isDuration(timeout) && "timeout to be a number of ms") ||
    (!(typeof retry === "number" ? retry >= 0 : "step" in Object(retry)) &&
      "retry to be a count or a Schedule")
  return wrong && `needs handMade's ${wrong}.`
}

/** A field or a piece is baked before `handMade` gets it, so only a `start` can be tried again. */
export function mistakeInAttempts(
  { kind }: Recipe,
  lifecycles: readonly Lifecycle[],
): string | false {
  return (
    (kind === "alias" || kind === "piece") &&
    lifecycles.some(({ retry, timeout }) => retry || timeout !== undefined) &&
    !lifecycles.some(({ start }) => start) &&
    "has a retry or timeout with nothing to apply to. Put handMade around the cake that does the work."
  )
}

import { cakeOf, isCake, recipeOf } from "../declare/cake-proxy.ts"
import { DeclarationError, InputError } from "../report/errors.ts"
import { unknownNames } from "../report/text.ts"
import { View, type ViewState } from "../values/view.ts"
import { bakery } from "./bakery.ts"
import { copyOf, defineKind, neverBaked, type Recipe, recipe } from "./kind.ts"
import { valueCake } from "./value.ts"

const notNested = "is not a nested bakery, so Cake.nested() cannot reach into it. Give a value"

/** An input that gives a nested bakery one more set of inputs. It is never baked itself. */
const nested = defineKind({
  label: "value",
  check: () => onlyAnInput("nested"),
  override: reachInto,
  acquire: neverBaked,
})

export function nestedCake(inputs: object): never {
  const untouched = Object.entries(inputs).map(([name, input]: [string, unknown]) => [
    name,
    isCake(input) ? input : valueCake(input),
  ])
  return cakeOf(recipe(nested, undefined, [Object.fromEntries(untouched)]))
}

export function onlyAnInput(method: string): string {
  return `uses Cake.${method}(), which only works as an input: App.open({ name: Cake.${method}(…) }).`
}

function reachInto(inputs: Recipe, old: Recipe | undefined, owner: string, name: string): Recipe {
  if (old?.kind === bakery) return copyOf(old, [...old.ingredients, ...inputs.ingredients])
  if (!old?.kind.wraps) throw new DeclarationError(`${notNested} or a cake.`, owner, name)
  return copyOf(old, [cakeOf(reachInto(inputs, recipeOf(old.ingredients[0]), owner, name))])
}

/** An input for the cake at `at` of a bakery that is open already. */
export interface Swap {
  readonly state: ViewState
  readonly at: number
  readonly path: string
  readonly input: unknown
}

/** Finds the cake of each input in an open bakery, and follows `Cake.nested` into those in it. */
export function swapsIn(state: ViewState, inputs: object, prefix = ""): Swap[] {
  const places = new Map(state.names.map((name, at) => [name, at]))
  const unknown = Object.keys(inputs).filter((name) => !places.has(name))
  if (unknown.length > 0) {
    throw new InputError(state.name, unknownNames("input", unknown, state.names), [], unknown)
  }
  return Object.entries(inputs).flatMap(([name, input]: [string, unknown]) => {
    const at = places.get(name)!
    const path = prefix + name
    const cake = recipeOf(input)
    if (cake?.kind !== nested) return { state, at, path, input }
    const inner = View.stateOf(state.values[at])
    if (inner === undefined) throw new DeclarationError(`${notNested}.`, state.name, name)
    return swapsIn(inner, cake.ingredients[0] as object, `${path}.`)
  })
}

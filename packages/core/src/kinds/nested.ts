import { cakeOf, isCake, recipeOf } from "../declare/cake-proxy.ts"
import { copyOf, defineKind, neverBaked, type Recipe, recipe } from "../kit/kind.ts"
import { DeclarationError } from "../report/errors.ts"
import { bakery } from "./bakery.ts"
import { valueCake } from "./value.ts"

export const notNested =
  "is not a nested bakery, so Cake.nested() cannot reach into it. Give a value"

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
    isCake(input) ? placed(input) : valueCake(input),
  ])
  return cakeOf(recipe(nested, undefined, [Object.fromEntries(untouched)]))
}

/** An input that replaces a cake unchanged, so that it is wired in the nested bakery. */
const inside = defineKind<Recipe>({
  label: "value",
  override: ({ source }) => source,
  acquire: neverBaked,
})

/**
 * A `Cake.auto` has to read the nested bakery, so it is wired there. Any other cake is an
 * ingredient of the outer bakery.
 */
function placed(input: unknown): unknown {
  const whole = recipeOf(input)!
  let cake: Recipe | undefined = whole
  while (cake?.kind.wraps) cake = recipeOf(cake.ingredients[0])
  return cake?.kind.followFields === undefined ? input : cakeOf(recipe(inside, whole))
}

/** Whether an input of a `Cake.nested` reads the nested bakery by name. */
export function readsInside(input: unknown): boolean {
  return recipeOf(input)?.kind === inside
}

/** The inputs that a `Cake.nested` holds, or `undefined` if `input` is anything else. */
export function nestedInputsOf(input: unknown): object | undefined {
  const cake = recipeOf(input)
  return cake?.kind === nested ? (cake.ingredients[0] as object) : undefined
}

export function onlyAnInput(method: string): string {
  return `uses Cake.${method}(), which only works as an input or an override: App.open({ name: Cake.${method}(…) }).`
}

function reachInto(inputs: Recipe, old: Recipe | undefined, owner: string, name: string): Recipe {
  if (old?.kind === bakery) return copyOf(old, [...old.ingredients, ...inputs.ingredients])
  if (!old?.kind.wraps) throw new DeclarationError(`${notNested} or a cake.`, owner, name)
  return copyOf(old, [cakeOf(reachInto(inputs, recipeOf(old.ingredients[0]), owner, name))])
}

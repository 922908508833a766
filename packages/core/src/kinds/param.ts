import { cakeOf, isCake } from "../declare/cake-proxy.ts"
import { isInputs } from "../declare/values.ts"
import { defineKind, neverBaked, type Recipe, recipe, unlisted } from "../kit/kind.ts"
import { openInside } from "../layer/open.ts"
import { Cell } from "../plan/cell.ts"
import { unknownOptionIn } from "../report/text.ts"
import { lazy } from "./lazy.ts"
import { dataCake } from "./value.ts"

const nameless = "uses a Cake.param() that has no name. Declare it as a field of its own."

const param = defineKind({
  label: "param",
  input: "required",
  describe: () => "Cake.param()",
  check: (_, isField) => !isField && nameless,
  acquire: neverBaked,
})

/**
 * The ingredient is the default. Once an input has replaced this cake, nothing needs the default,
 * so it is not baked.
 */
const withDefault = defineKind({
  ...param,
  input: "default",
  repeats: true,
  check: ({ source }) => mistakeIn(source),
  fill,
  acquire: (cake) => cake.borrow(cake.args()[0]),
})

export function paramCake(options?: unknown): never {
  if (options === undefined) return cakeOf(recipe(param, undefined))
  const fallback = isInputs(options) ? options.default : undefined
  return cakeOf(recipe(withDefault, options, [fallback]))
}

function mistakeIn(options: unknown): string | false {
  if (isInputs(options) && Object.keys(options).length > 0)
    return unknownOptionIn(options, ["default"])
  return "needs its default as an option: Cake.param({ default: 8080 })."
}

/**
 * An input of `undefined` counts as left out. If the input is a cake, that is only known once it is
 * baked.
 */
function fill(own: Recipe, input: Recipe): Recipe {
  if (input.kind.input === "given" && !(input.source instanceof Cell)) {
    return input.source === undefined ? own : input
  }
  const [fallback] = own.ingredients
  const branch = isCake(fallback) ? fallback : dataCake(fallback)
  return recipe(unlessUndefined, branch, [cakeOf(input)], unlisted)
}

const unlessUndefined = defineKind({
  label: "input",
  services: "uses",
  defers: { when: "while opening", branches: ({ source }) => [source], sharing: () => lazy },
  acquire(cake) {
    const [given] = cake.args()
    return given === undefined ? openInside(cake, cake.cell.inner!()) : cake.borrow(given)
  },
})

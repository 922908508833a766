import { cakeOf, recipeOf } from "../declaring/cake-proxy.ts"
import type { Declared } from "../declaring/fields.ts"
import { recipe } from "../declaring/recipe.ts"
import { keepsOriginal, replace } from "../declaring/replace.ts"
import { DeclarationError, InputError } from "../reporting/errors.ts"
import { unknownName } from "../reporting/nearest.ts"
import { isInputs } from "./mistakes.ts"
import { StepTable } from "./step-table.ts"
import { Step } from "./step.ts"

/** Applied in turn: those of the call or the nesting cake, then those of each `Cake.nested`. */
export type InputSets = readonly Readonly<Record<string, unknown>>[]

export function inputSetsOf(bakery: string, inputs: unknown): InputSets {
  if (inputs === undefined) return []
  if (isInputs(inputs)) return [inputs]
  throw new InputError(bakery, ["inputs must be an object, such as { name: value }"])
}

/** A step for each field. Whoever uses the declared cake gets what the inputs put in its place. */
export function tableOf(declared: Declared, inputs: InputSets): StepTable {
  const { bakery, fields } = declared
  const table = new StepTable(declared)
  // V8 reads the fields of a `for…in` by position, and drops this form of the check for its own.
  for (const name in fields) {
    if (!Object.prototype.hasOwnProperty.call(fields, name)) continue
    if (name === "close" || name === "then") {
      const problem = "has a name that an opened bakery needs for itself. Rename it."
      throw new DeclarationError(problem, bakery, name)
    }
    const value = fields[name]
    const written = recipeOf(value) ?? recipe("data", value)
    let actual = written
    for (let at = 0; at < inputs.length; at++) {
      const set = inputs[at]!
      // An empty parameter has nothing to wrap, so it stays missing.
      if (!Object.hasOwn(set, name) || (actual.kind === "param" && keepsOriginal(set[name])))
        continue
      actual = replace(actual, set[name], bakery, name)
    }
    const step = new Step(actual, name, true)
    table.fields.push(step)
    if (table.get(actual) !== undefined) step.recipe = recipe("alias", cakeOf(actual))
    else if (actual.kind !== "given") table.set(actual, step)
    if (actual === written) continue
    if (table.get(written) === undefined) table.set(written, step)
    step.replaced = written.kind !== "param" && written.kind !== "parent"
  }
  return table
}

/** Throws one error for all the parameters in `needed` that are empty, and all unknown names. */
export function checkInputs(
  { bakery, fields }: Declared,
  needed: readonly Step[],
  inputs: InputSets,
  only: readonly string[] = [],
): void {
  const missing: string[] = []
  const unknown: string[] = []
  const problems: string[] = []
  const refuse = (what: string, name: string): void => {
    unknown.push(name)
    problems.push(unknownName(what, name, Object.keys(fields)))
  }
  for (const step of needed) {
    if (step.recipe.kind !== "param") continue
    missing.push(step.name)
    problems.push(`missing input "${step.name}": pass a value for this parameter`)
  }
  for (const set of inputs) {
    for (const name of Object.keys(set)) {
      if (!Object.hasOwn(fields, name)) refuse("input", name)
      else if (recipeOf(fields[name]) === undefined) {
        problems.push(`"${name}" is plain data: wrap it in Cake() to let an input override it`)
      }
    }
  }
  for (const name of only) if (!Object.hasOwn(fields, name)) refuse("cake", name)
  if (problems.length > 0) throw new InputError(bakery, problems, missing, unknown)
}

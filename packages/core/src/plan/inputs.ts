import { aliasOf } from "../declare/alias.ts"
import type { Declared } from "../declare/fields.ts"
import { none } from "../declare/recipe.ts"
import { keepsOriginal, replace } from "../declare/replace.ts"
import { isInputs } from "../declare/values.ts"
import { InputError } from "../report/errors.ts"
import { unknownNames } from "../report/text.ts"
import type { CellTable } from "./cell-table.ts"
import { Field, Replaced } from "./plan.ts"

/**
 * Sets of inputs that are applied in turn: first those of the call or the nesting cake, then those
 * of each `Cake.nested`.
 */
export type InputSets = readonly Readonly<Record<string, unknown>>[]

export function inputSetsOf(bakery: string, inputs: unknown): InputSets {
  if (inputs === undefined) return none
  if (isInputs(inputs)) return [inputs]
  throw new InputError(bakery, ["inputs must be an object, such as { name: value }"])
}

/**
 * Adds a cell for each field. If an input replaces a cake, the users of that cake get the
 * replacement. It returns whether every input has found a cake.
 */
export function addFields(table: CellTable, declared: Declared, inputs: InputSets): boolean {
  const { bakery, names, recipes } = declared
  let unused = 0
  for (const set of inputs) unused += Object.getOwnPropertyNames(set).length
  for (let at = 0; at < names.length; at++) {
    const name = names[at]!
    const written = recipes[at]!
    let actual = written
    for (let turn = 0; unused > 0 && turn < inputs.length; turn++) {
      if (!Object.hasOwn(inputs[turn]!, name) || written.kind.input === "refused") continue
      unused--
      const input = inputs[turn]![name]
      // An empty parameter has nothing to wrap, so it stays missing.
      if (actual.kind.input === "required" && keepsOriginal(input)) continue
      const next = replace(actual, input, bakery, name)
      actual = actual.kind.fill && !keepsOriginal(input) ? actual.kind.fill(actual, next) : next
    }
    const flags = actual === written || written.kind.input ? Field : Field | Replaced
    const isRepeated = table.get(actual) !== undefined
    const cell = table.add(isRepeated ? aliasOf(actual) : actual, name, flags)
    if (!isRepeated) table.set(actual, cell)
    if (actual !== written && table.get(written) === undefined) table.set(written, cell)
  }
  return unused === 0
}

/** Throws one error for all the parameters that are missing, and all the names that are wrong. */
export function checkInputs(
  { bakery, names, recipes }: Declared,
  missing: readonly string[],
  inputs: InputSets,
  only: readonly string[] = none,
): void {
  const fields = new Map(names.map((name, at) => [name, recipes[at]!]))
  const given = inputs.flatMap((set) => Object.keys(set))
  const unknownInputs = given.filter((name) => !fields.has(name))
  const unknownCakes = only.filter((name) => !fields.has(name))
  const problems = [
    ...missing.map((name) => `missing input "${name}": pass a value for this parameter`),
    ...unknownNames("input", unknownInputs, names),
    ...given
      .filter((name) => fields.get(name)?.kind.input === "refused")
      .map((name) => `"${name}" is plain data: wrap it in Cake() to let an input override it`),
    ...unknownNames("cake", unknownCakes, names),
  ]
  if (problems.length === 0) return
  throw new InputError(bakery, problems, [...missing], [...unknownInputs, ...unknownCakes])
}

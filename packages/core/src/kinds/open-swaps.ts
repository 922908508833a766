// Swaps in a bakery that is open already.
import { cakeOf, recipeOf } from "../declare/cake-proxy.ts"
import { roleOf } from "../declare/replace.ts"
import type { Opening } from "../lifetime/opening.ts"
import { DeclarationError, InputError } from "../report/errors.ts"
import { unknownNames } from "../report/text.ts"
import { View, type ViewState } from "../values/view.ts"
import { copyOf } from "./kind.ts"
import { nested, notNested } from "./nested.ts"
import { valueCake } from "./value.ts"

/** An input for the cake at `at` of a bakery that is open already. */
export interface OpenSwap {
  readonly state: ViewState
  readonly at: number
  readonly path: string
  readonly input: unknown
  /** A cake of its present value, with the role of the field: a service still takes a Layer. */
  readonly present: unknown
}

/** Finds the cake of each input in an open bakery, and follows `Cake.nested` into those in it. */
export function swapsIn(state: ViewState, inputs: object, prefix = ""): OpenSwap[] {
  const places = new Map(state.names.map((name, at) => [name, at]))
  const unknown = Object.keys(inputs).filter((name) => !places.has(name))
  if (unknown.length > 0) {
    throw new InputError(state.name, unknownNames("input", unknown, state.names), [], unknown)
  }
  return Object.entries(inputs).flatMap(([name, input]: [string, unknown]) => {
    const at = places.get(name)!
    const path = prefix + name
    const cake = recipeOf(input)
    if (cake?.kind !== nested) return { state, at, path, input, present: presentCake(state, at) }
    const inner = View.stateOf(state.values[at])
    if (inner === undefined) throw new DeclarationError(`${notNested}.`, state.name, name)
    return swapsIn(inner, cake.ingredients[0] as object, `${path}.`)
  })
}

function presentCake({ opening, values }: ViewState, at: number): unknown {
  const { plan, cells } = (opening as Opening).reading
  const role = roleOf(cells[plan.fields[at]!.index]!.recipe)
  const value: unknown = valueCake(values[at])
  return role?.kind.services ? cakeOf(copyOf(role, [value])) : value
}

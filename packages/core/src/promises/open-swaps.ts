// Swaps in a bakery that is open already.
import { cakeOf } from "../declare/cake-proxy.ts"
import { roleOf } from "../declare/replace.ts"
import { nestedInputsOf, notNested } from "../kinds/nested.ts"
import { valueCake } from "../kinds/value.ts"
import { copyOf } from "../kit/kind.ts"
import type { Opening } from "../opening/opening.ts"
import { DeclarationError, InputError } from "../report/errors.ts"
import { unknownNames } from "../report/text.ts"
import { View, type ViewState } from "../values/view.ts"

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
    const inputsInside = nestedInputsOf(input)
    if (inputsInside === undefined)
      return { state, at, path, input, present: presentCake(state, at) }
    const inner = View.stateOf(state.values[at])
    if (inner === undefined) throw new DeclarationError(`${notNested}.`, state.name, name)
    return swapsIn(inner, inputsInside, `${path}.`)
  })
}

function presentCake({ opening, values }: ViewState, at: number): unknown {
  const { plan, cells } = (opening as Opening).reading
  const role = roleOf(cells[plan.fields[at]!.index]!.recipe)
  const value: unknown = valueCake(values[at])
  return role?.kind.services ? cakeOf(copyOf(role, [value])) : value
}

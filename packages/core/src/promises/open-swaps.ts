import type * as Context from "effect/Context"
// Swaps in a bakery that is open already.
import { cakeOf } from "../declare/cake-proxy.ts"
import { roleOf } from "../declare/replace.ts"
import { nestedInputsOf, notNested, readsInside } from "../kinds/nested.ts"
import { valueCake } from "../kinds/value.ts"
import { copyOf } from "../kit/kind.ts"
import { openingOf } from "../opening/opening.ts"
import type { Cell } from "../plan/cell.ts"
import { DeclarationError, InputError, NotOpenError } from "../report/errors.ts"
import { unknownNames } from "../report/text.ts"
import { View, type ViewState } from "../values/view.ts"

/** An input for the cake at the position `at` of a bakery that is open already. */
export interface OpenSwap {
  readonly state: ViewState
  readonly at: number
  readonly path: string
  readonly input: unknown
  /** Whether the input is a `Cake.auto` that reads `state`, where `state` is a nested bakery. */
  readonly readsInside: boolean
  /**
   * A cake of the field's present value. It keeps the field's role, so that a service still accepts
   * a Layer.
   */
  readonly present: unknown
}

/**
 * Finds the cake of each input in an open bakery, and follows `Cake.nested` into nested bakeries.
 */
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
      return {
        state,
        at,
        path,
        input,
        readsInside: readsInside(input),
        present: presentCake(state, at),
      }
    const inner = View.stateOf(valuesOf(state)[at])
    if (inner === undefined) throw new DeclarationError(`${notNested}.`, state.name, name)
    return swapsIn(inner, inputsInside, `${path}.`)
  })
}

export function closedBeforeMock({ name }: ViewState): NotOpenError {
  const remedy = "Keep it open until the mock has resolved."
  return new NotOpenError(name, `it closed before the mock was in place. ${remedy}`)
}

function valuesOf(state: ViewState): unknown[] {
  if (state.values === undefined) throw closedBeforeMock(state)
  return state.values
}

function cellAt(state: ViewState, at: number): Cell {
  const { plan, cells } = openingOf(state)!.reading
  return cells[plan.fields[at]!.index]!
}

/** What the readers of one cake get: its value, and the services that it provides. */
export interface Shown {
  readonly value: unknown
  readonly services: Context.Context<never> | undefined
}

export function shownAt(state: ViewState, at: number): Shown {
  return {
    value: valuesOf(state)[at],
    services: openingOf(state)!.services.addedBy(cellAt(state, at)),
  }
}

/** Changes what views, new scopes and `runtimeOf` get, unless the bakery has closed. */
export function showAt(state: ViewState, at: number, { value, services }: Shown): void {
  const opening = openingOf(state)
  if (opening === undefined) return
  valuesOf(state)[at] = value
  opening.services.mock(cellAt(state, at), services)
}

function presentCake(state: ViewState, at: number): unknown {
  const value: unknown = valueCake(valuesOf(state)[at])
  const role = roleOf(cellAt(state, at).recipe)
  return role && !role.kind.isBorrowed && !role.kind.encloses
    ? cakeOf(copyOf(role, [value]))
    : value
}

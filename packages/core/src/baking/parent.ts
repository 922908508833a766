import * as Context from "effect/Context"
import { nameOf } from "../declaring/fields.ts"
import { lineageOf } from "../declaring/mix.ts"
import type { BakeryClass } from "../declaring/recipe.ts"
import type { Step } from "../graph/step.ts"
import { DeclarationError, NotOpenError } from "../reporting/errors.ts"
import type { Host } from "./host.ts"
import { serviceOf } from "./keys.ts"
import { Made } from "./made.ts"
import { sharedParent } from "./shared-parents.ts"
import { isObject } from "./values.ts"
import { type Lender, View, viewOf } from "./view.ts"

/** Borrows an open bakery, which then waits for this step's release before it closes. */
export function borrowParent(host: Host, step: Step, bakery: BakeryClass, given: unknown[]): Made {
  const parent = given.length > 0 ? given[0] : findParent(host, step, bakery)
  const readout = View.readoutOf(parent)
  const from = readout?.bakery ?? bakery
  if (!isObject(parent) || (from !== bakery && !lineageOf(from).includes(bakery))) {
    throw new DeclarationError(`Its input is not an open ${nameOf(bakery)}. Pass what open() gave.`)
  }
  // A test may pass a plain stand-in, which has no lifetime.
  if (readout === undefined) return new Made(parent)
  const { lender } = readout
  // What a parent opens inside itself, it closes itself. Waiting for that would never end.
  if (lender !== undefined && isInside(host, lender)) return new Made(parent)
  if (!lender?.lend()) {
    throw new NotOpenError(readout.name, "it has begun to close, and takes no new children.")
  }
  return new Made(parent, () => lender.takeBack())
}

function findParent(host: Host, step: Step, bakery: BakeryClass): unknown {
  const key = serviceOf(bakery)
  const provided = Context.getOrUndefined(host.contextOf(step), key)
  if (provided !== undefined) return provided
  const shared = sharedParent(bakery)
  if (shared !== undefined) return viewOf(shared)
  const remedy = `open it first, pass it as the input "${step.name}", or provide its layer.`
  throw new NotOpenError(nameOf(bakery), remedy)
}

function isInside({ outer }: Host, lender: Lender | Host): boolean {
  return outer !== undefined && (outer === lender || isInside(outer, lender))
}

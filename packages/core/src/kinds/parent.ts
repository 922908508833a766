import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { constructorOf } from "../declare/cake-proxy.ts"
import { isBakery, nameOf } from "../declare/fields.ts"
import { lineageOf } from "../declare/mix.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import { roleOf } from "../declare/replace.ts"
import { isObject } from "../declare/values.ts"
import { type Baking, defineKind } from "../kit/kind.ts"
import { knownValueOf } from "../kit/known.ts"
import { serviceOf } from "../layer/keys.ts"
import type { Cancel } from "../lifetime/fibers.ts"
import { interruptChildrenAtClose } from "../lifetime/holders.ts"
import type { Opening } from "../opening/opening.ts"
import { inherit } from "../opening/services.ts"
import type { Cell } from "../plan/cell.ts"
import { DeclarationError, NotOpenError } from "../report/errors.ts"
import { sharedOpening, sharedParent } from "../values/shared-parents.ts"
import { type Parent, View, type ViewState } from "../values/view.ts"

/** Borrows an open bakery, which then waits for this cake's release before it closes. */
const parent = defineKind<BakeryClass>({
  label: "parent",
  input: "optional",
  role: (own, next) => (next && roleOf(next)?.kind === own.kind ? undefined : own),
  inherit({ recipe, args }: Cell, opening: Opening) {
    const bakery = recipe.source as BakeryClass
    if (args.length > 0) return inheritFrom(View.stateOf(knownValueOf(args[0])?.value), opening)
    // One that is provided has brought its services along.
    const isProvided = Context.getOrUndefined(opening.context, serviceOf(bakery)) !== undefined
    if (!isProvided) inheritFrom(sharedParent(bakery), opening)
  },
  check: ({ source }) =>
    !isBakery(source) && "needs a class that extends Bakery: Cake.parent(App).",
  acquire(cake) {
    const bakery = cake.source
    const found = cake.cell.args.length > 0 ? cake.args()[0] : findParent(cake)
    const state = View.stateOf(found)
    if (!isObject(found) || (state !== undefined && !standsFor(state, bakery))) {
      const problem = `Its input is not an open ${nameOf(bakery)}. Pass what open() gave.`
      throw new DeclarationError(problem)
    }
    // A test may pass a plain stand-in, which has no lifetime.
    if (state === undefined) return cake.keep(found)
    const { opening } = state
    // What a parent opens inside itself, it closes itself. Waiting for that would never end.
    if (opening !== undefined && isInside(cake.opening, opening)) return cake.keep(found)
    if (!opening?.addChild()) {
      throw new NotOpenError(state.name, "it has begun to close, and takes no new children.")
    }
    // A cake that gives the parent has only now been baked.
    if (cake.cell.args.length > 0) inheritFrom(state, cake.opening)
    const stopWatching = watchProgram(cake.opening, opening as Opening)
    const leave = (): void => (stopWatching?.(), opening.removeChild())
    if (cake.opening.atEnd || cake.opening.scope.state._tag !== "Empty") {
      return cake.keep(found, () => Effect.sync(leave))
    }
    // Nothing was acquired before it, so the end of the close is its turn.
    cake.opening.atEnd = leave
    return cake.keep(found)
  },
})

export const parentCake = constructorOf(parent)

function findParent({ source: bakery, services, slot }: Baking<BakeryClass>): unknown {
  const provided = Context.getOrUndefined(services, serviceOf(bakery))
  if (provided !== undefined) return provided
  const shared = sharedParent(bakery)
  if (shared !== undefined) return View.of(shared)
  const remedy = `open it first, pass it as the input "${slot.name}", or provide its layer.`
  throw new NotOpenError(nameOf(bakery), remedy)
}

function inheritFrom(state: ViewState | undefined, child: Opening): void {
  if (state?.opening) inherit(child, state.opening as Opening)
}

function watchProgram(child: Opening, parent: Opening): Cancel | undefined {
  const { layerKey, stop } = parent.outermost
  return layerKey && interruptChildrenAtClose(child.outermost.fiber!, layerKey, stop)
}

function standsFor(state: ViewState, bakery: BakeryClass): boolean {
  if (state.bakery === bakery || state.bakery === undefined) return true
  const isShared = sharedOpening(bakery, (each) => each === state.opening) !== undefined
  return isShared || lineageOf(state.bakery).includes(bakery)
}

function isInside({ outer }: Opening, other: Parent): boolean {
  return outer !== undefined && (outer === other || isInside(outer, other))
}

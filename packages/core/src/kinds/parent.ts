import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { constructorOf } from "../declare/cake-proxy.ts"
import { isBakery, nameOf } from "../declare/fields.ts"
import { lineageOf } from "../declare/mix.ts"
import { limitedParents } from "../declare/piece.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import { roleOf } from "../declare/replace.ts"
import { type AnyEffect, isObject } from "../declare/values.ts"
import { type Baking, defineKind } from "../kit/kind.ts"
import { knownValueOf } from "../kit/known.ts"
import { serviceOf } from "../layer/keys.ts"
import { refusedByClose } from "../lifetime/clean-stop.ts"
import { Opening, openingOf } from "../opening/opening.ts"
import type { Cell } from "../plan/cell.ts"
import { Field } from "../plan/plan.ts"
import { DeclarationError, NotOpenError } from "../report/errors.ts"
import { lendValues } from "../values/ownership.ts"
import { classesOf, sharedParent } from "../values/shared-parents.ts"
import { View, type ViewState } from "../values/view.ts"

/** Borrows an open bakery, which then waits for this cake's release before it closes. */
const parent = defineKind<BakeryClass>({
  label: "parent",
  input: "optional",
  isBorrowed: true,
  role: (own, next) => (next && roleOf(next)?.kind === own.kind ? undefined : own),
  inherit({ recipe, args }: Cell, opening: Opening) {
    const bakery = recipe.source as BakeryClass
    if (args.length > 0) return inheritFrom(View.stateOf(knownValueOf(args[0])?.value), opening)
    // A parent that is provided under Effect has brought its services along already.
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
    lendValues(state)
    guardPieces(found, state)
    const provided = openingOf(state)?.enclosures?.last.lendable
    if (provided?.length) cake.enclose((outer) => outer.withBorrowed(provided))
    // A parent closes the bakeries that are nested in it. If it also waited for them as scopes, it
    // would wait for ever.
    return isInside(cake.opening, openingOf(state)) ? cake.keep(found) : join(cake, found, state)
  },
})

export const parentCake = constructorOf(parent)

/** Makes the cake's opening a child scope of the bakery that it has found. */
function join(cake: Baking, found: object, state: ViewState): AnyEffect {
  const { opening } = cake
  const lifetime = openingOf(state)?.lifetime
  const child = { bakery: opening.reading.name, since: performance.now(), holder: opening.holder }
  if (!lifetime?.addChild(child)) {
    throw refusedByClose(state.name, "it has begun to close, and takes no new children.")
  }
  // If a cake gives the parent, that cake has only now been baked, so the services are inherited
  // here.
  if (cake.cell.args.length > 0) inheritFrom(state, opening)
  const leave = (): void => lifetime.removeChild(child)
  if (opening.lifetime.takeLastRelease(leave)) return cake.keep(found)
  return cake.keep(found, () => Effect.sync(leave))
}

/**
 * Makes a piece fail if `only` has left its cake out of the parent. The piece would otherwise be
 * `undefined`.
 */
function guardPieces(view: object, state: ViewState): void {
  const opening = openingOf(state)
  if (opening?.options.only === undefined || limitedParents.has(view)) return
  const { slots } = opening.reading.plan
  limitedParents.set(view, (name) => {
    const isField = slots.some((slot) => slot.flags & Field && slot.name === name)
    if (!isField || state.names.includes(name)) return
    const detail = `the option only has left out its cake "${name}". Add "${name}" there.`
    throw new NotOpenError(state.name, detail)
  })
}

function findParent({ source: bakery, services, slot }: Baking<BakeryClass>): unknown {
  const provided = Context.getOrUndefined(services, serviceOf(bakery))
  if (provided !== undefined) return provided
  const shared = sharedParent(bakery)
  if (shared !== undefined) return View.of(shared)
  const remedy = `open it first, pass it as the input "${slot.name}", or provide its layer.`
  throw new NotOpenError(nameOf(bakery), remedy)
}

function inheritFrom(state: ViewState | undefined, child: Opening): void {
  const opening = openingOf(state)
  if (opening !== undefined) child.inheritFrom(opening)
}

function standsFor(state: ViewState, bakery: BakeryClass): boolean {
  const opening = openingOf(state)
  if (state.bakery === bakery || state.bakery === undefined || opening === undefined) return true
  // The classes of another copy of the library cannot be compared with this copy's.
  if (!(state.opening instanceof Opening)) return true
  const isLike = (each: BakeryClass): boolean => lineageOf(each).includes(bakery)
  if (isLike(state.bakery) || classesOf(opening).some(isLike)) return true
  // A reloaded module has its own copies of the nested classes too.
  const { outermost } = opening
  return (
    outermost !== opening && classesOf(outermost).some((each) => each !== outermost.reading.bakery)
  )
}

function isInside({ outer }: Opening, other: Opening | undefined): boolean {
  return outer !== undefined && (outer === other || isInside(outer, other))
}

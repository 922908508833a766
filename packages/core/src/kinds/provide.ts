import * as Effect from "effect/Effect"
import { cakeOf, isCake } from "../declare/cake-proxy.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import { roleOf } from "../declare/replace.ts"
import { type Baking, defineKind, type Kind, recipe } from "../kit/kind.ts"
import { Cell } from "../plan/cell.ts"
import type { Wiring } from "../plan/wiring.ts"
import { DeclarationError } from "../report/errors.ts"
import type { Provision } from "../values/async-context.ts"
import { View } from "../values/view.ts"
import { ambientOf } from "./ambient.ts"

const notAmbient = "needs a Cake.ambient first: Cake.provide(this.app.sql, Cake.resource(…))."

const deferred =
  "defers a Cake.provide, whose value would reach no work. " +
  "Provide the function itself: Cake.provide(this.app.sql, Cake.lazy(…))."

/**
 * The ambient is the source and not an ingredient, so that it stays when a swap replaces the only
 * ingredient.
 */
const provide: Kind = defineKind({
  label: "provide",
  encloses: "always",
  wraps: true,
  repeats: true,
  check: ({ source, ingredients }) =>
    ((!isCake(source) && ambientOf(source) === undefined) || ingredients.length !== 1) &&
    notAmbient,
  checkUser: ({ kind }) =>
    kind.defers !== undefined && kind.defers.when !== "while opening" && deferred,
  role: (own, next) => (next && roleOf(next)?.kind === own.kind ? undefined : own),
  wire(cell: Cell, wiring: Wiring) {
    const ambient = wiring.argument(cell.recipe.source, cell)
    wiring.wireIngredients(cell)
    cell.args = [...cell.args, ambient]
  },
  acquire(cake) {
    const [value, read] = cake.args()
    const ambient = ambientOf(read)
    if (ambient === undefined) {
      if (isFromStandIn(cake.cell.args[1])) return cake.borrow(value)
      throw new DeclarationError(`It ${notAmbient}`)
    }
    const provision: Provision = {
      ambient,
      value,
      outside: undefined,
      isOver: false,
      wasEntered: false,
    }
    cake.enclose((outer) => outer.with([provision]))
    return cake.borrow(value, (outcome) => {
      provision.isOver = true
      if (!ambient.outlives) provision.value = undefined
      if (!provision.wasEntered && outcome._tag === "Success") warnNeverEntered(cake)
      return Effect.void
    })
  },
})

export function provideCake(ambient: unknown, ...ingredients: unknown[]): never {
  return cakeOf(recipe(provide, ambient, ingredients))
}

/** A test may pass a plain object as the parent, whose functions give fixed values. */
function isFromStandIn(cell: unknown): boolean {
  if (!(cell instanceof Cell)) return false
  const { isBorrowed, isPiece, isAlias } = cell.recipe.kind
  if (isBorrowed) return View.stateOf(cell.value) === undefined
  return Boolean(isPiece ?? isAlias) && isFromStandIn(cell.args[0])
}

const warned = new WeakSet<BakeryClass>()

function warnNeverEntered({ opening, slot }: Baking): void {
  const { outermost, journal } = opening
  const { bakery } = outermost.reading
  // A cake that is baked on demand has no work to enter. A program under a Layer uses services
  // instead.
  const isOnDemand = opening.chain.some(
    ({ inside }) => inside !== undefined && inside.cell === undefined,
  )
  if (bakery === undefined || isOnDemand || outermost.isLayer || warned.has(bakery)) return
  warned.add(bakery)
  const problem =
    "provides a value, but its scope was closed without ever being entered, so what was made once " +
    `has used the default. Run the work by ${journal.bakery}.use(inputs, fn), or within(opened, fn).`
  console.warn(new DeclarationError(problem, journal.bakery, journal.nameOf(slot)).message)
}

import { aliasOf } from "../declare/alias.ts"
import { cakeOf, isCake, recipeOf } from "../declare/cake-proxy.ts"
import { referenceIn } from "../declare/recipe.ts"
import { roleOf } from "../declare/replace.ts"
import { isDuration } from "../declare/values.ts"
import { attempts, type Lifecycle, lifecyclesOf } from "../kit/attempts.ts"
import { defineKind, type Kind, neverBaked, type Recipe, recipe } from "../kit/kind.ts"
import type { Cell } from "../plan/cell.ts"
import type { Wiring } from "../plan/wiring.ts"
import { DeclarationError } from "../report/errors.ts"
import { unknownOptionIn } from "../report/text.ts"
import { anyCake } from "./any.ts"
import { declareList } from "./many.ts"

const optionNames = ["start", "release", "check", "after", "timeout", "retry"]

/**
 * Adds a lifecycle to its ingredient. It takes over the recipe of an anonymous cake, so that it can
 * retry and release that cake. This kind is therefore never baked: its cell gets the inner cake's
 * kind, extended by `withLifecycle`.
 */
const handMade: Kind<Lifecycle> = /* @__PURE__ */ defineKind<Lifecycle>({
  label: "value",
  wraps: true,
  declare: declareList,
  role({ ingredients }, next) {
    // `this.name` is a reference while a recorder watches, and the cake itself at other times.
    const inner = recipeOf(ingredients[0])!
    return roleOf(referenceIn(inner)?.recipe ?? inner, next)
  },
  check: ({ source }) => mistakeIn(source),
  acquire: neverBaked,
  wire(cell: Cell, wiring: Wiring) {
    let inner = cell.recipe
    while (inner.kind === handMade) {
      cell.lifecycles = [inner.source as Lifecycle, ...cell.lifecycles]
      inner = takeOver(recipeOf(inner.ingredients[0])!, cell, wiring)
    }
    if (hasNothingToRetry(inner, lifecyclesOf(cell))) {
      const problem =
        "has a retry or timeout with nothing to apply to. " +
        "Put handMade around the cake that does the work."
      throw new DeclarationError(problem, wiring.bakery, cell.name)
    }
    cell.recipe = { ...inner, kind: withLifecycle(inner.kind) }
    wiring.wireEdges(cell)
  },
})

export function handMadeCake(inner: unknown, lifecycle: object): never {
  return cakeOf(recipe(handMade, lifecycle ?? {}, [isCake(inner) ? inner : anyCake(inner)]))
}

/**
 * The recipe that the cell runs for `cake`. That is `cake` itself, or an alias if another cell
 * bakes it.
 */
function takeOver(cake: Recipe, cell: Cell, wiring: Wiring): Recipe {
  // The inherited cake that an override refers to has no name any more.
  const inner = wiring.find(cake) ? cake : (referenceIn(cake)?.recipe ?? cake)
  if (inner.kind.isReference || inner.kind.isPerUse || wiring.find(inner)) return aliasOf(cake)
  wiring.check(inner, cell, false)
  wiring.table.set(inner, cell)
  return inner
}

const managedKinds = new Map<Kind, Kind>()

/**
 * A kind that does what `inner` does, in attempts. It is made once for each `inner`, so that plans
 * can compare kinds by identity.
 */
function withLifecycle(inner: Kind): Kind {
  const managed =
    managedKinds.get(inner) ??
    defineKind({
      ...inner,
      services: inner.services ?? "uses",
      acquire: (cake) => attempts(cake, inner),
      wire(cell: Cell, wiring: Wiring) {
        wiring.wireEdges(cell, inner)
        for (const { after = [] } of lifecyclesOf(cell)) {
          for (const cake of after) wiring.argument(cake, cell)
        }
      },
    })
  managedKinds.set(inner, managed)
  return managed
}

function mistakeIn(lifecycle: Lifecycle): string | false {
  const unknown = unknownOptionIn(lifecycle, optionNames)
  if (unknown) return unknown
  const { start, release, check, after = [], timeout, retry = 0 } = lifecycle
  const wrong =
    (start && typeof start !== "function" && "start to be a function") ||
    (release && typeof release !== "function" && "release to be a function or false") ||
    (check && typeof check !== "function" && "check to be a function") ||
    (!(Array.isArray(after) && after.every(isCake)) && "after to be an array of cakes") ||
    (!isDuration(timeout) && "timeout to be a number of ms") ||
    (!(typeof retry === "number" ? retry >= 0 : "step" in Object(retry)) &&
      "retry to be a count or a Schedule")
  return wrong && `needs handMade's ${wrong}.`
}

/** A field or a piece is baked before `handMade` gets it, so only a `start` can be tried again. */
function hasNothingToRetry({ kind }: Recipe, lifecycles: readonly Lifecycle[]): boolean {
  return (
    (kind.label === "alias" || kind.label === "piece") &&
    lifecycles.some(({ retry, timeout }) => retry || timeout !== undefined) &&
    !lifecycles.some(({ start }) => start)
  )
}

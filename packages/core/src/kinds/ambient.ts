import * as Effect from "effect/Effect"
import { cakeOf, recipeOf } from "../declare/cake-proxy.ts"
import { peek } from "../declare/probe.ts"
import { isInputs, isObject } from "../declare/values.ts"
import { type Baking, defineKind, type Kind, recipe } from "../kit/kind.ts"
import { writtenValueOf } from "../kit/known.ts"
import { Cell, cellsIn } from "../plan/cell.ts"
import { DeclarationError, NotOpenError } from "../report/errors.ts"
import { unknownOptionIn } from "../report/text.ts"
import { type Ambient, currentFrame, startAsyncContext } from "../values/async-context.ts"

interface AmbientOptions {
  readonly default?: unknown
  readonly outlives?: boolean | undefined
}

/** Where an ambient's function keeps its identity. Every copy of this library knows the key. */
const ambientKey = Symbol.for("fresh-bakery/ambient")

export function ambientOf(value: unknown): Ambient | undefined {
  return isObject(value) ? (peek(value, ambientKey) as Ambient | undefined) : undefined
}

const noContext =
  "Cake.ambient needs AsyncLocalStorage, which this platform lacks. On Workers, turn on " +
  "nodejs_compat. Elsewhere, pass the value as an argument."

/** The kind of `Cake.ambient`. Its ingredient is the default, if there is a default. */
const ambient: Kind<AmbientOptions> = defineKind<AmbientOptions>({
  label: "ambient",
  check: ({ source }) => mistakeIn(source),
  role: () => recipe(swapped, undefined),
  acquire(cake) {
    if (!startAsyncContext()) throw new DeclarationError(noContext)
    const own: Ambient = { isOpen: true, outlives: cake.source.outlives ?? false }
    const read = Object.defineProperty(readerOf(cake, own), ambientKey, { value: own })
    return cake.keep(read, () => Effect.sync(() => void (own.isOpen = false)))
  },
})

export function ambientCake(options: unknown = {}): never {
  const ingredients = isInputs(options) && "default" in options ? [options.default] : []
  return cakeOf(recipe(ambient, options as AmbientOptions, ingredients))
}

function mistakeIn(options: unknown): string | false {
  if (!isInputs(options))
    return "needs its default as an option: Cake.ambient({ default: this.pool })."
  const unknown = unknownOptionIn(options, ["default", "outlives"])
  if (unknown) return unknown
  const { outlives = false } = options
  return typeof outlives !== "boolean" && "needs Cake.ambient's outlives to be true or false."
}

function readerOf(cake: Baking, own: Ambient): () => unknown {
  const { bakery } = cake.opening.journal
  const name = cake.opening.journal.nameOf(cake.slot)
  const fallback = cake.args()
  const isFallbackReleased = cellsIn(cake.cell.args).length > 0
  const refuse = (detail: string): never => {
    throw new NotOpenError(bakery, `cake "${name}" was read ${detail}`)
  }
  return () => {
    const provision = currentFrame().findLast((each) => each.ambient === own)
    if (provision !== undefined) {
      if (own.outlives || !provision.isOver) return provision.value
      refuse("by work that has outlived its scope. Await the work, or give it a scope of its own.")
    }
    if (fallback.length === 0) {
      refuse(
        "outside any scope that provides it. Run the code in use() or within(), or give the cake a default.",
      )
    }
    return own.isOpen || !isFallbackReleased
      ? fallback[0]
      : refuse("after the close. Open it again.")
  }
}

/**
 * A function that was swapped in for an ambient. Scopes can still provide values to it, and a
 * `Cake.wrap` still gets those values.
 */
const swapped: Kind = defineKind({
  label: "ambient",
  wraps: true,
  // A mock of an open bakery starts from the real function, whose identity has to stay.
  role: ({ source, ingredients }) =>
    recipe(swapped, source ?? writtenValueOf(recipeOf(ingredients[0])!)),
  acquire(cake) {
    const [read] = cake.args()
    if (typeof read !== "function") {
      throw new DeclarationError(
        "It is a Cake.ambient, so its swap has to be a function: () => value.",
      )
    }
    const own = ambientOf(cake.source) ??
      wrappedAmbient(cake.cell.args[0]) ?? { isOpen: false, outlives: false }
    Reflect.defineProperty(read, ambientKey, { value: own, configurable: true })
    return cake.keep(read)
  },
})

function wrappedAmbient(cell: unknown): Ambient | undefined {
  if (!(cell instanceof Cell)) return undefined
  const inner = cell.recipe.kind.wraps ? wrappedAmbient(cell.args[0]) : undefined
  return inner ?? ambientOf(cell.value)
}

// Functions and classes.
import { cakeOf, isCake } from "../declare/cake-proxy.ts"
import { type Callable, callOrNew, failedForLackOfThis } from "../declare/call-or-new.ts"
import { nameOfFunction } from "../declare/probe.ts"
import { type AnyEffect, isEffect, isObject, isPromise } from "../declare/values.ts"
import { adopt, type Baking, defineKind, type Kind, recipe, settle } from "../kit/kind.ts"
import { DeclarationError } from "../report/errors.ts"
import { mayNeedRelease } from "../values/disposal.ts"

export const notCallable =
  "has ingredients or a stated method, but its recipe is no function or class. " +
  "Write Cake(fn, ...ingredients), or Cake(value) for a value."

/** Most cakes are of this kind: their recipe is known to be a function or a class. */
export const plainFunction = defineKind<Callable>({
  label: "recipe",
  mayRunEffect: ({ source }) => mayGiveEffect(source),
  origin: ({ source }) => originOf(source),
  remedy: ({ source }, thrown) => remedyFor(source, thrown),
  acquire(cake) {
    const { source } = cake
    const args = cake.args()
    return keepResult(cake, callOrNew(source, args), args, source)
  },
})

/**
 * Makes a kind whose first ingredient is a function or a cake of a function. `run` says how to run
 * that function.
 */
export function statedKind(
  label: Kind["label"],
  run: (cake: Baking, source: Callable, args: unknown[]) => AnyEffect,
): Kind {
  return defineKind({
    label,
    check: ({ ingredients }) => typeof ingredients[0] !== "function" && notCallable,
    origin: ({ ingredients }) => originOf(ingredients[0]),
    remedy: ({ ingredients }, thrown) => remedyFor(ingredients[0], thrown),
    acquire(cake) {
      const [source, ...args] = cake.args()
      if (typeof source !== "function") throw new DeclarationError(`It ${notCallable}`)
      return run(cake, source as Callable, args)
    },
  })
}

const call = defineKind({
  ...statedKind("recipe", (cake, source, args) => keepResult(cake, source(...args), args, source)),
  mayRunEffect: ({ ingredients }) => mayGiveEffect(ingredients[0]),
})

export function callCake(...ingredients: unknown[]): never {
  return cakeOf(recipe(call, undefined, ingredients))
}

const construct = statedKind("recipe", (cake, source, args) =>
  keepResult(cake, new source(...args), args, source),
)

export function newCake(...ingredients: unknown[]): never {
  return cakeOf(recipe(construct, undefined, ingredients))
}

/**
 * Keeps a recipe's result, after awaiting a Promise or running an Effect. The bakery owns the
 * value, unless the value is taken `from` the ingredients.
 */
export function keepResult(
  cake: Baking,
  result: unknown,
  from: unknown[],
  maker?: unknown,
): AnyEffect {
  if (isPromise(result) || isEffect(result)) return keepLater(cake, result, from, maker)
  return adopt(cake, notCake(result), from, maker)
}

function keepLater(cake: Baking, work: unknown, from: unknown[], maker: unknown): AnyEffect {
  return settle(cake, work, (value, hasFinalizers) => {
    // An Effect that adds a finalizer releases its value itself. A service is released by its
    // provider.
    if (hasFinalizers) {
      cake.cell.hasOwnRelease = true
      return cake.borrow(notCake(value))
    }
    const mayBeService = isEffect(work) && mayNeedRelease(value)
    const sources = mayBeService ? [...from, ...cake.services.mapUnsafe.values()] : from
    return adopt(cake, notCake(value), sources, maker)
  })
}

function notCake(result: unknown): unknown {
  if (!isCake(result)) return result
  throw new DeclarationError(
    "Its recipe returned a cake, not a value. Pass that cake as an ingredient: " +
      "Cake((value) => …, this.name).",
  )
}

export function mayGiveEffect(source: unknown): boolean {
  return isObject(source) && Object.prototype.toString.call(source) !== "[object AsyncFunction]"
}

function remedyFor(source: unknown, thrown: unknown): string | undefined {
  if (typeof source !== "function" || isCake(source)) return undefined
  if (!failedForLackOfThis(source as Callable, thrown)) return undefined
  const name = nameOfFunction(source) || "method"
  return `${name} uses "this", so keep it with its class or object: Cake(Owner.${name}.bind(Owner), …)`
}

export function originOf(source: unknown): string {
  const name = nameOfFunction(source)
  return `an anonymous cake${name && ` (${name})`}`
}

import { pathSegment } from "../report/text.ts"
import { basicKind } from "./basic-kind.ts"
import { type Callable, isConstructor, mayUseThis } from "./call-or-new.ts"
import type { Recipe } from "./recipe.ts"

/** The cell that a piece is taken from. */
interface Whole {
  readonly value: unknown
  readonly name: string
  readonly isField: boolean
  readonly recipe: Recipe
  readonly args: readonly unknown[]
}

/** One property of another cake's value. Reading a property of a cake's proxy makes a piece. */
export const piece = basicKind<string>({
  label: "piece",
  isPiece: true,
  describe: ({ source, ingredients }, describe) => describe(ingredients[0]) + pathSegment(source),
  // The error of a piece names its path already.
  origin: () => "",
  acquire: (cake) => cake.borrow(take(cake.cell.args[0] as Whole, cake.source)),
})

/**
 * The parents that were opened with `only`. Each has a function that throws for a name that was
 * left out.
 */
export const limitedParents = new WeakMap<object, (name: string) => void>()

/** Reads a piece from its owner. A method keeps the owner as its `this`. */
function take(whole: Whole, key: string): unknown {
  const owner = whole.value
  if (owner === undefined || owner === null) {
    const path = pathOf(whole)
    throw new TypeError(`${path} is ${owner}, so it has no piece ${path}${pathSegment(key)}`)
  }
  const part = (owner as Record<string, unknown>)[key]
  if (part === undefined) limitedParents.get(owner)?.(key)
  if (typeof part !== "function") return part
  const method = part as Callable
  // A function that does not use `this` keeps its identity. Any other gets a Proxy, which keeps the
  // function's properties where `bind` would lose them.
  if (isConstructor(method) || !mayUseThis(method)) return method
  return new Proxy(method, {
    apply: (_, __, args: unknown[]) => Reflect.apply(method, owner, args),
  })
}

function pathOf({ recipe: { kind, source }, args, name, isField }: Whole): string {
  if (isField) return name
  return kind.isPiece ? pathOf(args[0] as Whole) + pathSegment(source as string) : "Cake(…)"
}

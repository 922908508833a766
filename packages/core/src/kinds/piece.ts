import type { Cell } from "../plan/cell.ts"
import { Field } from "../plan/plan.ts"
import { pathSegment } from "../report/text.ts"
import { type Callable, isConstructor, mayUseThis } from "./call-or-new.ts"
import { borrow, defineKind } from "./kind.ts"

/** One property of another cake's value. A cake's proxy makes these. */
export const piece = defineKind<string>({
  label: "piece",
  describe: ({ source, ingredients }, describe) => describe(ingredients[0]) + pathSegment(source),
  // Its own error has its path.
  origin: () => "",
  acquire: (cake) => borrow(cake, take(cake.cell.args[0] as Cell, cake.source)),
})

/** A method keeps its `this`. */
function take(whole: Cell, key: string): unknown {
  const owner = whole.value
  if (owner === undefined || owner === null) {
    const path = pathOf(whole)
    throw new TypeError(`${path} is ${owner}, so it has no piece ${path}${pathSegment(key)}`)
  }
  const part = (owner as Record<string, unknown>)[key]
  if (typeof part !== "function") return part
  const method = part as Callable
  // A function that has no use for `this` keeps its identity. A Proxy, unlike `bind`, keeps the rest.
  if (isConstructor(method) || !mayUseThis(method)) return method
  return new Proxy(method, {
    apply: (_, __, args: unknown[]) => Reflect.apply(method, owner, args),
  })
}

function pathOf({ recipe: { kind, source }, args, name, flags }: Cell): string {
  if (flags & Field) return name
  return kind.label === "piece"
    ? pathOf(args[0] as Cell) + pathSegment(source as string)
    : "Cake(…)"
}

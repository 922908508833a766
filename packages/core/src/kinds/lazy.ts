import { constructorOf } from "../declare/cake-proxy.ts"
import type { Cell } from "../plan/cell.ts"
import { onDemandKind } from "./factory.ts"
import { borrow, defineKind, type Recipe, recipe, settle, unlisted } from "./kind.ts"

export const lazy = onDemandKind("lazy", "at the first call", (produce, openings) => {
  let once: Promise<unknown> | undefined
  return (): Promise<unknown> => {
    if (openings.isClosed) return produce()
    // It starts from an empty stack, since one lazy cake may call the next, in a long chain.
    return (once ??= Promise.resolve()
      .then(produce)
      .then(
        ({ value }) => value,
        (error: unknown) => {
          once = undefined
          throw error
        },
      ))
  }
})

export const lazyCake = constructorOf(lazy)

const shared = defineKind<Cell>({
  label: "recipe",
  acquire: (cake) =>
    settle(cake, (cake.source.value as () => unknown)(), (value) => borrow(cake, value)),
})

/** What a branch uses in the place of a cake that it shares with others, which `once` bakes. */
export function sharedValueOf(once: Cell): Recipe {
  return recipe(shared, once, undefined, unlisted)
}

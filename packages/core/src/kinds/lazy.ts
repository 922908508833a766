import { cakeOf } from "../declare/cake-proxy.ts"
import type { Cell } from "../plan/cell.ts"
import { borrow, defineKind, type Recipe, recipe, settle, unlisted } from "./kind.ts"
import { onDemandKind } from "./on-demand.ts"

export const lazy = onDemandKind("lazy", "at the first call", (producer) => {
  let once: Promise<unknown> | undefined
  const call = (): Promise<unknown> => {
    if (producer.openings.isClosed) return producer.produce()
    // It starts from an empty stack, since one lazy cake may call the next, in a long chain.
    return (once ??= Promise.resolve()
      .then(() => producer.produce())
      .then(
        ({ value }) => value,
        (error: unknown) => {
          once = undefined
          throw error
        },
      ))
  }
  return [call]
})

export function lazyCake(cake: unknown): never {
  return cakeOf(recipe(lazy, { cake, parameters: 0 }))
}

const shared = defineKind<Cell>({
  label: "recipe",
  acquire: (cake) =>
    settle(cake, (cake.source.value as () => unknown)(), (value) => borrow(cake, value)),
})

/** What a branch uses in the place of a cake that it shares with others, which `once` bakes. */
export function sharedValueOf(once: Cell): Recipe {
  return recipe(shared, once, undefined, unlisted)
}

import { cakeOf } from "../declare/cake-proxy.ts"
import { defineKind, type Kind, recipe, settle, unlisted } from "../kit/kind.ts"
import { onDemandKind, type Template } from "../kit/on-demand.ts"
import type { Cell } from "../plan/cell.ts"

const once = onDemandKind("lazy", "at the first call", (producer) => {
  let baked: Promise<unknown> | undefined
  const call = (): Promise<unknown> => {
    if (producer.openings.isClosed) return producer.produce()
    return (baked ??= producer.produceShared().then(
      (opening) => {
        producer.cake.cell.serving = () => opening
        return opening.value
      },
      (error: unknown) => {
        baked = undefined
        throw error
      },
    ))
  }
  return [call]
})

/**
 * Other deferring kinds use this kind too, to bake a cake once that several of their branches
 * share.
 */
export const lazy: Kind<Template> = defineKind<Template>({
  ...once,
  defers: { ...once.defers!, sharing: () => lazy },
  sharedValue: (cell: Cell) => recipe(shared, cell, undefined, unlisted),
})

export function lazyCake(cake: unknown): never {
  return cakeOf(recipe(lazy, { cake, parameters: 0 }))
}

const shared = defineKind<Cell>({
  label: "recipe",
  acquire: (cake) =>
    settle(cake, (cake.source.value as () => unknown)(), (value) => cake.borrow(value)),
})

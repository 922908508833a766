import { cakeOf } from "../declare/cake-proxy.ts"
import { recipe } from "../kit/kind.ts"
import { onDemandKind } from "../kit/on-demand.ts"
import { outcomeOf } from "../lifetime/outcome.ts"
import type { Product } from "../types/cake.ts"
import { templateOf } from "./argument.ts"

const factory = onDemandKind("factory", "at each call", (producer) => [
  async (...args: unknown[]): Promise<Product<unknown>> => {
    const opening = await producer.produce(args)
    let closing: Promise<void> | undefined
    const close: Product<unknown>["close"] = (options) =>
      (closing ??= producer.run(producer.openings.remove(opening, outcomeOf(options?.failure))))
    return { value: opening.value, close, [Symbol.asyncDispose]: () => close() }
  },
])

export function factoryCake(source: unknown): never {
  return cakeOf(recipe(factory, templateOf(source, {})))
}

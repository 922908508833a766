import { cakeOf } from "../declare/cake-proxy.ts"
import { closeByCaller } from "../kit/close-by-caller.ts"
import { recipe } from "../kit/kind.ts"
import { onDemandKind } from "../kit/on-demand.ts"
import type { Product } from "../types/cake.ts"
import { productOf } from "../values/disposal.ts"
import { templateOf } from "./argument.ts"

const factory = onDemandKind("factory", "at each call", (producer) => [
  async (...args: unknown[]): Promise<Product<unknown>> => {
    producer.checkArguments(args)
    const { value, lifetime } = await producer.produce(args)
    let closing: Promise<void> | undefined
    const forget = (): void => producer.openings.forget(lifetime)
    return productOf(
      value,
      (options) =>
        (closing ??= producer.run(closeByCaller(lifetime, options, "all")).finally(forget)),
    )
  },
])

export function factoryCake(source: unknown): never {
  return cakeOf(recipe(factory, templateOf(source, {})))
}

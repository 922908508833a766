import { Cake, type CakeRef, type ParentId, type Product } from "@fresh-bakery/core"
import { Bakery } from "./bakery.ts"

class Single extends Bakery {
  static override readonly name = "bake"
  value = Cake.param<unknown>()
}

/**
 * Bakes one cake alone, with its anonymous ingredients.
 *
 * @example
 * await using file = await bake(Cake(open, "notes.txt"))
 * await file.value.readFile()
 */
export async function bake<A>(
  cake: CakeRef<A, unknown, ParentId<never>, unknown>,
): Promise<Product<A>> {
  const opened = await Single.openIsolated({ value: cake })
  return {
    value: opened.value as A,
    close: (options) => opened.close(options),
    [Symbol.asyncDispose]: () => opened.close(),
  }
}

import { Cake, type CakeRef, type ParentId, type Product } from "@fresh-bakery/core"
import { productOf } from "@fresh-bakery/core/internal"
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
  return productOf(opened.value as A, opened.close)
}

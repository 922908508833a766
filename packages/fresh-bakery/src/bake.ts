import { Cake, type CakeRef, type ParentId, type Product } from "@fresh-bakery/core"
import { productOf } from "@fresh-bakery/core/internal"
import { Bakery } from "./bakery.ts"

class Single extends Bakery {
  static override readonly name = "bake"
  value = Cake.param<unknown>()
}

/**
 * Bakes one cake without a bakery class, together with its anonymous ingredients. Use it in a
 * script or a test that needs a single resource. It gives a `Product`, which you close when you
 * have finished. If a recipe fails, it rejects with a `BakeError`.
 *
 * @category Cakes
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

// Values that nothing calls, awaits or disposes.
import { cakeOf, constructorOf } from "../declare/cake-proxy.ts"
import { dataOf, writtenSource } from "../declare/given.ts"
import { copyOf, defineKind } from "../kit/kind.ts"

const value = defineKind({
  label: "value",
  written: writtenSource,
  acquire: (cake) => cake.borrow(cake.source),
})

export const valueCake = constructorOf(value)

/** A cake of data, which may hold other cakes. */
export function dataCake(data: unknown): never {
  return cakeOf(copyOf(dataOf(data)))
}

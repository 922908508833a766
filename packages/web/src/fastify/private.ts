import { keyOf } from "../private-key.ts"

/**
 * Reads what Fastify keeps under one of its own symbols. It has no public way to a route's hooks,
 * and these names are the same from 5.0 on.
 */
export function privateOf<Value>(owner: object, name: string): Value {
  const key = keyOf(owner, name)
  if (key === undefined) {
    throw new Error(
      `requestBakery does not know this version of Fastify, which has no ${name}. Install Fastify 5.`,
    )
  }
  return Reflect.get(owner, key) as Value
}

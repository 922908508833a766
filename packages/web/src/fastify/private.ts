/**
 * Reads what Fastify keeps under one of its own symbols. It has no public way to a route's hooks,
 * and these names are the same from 5.0 on.
 */
export function privateOf<Value>(owner: object, name: string): Value {
  const key = keys.get(name) ?? findKey(owner, name)
  keys.set(name, key)
  // Another copy of Fastify has symbols of its own.
  return Reflect.get(owner, key in owner ? key : findKey(owner, name)) as Value
}

const keys = new Map<string, symbol>()

function findKey(owner: object | null, name: string): symbol {
  if (owner === null) {
    throw new Error(`requestBakery does not know this version of Fastify, which has no ${name}.`)
  }
  const key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === name)
  return key ?? findKey(Object.getPrototypeOf(owner) as object | null, name)
}

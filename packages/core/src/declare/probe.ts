// Looking at a user's value must not call it, and must not read a string-named property: a client
// that is a Proxy takes any such read for a request. Descriptors run no getter and no `get` trap.

/** The descriptor that a read of `key` would use. */
export function descriptorOf(value: object, key: PropertyKey): PropertyDescriptor | undefined {
  if (!(key in value)) return undefined
  for (let each: object | null = value; each; each = Object.getPrototypeOf(each) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(each, key)
    if (descriptor !== undefined) return descriptor
  }
  return undefined
}

/** The value of a data property, own or inherited. */
export function peek(value: object, key: PropertyKey): unknown {
  return descriptorOf(value, key)?.value
}

export function nameOfFunction(value: unknown): string {
  const name = typeof value === "function" && peek(value, "name")
  return typeof name === "string" ? name : ""
}

const known = new Map<string, symbol>()

/** Finds the symbol with this description under which another library keeps a private member. */
export function keyOf(owner: object, description: string): symbol | undefined {
  const last = known.get(description)
  // Another copy of the library has symbols of its own.
  if (last !== undefined && last in owner) return last
  const key = search(owner, description)
  if (key !== undefined) known.set(description, key)
  return key
}

function search(owner: object | null, description: string): symbol | undefined {
  if (owner === null) return undefined
  const key = Object.getOwnPropertySymbols(owner).find((each) => each.description === description)
  return key ?? search(Object.getPrototypeOf(owner) as object | null, description)
}

import { type Branch, familyOf, lineageOf } from "../src/tree.ts"

export type Direction = "needs" | "users"

/** The cakes outside a cake that it needs, or that need it. A nested bakery counts with its cakes. */
export function neighboursOf(branch: Branch, direction: Direction): Branch[] {
  const found = new Set(familyOf(branch).flatMap((member) => member[direction]))
  const outside = [...found].filter((each) => !lineageOf(each).includes(branch))
  // A bakery needs whatever its inputs need, so it would repeat the very cake that is listed.
  const around = new Set(outside.flatMap(({ parent }) => lineageOf(parent)))
  return direction === "users" ? outside.filter((each) => !around.has(each)) : outside
}

/** The neighbours, their neighbours, and so on. */
export function reachOf(branch: Branch, direction: Direction): Branch[] {
  const found = new Set(neighboursOf(branch, direction))
  for (const each of found) for (const next of neighboursOf(each, direction)) found.add(next)
  return [...found]
}

/** The cakes that are in a state themselves, and not just because a cake inside them is. */
export function innermost(branches: Iterable<Branch>, state: Branch["cake"]["state"]): Branch[] {
  return [...branches].filter(
    ({ cake, children }) =>
      cake.state === state && !children.some((child) => child.cake.state === state),
  )
}

/** Every word has to be in the path, the kind, the bakery's class or the state. */
export function matcherOf(
  query: string,
  hasStates: boolean,
): ((branch: Branch) => boolean) | undefined {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  if (words.length === 0) return undefined
  return ({ path, cake }) => {
    const text = [path, cake.kind, cake.bakery, hasStates ? cake.state : ""].join(" ").toLowerCase()
    return words.every((word) => text.includes(word))
  }
}

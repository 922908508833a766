// Decides which cakes the graph shows.
import type { Sight } from "../../src/drawing/links.ts"
import { type Branch, familyOf, lineageOf, type Tree } from "../../src/tree.ts"
import { neighboursOf, reachOf } from "../relations.ts"

/** How much is drawn around the chosen cake. */
export type Reach = "all" | "near" | "far"

/** About as many boxes as can be read on one screen. */
const comfortable = 45

/** The nested bakeries that start folded: all from the depth at which the picture gets crowded. */
export function foldedAtFirst({ roots }: Tree): Set<string> {
  let [level, shown] = [roots, roots.length]
  while (level.length > 0) {
    const groups = level.filter(({ children }) => children.length > 0)
    const inner = groups.flatMap(({ children }) => children)
    shown += inner.length
    // A bakery that is little more than one nested bakery would show nothing if that were folded.
    if (shown > comfortable && groups.length > 1) return groupsIn(groups)
    level = inner
  }
  return new Set()
}

export function groupsIn(branches: readonly Branch[]): Set<string> {
  const groups = branches.flatMap(familyOf).filter(({ children }) => children.length > 0)
  return new Set(groups.map(({ path }) => path))
}

/** The bakeries around the chosen cake are never folded, nor are those around what `reach` shows. */
export function sightOf(
  folded: ReadonlySet<string>,
  chosen: Branch | undefined,
  reach: Reach,
): Sight {
  if (chosen === undefined) return { folded }
  const find = { all: () => [], near: neighboursOf, far: reachOf }[reach]
  const related = [chosen, ...find(chosen, "needs"), ...find(chosen, "users")]
  const around = new Set(related.flatMap(({ parent }) => lineageOf(parent)).map(({ path }) => path))
  const shown = [...related, ...familyOf(chosen)].map(({ path }) => path)
  return {
    folded: new Set([...folded].filter((path) => !around.has(path))),
    only: reach === "all" ? undefined : new Set([...around, ...shown]),
  }
}

import { type Graph, type Snapshot, toMermaid } from "@fresh-bakery/core"
import { type Branch, familyOf, lineageOf, treeOf } from "../tree.ts"

/**
 * A Mermaid flowchart whose arrows begin at the very cake that is used. `toMermaid` draws the
 * boxes, but its arrows stop at a nested bakery, so they are added here.
 */
export function toFlowchart(snapshot: Snapshot): string {
  const { roots, byPath } = treeOf(snapshot)
  const ids = new Map<Branch, string>()
  const boxesOf = (bakery: string, branches: readonly Branch[], prefix: string): Graph => ({
    bakery,
    edges: [],
    cakes: branches.map((branch, at) => {
      const { name, cake, children } = branch
      // `toMermaid` names each box by its position.
      ids.set(branch, `${prefix}${at}`)
      const nested = cake.bakery ? [boxesOf(cake.bakery, children, `${prefix}${at}_0_`)] : []
      return { name, kind: cake.kind, nested }
    }),
  })
  const boxes = toMermaid(boxesOf(snapshot.bakery, roots, "c"))
  const arrows = [...byPath.values()].flatMap((user) =>
    drawnNeeds(user).map((need) => `  ${ids.get(need)} --> ${ids.get(user)}`),
  )
  return [boxes, ...arrows].join("\n")
}

/** A nested bakery gets no arrow that a cake inside it has too, and none from or to its own cakes. */
function drawnNeeds(user: Branch): Branch[] {
  const inside = familyOf(user).slice(1)
  const skipped = new Set([...lineageOf(user), ...inside, ...inside.flatMap(({ needs }) => needs)])
  return user.needs.filter((need) => !skipped.has(need))
}

import { type Branch, lineageOf, type Tree } from "../tree.ts"

/** Which of the cakes are drawn. */
export interface Sight {
  /** The paths of the nested bakeries that are drawn as one box. */
  readonly folded: ReadonlySet<string>
  /** If it is given, only these paths are drawn. It includes the bakeries around each of them. */
  readonly only?: ReadonlySet<string> | undefined
}

/** The box that stands for a cake: its own, or that of the outermost folded bakery around it. */
export function standIn(branch: Branch, { folded }: Sight): Branch {
  return lineageOf(branch.parent).findLast(({ path }) => folded.has(path)) ?? branch
}

/** For each box, the boxes from which a line leads to it. */
export function linksOf(tree: Tree, sight: Sight): Map<Branch, Set<Branch>> {
  const isShown = ({ path }: Branch): boolean => sight.only?.has(path) ?? true
  const links = new Map<Branch, Set<Branch>>()
  for (const user of [...tree.byPath.values()].filter(isShown)) {
    const to = standIn(user, sight)
    for (const from of user.needs.filter(isShown).map((need) => standIn(need, sight))) {
      if (lineageOf(to).includes(from) || lineageOf(from).includes(to)) continue
      links.set(to, (links.get(to) ?? new Set<Branch>()).add(from))
    }
  }
  // A line that reaches the very cake inside a bakery makes the line to that bakery redundant.
  for (const [to, sources] of links) {
    for (const outer of lineageOf(to.parent)) {
      for (const from of sources) links.get(outer)?.delete(from)
    }
  }
  return links
}

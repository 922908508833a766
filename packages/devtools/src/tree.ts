import type { CakeSnapshot, Snapshot } from "@fresh-bakery/core"

/** A cake with its place among the nested bakeries. */
export interface Branch {
  readonly path: string
  /** The name of the field, without the names of the bakeries around it. */
  readonly name: string
  readonly cake: CakeSnapshot
  readonly parent: Branch | undefined
  /** How many nested bakeries are around the cake. */
  readonly depth: number
  /** The cakes of the bakery that this cake opens. */
  readonly children: Branch[]
  readonly needs: Branch[]
  readonly users: Branch[]
}

/** The cakes of a snapshot, linked to each other. */
export interface Tree {
  readonly roots: readonly Branch[]
  /** Each cake comes before the cakes inside it. */
  readonly byPath: ReadonlyMap<string, Branch>
}

export function treeOf({ cakes }: Pick<Snapshot, "cakes">): Tree {
  const roots: Branch[] = []
  const byPath = new Map<string, Branch>()
  for (const [path, cake] of Object.entries(cakes)) {
    const parent = cake.inside === undefined ? undefined : byPath.get(cake.inside)
    const name = parent ? path.slice(parent.path.length + 1) : path
    const depth = parent ? parent.depth + 1 : 0
    const branch = { path, name, cake, parent, depth, children: [], needs: [], users: [] }
    const siblings = parent?.children ?? roots
    siblings.push(branch)
    byPath.set(path, branch)
  }
  for (const branch of byPath.values()) {
    for (const need of branch.cake.needs.flatMap((path) => byPath.get(path) ?? [])) {
      branch.needs.push(need)
      need.users.push(branch)
    }
  }
  return { roots, byPath }
}

/** The cake itself, and then the cakes of the bakeries around it, from the inside out. */
export function lineageOf(branch: Branch | undefined): Branch[] {
  return branch ? [branch, ...lineageOf(branch.parent)] : []
}

/** The cake itself, and every cake inside it. */
export function familyOf(branch: Branch): Branch[] {
  return [branch, ...branch.children.flatMap(familyOf)]
}

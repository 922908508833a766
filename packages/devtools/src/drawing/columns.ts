// Arranges the parts of one bakery in columns, with each part to the right of those that it needs.
import { Graph, layout, type NodeLabel } from "@dagrejs/dagre"

/** A cake, or the place where a line passes through a column. */
export interface Item {
  readonly column: number
  /** It is 0 for a line. */
  readonly height: number
  /** The items of the column before this one that lead to it. */
  readonly after: readonly Item[]
}

const betweenCakes = 14
const betweenLines = 8
/** With more items than this, the search for fewer crossings takes seconds and gains little. */
const mostToUntangle = 2500

/** The column of each part. A part that needs nothing stands next to its first user. */
export function columnsOf<Part>(needs: ReadonlyMap<Part, readonly Part[]>): Map<Part, number> {
  const columns = new Map<Part, number>()
  const columnOf = (part: Part): number => {
    if (!columns.has(part)) {
      columns.set(part, 0)
      columns.set(part, Math.max(-1, ...needs.get(part)!.map(columnOf)) + 1)
    }
    return columns.get(part)!
  }
  const firstUse = new Map<Part, number>()
  for (const [part, itsNeeds] of needs) {
    const column = columnOf(part)
    for (const need of itsNeeds) firstUse.set(need, Math.min(column, firstUse.get(need) ?? column))
  }
  for (const [part, column] of firstUse) {
    if (needs.get(part)!.length === 0) columns.set(part, column - 1)
  }
  return columns
}

/** The height of each item's middle, chosen so that few lines cross. The topmost edge is at 0. */
export function middlesOf(items: readonly Item[]): Map<Item, number> {
  const ids = new Map(items.map((item, index) => [item, `item${index}`]))
  const byId = new Map(items.map((item) => [ids.get(item)!, item]))
  const graph = new Graph()
  graph.setGraph({
    rankdir: "LR",
    nodesep: 0,
    edgesep: 0,
    ranker(ranked: typeof graph) {
      for (const id of ranked.nodes()) {
        const [label, item]: [NodeLabel, Item | undefined] = [ranked.node(id), byId.get(id)]
        // Dagre keeps every other rank for labels. The node that is not ours is its own root.
        label.rank = 2 * (item?.column ?? -1)
      }
    },
  })
  for (const [item, id] of ids) graph.setNode(id, { width: 1, height: roomOf(item) })
  for (const [item, id] of ids) {
    for (const before of item.after) graph.setEdge(ids.get(before)!, id, {})
  }
  layout(graph, { disableOptimalOrderHeuristic: items.length > mostToUntangle })
  const middles = new Map<Item, number>(
    items.map((item) => [item, Math.round(graph.node(ids.get(item)!).y)]),
  )
  straighten(middles)
  const top = items.reduce(
    (least, item) => Math.min(least, middles.get(item)! - item.height / 2),
    Infinity,
  )
  return new Map(items.map((item) => [item, Math.round(middles.get(item)! - top)]))
}

/** Keeps each line at the height that it had in the column before, if there is room for that. */
function straighten(middles: Map<Item, number>): void {
  const sorted = [...middles.keys()].toSorted(
    (one, other) => one.column - other.column || middles.get(one)! - middles.get(other)!,
  )
  const limitBy = (other: Item | undefined, item: Item, side: 1 | -1): number =>
    other?.column === item.column
      ? middles.get(other)! - (side * (roomOf(other) + roomOf(item))) / 2
      : side * Infinity
  const level = (index: number): void => {
    const item = sorted[index]!
    if (item.height > 0 || item.after[0] === undefined) return
    const [least, most] = [
      limitBy(sorted[index - 1], item, -1),
      limitBy(sorted[index + 1], item, 1),
    ]
    middles.set(item, Math.max(least, Math.min(most, middles.get(item.after[0])!)))
  }
  for (let first = 0, end = 0; first < sorted.length; first = end) {
    while (sorted[end]?.column === sorted[first]!.column) level(end++)
    // A line that has moved down may have made room for the line above it.
    for (let index = end - 1; index >= first; index--) level(index)
  }
}

function roomOf({ height }: Item): number {
  return height === 0 ? betweenLines : height + betweenCakes
}

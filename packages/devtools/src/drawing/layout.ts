// Places the boxes and routes the lines. Each bakery is laid out alone, from the inside out, so the
// time depends on the size of each bakery more than on the size of the whole. All the lines from one
// cake share a trunk, so a logger with a hundred users does not fill the picture.
import { type Branch, lineageOf, type Tree } from "../tree.ts"
import { columnsOf, type Item, middlesOf } from "./columns.ts"
import { cakeHeight, headHeight, widthOf } from "./labels.ts"
import { linksOf, type Sight } from "./links.ts"

export interface Box {
  readonly branch: Branch
  /** Whether the cakes of its nested bakery are drawn inside it. */
  readonly isOpen: boolean
  x: number
  y: number
  readonly width: number
  readonly height: number
}

/** A point of a line. Following `previous` leads to the cake that is needed. */
export interface Point {
  x: number
  y: number
  previous?: Point | undefined
}

/** The box `to` needs the box `from`. */
export interface Line {
  readonly from: Branch
  readonly to: Branch
  readonly end: Point
}

export interface Layout {
  readonly width: number
  readonly height: number
  /** Each box comes before the boxes inside it. */
  readonly boxes: readonly Box[]
  readonly lines: readonly Line[]
}

/** A rectangle with all that is in it. Its lines come in and go out by the cake that is needed. */
interface Part {
  readonly width: number
  readonly height: number
  readonly boxes: Box[]
  readonly points: Point[]
  readonly inlets: Map<Branch, Point>
  readonly outlets: Map<Branch, Point>
}

/** An item with the points at which a line enters it and leaves it. */
interface Stop extends Item {
  readonly after: Stop[]
  readonly part?: Part
  readonly passage?: readonly [Point, Point]
}

const margin = 20
const padding = 14
const [leastGap, greatestGap] = [36, 220]

export function layOut(tree: Tree, sight: Sight): Layout {
  const planner = new Planner(sight, linksOf(tree, sight))
  const whole = planner.bakery(tree.roots, undefined)
  move(whole, margin, margin)
  const [width, height] = [whole.width + 2 * margin, whole.height + 2 * margin]
  return { width, height, boxes: whole.boxes, lines: planner.lines }
}

class Planner {
  readonly lines: Line[] = []
  /** For each cake that is needed, the bakeries that a line from it has to leave. */
  readonly #leaves = new Map<Branch, Set<Branch>>()

  constructor(
    private readonly sight: Sight,
    private readonly links: ReadonlyMap<Branch, ReadonlySet<Branch>>,
  ) {
    for (const [to, sources] of links) {
      const around = lineageOf(to.parent)
      for (const from of sources) {
        const left = lineageOf(from).filter((outer) => !around.includes(outer))
        this.#leaves.set(from, new Set([...(this.#leaves.get(from) ?? []), ...left]))
      }
    }
  }

  bakery(members: readonly Branch[], outer: Branch | undefined): Part {
    const parts = this.#shown(members).map((member) => this.#box(member))
    const leaves = (source: Branch): boolean => !!outer && this.#leaves.get(source)!.has(outer)
    return arrange(parts, leaves)
  }

  #shown(branches: readonly Branch[]): Branch[] {
    return branches.filter(({ path }) => this.sight.only?.has(path) ?? true)
  }

  #box(branch: Branch): Part {
    const isOpen = !this.sight.folded.has(branch.path) && this.#shown(branch.children).length > 0
    const part = isOpen ? this.#frame(branch) : emptyPart(widthOf(branch, false), cakeHeight)
    const { width, height } = part
    const y = (isOpen ? headHeight : height) / 2
    part.boxes.unshift({ branch, isOpen, x: 0, y: 0, width, height })
    for (const from of this.links.get(branch) ?? []) {
      const end = addPoint(part, { x: 0, y })
      part.inlets.set(from, end)
      this.lines.push({ from, to: branch, end })
    }
    if (this.#leaves.has(branch)) part.outlets.set(branch, addPoint(part, { x: width, y }))
    return part
  }

  #frame(branch: Branch): Part {
    const inner = this.bakery(branch.children, branch)
    const width = Math.max(inner.width + 2 * padding, widthOf(branch, true))
    move(inner, padding, headHeight + padding)
    const frame = { ...inner, width, height: inner.height + headHeight + 2 * padding }
    for (const [source, point] of frame.inlets) {
      frame.inlets.set(source, (point.previous = addPoint(frame, { x: 0, y: point.y })))
    }
    for (const [source, previous] of frame.outlets) {
      frame.outlets.set(source, addPoint(frame, { x: width, y: previous.y, previous }))
    }
    return frame
  }
}

/** Joins the parts of one bakery. `leaves` tells whether a cake is also needed outside it. */
function arrange(parts: readonly Part[], leaves: (source: Branch) => boolean): Part {
  const whole = emptyPart(0, 0)
  const stops = stopsOf(parts, leaves, whole)
  const middles = middlesOf(stops)
  const columns: Stop[][] = []
  for (const stop of stops) {
    const y = middles.get(stop)!
    if (stop.part) move(stop.part, 0, Math.round(y - stop.height / 2))
    for (const point of stop.passage ?? []) point.y = y
    ;(columns[stop.column] ??= []).push(stop)
  }
  let right: number | undefined
  for (const column of columns.filter(Boolean)) {
    const left = right === undefined ? 0 : right + gapBefore(column)
    right = left + Math.max(...column.map(({ part }) => part?.width ?? 0))
    for (const { part, passage } of column) {
      if (passage) [passage[0].x, passage[1].x] = [left, right]
      if (part === undefined) continue
      move(part, left, 0)
      // A line stays level until it has cleared the wider boxes of its column.
      for (const point of part.outlets.values()) point.x = right
      for (const box of part.boxes) whole.boxes.push(box)
      for (const point of part.points) whole.points.push(point)
    }
  }
  const height = stops.reduce(
    (most, stop) => Math.max(most, middles.get(stop)! + stop.height / 2),
    0,
  )
  return { ...whole, width: right ?? 0, height: Math.ceil(height) }
}

/** The parts, and the trunks that lead past them. The trunks' points and ends are added to `whole`. */
function stopsOf(parts: readonly Part[], leaves: (source: Branch) => boolean, whole: Part): Stop[] {
  const origins = new Map(
    parts.flatMap((part) => [...part.outlets.keys()].map((source) => [source, part])),
  )
  const needsOf = ({ inlets }: Part): Part[] =>
    [...inlets.keys()].flatMap((source) => origins.get(source) ?? [])
  const columns = columnsOf(new Map(parts.map((part) => [part, needsOf(part)])))
  // Column 0 is for the lines that come in from outside.
  const stopOf = new Map<Part, Stop>(
    parts.map((part) => [
      part,
      { column: columns.get(part)! + 1, height: part.height, after: [], part },
    ]),
  )
  const stops = [...stopOf.values()]
  const trunks = new Map<Branch, [Stop, Point][]>()
  const pass = (column: number, before?: [Stop, Point]): [Stop, Point] => {
    const enter = addPoint(whole, { x: 0, y: 0, previous: before?.[1] })
    const leave = addPoint(whole, { x: 0, y: 0, previous: enter })
    const stop: Stop = {
      column,
      height: 0,
      after: before ? [before[0]] : [],
      passage: [enter, leave],
    }
    stops.push(stop)
    return [stop, leave]
  }
  const begin = (source: Branch): [Stop, Point] => {
    const part = origins.get(source)
    if (part === undefined) {
      const entry = pass(0)
      whole.inlets.set(source, entry[0].passage![0])
      return entry
    }
    const previous = part.outlets.get(source)!
    return [stopOf.get(part)!, addPoint(part, { ...previous, previous })]
  }
  const reach = (source: Branch, column: number): [Stop, Point] => {
    const trunk = trunks.get(source) ?? [begin(source)]
    trunks.set(source, trunk)
    const first = trunk[0]![0].column
    while (first + trunk.length <= column) trunk.push(pass(first + trunk.length, trunk.at(-1)))
    return trunk[Math.max(0, column - first)]!
  }
  for (const [part, stop] of stopOf) {
    for (const [source, inlet] of part.inlets) {
      const [before, point] = reach(source, stop.column - 1)
      inlet.previous = point
      if (before.column < stop.column) stop.after.push(before)
    }
  }
  const last = Math.max(...columns.values()) + 2
  for (const source of origins.keys()) {
    if (leaves(source)) whole.outlets.set(source, reach(source, last)[1])
  }
  for (const [source, part] of origins) part.outlets.set(source, reach(source, 0)[1])
  return stops
}

/** A line that climbs far needs a wide gap, or it cannot be told from the lines beside it. */
function gapBefore(column: readonly Stop[]): number {
  const ends = column.flatMap(({ part, passage }) => passage?.[0] ?? [...part!.inlets.values()])
  const climb = ends.reduce(
    (most, { y, previous }) => Math.max(most, Math.abs(y - (previous?.y ?? y))),
    0,
  )
  const isOnlyLines = column.every(({ passage }) => passage)
  return Math.round(Math.min(greatestGap, (isOnlyLines ? 0 : leastGap) + climb / 6))
}

function emptyPart(width: number, height: number): Part {
  return { width, height, boxes: [], points: [], inlets: new Map(), outlets: new Map() }
}

function addPoint({ points }: Part, point: Point): Point {
  points.push(point)
  return point
}

function move({ boxes, points }: Part, right: number, down: number): void {
  for (const each of [...boxes, ...points]) {
    each.x += right
    each.y += down
  }
}

// The SVG elements of a drawing as data, so that the file and the page draw the same thing.
import type { CakeSnapshot } from "@fresh-bakery/core"
import { headHeight, nameOf, nameWidthOf, noteOf } from "./labels.ts"
import type { Box, Line, Point } from "./layout.ts"

export interface Shape {
  readonly tag: "rect" | "path" | "text"
  readonly attributes: Readonly<Record<string, string | number>>
  readonly text?: string
}

/** The kinds that share a colour. Every other kind is plain. */
const families: Partial<Record<CakeSnapshot["kind"], string>> = {
  param: "given",
  input: "given",
  value: "given",
  parent: "given",
  service: "given",
  resource: "resource",
  layer: "resource",
  task: "task",
  lazy: "demand",
  factory: "demand",
  keyed: "demand",
  bakery: "nested",
}

export function familyOfKind(kind: CakeSnapshot["kind"]): string {
  return families[kind] ?? "plain"
}

/** The shapes of one box, with its top left corner at the origin. */
export function shapesOfBox(box: Box, note = noteOf(box.branch, box.isOpen)): Shape[] {
  const { branch, isOpen, width, height } = box
  const family = familyOfKind(branch.cake.kind)
  const name = nameOf(branch)
  if (isOpen) {
    return [
      { tag: "rect", attributes: { class: "frame", width, height, rx: 10 } },
      {
        tag: "path",
        attributes: {
          class: "head",
          d: `M0 ${headHeight}V10Q0 0 10 0H${width - 10}q10 0 10 10V${headHeight}z`,
        },
      },
      { tag: "text", attributes: { class: "name", x: 14, y: 21 }, text: name },
      {
        tag: "text",
        attributes: { class: "note", x: nameWidthOf(branch) + 24, y: 21 },
        text: note,
      },
    ]
  }
  const pile: Shape = {
    tag: "rect",
    attributes: { class: "pile", x: 4, y: 4, width, height, rx: 7 },
  }
  return [
    ...(branch.children.length > 0 ? [pile] : []),
    { tag: "rect", attributes: { class: "body", width, height, rx: 7 } },
    {
      tag: "rect",
      attributes: { class: `mark ${family}`, x: 6, y: 8, width: 3, height: height - 16, rx: 1.5 },
    },
    { tag: "text", attributes: { class: "name", x: 16, y: 18 }, text: name },
    { tag: "text", attributes: { class: "note", x: 16, y: 33 }, text: note },
  ]
}

/** Some lines with their arrowheads. A stretch that several lines share is drawn once. */
export function shapesOfLines(lines: readonly Line[]): Shape[] {
  const drawn = new Set<Point>()
  const strokes = lines.map(({ end }) => {
    let stroke = `M${end.x} ${end.y}`
    for (let point = end; point.previous && !drawn.has(point); point = point.previous) {
      drawn.add(point)
      stroke += stretchTo(point, point.previous, point === end)
    }
    return stroke
  })
  const heads = new Set(lines.map(({ end }) => `M${end.x} ${end.y}l-7 -3.5v7z`))
  return [
    { tag: "path", attributes: { class: "line", d: strokes.join("") } },
    { tag: "path", attributes: { class: "arrow", d: [...heads].join("") } },
  ]
}

function stretchTo(from: Point, to: Point, hasArrow: boolean): string {
  if (from.y === to.y) return from.x === to.x ? "" : `H${to.x}`
  const start = hasArrow ? from.x - 7 : from.x
  const middle = (start + to.x) / 2
  return `${hasArrow ? `H${start}` : ""}C${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}`
}

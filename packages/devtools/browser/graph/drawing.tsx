import { h, type JSX } from "preact"
import { useMemo, useRef, useState } from "preact/hooks"
import { cakeHeight, headHeight, nameOf, nameWidthOf, noteOf } from "../../src/drawing/labels.ts"
import type { Box, Layout } from "../../src/drawing/layout.ts"
import { type Sight, standIn } from "../../src/drawing/links.ts"
import { type Shape, shapesOfBox, shapesOfLines } from "../../src/drawing/shapes.ts"
import { type Branch, familyOf, lineageOf } from "../../src/tree.ts"
import { type Scene, useScene } from "../scene.ts"
import { duration } from "../words.ts"

interface DrawingProps {
  readonly layout: Layout
  readonly sight: Sight
  readonly scale: number
  readonly isDistant: boolean
  readonly toggle: (branch: Branch) => void
}

const steps: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** A layout outlives a refresh, so its cakes are matched with the scene's by their paths. */
export function Drawing({ layout, sight, scale, isDistant, toggle }: DrawingProps): JSX.Element {
  const scene = useScene()
  const { tree, chosen, choose, matches } = scene
  const { width, height, boxes, lines } = layout
  const [focused, setFocused] = useState<string>()
  const pressedAt = useRef({ x: 0, y: 0 })

  const allLines = useMemo(() => shapesOfLines(lines).map(draw), [lines])
  const isChosen = (branch: Branch): boolean =>
    lineageOf(branch).some(({ path }) => path === chosen?.path)
  const needs = lines.filter(({ from, to }) => isChosen(to) && !isChosen(from))
  const users = lines.filter(({ from, to }) => isChosen(from) && !isChosen(to))
  const found = matches && !chosen ? [...tree.byPath.values()].filter(matches) : []
  const roles = new Map([
    ...found.map((branch) => [standIn(branch, sight).path, "found"] as const),
    ...(chosen ? familyOf(chosen) : []).map(({ path }) => [path, "within"] as const),
    ...needs.map(({ from }) => [from.path, "needs"] as const),
    ...users.map(({ to }) => [to.path, "users"] as const),
    ...(chosen ? [[chosen.path, "chosen"] as const] : []),
  ])
  const tabStop =
    [focused, chosen?.path]
      .map((path) => boxes.find(({ branch }) => branch.path === path))
      .find(Boolean) ?? boxes[0]

  const boxAt = ({ target }: Event): Box | undefined => {
    const path = (target as Element).closest("[data-path]")?.getAttribute("data-path")
    return boxes.find(({ branch }) => branch.path === path)
  }
  const current = ({ branch }: Box): Branch => tree.byPath.get(branch.path)!
  const onClick = (event: MouseEvent): void => {
    const { x, y } = pressedAt.current
    const wasDragged = event.detail > 0 && Math.hypot(event.clientX - x, event.clientY - y) > 4
    const box = boxAt(event)
    if (wasDragged) return
    if (box && (event.target as Element).closest(".fold")) toggle(current(box))
    else choose(box?.branch.path)
  }
  const onKeyDown = (event: KeyboardEvent & { currentTarget: SVGSVGElement }): void => {
    const [box, step] = [boxAt(event), steps[event.key]]
    if (box === undefined) return
    if (step) {
      const index = boxes.indexOf(nearest(boxes, box, step) ?? box)
      event.currentTarget.querySelectorAll<SVGElement>(".box")[index]!.focus()
    } else if (event.key === " " && box.branch.children.length > 0) toggle(current(box))
    else if (event.key === " " || event.key === "Enter") choose(box.branch.path)
    else return
    event.preventDefault()
  }
  return (
    <svg
      class={`drawing ${chosen || matches ? "dimmed" : ""}`}
      role="group"
      aria-label="The cakes and their dependencies"
      aria-describedby="graph-keys"
      width={width * scale}
      height={height * scale}
      viewBox={`0 0 ${width} ${height}`}
      onPointerDown={({ clientX, clientY }) => (pressedAt.current = { x: clientX, y: clientY })}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onKeyUp={(event) => setFocused(boxAt(event)?.branch.path)}
    >
      <g class="lines">{allLines}</g>
      <g class="needs">{shapesOfLines(needs).map(draw)}</g>
      <g class="users">{shapesOfLines(users).map(draw)}</g>
      {boxes.map((box) =>
        drawBox(box, scene, roles.get(box.branch.path) ?? "other", box === tabStop),
      )}
      {isDistant && <g aria-hidden="true">{boxes.map((box) => drawSign(box, scale))}</g>}
    </svg>
  )
}

/** The name of an outermost bakery, written across it in a size that can be read from afar. */
function drawSign({ branch, isOpen, x, y, width, height }: Box, scale: number): JSX.Element | null {
  if (!isOpen || branch.parent || nameWidthOf(branch) > width * scale) return null
  const transform = `translate(${x + width / 2} ${y + height / 2}) scale(${1 / scale})`
  return (
    <text key={branch.path} class="name sign" transform={transform}>
      {nameOf(branch)}
    </text>
  )
}

function drawBox(box: Box, scene: Scene, role: string, isTabStop: boolean): JSX.Element {
  const branch = scene.tree.byPath.get(box.branch.path)!
  const { path, children } = branch
  const { state, note } = conditionOf(branch, box.isOpen, scene)
  const [x, y] = [box.width - 18, (box.isOpen ? headHeight : cakeHeight) / 2]
  return (
    <g
      key={path}
      class={`box ${state} ${role}`}
      transform={`translate(${box.x} ${box.y})`}
      data-path={path}
      role="button"
      tabindex={isTabStop ? 0 : -1}
      aria-current={role === "chosen"}
      aria-expanded={children.length > 0 ? box.isOpen : undefined}
    >
      <title>{`${path}, ${note}`}</title>
      {shapesOfBox(box, note).map(draw)}
      {children.length > 0 && (
        <g class="fold" transform={`translate(${x} ${y})`}>
          <rect x={-11} y={-11} width={22} height={22} rx={6} />
          <path d={box.isOpen ? "M-5 0H5" : "M-5 0H5M0 -5V5"} />
        </g>
      )}
    </g>
  )
}

/** A folded bakery shows a failure inside it as its own. */
function conditionOf(
  branch: Branch,
  isOpen: boolean,
  { hasStates, checks }: Scene,
): { state: string; note: string } {
  const { state, ms, bakery } = branch.cake
  const note = noteOf(branch, isOpen)
  if (!hasStates) return { state: "", note }
  const members = isOpen ? [branch] : familyOf(branch)
  if (members.some(({ cake }) => cake.state === "failed"))
    return { state: "failed", note: "failed" }
  if (members.some(({ path }) => checks?.report?.cakes[path]?.ok === false))
    return { state: "failed", note: "check failed" }
  if (isOpen) return { state, note }
  if (state === "baking" || state === "releasing")
    return { state, note: ms === undefined ? state : `${state} ${duration(ms)}` }
  if (state !== "baked") return { state, note: state }
  return {
    state,
    note: bakery === undefined && ms !== undefined && ms >= 1 ? `${note} ${duration(ms)}` : note,
  }
}

/** The next box in a direction. A box straight ahead beats a nearer one to the side. */
function nearest(
  boxes: readonly Box[],
  from: Box,
  [right, down]: readonly [number, number],
): Box | undefined {
  const ahead = ({ x, y }: Box): number => (x - from.x) * right + (y - from.y) * down
  const aside = ({ x, y }: Box): number => Math.abs((x - from.x) * down + (y - from.y) * right)
  const distance = (box: Box): number => ahead(box) + 3 * aside(box)
  return boxes
    .filter((box) => ahead(box) > 0)
    .toSorted((one, other) => distance(one) - distance(other))[0]
}

function draw({ tag, attributes, text }: Shape): JSX.Element {
  return h(tag as string, attributes, text)
}

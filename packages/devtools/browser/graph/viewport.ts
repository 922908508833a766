// Zooming and panning. The drawing lies in an element that scrolls, so the browser does most of it.
import type { RefObject } from "preact"
import { useLayoutEffect, useRef, useState } from "preact/hooks"
import type { Box, Layout } from "../../src/drawing/layout.ts"

export interface Viewport {
  readonly element: RefObject<HTMLDivElement | null>
  readonly scale: number
  /** Whether the drawing is too small for its names to be read. */
  readonly isDistant: boolean
  readonly zoom: (factor: number) => void
  /** Shows the whole drawing. If it is given a box that could not be read then, it shows that box. */
  readonly fit: (box?: Box) => void
  /** Scrolls to a box that is out of sight, and zooms in if it cannot be read. */
  readonly reveal: (box: Box) => void
  readonly onWheel: (event: WheelEvent) => void
  readonly onPointerMove: (event: PointerEvent) => void
}

/** The least scale at which the names are easy to read, and the least at which they can be read. */
const [readable, legible] = [0.7, 0.52]
const [smallest, largest, largestFit] = [0.005, 2.5, 1.15]

export function useViewport({ width, height }: Layout): Viewport {
  const element = useRef<HTMLDivElement>(null)
  const [camera, setCamera] = useState<{ scale: number; scroll?: () => void }>({ scale: 1 })
  useLayoutEffect(() => camera.scroll?.(), [camera])
  const { scale } = camera
  const drawing = (): DOMRect => element.current!.firstElementChild!.getBoundingClientRect()
  const frame = (): DOMRect => element.current!.getBoundingClientRect()
  const middle = (): DOMPoint =>
    new DOMPoint(frame().x + frame().width / 2, frame().y + frame().height / 2)

  /** Puts a point of the drawing at a point of the screen. */
  const show = (x: number, y: number, at: DOMPoint, wanted: number): void => {
    const next = Math.min(largest, Math.max(smallest, wanted))
    const scroll = (): void =>
      element.current!.scrollBy(drawing().x + x * next - at.x, drawing().y + y * next - at.y)
    setCamera({ scale: next, scroll })
  }
  /** A box that is larger than the screen is shown from its name. */
  const showBox = (box: Box, next: number): void => {
    const half = (size: number, room: number): number => Math.min(size / 2, (0.45 * room) / next)
    show(
      box.x + half(box.width, frame().width),
      box.y + half(box.height, frame().height),
      middle(),
      next,
    )
  }
  const zoom = (factor: number, at = middle()): void =>
    show((at.x - drawing().x) / scale, (at.y - drawing().y) / scale, at, scale * factor)

  return {
    element,
    scale,
    isDistant: scale < legible / 2,
    zoom,
    fit(box) {
      const whole = Math.min(largestFit, (frame().width - 4) / width, (frame().height - 4) / height)
      if (box && whole < legible) showBox(box, readable)
      else show(0, 0, middle(), whole)
    },
    reveal(box) {
      const [{ x, y }, { left, top, right, bottom }] = [drawing(), frame()]
      const isInSight =
        x + box.x * scale >= left &&
        y + box.y * scale >= top &&
        x + (box.x + box.width) * scale <= right &&
        y + (box.y + box.height) * scale <= bottom
      const next = scale < legible ? readable : scale
      if (!isInSight || next !== scale) showBox(box, next)
    },
    onWheel(event) {
      if (!event.ctrlKey && !event.metaKey) return
      event.preventDefault()
      const turn = Math.max(-30, Math.min(30, event.deltaY))
      zoom(Math.exp(-turn / 150), new DOMPoint(event.clientX, event.clientY))
    },
    onPointerMove({ buttons, pointerType, movementX, movementY }) {
      if (buttons === 1 && pointerType === "mouse")
        element.current!.scrollBy(-movementX, -movementY)
    },
  }
}

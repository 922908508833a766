import type { Snapshot } from "@fresh-bakery/core"
import { drawingStyle } from "../assets.js"
import { escapeMarkup } from "../markup.ts"
import { treeOf } from "../tree.ts"
import { type Box, layOut } from "./layout.ts"
import { type Shape, shapesOfBox, shapesOfLines } from "./shapes.ts"

const titleHeight = 26

/**
 * The graph as an SVG file, with every nested bakery unfolded. It shows no states and no times, so
 * the same cakes always give the same text.
 */
export function toSvg(snapshot: Snapshot): string {
  const { boxes, lines, ...size } = layOut(treeOf(snapshot), { folded: new Set() })
  const [width, height] = [
    Math.max(size.width, snapshot.bakery.length * 8 + 40),
    size.height + titleHeight,
  ]
  const title = escapeMarkup(snapshot.bakery)
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>The cakes of ${title}. Each arrow leads from a cake to a cake that uses it.</title>`,
    `<style>${drawingStyle}</style>`,
    `<rect class="paper" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="12"/>`,
    `<text class="name" x="20" y="28">${title}</text>`,
    `<g transform="translate(0 ${titleHeight})">`,
    ...boxes.filter(({ isOpen }) => isOpen).map(boxMarkup),
    ...shapesOfLines(lines).map(shapeMarkup),
    ...boxes.filter(({ isOpen }) => !isOpen).map(boxMarkup),
    "</g>",
    "</svg>\n",
  ].join("\n")
}

function boxMarkup(box: Box): string {
  const shapes = shapesOfBox(box).map(shapeMarkup).join("")
  return `<g transform="translate(${box.x} ${box.y})"><title>${escapeMarkup(box.branch.path)}</title>${shapes}</g>`
}

function shapeMarkup({ tag, attributes, text }: Shape): string {
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`)
  return `<${tag}${pairs.join("")}${text === undefined ? "/>" : `>${escapeMarkup(text)}</${tag}>`}`
}

import { graphlib, layout } from "@dagrejs/dagre"
import type { Snapshot } from "@fresh-bakery/core"

/** The graph as an SVG file. The same cakes always give the same text. */
export function toSvg({ cakes }: Snapshot): string {
  const graph = new graphlib.Graph().setGraph({ rankdir: "LR" })
  const paths = Object.keys(cakes)
  for (const path of paths) graph.setNode(path, { width: path.length * 8 + 16, height: 28 })
  for (const path of paths) for (const need of cakes[path]!.needs) graph.setEdge(need, path, {})
  layout(graph)
  const edges = graph.edges().map((edge: { v: string; w: string }) => {
    const points: { x: number; y: number }[] = graph.edge(edge).points
    return `<polyline fill="none" stroke="gray" points="${points.map(({ x, y }) => `${x},${y}`).join(" ")}"/>`
  })
  const names = paths.map((path) => {
    const { x, y } = graph.node(path)
    const text = path.replaceAll(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    return `<text x="${x}" y="${y}" fill="gray" text-anchor="middle">${text}</text>`
  })
  const { width, height } = graph.graph()
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">\n${[...edges, ...names].join("\n")}\n</svg>\n`
}

import type { CakeKind, Graph } from "./graph.ts"

/** Rounded for what comes from outside. The rest are boxes. */
const fromOutside: readonly CakeKind[] = ["param", "input", "parent"]
const unremarkable: readonly CakeKind[] = ["recipe", "value", "bakery"]

/**
 * Draws a `Graph` as the text of a Mermaid flowchart, with an arrow from each ingredient to the
 * cake that uses it. Names are escaped, so that Mermaid shows any name as text. No value appears.
 *
 * @category Seeing a bakery
 *
 * @example
 * console.log(toMermaid(App.graph()))
 */
export function toMermaid(graph: Graph): string {
  return ["flowchart LR", ...indent(draw(graph, "c"))].join("\n")
}

// Ids are positions, so that no name can be taken for a keyword or an arrow.
function draw({ cakes, edges }: Graph, prefix: string): string[] {
  const ids = new Map(cakes.map(({ name }, at) => [name, `${prefix}${at}`]))
  const nodes = cakes.flatMap(({ name, kind, nested }) => {
    const id = ids.get(name)!
    const label = `"${asText(unremarkable.includes(kind) ? name : `${name} (${kind})`)}"`
    if (nested.length === 0)
      return fromOutside.includes(kind) ? `${id}([${label}])` : `${id}[${label}]`
    const inside = nested.flatMap((inner, at) => draw(inner, `${id}_${at}_`))
    const title = asText(`${name}: ${nested.map(({ bakery }) => bakery).join(" or ")}`)
    return [`subgraph ${id}["${title}"]`, ...indent(inside), "end"]
  })
  return [...nodes, ...edges.map(({ from, to }) => `${ids.get(from)} --> ${ids.get(to)}`)]
}

/** Mermaid reads HTML, Markdown, maths and icons in a label, so all but the plainest is escaped. */
function asText(name: string): string {
  const escaped = name.replace(/[^\p{L}\p{N}\p{M} ()]|^\d/gu, (sign) => `#${sign.codePointAt(0)};`)
  return escaped.trim() === "" ? "#160;" : escaped
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`)
}

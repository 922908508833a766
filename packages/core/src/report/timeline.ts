import type { BakeryEvent } from "./events.ts"
import type { Graph } from "./graph.ts"

const width = 80
const maxNameWidth = 28
const timeWidth = 10

/**
 * Draws a start-up as text with a bar for each cake, 80 columns wide and without colour. Use it to
 * find out why a start-up is slow. Give it the events of one opening.
 *
 * It marks the critical path, which is the chain of dependent cakes that takes longest. It also
 * estimates how long a start-up with `concurrency` would take. That estimate assumes that the
 * recipes spend their time waiting, and not computing.
 *
 * @category Seeing a bakery
 *
 * @example
 * const events: BakeryEvent[] = []
 * await App.open({}, { onEvent: (event) => events.push(event) })
 * console.log(formatTimeline(events, App.graph()))
 */
export function formatTimeline(events: readonly BakeryEvent[], graph: Graph): string {
  const own = events.filter(({ bakery }) => bakery === graph.bakery)
  const opened = own.find(({ type }) => type === "opened")
  const baked = new Map<string, BakeryEvent>()
  for (const event of own) {
    if (event === opened) break
    if (event.type === "baked") baked.set(event.cake!, event)
  }
  const total = opened?.ms ?? own.reduce((latest, { at }) => Math.max(latest, at), 0)
  const rows = [...baked.values()].toSorted(
    (a, b) => a.at - a.ms - (b.at - b.ms) || a.cake!.length - b.cake!.length,
  )
  const critical = criticalPath(graph, baked, "")
  const nameWidth = Math.min(
    maxNameWidth,
    rows.reduce((most, { cake }) => Math.max(most, cake!.length), 0),
  )
  const barWidth = width - nameWidth - timeWidth - 5
  const column = (ms: number): number =>
    Math.max(0, Math.min(barWidth - 1, Math.floor((ms / (total || 1)) * barWidth)))
  const bars = rows.map(({ cake, ms, at }) => {
    const from = column(at - ms)
    const bar = (critical.cakes.has(cake!) ? "#" : "-").repeat(column(at) - from + 1)
    const track = (" ".repeat(from) + bar).padEnd(barWidth)
    return `  ${fit(cake!, nameWidth)} |${track}|${time(ms).padStart(timeWidth)}`
  })
  const verdict = opened === undefined ? "had not opened after" : "opened in"
  return [
    `${fit(graph.bakery, 40).trimEnd()} ${verdict} ${time(total)}`,
    ...bars,
    `# marks the critical path. A concurrent start would take about ${time(critical.ms)}.`,
  ].join("\n")
}

/** The chain of cakes that takes longest, and so sets the time of a concurrent start. */
function criticalPath(
  { cakes, edges }: Graph,
  baked: ReadonlyMap<string, BakeryEvent>,
  prefix: string,
): { ms: number; cakes: Set<string> } {
  type Link = { name: string; end: number; inside: Set<string>; before: Link | undefined }
  const needs = new Map(cakes.map(({ name }) => [name, [] as string[]]))
  for (const { from, to } of edges) needs.get(to)?.push(from)
  const later = (a: Link | undefined, b: Link | undefined): Link | undefined =>
    a === undefined || (b !== undefined && b.end >= a.end) ? b : a
  const links = new Map<string, Link>()
  // A cake's event comes after those of its ingredients.
  const order = new Map([...baked.keys()].map((name, at) => [name, at]))
  const finished = cakes
    .filter(({ name }) => baked.has(prefix + name))
    .toSorted((a, b) => order.get(prefix + a.name)! - order.get(prefix + b.name)!)
  for (const { name, nested } of finished) {
    const before = needs
      .get(name)!
      .map((need) => links.get(need))
      .reduce(later, undefined)
    const path = `${prefix}${name}.`
    const inner = nested
      .map((graph) => criticalPath(graph, baked, path))
      .find((each) => each.cakes.size > 0)
    const ms = inner?.ms ?? baked.get(prefix + name)!.ms
    links.set(name, {
      name,
      end: (before?.end ?? 0) + ms,
      inside: inner?.cakes ?? new Set(),
      before,
    })
  }
  const last = [...links.values()].reduce(later, undefined)
  const onPath = new Set<string>()
  for (let link = last; link !== undefined; link = link.before) {
    for (const name of [prefix + link.name, ...link.inside]) onPath.add(name)
  }
  return { ms: last?.end ?? 0, cakes: onPath }
}

/** A name cannot break the line or steer the terminal. */
function fit(name: string, columns: number): string {
  const text = name.replace(/\p{C}/gu, "?")
  return text.length > columns ? `${text.slice(0, columns - 1)}…` : text.padEnd(columns)
}

function time(ms: number): string {
  return ms < 10_000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(1)} s`
}

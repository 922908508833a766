// The start and the close of a bakery as rows, for the page and for the command's text.
import type { CakeSnapshot, Snapshot } from "@fresh-bakery/core"
import { type Branch, familyOf, lineageOf, treeOf } from "./tree.ts"

/** One cake's baking or release. */
export interface TimelineRow {
  readonly path: string
  /** The name of the field, without the names of the bakeries around it. */
  readonly name: string
  /** How many nested bakeries are around the cake. */
  readonly depth: number
  /** Whether the rows that follow, with a greater depth, are inside this cake. */
  readonly isGroup: boolean
  /** In the timeline of a start, a cake stays `"baked"` when its release begins. */
  readonly state: CakeSnapshot["state"]
  /** When it began, in ms since the timeline's beginning. */
  readonly at: number
  /** How long it took, or has taken so far, in ms. */
  readonly ms: number
  /** Whether it is on the critical path, or is a nested bakery that the path goes through. */
  readonly isCritical: boolean
}

export interface Timeline {
  /** In the order of their beginning. The cakes of a nested bakery follow the cake that opens it. */
  readonly rows: readonly TimelineRow[]
  /** How long the whole took, or has taken so far, in ms. */
  readonly ms: number
}

export interface StartTimeline extends Timeline {
  /**
   * The paths of the slowest chain of cakes in which each has to wait for the one before it. A
   * nested bakery is listed as the slowest chain inside it.
   */
  readonly criticalPath: readonly string[]
  /** How long that chain took, in ms. No `concurrency` can make the start shorter than this. */
  readonly criticalMs: number
}

interface Span {
  readonly branch: Branch
  readonly state: CakeSnapshot["state"]
  readonly at: number
  readonly ms: number
  readonly inner: readonly Span[]
}

interface Chain {
  readonly ms: number
  readonly last: readonly Branch[]
  readonly before?: Chain | undefined
}

/** Times are rounded to a hundredth of a ms, so a sum may be off by this much. */
const rounding = 0.02

/** The cakes that were baked during the opening. A snapshot of a class has no rows. */
export function startOf(snapshot: Snapshot): StartTimeline {
  const spans = spansOf(treeOf(snapshot).roots, "baking")
  const chain = slowestChain(spans)
  const critical = cakesIn(chain)
  return {
    rows: rowsOf(spans, 0, new Set(critical.flatMap(lineageOf))),
    ms:
      snapshot.openedIn ?? (snapshot.state === "opening" ? snapshot.ms : undefined) ?? endOf(spans),
    criticalPath: critical.map(({ path }) => path),
    criticalMs: round(chain?.ms ?? 0),
  }
}

/** The cakes that had something to release. The timeline begins with the first release. */
export function closeOf(snapshot: Snapshot): Timeline {
  const spans = spansOf(treeOf(snapshot).roots, "release")
  const origin = spans[0]?.at ?? 0
  return { rows: rowsOf(spans, origin, new Set()), ms: round(endOf(spans) - origin) }
}

/** It leaves out what a lazy or keyed cake baked or released at some other time. */
function spansOf(
  branches: readonly Branch[],
  phase: "baking" | "release",
  from = 0,
  to = Infinity,
): Span[] {
  return branches
    .flatMap((branch): Span[] => {
      const { [phase]: stretch, state } = branch.cake
      if (stretch === undefined || (phase === "release" && state === "baked")) return []
      const { at, ms } = stretch
      if (at < from - rounding || at > to + rounding) return []
      const isPast = phase === "baking" && (state === "releasing" || state === "released")
      const inner = spansOf(branch.children, phase, at, at + ms)
      return [{ branch, state: isPast ? "baked" : state, at, ms, inner }]
    })
    .toSorted((one, other) => one.at - other.at)
}

function rowsOf(spans: readonly Span[], origin: number, critical: Set<Branch>): TimelineRow[] {
  return spans.flatMap(({ branch, state, at, ms, inner }) => [
    {
      path: branch.path,
      name: branch.name,
      depth: branch.depth,
      isGroup: inner.length > 0,
      state,
      at: round(at - origin),
      ms,
      isCritical: critical.has(branch),
    },
    ...rowsOf(inner, origin, critical),
  ])
}

/** A cake that uses a piece of a nested bakery waits for that whole bakery, so each level is apart. */
function slowestChain(spans: readonly Span[]): Chain | undefined {
  const spanOf = new Map(spans.map((span) => [span.branch, span]))
  const chains = new Map<Span, Chain | undefined>()
  const chainTo = (span: Span): Chain | undefined => {
    if (chains.has(span)) return chains.get(span)
    chains.set(span, undefined)
    const needs = familyOf(span.branch)
      .flatMap(({ needs }) => needs.flatMap(lineageOf))
      .flatMap((need) => spanOf.get(need) ?? [])
    const before = slowest(needs.map(chainTo))
    const inside = slowestChain(span.inner)
    // A cake's time begins with its first anonymous ingredient, which may not wait for its needs.
    const ready = endOf(needs.filter((need) => need !== span))
    const ms = Math.max(0, span.ms - Math.max(0, ready - span.at))
    const own = inside ? inside.ms + Math.max(0, ms - busyTime(span.inner)) : ms
    const last = inside ? cakesIn(inside) : [span.branch]
    return chains.set(span, { ms: (before?.ms ?? 0) + own, last, before }).get(span)
  }
  return slowest(spans.map(chainTo))
}

function slowest(chains: readonly (Chain | undefined)[]): Chain | undefined {
  return chains.reduce(
    (best, next) => (next && next.ms >= (best?.ms ?? 0) ? next : best),
    undefined,
  )
}

function cakesIn(chain: Chain | undefined): Branch[] {
  const links: Chain[] = []
  for (let link = chain; link; link = link.before) links.push(link)
  return links.toReversed().flatMap(({ last }) => last)
}

/** How long at least one of the spans was under way. */
function busyTime(spans: readonly Span[]): number {
  let [total, end] = [0, 0]
  for (const { at, ms } of spans) {
    total += Math.max(0, at + ms - Math.max(at, end))
    end = Math.max(end, at + ms)
  }
  return total
}

function endOf(spans: readonly Span[]): number {
  return round(spans.reduce((end, { at, ms }) => Math.max(end, at + ms), 0))
}

function round(ms: number): number {
  return Math.round(ms * 100) / 100
}

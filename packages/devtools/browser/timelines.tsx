import type { ComponentChildren, JSX } from "preact"
import { useMemo, useState } from "preact/hooks"
import { closeOf, startOf, type Timeline, type TimelineRow } from "../src/timeline.ts"
import { Choice, moveInList, Pill } from "./parts.tsx"
import { useScene } from "./scene.ts"
import { count, duration } from "./words.ts"

type Filter = "all" | "critical" | "slowest"

const slowestShown = 20
/** A longer timeline opens on its critical path. */
const mostAtFirst = 60

export function StartView(): JSX.Element {
  const { snapshot } = useScene()
  const start = useMemo(() => startOf(snapshot), [snapshot])
  const { rows, ms, criticalMs, criticalPath } = start
  if (rows.length === 0) return <Nothing>No baking has been timed.</Nothing>
  const couldGain = ms - criticalMs > Math.max(50, ms / 5)
  return (
    <Chart timeline={start} filters={["all", "critical", "slowest"]}>
      <h2>
        The start {snapshot.state === "opening" ? "has taken" : "took"} {duration(ms)}
        {snapshot.state === "opening" && " so far"}
      </h2>
      <p class="faint">
        <span class="swatch critical" /> The critical path takes {duration(criticalMs)}, through{" "}
        {count(criticalPath.length, "cake")}. It is the slowest chain in which each cake waits for
        the one before.
        {couldGain && (
          <>
            {" "}
            A higher <code>concurrency</code> could bring the start closer to that.
          </>
        )}
      </p>
    </Chart>
  )
}

export function CloseView(): JSX.Element {
  const { closed, snapshot } = useScene()
  const close = useMemo(() => closeOf(closed), [closed])
  if (close.rows.length === 0) {
    return (
      <Nothing>
        {closed !== snapshot
          ? "No cake had anything to release."
          : "Nothing has been released. The releases appear here during the close."}
      </Nothing>
    )
  }
  return (
    <Chart timeline={close} filters={["all", "slowest"]}>
      <h2>
        The releases{" "}
        {closed.state === "closed"
          ? `took ${duration(close.ms)}`
          : `have taken ${duration(close.ms)} so far`}
      </h2>
      <p class="faint">A cake that has nothing to release is left out.</p>
    </Chart>
  )
}

function Nothing({ children }: { children: string }): JSX.Element {
  return <p class="view nothing faint">{children}</p>
}

interface ChartProps {
  readonly timeline: Timeline
  readonly filters: readonly Filter[]
  readonly children: ComponentChildren
}

function Chart({ timeline, filters, children }: ChartProps): JSX.Element {
  const { tree, matches, chosen, choose } = useScene()
  const [filter, setFilter] = useState<Filter>(
    timeline.rows.length > mostAtFirst ? filters[1]! : "all",
  )
  const texts = {
    all: `All ${timeline.rows.length}`,
    critical: "Critical path",
    slowest: "Slowest",
  }
  const isFound = ({ path }: TimelineRow): boolean =>
    tree.byPath.has(path) && matches!(tree.byPath.get(path)!)
  const rows = matches ? timeline.rows.filter(isFound) : filtered(timeline.rows, filter)
  const isNested = !matches && filter !== "slowest"
  const share = (ms: number): string => `${(100 * ms) / (timeline.ms || 1)}%`
  return (
    <div class="view">
      <div class="lead">
        <div>{children}</div>
        {matches ? (
          <p class="faint">Only the cakes that were found</p>
        ) : (
          <Choice
            label="Rows"
            options={filters.map((each) => [each, texts[each]])}
            value={filter}
            set={setFilter}
          />
        )}
      </div>
      <table class="chart" onKeyDown={moveInList}>
        <thead>
          <tr>
            <th>Cake</th>
            <th>Took</th>
            <th>
              <span class="unseen">Began at</span>
              <div class="track" aria-hidden="true">
                {ticksOf(timeline.ms).map((tick) => (
                  <span key={tick} class="tick" style={{ left: share(tick) }}>
                    {tick < 1000 ? `${tick} ms` : `${tick / 1000} s`}
                  </span>
                ))}
              </div>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ path, name, depth, isGroup, isCritical, state, at, ms }, index) => (
            <tr
              key={path}
              class={path === chosen?.path ? "chosen" : ""}
              onClick={() => choose(path)}
            >
              <td style={{ paddingLeft: `${10 + (isNested ? depth * 16 : 0)}px` }}>
                <button class="link" title={path} tabIndex={index === 0 ? 0 : -1}>
                  {isNested ? name : path}
                </button>{" "}
                {!isGroup && state !== "baked" && state !== "released" && <Pill state={state} />}
              </td>
              <td>{duration(ms)}</td>
              <td>
                <span class="unseen">
                  {duration(at)}
                  {isCritical && ", on the critical path"}
                </span>
                <div class="track">
                  <span
                    class={`bar ${state} ${isCritical ? "critical" : ""} ${isGroup ? "group" : ""}`}
                    style={{ left: share(at), width: share(ms) }}
                  />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}

function filtered(rows: readonly TimelineRow[], filter: Filter): readonly TimelineRow[] {
  if (filter === "all") return rows
  if (filter === "critical") return rows.filter(({ isCritical }) => isCritical)
  return rows
    .filter(({ isGroup }) => !isGroup)
    .toSorted((one, other) => other.ms - one.ms)
    .slice(0, slowestShown)
}

/** A few round times, none of them so late that its label would be cut off. */
function ticksOf(ms: number): number[] {
  if (ms <= 0) return []
  const power = 10 ** Math.floor(Math.log10(ms / 6))
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= ms / 6)!
  return Array.from({ length: Math.ceil((0.92 * ms) / step) }, (_, index) =>
    Number((index * step).toPrecision(3)),
  )
}

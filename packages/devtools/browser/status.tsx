import type { CakeSnapshot, Snapshot } from "@fresh-bakery/core"
import type { ComponentChildren, JSX } from "preact"
import type { Checks } from "./checks.ts"
import { describeNoAnswer } from "./feed.ts"
import { CakeLink, Pill } from "./parts.tsx"
import { useScene } from "./scene.ts"
import { count, duration, timeOfDay } from "./words.ts"

const mostScopes = 50

type Row = [key: string, ...cells: ComponentChildren[]]

export function StatusView(): JSX.Element {
  const { snapshot, closed, checks } = useScene()
  const rows = (
    cellsOf: (cake: CakeSnapshot, path: string) => ComponentChildren[] | false,
  ): Row[] =>
    Object.entries(snapshot.cakes).flatMap(([path, cake]): Row[] => {
      const cells = cellsOf(cake, path)
      return cells ? [[path, <CakeLink path={path} />, ...cells]] : []
    })
  // The report also has each task that has failed.
  const reported = checks?.report?.cakes ?? {}
  const checked = rows(
    ({ hasCheck }, path) =>
      (hasCheck ?? Object.hasOwn(reported, path)) && [<CheckResult path={path} />],
  )
  return (
    <div class="view cards">
      {checks && (
        <Card
          title="Health"
          heads={["Cake", "Result"]}
          rows={checked}
          empty={
            snapshot.state === "open"
              ? "No cake has a check. Give a cake one with handMade."
              : "The checks only run while the bakery is open."
          }
        >
          {checked.length > 0 && <CheckButton checks={checks} />}
        </Card>
      )}
      <Card
        title="Tasks"
        heads={["Cake", "State", "Restarts"]}
        rows={rows((cake) => hasTask(cake) && [<TaskState cake={cake} />, cake.restarts ?? 0])}
        empty="There are no tasks."
      />
      {checks && <Scopes scopes={snapshot.scopes} />}
      <Card
        title="Values on demand"
        heads={["Cake", "Kind", "Values", "Leases"]}
        rows={rows(
          ({ kind, values, leases }) => values !== undefined && [kind, values, leases ?? "–"],
        )}
        empty="There is no lazy cake, factory or keyed cake."
      />
      <Card
        title="Leak suspects"
        heads={["Cake", "Nothing calls"]}
        rows={rows((cake, path) => {
          const leaked = cake.leaked ?? closed.cakes[path]?.leaked
          return leaked !== undefined && [<code>{leaked}()</code>]
        })}
        empty="No value seems to be missing its release."
      />
    </div>
  )
}

function Scopes({ scopes }: Pick<Snapshot, "scopes">): JSX.Element {
  const totals = new Map<string, number>()
  for (const { bakery } of scopes) totals.set(bakery, (totals.get(bakery) ?? 0) + 1)
  const rows = scopes
    .slice(0, mostScopes)
    .map(({ bakery, parent, ms }, index): Row => [
      String(index),
      <code>{bakery}</code>,
      parent === undefined ? "–" : <CakeLink path={parent} />,
      duration(ms),
    ])
  return (
    <Card
      title="Open scopes"
      heads={["Class", "Parent", "Open for"]}
      rows={rows}
      empty="No scope is open."
    >
      {scopes.length > 0 && (
        <p class="faint">
          {[...totals].map(([bakery, total]) => `${total} × ${bakery}`).join(", ")}.{" "}
          {scopes.length > mostScopes
            ? `These are the oldest ${mostScopes}.`
            : "The oldest is first."}
        </p>
      )}
    </Card>
  )
}

function CheckButton({ checks }: { checks: Checks }): JSX.Element {
  return (
    <p class="action">
      <button class="button primary" aria-disabled={checks.isRunning} onClick={checks.run}>
        Run the checks
      </button>
      <span class="faint" role="status">
        {verdictOf(checks)}
      </span>
    </p>
  )
}

function verdictOf({ isRunning, report, noAnswer, ranAt }: Checks): string {
  if (isRunning) return "Running…"
  if (noAnswer) return describeNoAnswer(noAnswer)
  if (!report || !ranAt) return "They run only when you ask."
  if (report.state !== "open") return `No check was run, because the bakery was ${report.state}.`
  const failures = Object.values(report.cakes).filter(({ ok }) => !ok).length
  return `${report.ok ? "Healthy" : count(failures, "failure")} at ${timeOfDay(ranAt)}.`
}

export function CheckResult({ path }: { path: string }): JSX.Element {
  const cakes = useScene().checks?.report?.cakes ?? {}
  if (!Object.hasOwn(cakes, path)) return <span class="faint">not checked</span>
  const { ok, ms } = cakes[path]!
  return (
    <>
      <Pill state={ok ? "passed" : "failed"} /> <span class="faint">{duration(ms)}</span>
    </>
  )
}

/** A task that is written inside another cake only shows once it has started. */
function hasTask({ kind, running }: CakeSnapshot): boolean {
  return kind === "task" || running !== undefined
}

export function TaskState({ cake: { state, running } }: { cake: CakeSnapshot }): JSX.Element {
  if (state !== "baked") return <Pill state={state} />
  return <Pill state={running ? "running" : "ended"} />
}

interface CardProps {
  readonly title: string
  readonly heads: readonly string[]
  readonly rows: readonly Row[]
  readonly empty: string
  readonly children?: ComponentChildren
}

function Card({ title, heads, rows, empty, children }: CardProps): JSX.Element {
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      {children}
      {rows.length === 0 ? (
        <p class="faint">{empty}</p>
      ) : (
        <table>
          <thead>
            <tr>
              {heads.map((head) => (
                <th key={head}>{head}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([key, ...cells]) => (
              <tr key={key}>
                {cells.map((cell, index) => (
                  <td key={index}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  )
}

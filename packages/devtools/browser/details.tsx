import type { CakeSnapshot } from "@fresh-bakery/core"
import type { ComponentChildren, JSX } from "preact"
import type { Branch } from "../src/tree.ts"
import { CakeLink, CakeList, Pill } from "./parts.tsx"
import { type Direction, neighboursOf, reachOf } from "./relations.ts"
import { useScene } from "./scene.ts"
import { CheckResult, TaskState } from "./status.tsx"
import { duration } from "./words.ts"

const meanings: Record<CakeSnapshot["kind"], string> = {
  param: "A parameter, whose value is given when the bakery is opened.",
  input: "A field whose value was given when the bakery was opened.",
  value: "A plain value.",
  recipe: "Made by a function or a class.",
  resource: "Acquired by a generator, and released at the close.",
  piece: "A part of another cake's value.",
  alias: "Another name for a cake.",
  bakery: "A nested bakery, which opens and closes with the one around it.",
  parent: "Another bakery, which is borrowed and not closed.",
  service: "A service from Effect's context.",
  lazy: "Baked at its first call.",
  factory: "Baked anew at each call.",
  select: "One of several cakes, chosen by a value.",
  around: "Wraps the work that is done inside the bakery.",
  many: "A list that several cakes add to.",
  keyed: "Has one value for each key, which its users lease.",
  task: "Work that runs in the background until the close.",
  layer: "Built from an Effect Layer.",
  ambient: "Stands for a value that the current scope provides.",
  provide: "Gives an ambient cake its value within this scope.",
}

/** The chosen cake: what it is, what it needs and what needs it. */
export function Details({ branch }: { branch: Branch }): JSX.Element {
  const { choose, closed, hasStates } = useScene()
  const { path, cake, parent, children } = branch
  const { release, leaked = cake.leaked } = closed.cakes[path] ?? cake
  const soFar = (state: string): string => (cake.state === state ? " so far" : "")
  return (
    <div class="details">
      <div class="heading">
        <h2 tabIndex={-1}>{path}</h2>
        <button
          class="button"
          aria-label="Back to the list"
          title="Back to the list (Esc)"
          onClick={() => choose(undefined)}
        >
          ✕
        </button>
      </div>
      <p class="faint">{meanings[cake.kind]}</p>
      <dl>
        <Fact name="Kind">{cake.kind}</Fact>
        <Fact name="Opens">{cake.bakery && <code>{cake.bakery}</code>}</Fact>
        <Fact name="Inside">{parent && <CakeLink path={parent.path} />}</Fact>
        <Fact name="State">{hasStates && <Pill state={cake.state} />}</Fact>
        <Fact name="Baking">{cake.baking && duration(cake.baking.ms) + soFar("baking")}</Fact>
        <Fact name="Release">{release && duration(release.ms) + soFar("releasing")}</Fact>
        <Fact name="Health">{cake.hasCheck && <CheckResult path={path} />}</Fact>
        <Fact name="Task">{cake.running !== undefined && <TaskState cake={cake} />}</Fact>
        <Fact name="Restarts">{cake.restarts}</Fact>
        <Fact name="Values">{cake.values}</Fact>
        <Fact name="Leases">{cake.leases}</Fact>
        <Fact name="Leak">
          {leaked && (
            <>
              Nothing calls its <code>{leaked}()</code>.
            </>
          )}
        </Fact>
      </dl>
      <Neighbours branch={branch} direction="needs" title="Needs" />
      <Neighbours branch={branch} direction="users" title="Needed by" />
      {children.length > 0 && (
        <section aria-label="Holds">
          <h3 class="caption">Holds {children.length}</h3>
          <CakeList branches={children} />
        </section>
      )}
    </div>
  )
}

function Fact({
  name,
  children,
}: {
  name: string
  children: ComponentChildren
}): JSX.Element | null {
  if (children === undefined || children === false) return null
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  )
}

function Neighbours({
  branch,
  direction,
  title,
}: {
  branch: Branch
  direction: Direction
  title: string
}): JSX.Element {
  const direct = neighboursOf(branch, direction)
  const further = reachOf(branch, direction).filter((each) => !direct.includes(each))
  return (
    <section aria-label={title}>
      <h3 class={`caption ${direction}`}>
        {title} {direct.length || "nothing"}
      </h3>
      {direct.length > 0 && <CakeList branches={direct} />}
      {further.length > 0 && (
        <details>
          <summary>and {further.length} more through those</summary>
          <CakeList branches={further} />
        </details>
      )}
    </section>
  )
}

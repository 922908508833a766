import type { Snapshot } from "@fresh-bakery/core"
import type { JSX } from "preact"
import { useMemo, useState } from "preact/hooks"
import type { PageData } from "../src/page/data.ts"
import { treeOf } from "../src/tree.ts"
import { Alerts } from "./alerts.tsx"
import { useChecks } from "./checks.ts"
import { type Feed, useFeed } from "./feed.ts"
import { GraphView } from "./graph/view.tsx"
import { usePlace } from "./place.ts"
import { matcherOf } from "./relations.ts"
import { type Scene, SceneContext } from "./scene.ts"
import { Sidebar } from "./sidebar.tsx"
import { StatusView } from "./status.tsx"
import { CloseView, StartView } from "./timelines.tsx"
import { count, duration } from "./words.ts"

export function Page({ data }: { data: PageData }): JSX.Element {
  const [isPaused, setPaused] = useState(false)
  const [query, setQuery] = useState("")
  const [place, go] = usePlace()
  const feed = useFeed(data, isPaused)
  const checks = useChecks(feed.snapshot)
  const { snapshot } = feed
  const tree = useMemo(() => treeOf(snapshot), [snapshot])
  const hasStates = data.isLive || snapshot.ms !== undefined
  const views = hasStates ? ["graph", "start", "close", "status"] : ["graph"]
  const view = views.includes(place.view) ? place.view : "graph"
  const scene: Scene = {
    snapshot,
    closed: data.closed ?? snapshot,
    tree,
    hasStates,
    checks: data.isLive ? checks : undefined,
    chosen: place.cake === undefined ? undefined : tree.byPath.get(place.cake),
    choose: (cake) => go({ cake }),
    matches: matcherOf(query, hasStates),
  }
  return (
    <SceneContext.Provider value={scene}>
      <header>
        <div class="title">
          <h1>{snapshot.bakery}</h1>
          {data.isLive && <LiveState feed={feed} />}
          <p class="facts">{factsOf(snapshot, data.isLive && !feed.trouble).join(" · ")}</p>
        </div>
        {views.length > 1 && (
          <nav aria-label="Views">
            {views.map((name) => (
              <button
                key={name}
                aria-current={name === view && "page"}
                onClick={() => go({ view: name })}
              >
                {name[0]!.toUpperCase() + name.slice(1)}
              </button>
            ))}
          </nav>
        )}
        {data.isLive && (
          <button class="button" onClick={() => setPaused(!isPaused)}>
            {isPaused ? "Paused · Resume" : "Pause"}
          </button>
        )}
      </header>
      <main>
        {hasStates && <Alerts feed={feed} isLive={data.isLive} />}
        <GraphView isShown={view === "graph"} />
        {view === "start" && <StartView />}
        {view === "close" && <CloseView />}
        {view === "status" && <StatusView />}
      </main>
      <Sidebar query={query} setQuery={setQuery} />
    </SceneContext.Provider>
  )
}

function LiveState({ feed: { snapshot, trouble } }: { feed: Feed }): JSX.Element {
  const state = typeof trouble === "object" ? "gone" : (trouble ?? snapshot.state)
  return (
    <span class={`pill ${state}`} role="status">
      {state === "gone" ? "no answer" : state}
    </span>
  )
}

function factsOf({ state, cakes, scopes, ms, openedIn }: Snapshot, isCurrent: boolean): string[] {
  return [
    count(Object.keys(cakes).length, "cake"),
    openedIn !== undefined && `start took ${duration(openedIn)}`,
    isCurrent && state === "open" && `up ${duration(ms!)}`,
    isCurrent && count(scopes.length, "open scope"),
  ].filter((fact) => fact !== false)
}

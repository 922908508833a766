// What a person on call has to know first, above every view.
import type { ComponentChildren, JSX } from "preact"
import type { Branch } from "../src/tree.ts"
import { describeNoAnswer, type Feed } from "./feed.ts"
import { CakeLink } from "./parts.tsx"
import { innermost } from "./relations.ts"
import { useScene } from "./scene.ts"
import { count, duration, timeOfDay } from "./words.ts"

const mostNamed = 4

export function Alerts({ feed, isLive }: { feed: Feed; isLive: boolean }): JSX.Element {
  const { snapshot, tree } = useScene()
  const { trouble, seenAt } = feed
  const inState = (state: Branch["cake"]["state"]): Branch[] =>
    innermost(tree.byPath.values(), state).toSorted(
      (one, other) => (other.cake.ms ?? 0) - (one.cake.ms ?? 0),
    )
  const [baking, releasing, failed] = [inState("baking"), inState("releasing"), inState("failed")]
  const [oldest] = snapshot.scopes
  const is = trouble ? "was" : "is"
  return (
    <div class="alerts">
      <div role="alert">
        {trouble && (
          <Alert tone={trouble === "closed" ? "quiet" : "bad"}>
            <strong>
              {trouble === "closed" ? "The bakery has closed." : describeNoAnswer(trouble)}
            </strong>{" "}
            This is how it was at {timeOfDay(seenAt)}. The page keeps asking.
          </Alert>
        )}
      </div>
      {isLive && !trouble && snapshot.state === "closed" && (
        <Alert tone="quiet">
          <strong>The bakery is not open.</strong> Its cakes will appear when it begins to open.
        </Alert>
      )}
      {failed.length > 0 && (
        <Alert tone="bad">
          <strong>Failed:</strong> <Names branches={failed} />. The error is in the program's log.
        </Alert>
      )}
      {snapshot.state === "opening" && baking.length > 0 && (
        <Alert tone="busy">
          <strong>The start {is} waiting for</strong> <Names branches={baking} hasTimes />.
        </Alert>
      )}
      {snapshot.state !== "open" && releasing.length > 0 && (
        <Alert tone="busy">
          <strong>The close {is} waiting for</strong> <Names branches={releasing} hasTimes />.
        </Alert>
      )}
      {snapshot.state === "closing" && oldest && (
        <Alert tone="busy">
          <strong>
            The close {trouble ? "had" : "has"} to wait for{" "}
            {count(snapshot.scopes.length, "open scope")}.
          </strong>{" "}
          The oldest {is} a <code>{oldest.bakery}</code>, open for {duration(oldest.ms)}.
        </Alert>
      )}
    </div>
  )
}

function Alert({ tone, children }: { tone: string; children: ComponentChildren }): JSX.Element {
  return <p class={`alert ${tone}`}>{children}</p>
}

function Names({ branches, hasTimes }: { branches: Branch[]; hasTimes?: true }): JSX.Element {
  return (
    <>
      {branches.slice(0, mostNamed).map(({ path, cake }, index) => (
        <span key={path}>
          {index > 0 && ", "}
          <CakeLink path={path} />
          {hasTimes && cake.ms !== undefined && ` (${duration(cake.ms)})`}
        </span>
      ))}
      {branches.length > mostNamed && ` and ${branches.length - mostNamed} more`}
    </>
  )
}

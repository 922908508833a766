// The small pieces that several views share.
import type { ComponentChildren, JSX } from "preact"
import { familyOfKind } from "../src/drawing/shapes.ts"
import type { Branch } from "../src/tree.ts"
import { useScene } from "./scene.ts"

/** A cake's path, which chooses the cake. */
export function CakeLink({ path, label = path }: { path: string; label?: string }): JSX.Element {
  const { choose } = useScene()
  return (
    <button class="link" title={path} onClick={() => choose(path)}>
      {label}
    </button>
  )
}

export function Pill({
  state,
  children,
}: {
  state: string
  children?: ComponentChildren
}): JSX.Element {
  return <span class={`pill ${state}`}>{children ?? state}</span>
}

const longestList = 200

/** A list that takes one press of Tab. The arrow keys move within it. */
export function CakeList({ branches }: { branches: readonly Branch[] }): JSX.Element {
  const { choose, hasStates } = useScene()
  return (
    <ul class="cakes" onKeyDown={moveInList}>
      {branches.slice(0, longestList).map(({ path, name, cake }, index) => (
        <li key={path}>
          <button tabIndex={index === 0 ? 0 : -1} title={path} onClick={() => choose(path)}>
            <span class={`swatch ${familyOfKind(cake.kind)}`} />
            <span class="path">
              <span class="faint">{path.slice(0, path.length - name.length)}</span>
              {name}
            </span>{" "}
            {hasStates && cake.state !== "baked" ? (
              <Pill state={cake.state} />
            ) : (
              <span class="faint kind">{cake.kind}</span>
            )}
          </button>
        </li>
      ))}
      {branches.length > longestList && (
        <li class="faint more">and {branches.length - longestList} more</li>
      )}
    </ul>
  )
}

/** Moves the focus to the button of the row above or below. */
export function moveInList(event: KeyboardEvent): void {
  const row = (event.target as Element).closest("li, tr")
  const other = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[
    event.key
  ]
  if (!other) return
  event.preventDefault()
  other.querySelector("button")?.focus()
}

interface ChoiceProps<Value> {
  readonly label: string
  readonly options: readonly (readonly [value: Value, text: string])[]
  readonly value: Value
  readonly set: (value: Value) => void
}

export function Choice<Value extends string>({
  label,
  options,
  value,
  set,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <div class="joined" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button
          key={option}
          class="button"
          aria-pressed={option === value}
          onClick={() => set(option)}
        >
          {text}
        </button>
      ))}
    </div>
  )
}

import type { JSX } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"
import type { Branch } from "../src/tree.ts"
import { Details } from "./details.tsx"
import { CakeList } from "./parts.tsx"
import { useScene } from "./scene.ts"
import { count } from "./words.ts"

interface SidebarProps {
  readonly query: string
  readonly setQuery: (query: string) => void
}

/** The search, and below it either the chosen cake or a list to choose from. */
export function Sidebar({ query, setQuery }: SidebarProps): JSX.Element {
  const { tree, chosen, choose, matches } = useScene()
  const search = useRef<HTMLInputElement>(null)
  const panel = useRef<HTMLDivElement>(null)
  const found = matches && byCloseness([...tree.byPath.values()].filter(matches), query)

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === "/" && event.target !== search.current) {
        event.preventDefault()
        search.current!.select()
        search.current!.focus()
      } else if (event.key === "Escape") {
        // The browser would empty the search field at the first press.
        event.preventDefault()
        if (chosen) choose(undefined)
        else setQuery("")
      }
    }
    addEventListener("keydown", onKey)
    return () => removeEventListener("keydown", onKey)
  })

  // A choice in the panel replaces the button that had the focus, which would send it to the top.
  const hadFocus = panel.current?.contains(document.activeElement)
  useLayoutEffect(() => {
    panel.current!.scrollTop = 0
    if (hadFocus) panel.current!.querySelector("h2")?.focus()
  }, [chosen?.path])

  const onSearchKey = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && found?.[0]) choose(found[0].path)
    if (event.key !== "ArrowDown") return
    event.preventDefault()
    panel.current!.querySelector<HTMLElement>(".cakes button")?.focus()
  }
  return (
    <aside aria-label="Cakes">
      <div class="search">
        <input
          ref={search}
          type="search"
          aria-label="Search the cakes"
          placeholder="Search by name, kind or state"
          autocomplete="off"
          spellcheck={false}
          value={query}
          onKeyDown={onSearchKey}
          onInput={({ currentTarget }) => {
            setQuery(currentTarget.value)
            if (chosen) choose(undefined)
          }}
        />
        {query === "" && <kbd aria-hidden="true">/</kbd>}
      </div>
      <div class="panel" ref={panel}>
        {chosen ? (
          <Details key={chosen.path} branch={chosen} />
        ) : (
          <>
            <h2 class="caption" tabIndex={-1} aria-live="polite">
              {found ? `${count(found.length, "cake")} found` : "In the order written"}
            </h2>
            <CakeList
              branches={found ?? (tree.byPath.size > 40 ? tree.roots : [...tree.byPath.values()])}
            />
          </>
        )}
      </div>
    </aside>
  )
}

/** A cake of that very name comes first, and then those that have the text in their own name. */
function byCloseness(branches: Branch[], query: string): Branch[] {
  const text = query.trim().toLowerCase()
  const distance = ({ name, path }: Branch): number => {
    if (path.toLowerCase() === text) return 0
    if (name.toLowerCase() === text) return 1
    return name.toLowerCase().includes(text) ? 2 : 3
  }
  return branches.toSorted((one, other) => distance(one) - distance(other))
}

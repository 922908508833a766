import type { JSX } from "preact"
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks"
import { type Layout, layOut } from "../../src/drawing/layout.ts"
import { type Branch, lineageOf } from "../../src/tree.ts"
import { Choice } from "../parts.tsx"
import { useScene } from "../scene.ts"
import { Drawing } from "./drawing.tsx"
import { foldedAtFirst, groupsIn, type Reach, sightOf } from "./sight.ts"
import { useViewport } from "./viewport.ts"

/** With more cakes than this in one bakery, a choice shows only the cake's neighbours at first. */
const crowded = 120

const reaches = [
  ["all", "Everything"],
  ["near", "Neighbours"],
  ["far", "Whole chain"],
] as const

const legend = [
  ["given", "given"],
  ["plain", "recipe"],
  ["resource", "resource"],
  ["demand", "on demand"],
  ["task", "task"],
  ["nested", "bakery"],
] as const

/** It stays in the page while another view is shown, and so keeps its folds and its zoom. */
export function GraphView({ isShown }: { isShown: boolean }): JSX.Element {
  const { tree, chosen, choose } = useScene()
  const [folds, setFolds] = useState<ReadonlySet<string>>()
  const [wantedReach, setReach] = useState<Reach>()
  const branches = [...tree.byPath.values()]
  const isCrowded = [tree.roots, ...branches.map(({ children }) => children)].some(
    ({ length }) => length > crowded,
  )
  const reach = wantedReach ?? (isCrowded ? "near" : "all")
  const sight = sightOf(folds ?? foldedAtFirst(tree), chosen, reach)
  const { folded, only } = sight

  // Each refresh brings a new tree, but only a change of its shape is worth a new layout.
  const shape = useMemo(
    () =>
      JSON.stringify(branches.map(({ path, cake }) => [path, cake.kind, cake.bakery, cake.needs])),
    [tree],
  )
  const extent = JSON.stringify(only && [...only])
  const foldedPaths = JSON.stringify([...folded])
  // The whole picture is kept while a part is shown, because it can be slow to lay out again.
  const whole = useRef<{ key: string; layout: Layout }>(undefined)
  const layout = useMemo(() => {
    if (only) return layOut(tree, sight)
    const key = shape + foldedPaths
    if (whole.current?.key !== key) whole.current = { key, layout: layOut(tree, sight) }
    return whole.current.layout
  }, [shape, foldedPaths, extent])

  const viewport = useViewport(layout)
  const toggled = useRef<string>(undefined)
  const fitted = useRef<string>(undefined)
  const [refits, setRefits] = useState(0)
  const framing = `${extent} ${refits} ${tree.roots.length}`
  useLayoutEffect(() => {
    if (!isShown) return
    const box = layout.boxes.find(({ branch }) => branch.path === (toggled.current ?? chosen?.path))
    toggled.current = undefined
    if (fitted.current !== framing) viewport.fit(box)
    else if (box) viewport.reveal(box)
    fitted.current = framing
  }, [isShown, framing, foldedPaths, chosen?.path])

  const toggle = (branch: Branch): void => {
    const next = new Set(folded)
    if (!next.delete(branch.path)) next.add(branch.path)
    if (lineageOf(chosen?.parent).includes(branch)) choose(branch.path)
    toggled.current = branch.path
    setFolds(next)
  }
  const foldAll = (paths: ReadonlySet<string>): void => {
    if (chosen?.parent && paths.size > 0) choose(lineageOf(chosen).at(-1)!.path)
    setFolds(paths)
    setRefits(refits + 1)
  }
  return (
    <section class="graph" aria-label="Graph" hidden={!isShown}>
      <div class="tools">
        <div class="joined">
          <button class="button" aria-label="Zoom out" onClick={() => viewport.zoom(1 / 1.3)}>
            −
          </button>
          <button class="button" onClick={() => viewport.fit()}>
            Fit
          </button>
          <button class="button" aria-label="Zoom in" onClick={() => viewport.zoom(1.3)}>
            +
          </button>
        </div>
        {branches.length > tree.roots.length && (
          <div class="joined">
            <button class="button" onClick={() => foldAll(groupsIn(tree.roots))}>
              Fold all
            </button>
            <button class="button" onClick={() => foldAll(new Set())}>
              Unfold all
            </button>
          </div>
        )}
        {viewport.isDistant && <p class="faint">Search or click to see a cake up close.</p>}
        {chosen && <Choice label="What to draw" options={reaches} value={reach} set={setReach} />}
      </div>
      <div
        class={`canvas ${viewport.isDistant ? "distant" : ""}`}
        ref={viewport.element}
        onWheel={viewport.onWheel}
        onPointerMove={viewport.onPointerMove}
      >
        <Drawing
          layout={layout}
          sight={sight}
          scale={viewport.scale}
          isDistant={viewport.isDistant}
          toggle={toggle}
        />
      </div>
      <p class="legend faint">
        {legend.map(([family, text]) => (
          <span key={family}>
            <span class={`swatch ${family}`} /> {text}
          </span>
        ))}
        <span class="hint" id="graph-keys">
          An arrow leads to the cake's user. <kbd>←↑↓→</kbd> move, <kbd>Enter</kbd> chooses,{" "}
          <kbd>Space</kbd> folds.
        </span>
      </p>
    </section>
  )
}

import {
  type OpenSwap,
  showAt,
  type Shown,
  shownAt,
  swapsIn,
  View,
  type ViewState,
} from "@fresh-bakery/core/internal"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { Bakery, Cake, type Failure, runtimeOf } from "fresh-bakery"
import { openIsolated, type Visit } from "fresh-bakery/internal"

/**
 * For each patched cake, its real value followed by each swap that is in force. Readers see the
 * last entry.
 */
const stacks = new WeakMap<ViewState, Map<number, Shown[]>>()

/** Changes what readers of an open bakery see, until it is undone. */
export class Patch {
  #undo: (failure: Failure | undefined) => Promise<void> = async () => {}

  /** If this fails, some swaps may be baked already, so the caller still has to `undo` it. */
  async apply(state: ViewState, inputs: object): Promise<void> {
    for (const [read, swaps] of byBakeryRead(state, swapsIn(state, inputs))) {
      const baked = await bake(state, read, swaps)
      const made = View.stateOf(baked)!
      const hides: (() => void)[] = []
      const undoEarlier = this.#undo
      this.#undo = (failure) => {
        for (const hide of hides) hide()
        return baked.close({ failure }).finally(() => undoEarlier(failure))
      }
      for (const swap of swaps)
        hides.push(show(swap.state, swap.at, shownAt(made, made.names.indexOf(swap.path))))
    }
  }

  /** Brings the real values back, and releases the swaps. */
  undo(failure?: Failure): Promise<void> {
    return this.#undo(failure)
  }
}

/** A `Cake.auto` reads one bakery, so the swaps that read a nested bakery are baked separately. */
function byBakeryRead(state: ViewState, swaps: readonly OpenSwap[]): Map<ViewState, OpenSwap[]> {
  const groups = new Map<ViewState, OpenSwap[]>([[state, []]])
  for (const swap of swaps) {
    const read = swap.readsInside ? swap.state : state
    groups.set(read, [...(groups.get(read) ?? []), swap])
  }
  return groups
}

function bake(state: ViewState, read: ViewState, swaps: readonly OpenSwap[]): Promise<Visit> {
  const services = runtimeOf<object>(View.of(state)).runSync(Effect.context<never>())
  // The swaps are inputs to a bakery of the present values, so they work like any other inputs.
  class Swaps extends Bakery {
    static override readonly name = state.name
    constructor() {
      super()
      // A Layer among the swaps may need the bakery's other services.
      Reflect.set(this, "(services)", Cake.layer(Layer.succeedContext(services)))
      Reflect.set(this, "(names)", Cake.parent(Bakery))
      for (const swap of swaps) Reflect.set(this, swap.path, swap.present)
    }
  }
  return openIsolated(Swaps, {
    // A `Cake.auto` finds the other values here. A copy is passed, since the bakery itself would be
    // held open as a parent.
    "(names)": Object.assign({}, View.of(read)),
    ...Object.fromEntries(swaps.map(({ path, input }) => [path, input])),
  })
}

/** Mocks may be disposed in any order, so each mock removes only its own swap. */
function show(state: ViewState, at: number, swap: Shown): () => void {
  const patched = stacks.get(state) ?? new Map<number, Shown[]>()
  const stack = patched.get(at) ?? [shownAt(state, at)]
  stacks.set(state, patched.set(at, stack))
  const refresh = (): void => showAt(state, at, stack.at(-1)!)
  stack.push(swap)
  refresh()
  return () => {
    stack.splice(stack.indexOf(swap), 1)
    refresh()
  }
}

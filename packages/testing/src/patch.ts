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
import { Bakery, Cake, runtimeOf } from "fresh-bakery"
import { openIsolated } from "fresh-bakery/internal"

/**
 * For each patched cake, its real value followed by each swap that is in force. Readers see the
 * last entry.
 */
const stacks = new WeakMap<ViewState, Map<number, Shown[]>>()

/**
 * Changes what readers of an open bakery see. The returned function undoes that, and releases the
 * swaps.
 */
export async function patch(state: ViewState, inputs: object): Promise<() => Promise<void>> {
  // A `Cake.auto` reads one bakery, so the swaps that read a nested bakery are baked separately.
  const groups = new Map<ViewState, OpenSwap[]>([[state, []]])
  for (const swap of swapsIn(state, inputs)) {
    const read = swap.readsInside ? swap.state : state
    groups.set(read, [...(groups.get(read) ?? []), swap])
  }
  let restore = async (): Promise<void> => {}
  for (const [read, swaps] of groups) {
    const earlier = restore
    const own = await apply(state, read, swaps).catch(async (error: unknown) => {
      await earlier()
      throw error
    })
    restore = read === state ? own : () => own().finally(earlier)
  }
  return restore
}

async function apply(
  state: ViewState,
  read: ViewState,
  swaps: readonly OpenSwap[],
): Promise<() => Promise<void>> {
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
  const baked = await openIsolated(Swaps, {
    // A `Cake.auto` finds the other values here. A copy is passed, since the bakery itself would be
    // held open as a parent.
    "(names)": Object.assign({}, View.of(read)),
    ...Object.fromEntries(swaps.map(({ path, input }) => [path, input])),
  })
  const made = View.stateOf(baked)!
  const undos: (() => void)[] = []
  const restore = (failure?: unknown): Promise<void> => {
    for (const undo of undos) undo()
    return baked.close({ failure })
  }
  try {
    for (const swap of swaps)
      undos.push(show(swap.state, swap.at, shownAt(made, made.names.indexOf(swap.path))))
  } catch (error) {
    // The bakery has closed while the swaps were baking.
    await restore(error)
    throw error
  }
  return () => restore()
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

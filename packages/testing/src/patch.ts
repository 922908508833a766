import { type Readout, recipeOf, unknownName, View } from "@fresh-bakery/core/internal"
import { Bakery, Cake, DeclarationError, handMade, InputError, isCake } from "fresh-bakery"
import { openIsolated } from "fresh-bakery/internal"

interface Swap {
  readonly readout: Readout
  readonly at: number
  readonly path: string
  readonly cake: unknown
}

/** For each patched cake: its real value, then each swap that is in force. The last one shows. */
const stacks = new WeakMap<Readout, Map<number, { value: unknown }[]>>()

/** Changes what readers of an open bakery see. The result undoes that, and releases the swaps. */
export async function patch(readout: Readout, inputs: object): Promise<() => Promise<void>> {
  const swaps = swapsIn(readout, inputs, "")
  // The swaps are a bakery of their own, so they are baked and released like any other cakes.
  class Swaps extends Bakery {
    static override readonly name = readout.name
    constructor() {
      super()
      for (const { path, cake } of swaps) Reflect.set(this, path, cake)
    }
  }
  const baked = await openIsolated(Swaps, undefined)
  const undos = swaps.map((swap) => show(swap, Reflect.get(baked, swap.path)))
  return () => {
    for (const undo of undos) undo()
    return baked.close()
  }
}

function swapsIn(readout: Readout, inputs: object, prefix: string): Swap[] {
  const { name: bakery, names, values } = readout
  const unknown = Object.keys(inputs).filter((name) => !names.includes(name))
  if (unknown.length > 0) {
    const problems = unknown.map((name) => unknownName("input", name, names))
    throw new InputError(bakery, problems, [], unknown)
  }
  return Object.entries(inputs).flatMap(([name, input]: [string, unknown]) => {
    const at = names.indexOf(name)
    const path = prefix + name
    const recipe = recipeOf(input)
    if (recipe?.kind === "wrap") {
      const wrapped = Cake.call(recipe.source, Cake.value(values[at]))
      return { readout, at, path, cake: handMade(wrapped, { release: false }) }
    }
    if (recipe?.kind !== "nested") {
      return { readout, at, path, cake: isCake(input) ? input : Cake.value(input) }
    }
    const inner = View.readoutOf(values[at])
    if (inner !== undefined) return swapsIn(inner, recipe.ingredients[0] as object, `${path}.`)
    const problem = "is not a nested bakery, so Cake.nested() cannot reach into it. Give a value."
    throw new DeclarationError(problem, bakery, name)
  })
}

/** Mocks may be disposed in any order, so each takes out just its own swap. */
function show({ readout, at }: Swap, value: unknown): () => void {
  const patched = stacks.get(readout) ?? new Map<number, { value: unknown }[]>()
  const stack = patched.get(at) ?? [{ value: readout.values[at] }]
  stacks.set(readout, patched.set(at, stack))
  const refresh = (): void => {
    if (readout.lender !== undefined) readout.values[at] = stack.at(-1)!.value
  }
  const swap = { value }
  stack.push(swap)
  refresh()
  return () => {
    stack.splice(stack.indexOf(swap), 1)
    refresh()
  }
}

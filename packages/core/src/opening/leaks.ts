import * as Cause from "effect/Cause"
import type { BakeryClass } from "../declare/recipe.ts"
import type { Journal } from "../lifetime/journal.ts"
import { Cell, type Reading } from "../plan/cell.ts"
import type { Slot } from "../plan/plan.ts"
import { DeclarationError } from "../report/errors.ts"
import type { Options } from "./options.ts"

const warned = new WeakMap<BakeryClass, Set<string>>()
const releasedByHand = new WeakMap<readonly Cell[], ReadonlySet<Cell>>()

/** Deals with a cake whose value has `method`, and no disposer. It gives the failure, if it is one. */
export function judgeLeak(
  { reading, journal, options }: { reading: Reading; journal: Journal; options: Options },
  slot: Slot,
  method: string,
): Cause.Cause<never> | undefined {
  const { owner, cells } = reading
  if (options.leaks === "ignore" || owner === undefined) return undefined
  if (cellsReleasedByHand(cells).has(cells[slot.index]!)) return undefined
  journal.noteLeak(slot, method)
  const problem =
    `has a method ${method}(), and nothing will release it. ` +
    `Write handMade(Cake(…), { release: (value) => value.${method}() }), ` +
    "or { release: false } if it is someone else's."
  if (options.leaks === "error") return Cause.die(new DeclarationError(`Its value ${problem}`))
  const names = warned.get(owner) ?? new Set()
  if (names.has(slot.name)) return undefined
  warned.set(owner, names.add(slot.name))
  console.warn(new DeclarationError(problem, journal.bakery, journal.nameOf(slot)).message)
  return undefined
}

/** Those with a `release`, and those whose value such a cake repeats. It may not be baked yet. */
function cellsReleasedByHand(cells: readonly Cell[]): ReadonlySet<Cell> {
  let found = releasedByHand.get(cells)
  if (found === undefined) {
    const released = new Set(
      cells.filter(({ lifecycles }) => lifecycles.some(({ release }) => release !== undefined)),
    )
    for (const { recipe, args } of released) {
      if (recipe.kind.repeats && args[0] instanceof Cell) released.add(args[0])
    }
    releasedByHand.set(cells, (found = released))
  }
  return found
}

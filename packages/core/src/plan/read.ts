import { repeatOf } from "../declare/alias.ts"
import { nameOf, readFields } from "../declare/fields.ts"
import { type BakeryClass, none, type Recipe, recipe } from "../declare/recipe.ts"
import { CycleError, DeclarationError } from "../report/errors.ts"
import { CellTable } from "./cell-table.ts"
import type { Cell, Reading } from "./cell.ts"
import { addFields, checkInputs, type InputSets } from "./inputs.ts"
import { encloses } from "./order.ts"
import { Deferred, Foreseen, Wanted } from "./plan.ts"
import { Shape } from "./shape.ts"
import { sharedValueOf, Wiring } from "./wiring.ts"

/** The way into a nested bakery: which cake of which bakery nests the next, outermost first. */
type Nesting = readonly (readonly [bakery: BakeryClass | undefined, cake: string])[]

/** Each level of nesting takes some of the call stack. */
const maxNesting = 100

interface ReadOptions {
  readonly only?: readonly string[] | undefined
  /** The bakery will be inspected and not opened, so parameters may stay empty. */
  readonly dry?: boolean
  /**
   * The fields will be baked separately, so all that each field needs has to be known beforehand.
   */
  readonly apart?: boolean
  readonly nesting?: Nesting
}

/** Reads a bakery and checks it whole, nested bakeries included. Nothing is baked. */
export function readBakery(
  bakery: BakeryClass,
  inputs: InputSets,
  options: ReadOptions,
  declared = readFields(bakery),
): Reading {
  const { only, dry, apart } = options
  const table = new CellTable(declared)
  const isAllUsed = addFields(table, declared, inputs)
  const wanted = only && new Set(only)
  for (const cell of table.cells) if (!wanted || wanted.has(cell.name)) cell.flags |= Wanted
  const wiring = new Wiring(declared.bakery, table, new Shape(bakery), apart || only ? Foreseen : 0)
  const plan = wiring.wireAll()
  const missing = dry ? none : plan.missing
  if (missing.length > 0 || !isAllUsed || only) checkInputs(declared, missing, inputs, only)
  if (plan.openers.length > 0) readInner(wiring, bakery, options)
  return {
    bakery,
    owner: bakery,
    name: declared.bakery,
    plan,
    cells: table.cells,
    swaps: wiring.swaps,
  }
}

/** Reads one cake that stands alone. */
export function readCake(bakery: string, name: string, cake: Recipe): Reading {
  const table = new CellTable()
  table.add(cake, name, Wanted)
  return readSingle(new Wiring(bakery, table, new Shape(cake), 0), undefined, {})
}

function readSingle(wiring: Wiring, owner: BakeryClass | undefined, options: ReadOptions): Reading {
  const plan = wiring.wireAll()
  readInner(wiring, owner, options)
  return {
    bakery: undefined,
    owner,
    name: wiring.bakery,
    plan,
    cells: wiring.table.cells,
    swaps: none,
  }
}

/** Gives each cell that opens an inner plan the function that reads that plan. */
function readInner(wiring: Wiring, owner: BakeryClass | undefined, options: ReadOptions): void {
  const { bakery, table, branches, plan } = wiring
  const { dry = false, nesting = none } = options
  // The plan may have extra slots, for the cakes that several branches share.
  for (const { kind, name } of plan!.slots.slice(table.cells.length)) {
    table.add(recipe(kind, {}), name, 0)
  }
  for (const slot of plan!.openers) {
    const cell = table.cells[slot.index]!
    const { defers } = slot.kind
    if (defers === undefined) {
      const inside = { dry, nesting: nestingThrough(bakery, nesting, owner, slot.name) }
      const read = (): Reading =>
        readBakery(cell.recipe.source as BakeryClass, cell.args as InputSets, inside)
      // The nested bakery is read now, so that its mistakes show before anything is baked. A retry
      // reads it anew.
      const { plan: nested, cells } = (cell.unopened = read())
      cell.inner = () => {
        const reading = cell.unopened ?? read()
        cell.unopened = undefined
        return reading
      }
      if (nested.order.some((each) => encloses(each) || cells[each.index]!.nestsEnclosure))
        cell.nestsEnclosure = true
    } else {
      // A bakery may nest itself on demand. That is not a cycle, since it ends when the calls do.
      const inside = { dry, nesting: defers.when === "while opening" ? nesting : none }
      const own = branches?.get(cell) ?? slot.branches.map(({ index }) => table.cells[index]!)
      cell.inner = (at = 0) => {
        const root = rootOf(own[at]!, cell, wiring)
        return readSingle(new Wiring(bakery, root, new Shape(slot), 0, wiring), owner, inside)
      }
    }
  }
}

/**
 * A table with the cell that gives a branch's value. The cell bakes the branch anew, unless another
 * cake bakes it.
 */
function rootOf(branch: Cell, deferring: Cell, outer: Wiring): CellTable {
  const table = new CellTable()
  const once = branch.flags & Deferred ? outer.sharedBy(branch) : undefined
  const isOwn = branch.flags & Deferred && (once ?? deferring) === deferring
  if (isOwn || deferring.recipe.kind.defers?.when === "at each call") {
    table.add(branch.recipe, deferring.name, Wanted).lifecycles = branch.lifecycles
  } else table.add(once ? sharedValueOf(once) : repeatOf(branch), deferring.name, Wanted)
  return table
}

/** Extends the nesting by one level, and throws if that makes a cycle. */
function nestingThrough(
  name: string,
  way: Nesting,
  owner: BakeryClass | undefined,
  cake: string,
): Nesting {
  const nesting: Nesting = [...way, [owner, cake]]
  const start = way.findIndex(([bakery, through]) => bakery === owner && through === cake)
  if (start >= 0) {
    const path = nesting
      .slice(start)
      .map(([bakery, through]) => `${bakery ? nameOf(bakery) : name}.${through}`)
    throw new CycleError(name, path)
  }
  if (nesting.length > maxNesting) {
    throw new DeclarationError(`nests bakeries over ${maxNesting} deep. Flatten them.`, name, cake)
  }
  return nesting
}

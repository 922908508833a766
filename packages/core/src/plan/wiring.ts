import { recipeOf } from "../declare/cake-proxy.ts"
import { none, type Recipe, referenceIn } from "../declare/recipe.ts"
import { isContainer } from "../declare/values.ts"
import { DeclarationError } from "../report/errors.ts"
import type { CellTable } from "./cell-table.ts"
import type { Argument, Cell, Swap } from "./cell.ts"
import { DataSearch, plainValue } from "./data.ts"
import {
  Branches,
  Deferred,
  Field,
  Foreseen,
  MayRunEffect,
  NestsProvider,
  type Plan,
} from "./plan.ts"
import type { Shape } from "./shape.ts"

/**
 * One walk over a reading's recipes. It checks them, makes a cell for each anonymous cake, gives
 * each cell its arguments, and writes down the shape.
 */
export class Wiring {
  /** The cells that defer, each with its branches. */
  branches: Map<Cell, readonly Cell[]> | undefined
  plan: Plan | undefined
  swaps: readonly Swap[] = none
  /** A kind sets this to add to the shape once all cells are wired. */
  declare finish?: (table: CellTable, shape: Shape) => void
  readonly #unwired: Cell[] = []
  #data: DataSearch | undefined

  constructor(
    readonly bakery: string,
    readonly table: CellTable,
    private readonly shape: Shape,
    /** The flags that every cell gets from here on. */
    private flags: number,
    /** The wiring of the reading that defers this reading. */
    readonly outer?: Wiring,
  ) {}

  /** Wires the cells of the table and all that they use, and gives the plan of that shape. */
  wireAll(): Plan {
    const { cells } = this.table
    for (let at = 0, roots = cells.length; at < roots; at++) this.#wire(cells[at])
    // Branches are wired last, so that a cake which anything else uses is not deferred.
    this.flags |= Deferred
    // Wiring a branch may find more deferring cells, and `forEach` visits those too.
    this.branches?.forEach((_, cell, all) => {
      const { recipe, index, name } = cell
      const cakes = recipe.kind.defers!.branches(recipe)
      all.set(
        cell,
        cakes.map((cake) => this.#need(recipeOf(cake)!, cell)),
      )
      this.shape.addCake(recipe.kind, index, name, Branches)
      this.#wire(this.#unwired.pop())
    })
    this.finish?.(this.table, this.shape)
    return (this.plan = this.shape.plan(this.bakery))
  }

  #wire(first: Cell | undefined): void {
    for (let cell = first; cell !== undefined; cell = this.#unwired.pop()) {
      this.check(cell.recipe, cell, (cell.flags & Field) !== 0)
      this.wireEdges(cell)
      const { recipe, index, name } = cell
      if (recipe.kind.defers) (this.branches ??= new Map()).set(cell, [])
      const mayRunEffect = this.flags & Foreseen && recipe.kind.mayRunEffect?.(recipe)
      const nestsProvider = this.flags & Foreseen && recipe.kind.nestsProvider?.(recipe)
      cell.flags |=
        this.flags | (mayRunEffect ? MayRunEffect : 0) | (nestsProvider ? NestsProvider : 0)
      this.shape.addCake(recipe.kind, index, name, cell.flags)
    }
  }

  check(recipe: Recipe, cell: Cell, isField: boolean): void {
    const mistake = recipe.kind.check?.(recipe, isField)
    if (mistake) throw new DeclarationError(mistake, this.bakery, cell.name)
  }

  wireEdges(cell: Cell, kind = cell.recipe.kind): void {
    if (kind.wire) kind.wire(cell, this)
    else this.wireIngredients(cell)
  }

  wireIngredients(cell: Cell): void {
    const { ingredients } = cell.recipe
    if (ingredients.length === 0) return
    const args = (cell.args = ingredients.slice())
    for (let at = 0; at < args.length; at++) args[at] = this.argument(args[at], cell)
  }

  addSwap(cell: Cell, swap: Swap): void {
    this.swaps = [...this.swaps, (cell.swap = swap)]
  }

  /** Makes `user` need the cakes in an ingredient. */
  argument(ingredient: unknown, user: Cell): Argument {
    const cake = this.table.recipeOf(ingredient, this.shape.expected)
    if (cake !== undefined) return this.#need(cake, user)
    if (!isContainer(ingredient)) return plainValue(ingredient, this.bakery, user)
    this.#data ??= new DataSearch(this.bakery, this.#need.bind(this))
    return this.#data.search(ingredient, user)
  }

  #need(cake: Recipe, user: Cell): Cell {
    const mistake = cake.kind.checkUser?.(user.recipe)
    if (mistake) throw new DeclarationError(mistake, this.bakery, user.name)
    const known = this.find(cake)
    const reference = known === undefined && referenceIn(cake)
    if (reference) return this.#need(reference.recipe, user)
    const need = known ?? this.#add(cake, cake, user.name)
    // A cell of an outer reading is baked already, so it is not part of this plan.
    if (this.table.cells[need.index] === need) this.shape.add(need.index)
    return need
  }

  #add(cake: Recipe, recipe: Recipe, name: string): Cell {
    const cell = this.table.add(recipe, name, 0)
    if (!cake.kind.isPerUse) this.table.set(cake, cell)
    this.#unwired.push(cell)
    return cell
  }

  /** The cell that gives a cake's value, in this reading or in a reading that defers it. */
  find(cake: Recipe): Cell | undefined {
    const own = this.table.find(cake)
    for (let { outer } = this; own === undefined && outer !== undefined; outer = outer.outer) {
      const cell = outer.table.find(cake)
      if (cell && !(cell.flags & Deferred)) return cell
      const once = cell && outer.sharedBy(cell)
      if (once) return this.#add(cake, sharedValueOf(once), cell.name)
    }
    return own
  }

  /** The cell that bakes a deferred cake for all the branches that share it. */
  sharedBy({ index }: Cell): Cell | undefined {
    const once = this.plan!.slots[index]!.sharedBy
    return once && this.table.cells[once.index]
  }
}

/** The recipe that a branch uses in the place of a shared cake. The cell `once` bakes that cake. */
export function sharedValueOf(once: Cell): Recipe {
  return once.recipe.kind.sharedValue!(once)
}

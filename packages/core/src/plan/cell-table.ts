import { recipeOf } from "../declare/cake-proxy.ts"
import type { Declared } from "../declare/fields.ts"
import { type Recipe, referenceIn } from "../declare/recipe.ts"
import { Cell } from "./cell.ts"
import { Field } from "./plan.ts"

/** The cells of one reading, with the fields first. It also finds the cell of each cake. */
export class CellTable {
  readonly cells: Cell[] = []
  /**
   * The cakes that the initialisers made have consecutive serials, so an array can replace a Map
   * for them.
   */
  readonly #bySerial: (Cell | undefined)[]
  readonly #firstSerial: number
  #others: Map<Recipe, Cell> | undefined
  #byName: Map<string, Cell> | undefined

  constructor(readonly declared?: Declared) {
    this.#firstSerial = declared?.firstSerial ?? 0
    // oxlint-disable-next-line unicorn/no-new-array -- a length, and the fastest way to give one
    this.#bySerial = new Array<Cell | undefined>(declared?.serials ?? 0)
  }

  add(recipe: Recipe, name: string, flags: number): Cell {
    const cell = new Cell(recipe, this.cells.length, name, flags)
    this.cells.push(cell)
    return cell
  }

  set(cake: Recipe, cell: Cell): void {
    const at = cake.serial - this.#firstSerial
    if (at >= 0 && at < this.#bySerial.length) this.#bySerial[at] = cell
    else if (cake.serial >= 0) (this.#others ??= new Map()).set(cake, cell)
  }

  /** The cell of this very cake. A reference to a field is not followed. */
  get(cake: Recipe): Cell | undefined {
    const at = cake.serial - this.#firstSerial
    return at >= 0 && at < this.#bySerial.length ? this.#bySerial[at] : this.#others?.get(cake)
  }

  /**
   * A faster `recipeOf`, which avoids asking a Proxy. Most values are the field at the index
   * `likely`.
   */
  recipeOf(value: unknown, likely: unknown): Recipe | undefined {
    const { declared } = this
    const isLikely = typeof likely === "number" && declared?.values[likely] === value
    const guess = isLikely ? declared?.recipes[likely] : undefined
    return guess && guess.serial >= 0 ? guess : recipeOf(value)
  }

  /** The cell that gives a cake's value. */
  find(cake: Recipe): Cell | undefined {
    const reference = referenceIn(cake)
    if (reference === undefined) return this.get(cake)
    const declared = this.declared
    if (reference.reading === undefined || reference.reading !== declared?.reading) return undefined
    // A field that was not overridden is found by its recipe, which saves indexing the fields by
    // name.
    const same = this.get(reference.recipe)
    if (same?.name === reference.name && same.flags & Field) return same
    if (this.#byName === undefined) {
      this.#byName = new Map()
      for (const cell of this.cells) if (cell.flags & Field) this.#byName.set(cell.name, cell)
    }
    return this.#byName.get(reference.name)
  }
}

// The fields of a bakery and of its nested bakeries, by their paths, and what each field uses.
import type { Opening } from "../opening/opening.ts"
import { Cell, cellsIn, type Reading } from "../plan/cell.ts"
import { nestedIn } from "../plan/graph.ts"
import { Field, type Slot } from "../plan/plan.ts"

/** One bakery. It has no opening while it waits for its turn, or if it is only inspected. */
export interface Level {
  readonly reading: Reading
  readonly opening: Opening | undefined
  readonly outer: Node | undefined
  readonly nodes: Map<string, Node>
}

/** One field. */
export interface Node {
  readonly path: string
  readonly level: Level
  readonly slot: Slot
  /** The field and the anonymous cakes that go by its name. */
  readonly own: readonly Slot[]
  readonly nested: Level[]
}

export class Outline {
  /** Each node comes before the nodes of the bakeries that it opens. */
  readonly nodes: Node[] = []
  readonly levels: Level[] = []
  readonly #nodeOf = new Map<Cell, Node>()
  readonly #needsOf = new Map<Cell, readonly Cell[]>()

  /** With no opening, the outline shows every bakery that a cake may open. */
  constructor(
    reading: Reading,
    private readonly opening: Opening | undefined,
  ) {
    this.#add(reading, opening, undefined)
  }

  /** The paths of the fields that a field uses, itself or through its anonymous cakes. */
  needsOf(node: Node): string[] {
    const field = node.level.reading.cells[node.slot.index]!
    const found = new Set<Node | undefined>()
    const pending = new Set([field])
    // A `Cake.auto` follows all the fields above it, but only uses those that it reads.
    const hasRead = field.bakedBy !== undefined || field.namesRead !== undefined
    for (const name of field.namesRead ?? []) found.add(sourceOfName(node.level, name))
    for (const cell of pending) {
      const whole = cell.recipe.kind.isPiece ? this.#follow(cell) : undefined
      if (whole instanceof Cell) pending.add(whole)
      else if (whole !== undefined) found.add(whole)
      else {
        for (const need of this.#sourcesOf(cell, hasRead)) {
          if (need.isField) found.add(this.#nodeOf.get(need))
          else pending.add(need)
        }
      }
    }
    return [...found].flatMap((each) => (each === undefined || each === node ? [] : each.path))
  }

  #add(reading: Reading, opening: Opening | undefined, outer: Node | undefined): Level {
    const level: Level = { reading, opening, outer, nodes: new Map() }
    const { plan, cells, bakery } = reading
    this.levels.push(level)
    const cellOf = ({ index }: Slot): Cell => cells[index]!
    for (const slot of plan.slots) {
      // The needs of a deferring cake are whole fields. Its branches still have the pieces.
      const needs =
        slot.branches.length > 0
          ? [...cellsIn(cellOf(slot).args), ...slot.branches.map(cellOf)]
          : slot.needs.map(cellOf)
      this.#needsOf.set(cellOf(slot), needs)
    }
    // A Layer of `App.layers` has only its own field in `plan.fields`, so the other fields are
    // taken from the slots.
    for (const slot of bakery ? plan.fields : plan.slots.filter(({ flags }) => flags & Field)) {
      const own = new Set([slot])
      for (const { needs } of own) {
        for (const need of needs)
          if (!(need.flags & Field) && need.name === slot.name) own.add(need)
      }
      const path = outer === undefined ? slot.name : `${outer.path}.${slot.name}`
      const node: Node = { path, level, slot, own: [...own], nested: [] }
      this.nodes.push(node)
      level.nodes.set(slot.name, node)
      this.#nodeOf.set(cells[slot.index]!, node)
      for (const { index } of own) this.#addNested(cells[index]!, node)
    }
    return level
  }

  #addNested(cell: Cell, node: Node): void {
    const opened = (cell.serving?.() ?? cell.opened) as Opening | undefined
    if (opened?.reading.bakery !== undefined)
      node.nested.push(this.#add(opened.reading, opened, node))
    else if (opened !== undefined)
      for (const inner of opened.reading.cells) this.#addNested(inner, node)
    else {
      const readings =
        this.opening === undefined ? nestedIn(cell) : cell.unopened ? [cell.unopened] : []
      // A factory may make further copies of the bakery that it is in, which must not recurse for
      // ever.
      for (const reading of readings.filter(({ bakery }) => !isAround(node, bakery))) {
        node.nested.push(this.#add(reading, undefined, node))
      }
    }
  }

  #sourcesOf(cell: Cell, hasRead: boolean): readonly Cell[] {
    const { kind, source } = cell.recipe
    // A nested bakery's input is a cell of the bakery around it.
    if (kind.input === "given") return cellsIn([source])
    const needs = kind.followFields && hasRead ? undefined : this.#needsOf.get(cell)
    return needs ?? cellsIn(cell.args)
  }

  /** The innermost field that a piece lies in, or else the anonymous cake that it is taken from. */
  #follow(piece: Cell): Node | Cell | undefined {
    const keys: string[] = []
    let whole = piece
    do {
      keys.unshift(whole.recipe.source as string)
      whole = whole.args[0] as Cell
    } while (whole.recipe.kind.isPiece && !whole.isField)
    let node = this.#nodeOf.get(whole)
    if (node === undefined) return whole
    for (const key of keys) {
      const inner: Node | undefined = node.nested
        .find(({ nodes }) => nodes.has(key))
        ?.nodes.get(key)
      if (inner === undefined) break
      node = inner
    }
    return node
  }
}

function isAround(node: Node | undefined, bakery: unknown): boolean {
  return (
    node !== undefined &&
    (node.level.reading.bakery === bakery || isAround(node.level.outer, bakery))
  )
}

/** The field that gives a name. A name that is not a field comes from a parent. */
function sourceOfName({ nodes, reading }: Level, name: string): Node | undefined {
  const lends = ({ slot }: Node): boolean =>
    slot.kind.isBorrowed === true && name in Object(reading.cells[slot.index]!.value)
  return nodes.get(name) ?? [...nodes.values()].find(lends)
}

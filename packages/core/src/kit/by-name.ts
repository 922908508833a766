// The object that a `Cake.auto` recipe gets.
import { readFields } from "../declare/fields.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import { roleOf } from "../declare/replace.ts"
import { inspectKey, isObject } from "../declare/values.ts"
import { type Opening, openingOf } from "../opening/opening.ts"
import type { Cell, Reading } from "../plan/cell.ts"
import { Field, type Plan } from "../plan/plan.ts"
import { DeclarationError, readAfterClose } from "../report/errors.ts"
import { listNames } from "../report/text.ts"
import { Unsearchable } from "../values/ownership.ts"
import { View } from "../values/view.ts"

type Fields = Pick<Reading, "name" | "plan" | "cells">
type Values = Readonly<Record<string, unknown>>

/** Where a name is: in a field, in a parent's values, or in a field that `only` left out there. */
type Found = { readonly cell: Cell } | { readonly values: Values } | { readonly problem: string }

/**
 * The values of a bakery and of its parents, for the `reader` cell. Each value that is read while
 * the reader is baking is added to `taken`.
 */
export function valuesByName(fields: Fields, reader: Cell, taken: unknown[]): object {
  const traps = new Lookup(fields, reader, taken)
  return new Proxy(new Dependencies(traps), traps)
}

/** Node's `inspect` looks at a Proxy's target, and not through the traps. */
class Dependencies extends Unsearchable {
  readonly [inspectKey]: () => string

  constructor(traps: Lookup) {
    super()
    this[inspectKey] = () => traps.describe()
  }
}

class Lookup implements ProxyHandler<object> {
  // These are private, so that a debugger's view of the Proxy shows no value.
  readonly #fields: Fields
  /** The field that holds the reader, or the reader itself if it is baked alone. */
  readonly #owner: Cell
  readonly #reader: Cell
  readonly #turn: number
  readonly #taken: unknown[]

  constructor(fields: Fields, reader: Cell, taken: unknown[]) {
    this.#fields = fields
    this.#reader = reader
    this.#owner = fieldOf(fields, reader.name) ?? reader
    // The cell of a deferred reader belongs to a separate reading, so the owner's turn counts.
    const { index } = fields.cells[reader.index] === reader ? reader : this.#owner
    this.#turn = fields.plan.turns[index] ?? Infinity
    this.#taken = taken
  }

  get(_: object, name: string | symbol): unknown {
    if (typeof name === "symbol") {
      return name === inspectKey || name === Symbol.toPrimitive ? () => this.describe() : undefined
    }
    const found = this.#find(name)
    if (found === undefined) {
      return name === "toJSON"
        ? () => ({ bakery: this.#fields.name, cakes: this.ownKeys() })
        : undefined
    }
    if ("problem" in found) throw this.#mistake(name, found.problem)
    const value = "cell" in found ? this.#read(found.cell) : found.values[name]
    ;(this.#owner.namesRead ??= new Set()).add(name)
    if (this.#reader.bakedBy === undefined) this.#taken.push(value)
    return value
  }

  has(_: object, name: string | symbol): boolean {
    if (typeof name === "symbol") return name === inspectKey
    const found = this.#find(name)
    return found !== undefined && !("problem" in found)
  }

  /** The names that can be read now, so that `{ ...values }` copies what is there. */
  ownKeys(): string[] {
    const names = [...this.#fields.plan.names, ...namesIn(parentsOf(this.#fields))]
    return [...new Set(names)].filter((name) => this.#canRead(name))
  }

  getOwnPropertyDescriptor(target: object, name: string | symbol): PropertyDescriptor | undefined {
    if (typeof name === "symbol" || !this.#canRead(name)) return undefined
    return { get: () => this.get(target, name), enumerable: true, configurable: true }
  }

  set(): never {
    return this.defineProperty()
  }

  defineProperty(): never {
    const problem = "cannot change the object that Cake.auto gave it. Add a field to the bakery."
    throw new DeclarationError(problem, this.#fields.name, this.#owner.name)
  }

  describe(): string {
    return `${this.#fields.name} { ${listNames(this.ownKeys())} }`
  }

  #find(name: string): Found | undefined {
    const cell = fieldOf(this.#fields, name)
    return cell ? { cell } : findInParents(parentsOf(this.#fields), name)
  }

  #canRead(name: string): boolean {
    const found = this.#find(name)
    return found !== undefined && ("cell" in found ? this.#isReady(found.cell) : "values" in found)
  }

  /** With `concurrency` a later field may happen to be baked, but the reader must not count on it. */
  #isReady({ bakedBy, index }: Cell): boolean {
    if (bakedBy === undefined) return false
    return this.#owner.bakedBy !== undefined || this.#fields.plan.turns[index]! < this.#turn
  }

  #read(cell: Cell): unknown {
    if (!this.#isReady(cell)) throw this.#mistake(cell.name, this.#whyUnready(cell))
    if ((cell.bakedBy as Opening).lifetime.state !== "closed") return cell.value
    throw readAfterClose(this.#fields.name, cell.name)
  }

  #whyUnready(cell: Cell): string {
    const { plan, cells } = this.#fields
    const owner = this.#owner
    const { name } = cell
    if (cell === owner) return "which is its own name. Rename one of them, or use Cake.wrap()."
    if (owner.bakedBy !== undefined && !plan.names.includes(name)) return leftOut(name)
    // A field further up may have the reader as its ingredient, and so may have had it baked early.
    const first = cells.find(({ isField, index }) => isField && plan.turns[index]! >= this.#turn)
    if (first === cell && cell.index < owner.index) {
      return `which is baked after it, because "${name}" needs it. Read "${name}" later, in a method.`
    }
    const above = first !== undefined && first.index < owner.index ? first : owner
    return (
      `which is not baked yet. Move "${name}" above "${above.name}". ` +
      `Across classes, write handMade(Cake.auto(…), { after: [this.${name}] }).`
    )
  }

  #mistake(name: string, problem: string): DeclarationError {
    const owner = this.#owner
    // While the cake bakes, the `BakeError` that wraps this error names the cake.
    return owner.bakedBy === undefined
      ? new DeclarationError(`It reads "${name}", ${problem}`)
      : new DeclarationError(`reads "${name}", ${problem}`, this.#fields.name, owner.name)
  }
}

function leftOut(name: string): string {
  return `but the option only has left out "${name}". Add it there.`
}

interface Index {
  readonly byName: ReadonlyMap<string, number>
  readonly parents: readonly number[]
}

const indexes = new WeakMap<Plan, Index>()

/** The index of a plan's fields, which includes the fields that `only` leaves out. */
function indexOf(plan: Plan): Index {
  let found = indexes.get(plan)
  if (found === undefined) {
    const fields = plan.slots.filter(({ flags }) => flags & Field)
    found = {
      byName: new Map(fields.map(({ name, index }) => [name, index])),
      parents: fields.filter(({ kind }) => kind.inherit !== undefined).map(({ index }) => index),
    }
    indexes.set(plan, found)
  }
  return found
}

function fieldOf({ plan, cells }: Fields, name: string): Cell | undefined {
  const index = indexOf(plan).byName.get(name)
  return index === undefined ? undefined : cells[index]
}

/** A `Cake.parent` field. Its recipe's source is the parent's class. */
type Parent = Pick<Cell, "name" | "recipe" | "value">

function parentsOf({ plan, cells }: Fields): Parent[] {
  return indexOf(plan).parents.map((index) => cells[index]!)
}

/** A test's stand-in for a parent has no reading, and neither has a parent that has closed. */
function readingOf(parent: object): Fields | undefined {
  return openingOf(View.stateOf(parent))?.reading
}

const declaredParents = new WeakMap<BakeryClass, readonly Omit<Parent, "value">[]>()

/** A stand-in has no reading, so the parent's class says which of its values are parents. */
function parentsOfStandIn({ recipe }: Parent, standIn: object): Parent[] {
  const bakery = recipe.source as BakeryClass
  let declared = declaredParents.get(bakery)
  if (declared === undefined) {
    const { names, recipes } = readFields(bakery)
    declared = names
      .map((name, at) => ({ name, recipe: roleOf(recipes[at]!) ?? recipes[at]! }))
      .filter((field) => field.recipe.kind.inherit !== undefined)
    declaredParents.set(bakery, declared)
  }
  return declared
    .filter(({ name }) => name in standIn)
    .map((field) => ({ ...field, value: (standIn as Values)[field.name] }))
    .filter(({ value }) => isObject(value))
}

function grandparentsBy(parent: Parent, value: object): Parent[] {
  if (View.stateOf(value) === undefined) return parentsOfStandIn(parent, value)
  const reading = readingOf(value)
  return reading ? parentsOf(reading) : []
}

/**
 * Asks the parents in the order written. A parent's own parents are asked before the next parent.
 */
function findInParents(parents: readonly Parent[], name: string): Found | undefined {
  let unsure: Found | undefined
  for (const parent of parents) {
    const { value } = parent
    if (!isObject(value)) {
      // Promises and loggers ask any object for these two names.
      if (name === "then" || name === "toJSON") continue
      const problem = `which may be a cake of the parent "${parent.name}", but that is not baked. Bake it first.`
      unsure ??= { problem }
      continue
    }
    const isStandIn = View.stateOf(value) === undefined
    const isThere = isStandIn
      ? name in value && !(name in Object.prototype)
      : Object.hasOwn(value, name)
    if (isThere) return { values: value as Values }
    const reading = readingOf(value)
    if (reading && fieldOf(reading, name)) return { problem: leftOut(name) }
    const found = findInParents(grandparentsBy(parent, value), name)
    if (found !== undefined) return found
  }
  return unsure
}

function namesIn(parents: readonly Parent[]): string[] {
  return parents.flatMap((parent) => {
    const { value } = parent
    if (!isObject(value)) return []
    const own = readingOf(value)?.plan.names ?? Object.keys(value)
    return [...own, ...namesIn(grandparentsBy(parent, value))]
  })
}

import type * as Context from "effect/Context"
import type * as Layer from "effect/Layer"
import { type BakeryClass, none, type Recipe } from "../declare/recipe.ts"
import type { CakeFailure } from "../report/errors.ts"
import type { CakeActivity } from "../report/snapshot.ts"
import { Field, type Plan } from "./plan.ts"

/** A bakery as one opening has read it: the plan, which is kept, and this opening's own cakes. */
export interface Reading {
  /** Absent when the plan is that of a single cake. */
  readonly bakery: BakeryClass | undefined
  /** That bakery, or the one that the cake belongs to, and its name. */
  readonly owner: BakeryClass | undefined
  readonly name: string
  readonly plan: Plan
  /** One for each of the plan's slots. */
  readonly cells: readonly Cell[]
  readonly swaps: readonly Swap[]
}

/** A field whose Layers have been replaced, wherever they are met. */
export interface Swap {
  readonly name: string
  readonly replaced: readonly object[]
  /** What to build in their place, if anything. It throws if that cannot be had yet. */
  replacement(): Layer.Layer<never, unknown> | undefined
}

/** A cell, data that holds cells, or a plain value. `valueOf` gives what the recipe gets. */
export type Argument = unknown

/** The cake that made an opening fail, and the cakes that failed after it. */
export interface Culprit {
  readonly cake: string
  readonly others: CakeFailure[]
  /** What its kind advises against this failure. */
  readonly remedy?: string | undefined
}

/** One cake in one reading. It has all that a plan must not keep: the recipe, and the value. */
export class Cell {
  args: readonly Argument[] = none
  /** The options of each `handMade` around it, innermost first. */
  lifecycles: readonly { readonly release?: unknown }[] = none
  /** Reads what it opens inside itself: a nested bakery, or one of its deferred cakes. */
  inner: ((branch?: number) => Reading) | undefined = undefined

  value: unknown = undefined
  /** The opening that gave it that value. Under `App.layers`, several share a reading. */
  bakedBy: object | undefined = undefined
  /** Whether its release disposes what it made. A `handMade` release takes the place of that. */
  disposes = false
  /** The method that looks as if it releases what it made, if that has no disposer. */
  suspect: string | undefined = undefined
  /** The suspects among its ingredients, which wait to see whether it releases them. */
  declare suspectsTaken?: object[]
  /** Set when its recipe has turned out to see to the value's release, as a scoped Effect does. */
  declare hasOwnRelease?: boolean
  /** The services that it adds, and all that the cakes after it see. */
  services: { added: Context.Context<never>; all: Context.Context<never> } | undefined = undefined
  declare swap?: Swap
  /** Set if it is a task, or has opened one. Its turn comes after all the cakes below it. */
  declare hasTask?: boolean
  /** Set if it is a nested bakery, and a cake in there adds to the async context. */
  declare nestsEnclosure?: boolean
  /** The `Opening` that it has opened inside itself, such as a nested bakery. */
  declare opened?: object
  /** The reading of its nested bakery, until that is opened. */
  declare unopened?: Reading | undefined
  /** For a cake that has one value on demand: the `Opening` of the present one. */
  declare serving?: () => object | undefined
  /** What a snapshot says of its task, or of its values. */
  declare activity?: () => CakeActivity
  /** For a field: the names that its `Cake.auto` has read so far, a parent's among them. */
  declare namesRead?: Set<string>
  /** Set while its failure is that of a cake in the plan that it opened. */
  innerFailure: Culprit | undefined = undefined

  constructor(
    public recipe: Recipe,
    readonly index: number,
    /** The field's name. An anonymous cake goes by that of the first field to use it. */
    readonly name: string,
    public flags: number,
  ) {}

  get isField(): boolean {
    return (this.flags & Field) !== 0
  }
}

/** A container that holds cakes. Its value is a copy that holds their values. */
export class Assembly {
  constructor(
    readonly user: Cell,
    private readonly container: object,
    readonly members: Argument[],
    private readonly keys?: PropertyKey[],
  ) {}

  /** `copies` keeps a container that appears twice in one ingredient one container. */
  copy(copies: Map<Assembly, object>): object {
    let copy = copies.get(this)
    if (copy === undefined) {
      const values = this.members.map((member) =>
        member instanceof Assembly ? member.copy(copies) : valueOf(member),
      )
      copies.set(this, (copy = this.#assemble(values)))
    }
    return copy
  }

  #assemble(values: unknown[]): object {
    const container = this.container
    if (this.keys === undefined) {
      if (container instanceof Set) return new Set(values)
      const copy = new Map()
      for (let at = 0; at < values.length; at += 2) copy.set(values[at], values[at + 1])
      return copy
    }
    const copy = Array.isArray(container)
      ? []
      : (Object.create(Object.getPrototypeOf(container) as object | null) as object)
    this.keys.forEach((key, at) => {
      const property = Object.getOwnPropertyDescriptor(container, key) ?? {}
      if ("value" in property) property.value = values[at]
      Object.defineProperty(copy, key, property)
    })
    return copy
  }
}

export function valueOf(argument: Argument): unknown {
  if (argument instanceof Cell) return argument.value
  return argument instanceof Assembly ? argument.copy(new Map()) : argument
}

/** The cells among some arguments, and in their data. */
export function cellsIn(args: readonly Argument[]): Cell[] {
  const found = new Set(args)
  // A Set's iterator also yields what is added on the way.
  for (const each of found) {
    if (each instanceof Assembly) for (const member of each.members) found.add(member)
  }
  return [...found].filter((each) => each instanceof Cell)
}

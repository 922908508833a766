import type * as Context from "effect/Context"
import type * as Layer from "effect/Layer"
import { type BakeryClass, none, type Recipe } from "../declare/recipe.ts"
import type { CakeFailure } from "../report/errors.ts"
import type { CakeActivity } from "../report/snapshot.ts"
import { Field, type Plan } from "./plan.ts"

/**
 * A bakery as one opening has read it. The plan is cached across openings, and the cells belong to
 * this opening.
 */
export interface Reading {
  /** It is absent if the plan is for a single cake. */
  readonly bakery: BakeryClass | undefined
  /** The bakery, or the bakery that the single cake belongs to. `name` is that bakery's name. */
  readonly owner: BakeryClass | undefined
  readonly name: string
  readonly plan: Plan
  /** There is one cell for each of the plan's slots. */
  readonly cells: readonly Cell[]
  readonly swaps: readonly Swap[]
}

/** A swapped field, whose original Layers are replaced wherever they are met. */
export interface Swap {
  readonly name: string
  readonly replaced: readonly object[]
  /**
   * The Layer to build instead, if there is any. It throws if the replacement is not available yet.
   */
  replacement(): Layer.Layer<never, unknown> | undefined
}

/** A cell, data that holds cells, or a plain value. `valueOf` gives what the recipe gets. */
export type Argument = unknown

/** The cake that made an opening fail, and the cakes that failed after it. */
export interface Culprit {
  readonly cake: string
  readonly others: CakeFailure[]
  /** The advice that the cake's kind gives for this failure. */
  readonly remedy?: string | undefined
}

/**
 * One cake in one reading. It holds what a cached plan must not keep alive: the recipe and the
 * value.
 */
export class Cell {
  args: readonly Argument[] = none
  /** The options of each `handMade` around the cake, innermost first. */
  lifecycles: readonly { readonly release?: unknown }[] = none
  /**
   * Reads the plan that the cake opens inside itself: a nested bakery, or one of its deferred
   * cakes.
   */
  inner: ((branch?: number) => Reading) | undefined = undefined

  value: unknown = undefined
  /** The opening that has baked the value. Under `App.layers`, several openings share a reading. */
  bakedBy: object | undefined = undefined
  /** Whether the cake's release disposes the value. A `release` of `handMade` turns this off. */
  disposes = false
  /** If the value has no disposer, the name of a method that looks as if it releases the value. */
  suspect: string | undefined = undefined
  /**
   * The leak suspects among the ingredients. They are judged once it is known whether this cake
   * releases them.
   */
  declare suspectsTaken?: object[]
  /**
   * It is set if the recipe has turned out to release the value itself, as a scoped Effect does.
   */
  declare hasOwnRelease?: boolean
  /** The services that the cake adds, and all the services that the later cakes see. */
  services: { added: Context.Context<never>; all: Context.Context<never> } | undefined = undefined
  declare swap?: Swap
  /**
   * It is set if the cake is a task or contains a task. Such a cake is released after all the cakes
   * below it.
   */
  declare hasTask?: boolean
  /** It is set for a nested bakery that has a cake which adds to the async context. */
  declare nestsEnclosure?: boolean
  /** The `Opening` that the cake has opened inside itself, such as a nested bakery. */
  declare opened?: object
  /** The reading of the cake's nested bakery, until that bakery is opened. */
  declare unopened?: Reading | undefined
  /** For a lazy cake, or a keyed cake with no key, the `Opening` of its present value. */
  declare serving?: () => object | undefined
  /** What a snapshot says about the cake's task, or about its on-demand values. */
  declare activity?: () => CakeActivity
  /**
   * For a field, the names that its `Cake.auto` has read so far, including the names of a parent.
   */
  declare namesRead?: Set<string>
  /** It is set if the cake has failed because a cake in its inner plan has failed. */
  innerFailure: Culprit | undefined = undefined

  constructor(
    public recipe: Recipe,
    readonly index: number,
    /** The field's name. An anonymous cake has the name of the first field that uses it. */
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

  /**
   * `copies` makes sure that a container which appears twice in an ingredient is copied only once.
   */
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

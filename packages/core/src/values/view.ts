import { peek } from "../declare/probe.ts"
import type { BakeryClass } from "../declare/recipe.ts"
import { inspectKey } from "../declare/values.ts"
import { readAfterClose } from "../report/errors.ts"

/**
 * The part of `Opening` that this folder needs. Importing `Opening` would make an import circle.
 */
export interface Parent {
  /** Whether the opening has ever been open. Before that it has no `viewState`. */
  readonly hasOpened: boolean
  readonly viewState: ViewState
  keepTimes(): unknown
}

/** The values of one opening. It is all that a view keeps alive, and closing drops them. */
export interface ViewState {
  readonly bakery: BakeryClass | undefined
  readonly name: string
  readonly names: readonly string[]
  /** The values are absent once the opening has closed, and so is the opening. */
  values: unknown[] | undefined
  opening: Parent | undefined
  view: View | undefined
}

/**
 * The key of the method by which another copy of this library reads a view. `openOnce` lets copies
 * meet.
 */
const stateKey = Symbol.for("fresh-bakery/view-state")

/** One accessor per position, shared by all views, so that views of one bakery have one shape. */
const accessors: PropertyDescriptor[] = []
const maxSharedAccessors = 1000

/** An open bakery: one read-only property per cake. Logging it shows names, never values. */
export class View {
  readonly #state: ViewState

  constructor(state: ViewState) {
    this.#state = state
    const { names } = state
    for (let at = 0; at < names.length; at++) {
      Object.defineProperty(this, names[at]!, accessors[at] ?? View.#accessor(at))
    }
  }

  static #accessor(at: number): PropertyDescriptor {
    const accessor = {
      enumerable: true,
      get(this: View): unknown {
        // After the close there are no values, so this read throws. A test for that would slow
        // every read, and the `try` does not.
        try {
          return this.#state.values![at]
        } catch {
          throw readAfterClose(this.#state.name, this.#state.names[at]!)
        }
      },
    }
    if (at < maxSharedAccessors) accessors[at] = accessor
    return accessor
  }

  /** The shared view, for every reader that needs no `close` method. */
  static of(state: ViewState): View {
    return (state.view ??= new View(state))
  }

  static stateOf(value: unknown): ViewState | undefined {
    if (typeof value !== "object" || value === null) return undefined
    if (#state in value) return value.#state
    const read = peek(value, stateKey) as View[typeof stateKey] | undefined
    return typeof read === "function" ? read.call(value) : undefined
  }

  /** @internal */
  [stateKey](this: object): ViewState | undefined {
    return #state in this ? this.#state : undefined
  }

  toJSON(): object {
    return { bakery: this.#state.name, cakes: [...this.#state.names] }
  }

  [inspectKey](): string {
    const { name, names, opening } = this.#state
    return `${name}${opening === undefined ? " (closed)" : ""} { ${names.join(", ")} }`
  }
}

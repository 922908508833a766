import { inspectKey } from "../declaring/cake-proxy.ts"
import type { BakeryClass } from "../declaring/recipe.ts"
import { NotOpenError } from "../reporting/errors.ts"

/** What a child scope needs of its parent. */
export interface Lender {
  /** Counts one more child, unless closing has begun. */
  lend(): boolean
  takeBack(): undefined
}

/** The values of one opening. It is all that a view keeps alive, and closing empties it. */
export interface Readout {
  readonly bakery: BakeryClass | undefined
  readonly name: string
  readonly names: readonly string[]
  readonly values: unknown[]
  lender: Lender | undefined
  view: View | undefined
}

/** One accessor per position, shared by all views, so that views of one bakery have one shape. */
const accessors: PropertyDescriptor[] = []
const maxSharedAccessors = 1000

/** An open bakery: one read-only property per cake. Logging it shows names, never values. */
export class View {
  readonly #readout: Readout
  readonly #values: unknown[]

  constructor(readout: Readout) {
    this.#readout = readout
    this.#values = readout.values
    const { names } = readout
    for (let at = 0; at < names.length; at++) {
      Object.defineProperty(this, names[at]!, accessors[at] ?? View.#accessor(at))
    }
  }

  static #accessor(at: number): PropertyDescriptor {
    const accessor = {
      enumerable: true,
      get(this: View): unknown {
        const value = this.#values[at]
        if (value !== undefined || this.#readout.lender !== undefined) return value
        const { name, names } = this.#readout
        throw new NotOpenError(name, `cake "${names[at]}" was read after the close. Open it again.`)
      },
    }
    if (at < maxSharedAccessors) accessors[at] = accessor
    return accessor
  }

  static readoutOf(value: unknown): Readout | undefined {
    return typeof value === "object" && value !== null && #readout in value
      ? value.#readout
      : undefined
  }

  toJSON(): object {
    return { bakery: this.#readout.name, cakes: this.#readout.names }
  }

  [inspectKey](): string {
    const { name, names, lender } = this.#readout
    return `${name}${lender === undefined ? " (closed)" : ""} { ${names.join(", ")} }`
  }
}

export function viewOf(readout: Readout): View {
  return (readout.view ??= new View(readout))
}

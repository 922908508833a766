import { peek } from "../declare/probe.ts"
import { inspectKey, isObject } from "../declare/values.ts"
import type { Parent } from "./view.ts"

/** Every copy of this library knows this key. */
const targetKey = Symbol.for("fresh-bakery/self")

/** What a `Self` stands for. The opening is taken out at the close, so no value is kept alive. */
export interface SelfTarget {
  readonly name: string
  opening: Parent | undefined
}

/**
 * The value of `Cake.self`: an opaque handle on the outermost opening. Pass it to `health` or
 * `snapshotOf`. The package exports only its type.
 *
 * @category Running a service
 */
export class Self {
  readonly #target: SelfTarget

  /** @internal */
  constructor(target: SelfTarget) {
    this.#target = target
  }

  /** @internal */
  static targetOf(value: unknown): SelfTarget | undefined {
    const read = isObject(value) ? peek(value, targetKey) : undefined
    return typeof read === "function" ? (read.call(value) as SelfTarget) : undefined
  }

  /** @internal */
  [targetKey](): SelfTarget {
    return this.#target
  }

  /** @internal */
  [inspectKey](): string {
    return `Cake.self of ${this.#target.name}`
  }
}

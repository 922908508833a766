import type { Declared } from "../declaring/fields.ts"
import { type Recipe, recipe } from "../declaring/recipe.ts"
import { Step } from "./step.ts"

/** Which step stands for which cake, in one plan. */
export class StepTable {
  readonly fields: Step[] = []
  /** The steps that are only reached through a deferred branch. They are never baked themselves. */
  deferred: ReadonlySet<Step> | undefined
  /** For a deferred step that several branches share: the lazy step that bakes it once for all. */
  bakedBy: ReadonlyMap<Step, Step> | undefined
  readonly #declared: Declared | undefined
  /** The table of the plan that defers this one. */
  readonly #outer: StepTable | undefined
  /** The cakes that the initialisers made have serials in a row, which spares hashing them. */
  readonly #bySerial: (Step | undefined)[]
  readonly #firstSerial: number
  #others: Map<Recipe, Step> | undefined
  #byName: Map<string, Step> | undefined

  constructor(declared?: Declared, outer?: StepTable) {
    this.#declared = declared
    this.#outer = outer
    this.#firstSerial = declared?.firstSerial ?? 0
    // oxlint-disable-next-line unicorn/no-new-array -- a length, and the fastest way to give one
    this.#bySerial = new Array<Step | undefined>(declared?.serials ?? 0)
  }

  set(cake: Recipe, step: Step): void {
    const at = cake.serial - this.#firstSerial
    if (at >= 0 && at < this.#bySerial.length) this.#bySerial[at] = step
    else (this.#others ??= new Map()).set(cake, step)
  }

  /** The step of this very cake. A reference to a field is not followed. */
  get(cake: Recipe): Step | undefined {
    const at = cake.serial - this.#firstSerial
    return at >= 0 && at < this.#bySerial.length ? this.#bySerial[at] : this.#others?.get(cake)
  }

  field(name: string): Step | undefined {
    if (this.#byName === undefined) {
      this.#byName = new Map()
      for (const step of this.fields) this.#byName.set(step.name, step)
    }
    return this.#byName.get(name)
  }

  /** The step that gives a cake's value, here or in a plan that defers this one. */
  find(cake: Recipe): Step | undefined {
    const own = this.#findOwn(cake)
    if (own !== undefined) return own
    for (let outer = this.#outer; outer !== undefined; outer = outer.#outer) {
      const step = outer.#findOwn(cake)
      if (step === undefined) continue
      if (!outer.deferred?.has(step)) return step
      const lazy = outer.bakedBy?.get(step)
      if (lazy === undefined) continue
      const call = stepOn("call", lazy, step.name)
      this.set(cake, call)
      return call
    }
    return undefined
  }

  #findOwn(cake: Recipe): Step | undefined {
    if (cake.kind !== "field") return this.get(cake)
    const { reading, name } = cake.source
    return reading !== undefined && reading === this.#declared?.reading
      ? this.field(name)
      : undefined
  }
}

/** A step that calls, or repeats, the value of one that is baked already. It needs no wiring. */
export function stepOn(kind: "call" | "alias", baked: Step, name: string): Step {
  const step = new Step(recipe(kind, undefined), name, false)
  step.source = baked
  return step
}

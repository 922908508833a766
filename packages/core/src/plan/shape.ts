import type { Kind } from "../declare/recipe.ts"
import { compile } from "./compile.ts"
import type { Plan, Token } from "./plan.ts"

/** The plans of each class, and of each cake that is baked alone. The one used last comes first. */
const kept = new WeakMap<object, Plan[]>()
const maxKept = 16

/**
 * A reading without its values, as a row of tokens. A plan is made from this alone, so readings of
 * one shape can share it. While it agrees with the last plan's shape, it writes nothing.
 */
export class Shape {
  readonly #plans: Plan[]
  #tokens: Token[]
  #length = 0
  #hasDiffered = false

  constructor(owner: object) {
    this.#plans = kept.get(owner) ?? kept.set(owner, []).get(owner)!
    this.#tokens = (this.#plans[0]?.shape ?? []) as Token[]
  }

  /** The token that would come next if this shape is like the last. */
  get expected(): Token | undefined {
    return this.#tokens[this.#length]
  }

  /** Ends the entry that the edges since the last one belong to. */
  addCake(kind: Kind, index: number, name: string, flags: number): void {
    const tokens = this.#tokens
    const at = this.#length
    // V8 runs these tests faster than the test in `add`, since each sees only one type. Once the
    // shapes have differed, the tokens end at `at`, and so the tests fail.
    const isExpected =
      tokens[at] === kind &&
      tokens[at + 1] === index &&
      tokens[at + 2] === name &&
      tokens[at + 3] === flags
    if (isExpected) this.#length += 4
    else for (const token of [kind, index, name, flags]) this.add(token)
  }

  add(token: Token): void {
    const at = this.#length++
    if (!this.#hasDiffered) {
      if (this.#tokens[at] === token) return
      this.#tokens = this.#tokens.slice(0, at)
      this.#hasDiffered = true
    }
    this.#tokens.push(token)
  }

  /** The kept plan of just this shape, or else a new one. */
  plan(bakery: string): Plan {
    const plans = this.#plans
    if (plans[0]?.shape === this.#tokens && this.#tokens.length === this.#length) return plans[0]
    const tokens = this.#tokens.slice(0, this.#length)
    const at = plans.findIndex(
      ({ shape }) => shape.length === tokens.length && shape.every((each, i) => each === tokens[i]),
    )
    const plan = at < 0 ? compile(bakery, tokens) : plans.splice(at, 1)[0]!
    if (plans.unshift(plan) > maxKept) plans.pop()
    return plan
  }
}

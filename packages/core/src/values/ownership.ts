// Tracks who owns a value, so that only the cake that made the value releases it.
import * as Context from "effect/Context"
import { descriptorOf, peek } from "../declare/probe.ts"
import { contentsOf, isContainer, isObject } from "../declare/values.ts"
import { mayNeedRelease } from "./disposal.ts"
import { View, type ViewState } from "./view.ts"

/** Says that a lender has a value, either as the value of a cake or inside `whole`. */
interface Loan {
  readonly lender: Lender
  readonly whole: object | undefined
}

interface Ownership {
  /** How many cakes of open bakeries hold each object. Only the first holder can own the object. */
  readonly holders: WeakMap<object, number>
  readonly loans: WeakMap<object, Loan>
}

/** Copies of this library share these, since `openOnce` hands one copy's values to another. */
const sharedKey = Symbol.for("fresh-bakery/ownership")
const { holders, loans } = ((globalThis as { [sharedKey]?: Ownership })[sharedKey] ??= {
  holders: new WeakMap(),
  loans: new WeakMap(),
})

/**
 * Whether a recipe's cake should release its result with `method`. It should not if the result is
 * held already, or was taken `from` the ingredients, or inherits the method from such an object.
 */
export function isOwn(
  value: object,
  method: PropertyKey,
  from: readonly unknown[],
  depth: number,
): boolean {
  for (let each: object | null = value; each; each = Object.getPrototypeOf(each) as object | null) {
    if (holders.has(each) || isLent(each) || isAmong(each, from, depth)) return false
    if (Object.hasOwn(each, method)) break
  }
  return !isProcessStream(value)
}

/**
 * Node creates each standard stream at its first use, so only a value that is a stream is compared
 * with them.
 */
function isProcessStream(value: object): boolean {
  if (!("pipe" in value)) return false
  const { process } = globalThis as Partial<typeof globalThis>
  if (process === undefined) return false
  if (peek(value, "fd") === 0) return value === process.stdin
  return value === process.stdout || value === process.stderr
}

export function hold(value: object): void {
  holders.set(value, (holders.get(value) ?? 0) + 1)
}

export function letGo(value: object): void {
  const others = holders.get(value)! - 1
  if (others === 0) holders.delete(value)
  else holders.set(value, others)
}

/** Whether a recipe's result is one of its ingredients, or lies in their data, `depth` deep. */
function isAmong(result: object, ingredients: readonly unknown[], depth: number): boolean {
  for (const each of ingredients) {
    if (each === result) return true
    if (depth > 0 && isContainer(each) && isAmong(result, contentsOf(each).members, depth - 1))
      return true
  }
  return false
}

/**
 * The base of objects that are not searched for clients. They hold only other cakes' values, and
 * may be slow to list.
 */
export class Unsearchable {}

/** A larger collection is data, and is not searched for clients. */
const maxMembers = 1000
const maxDepth = 3

/** Notes the clients of a bakery that has become a parent. Later calls do nothing. */
export function lendValues({ opening, values }: ViewState): void {
  const lender = (opening as { readonly lender: Lender } | undefined)?.lender
  lender?.becomeParent(values!)
}

/**
 * Notes the clients that one opening has, until it closes. A cake that returns such a client does
 * not dispose it.
 */
export class Lender {
  readonly #lent: object[] = []
  #isParent = false

  get isParent(): boolean {
    return this.#isParent
  }

  becomeParent(values: readonly unknown[]): void {
    if (this.#isParent) return
    this.#isParent = true
    for (const value of values) this.lend(value)
  }

  /**
   * Notes the value itself, the services of a Context, the members of data, and the properties of
   * an instance. It does not note what an instance keeps in a collection, since that is where a
   * pool keeps the connections that a scope has to give back.
   */
  lend(value: unknown, whole?: object, depth = maxDepth): void {
    if (!isObject(value)) return
    if (mayNeedRelease(value)) this.#note(value, whole)
    if (depth === 0 || typeof value === "function") return
    const nested = View.stateOf(value)
    if (nested !== undefined) return lendValues(nested)
    if (isContext(value))
      return value.mapUnsafe.forEach((each) => this.lend(each, undefined, depth - 1))
    for (const part of partsOf(value)) this.lend(part, value, isContainer(value) ? depth - 1 : 0)
  }

  end(): void {
    for (const value of this.#lent.splice(0))
      if (loans.get(value)?.lender === this) loans.delete(value)
  }

  #note(value: object, whole: object | undefined): void {
    // A keyed value may have noted a parent's client first. The parent outlives that value, so it
    // takes over the loan.
    const lastsLonger = this.#isParent && !loans.get(value)?.lender.isParent
    if (!lastsLonger && isLent(value)) return
    loans.set(value, { lender: this, whole })
    this.#lent.push(value)
  }
}

function isLent(value: object): boolean {
  const loan = loans.get(value)
  if (loan === undefined) return false
  // A value that has been taken out of its collection belongs to whoever took it.
  return loan.whole === undefined || partsOf(loan.whole).includes(value)
}

function isContext(value: object): value is Context.Context<never> {
  return descriptorOf(value, "mapUnsafe") !== undefined && Context.isContext(value)
}

function partsOf(whole: object): unknown[] {
  if (ArrayBuffer.isView(whole) || whole instanceof Unsearchable) return []
  const size =
    whole instanceof Map || whole instanceof Set
      ? whole.size
      : Array.isArray(whole)
        ? whole.length
        : 0
  if (size > maxMembers) return []
  try {
    return contentsOf(whole).members
  } catch {
    // A client that is a Proxy may refuse to be listed.
    return []
  }
}

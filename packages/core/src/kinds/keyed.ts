import { cakeOf } from "../declare/cake-proxy.ts"
import { peek } from "../declare/probe.ts"
import { isDuration, isInputs, isObject } from "../declare/values.ts"
import { type Key, type KeyedOptions, KeyedValues } from "../kit/keyed-values.ts"
import { defineKind, type Kind, recipe } from "../kit/kind.ts"
import { onDemandKind, type Producer, type Template } from "../kit/on-demand.ts"
import { DeclarationError } from "../report/errors.ts"
import { unknownOptionIn } from "../report/text.ts"
import { templateOf } from "./argument.ts"

type Source = Template & { readonly options: KeyedOptions }

/** What `renew` and `drop` reach through the function of a `Cake.keyed`. */
export interface KeyedControls {
  renew(args: readonly unknown[]): Promise<void>
  drop(args: readonly unknown[]): void
}

/** Every copy of this library knows this key. */
const controlsKey = Symbol.for("fresh-bakery/keyed")

export function controlsOf(value: unknown): KeyedControls | undefined {
  return typeof value === "function"
    ? (peek(value, controlsKey) as KeyedControls | undefined)
    : undefined
}

const unchecked = onDemandKind<Source>("keyed", "at each call", (producer, { options }) => {
  const values = new KeyedValues(producer, options)
  const controls: KeyedControls = {
    renew: (args) => values.renew(wholeKeyOf(producer, args)),
    drop: (args) => values.drop(wholeKeyOf(producer, args)),
  }
  const lease = async (...args: unknown[]): Promise<unknown> => values.lease(keyOf(producer, args))
  return [Object.defineProperty(lease, controlsKey, { value: controls }), () => values.clear()]
})

const keyed: Kind<Source> = defineKind<Source>({
  ...unchecked,
  check: (own, isField) => unchecked.check!(own, isField) || mistakeIn(own.source.options),
})

export function keyedCake(source: unknown, options: KeyedOptions = {}): never {
  return cakeOf(recipe(keyed, templateOf(source, { options })))
}

function mistakeIn(options: unknown): string | false {
  if (!isInputs(options)) return "needs its options as an object: { idle, max }."
  const unknown = unknownOptionIn(options, ["idle", "max", "dropFailed"])
  if (unknown) return unknown
  const { idle, max, dropFailed = false } = options
  if (!isDuration(idle)) return "needs Cake.keyed's idle to be a number of ms."
  if (typeof dropFailed !== "boolean") return "needs Cake.keyed's dropFailed to be true or false."
  return !isDuration(max) && "needs Cake.keyed's max to be a count."
}

/** Checks a call, and gives its key. */
function keyOf(producer: Producer, given: readonly unknown[]): Key {
  const { parameters } = producer.cake.source
  producer.assertOpen()
  if (parameters === 0 && given.length > 0) throw unusedKey(producer)
  producer.checkArguments(given)
  const args = Array.from({ length: parameters }, (_, at) => given[at])
  return { id: args.length === 1 ? args[0] : JSON.stringify(args.map(idOf)), args }
}

/** Without its key, a renewal would seem to succeed and would renew nobody's value. */
function wholeKeyOf(producer: Producer, given: readonly unknown[]): Key {
  const { source, opening, slot } = producer.cake
  if (given.length > 0 || source.parameters === 0) return keyOf(producer, given)
  const problem = "has a key, and was renewed or dropped without one. Write renew(app.pools, key)."
  throw new DeclarationError(problem, opening.journal.bakery, opening.journal.nameOf(slot))
}

/**
 * Says that the function has no plain parameter. Its `length` leaves out rest parameters and
 * defaults.
 */
function unusedKey({ cake }: Producer): DeclarationError {
  const { journal } = cake.opening
  const problem =
    "was called with a key, but its function has no plain parameter for one. " +
    "Write Cake.keyed((id: Cake<string>) => Cake(fn, id))."
  return new DeclarationError(problem, journal.bakery, journal.nameOf(cake.slot))
}

const ids = new WeakMap<WeakKey, number>()
let lastId = 0

/**
 * Stands for one argument of a key that has several. Objects are compared by identity, as in a Map.
 */
function idOf(value: unknown): string | number {
  const isUnique = isObject(value) || (typeof value === "symbol" && !Symbol.keyFor(value))
  if (!isUnique) return `${typeof value} ${String(value)}`
  if (!ids.has(value)) ids.set(value, ++lastId)
  return ids.get(value)!
}

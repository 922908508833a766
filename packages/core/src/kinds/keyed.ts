import { cakeOf } from "../declare/cake-proxy.ts"
import { isDuration, isInputs, isObject } from "../declare/values.ts"
import { defineKind, type Kind, recipe } from "../kit/kind.ts"
import { onDemandKind, type Producer, type Template } from "../kit/on-demand.ts"
import { afterUnreferenced, type Cancel } from "../lifetime/fibers.ts"
import type { Opening } from "../opening/opening.ts"
import { DeclarationError } from "../report/errors.ts"
import { unknownNames } from "../report/text.ts"
import type { Product } from "../types/cake.ts"
import { templateOf } from "./argument.ts"

interface Limits {
  readonly idle?: number | undefined
  readonly max?: number | undefined
}

type Source = Template & { readonly limits: Limits }

const unchecked = onDemandKind<Source>("keyed", "at each call", (producer, source) => {
  const cache = new Cache(producer, source)
  return [(...args: unknown[]) => cache.lease(args), () => cache.clear()]
})

const keyed: Kind<Source> = defineKind<Source>({
  ...unchecked,
  check: (own, isField) => unchecked.check!(own, isField) || mistakeIn(own.source.limits),
})

export function keyedCake(source: unknown, limits: Limits = {}): never {
  return cakeOf(recipe(keyed, templateOf(source, { limits })))
}

function mistakeIn(limits: unknown): string | false {
  if (!isInputs(limits)) return "needs its options as an object: { idle, max }."
  const { idle, max, ...others } = limits
  const [stranger] = unknownNames("option", Object.keys(others), ["idle", "max"])
  if (stranger !== undefined) return `has an ${stranger}`
  if (!isDuration(idle)) return "needs Cake.keyed's idle to be a number of ms."
  return !isDuration(max) && "needs Cake.keyed's max to be a count."
}

/** A function's `length` leaves out a rest parameter, and one with a default. */
function unusedKey({ cake }: Producer): DeclarationError {
  const { journal } = cake.opening
  const problem =
    "was called with a key, but its function has no plain parameter for one. " +
    "Write Cake.keyed((id: Cake<string>) => Cake(fn, id))."
  return new DeclarationError(problem, journal.bakery, journal.nameOf(cake.slot))
}

interface Entry {
  readonly key: unknown
  readonly baked: Promise<Opening>
  leases: number
}

/** Effect's `RcMap` does not serve: it refuses a key when it is full, and its timers hold a process. */
class Cache {
  readonly #entries = new Map<unknown, Entry>()
  /** Those with no lease, oldest first, each with its opening and its timer. */
  readonly #idle = new Map<Entry, [Opening, Cancel | undefined]>()
  /** A key is not baked again until its last value is released. */
  readonly #evictions = new Map<unknown, Promise<void>>()

  constructor(
    private readonly producer: Producer,
    private readonly source: Source,
  ) {}

  async lease(given: readonly unknown[]): Promise<Product<unknown>> {
    this.producer.assertOpen()
    if (this.source.parameters === 0 && given.length > 0) throw unusedKey(this.producer)
    this.producer.checkArguments(given)
    const args = Array.from({ length: this.source.parameters }, (_, at) => given[at])
    const key = args.length === 1 ? args[0] : JSON.stringify(args.map(idOf))
    const entry = this.#entries.get(key) ?? this.#add(key, args)
    entry.leases++
    this.#wake(entry)
    const opening = await entry.baked
    let isLeased = true
    const close = async (): Promise<void> => {
      if (isLeased && --entry.leases === 0) this.#rest(entry, opening)
      isLeased = false
    }
    return { value: opening.value, close, [Symbol.asyncDispose]: close }
  }

  /** The producer releases the values. */
  clear(): void {
    for (const entry of this.#idle.keys()) this.#wake(entry)
    this.#entries.clear()
  }

  #add(key: unknown, args: readonly unknown[]): Entry {
    const baked = this.producer.produceShared(args, this.#evictions.get(key))
    const entry = { key, baked, leases: 0 }
    this.#entries.set(key, entry)
    baked.catch(() => this.#entries.delete(key))
    return entry
  }

  #rest(entry: Entry, opening: Opening): void {
    const { openings, cake } = this.producer
    if (openings.isClosed) return
    const { idle = Infinity, max = 1000 } = this.source.limits
    const evict = (): void => this.#evict(entry)
    const cancel = idle === Infinity ? undefined : afterUnreferenced(idle, cake.services, evict)
    this.#idle.set(entry, [opening, cancel])
    if (this.#idle.size > max) this.#evict(this.#idle.keys().next().value!)
  }

  #wake(entry: Entry): void {
    this.#idle.get(entry)?.[1]?.()
    this.#idle.delete(entry)
  }

  #evict(entry: Entry): void {
    const { producer } = this
    const [opening] = this.#idle.get(entry)!
    this.#wake(entry)
    this.#entries.delete(entry.key)
    const released = producer.run(producer.openings.evict(opening.lifetime))
    this.#evictions.set(
      entry.key,
      released.then(() => void this.#evictions.delete(entry.key)),
    )
  }
}

const ids = new WeakMap<WeakKey, number>()
let lastId = 0

/** Stands for one of several arguments in a key, which goes by identity as in a Map. */
function idOf(value: unknown): string | number {
  const isUnique = isObject(value) || (typeof value === "symbol" && !Symbol.keyFor(value))
  if (!isUnique) return `${typeof value} ${String(value)}`
  if (!ids.has(value)) ids.set(value, ++lastId)
  return ids.get(value)!
}

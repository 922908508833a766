import { DeclarationError } from "../report/errors.ts"
import { reference } from "./alias.ts"
import { cakeOf, Mark, markKey, markOf, recipeOf } from "./cake-proxy.ts"
import { dataOf } from "./given.ts"
import {
  type BakeryClass,
  type FieldReference,
  nextSerial,
  type Recipe,
  recipe,
  type Site,
  unlisted,
} from "./recipe.ts"
import { replace } from "./replace.ts"

type Fields = Readonly<Record<string, unknown>>

/** The fields of a new instance of a bakery class. */
export interface Declared {
  readonly bakery: string
  readonly names: readonly string[]
  readonly values: readonly unknown[]
  readonly recipes: readonly Recipe[]
  /** Identifies the field references that were made while these fields were read. */
  readonly reading: object | undefined
  /**
   * The serial of the first recipe that was made during the reading. `serials` is how many were
   * made.
   */
  readonly firstSerial: number
  readonly serials: number
  /** The log is absent if no recorder watched. In that case no name was declared twice. */
  readonly log: Log | undefined
}

/** What a class declared, in the order written. A mix has the log of each part among its entries. */
export interface Log {
  readonly bakery: BakeryClass
  readonly entries: (Entry | Log)[]
}

export interface Entry {
  readonly name: string
  readonly cake: Recipe | undefined
}

const bakeryMark = /* @__PURE__ */ new Mark()

/** Which of a reading's cakes each field got. An override or an alias would change the layout. */
interface Layout {
  readonly bakery: string
  readonly names: readonly string[]
  readonly places: readonly number[]
  readonly serials: number
}

/**
 * A class in which no cake was overridden or aliased needs no recorder while its layout stays the
 * same. For any other class the entry is `undefined`.
 */
const layouts = new WeakMap<BakeryClass, Layout | undefined>()

let recorder: Recorder | undefined

/** The base of `Bakery`. It lets a recorder watch the field initialisers of its subclasses. */
export class Declaration {
  // oxlint-disable-next-line no-unused-private-class-members -- it makes the type nominal
  declare private readonly "~bakery": true

  constructor() {
    if (recorder !== undefined && recorder.instance === undefined) {
      recorder.instance = this
      return new Proxy<this>(this, recorder)
    }
  }

  /** @internal */
  static get [markKey](): Mark {
    return bakeryMark
  }
}

export function isBakery(value: unknown): value is BakeryClass {
  return markOf(value) === bakeryMark
}

export function nameOf(bakery: BakeryClass): string {
  return bakery.name || "Bakery"
}

/** Runs the field initialisers anew. */
export function readFields(bakery: BakeryClass): Declared {
  const layout = layouts.get(bakery)
  if (layout !== undefined) {
    const declared = declaredIn(layout.bakery, nextSerial(), new bakery(), undefined)
    if (fits(declared, layout)) return declared
  }
  const watching = new Recorder(bakery, {})
  const declared = declaredIn(nameOf(bakery), nextSerial(), watching.read(), watching)
  const { names, recipes, firstSerial, serials } = declared
  const reserved = names.find((name) => name === "close" || name === "then")
  if (reserved !== undefined) {
    const problem = "has a name that an opened bakery needs for itself. Rename it."
    throw new DeclarationError(problem, declared.bakery, reserved)
  }
  const isPlain = watching.plain && !layouts.has(bakery)
  const places = isPlain && recipes.map((each) => placeOf(each, firstSerial))
  layouts.set(bakery, places ? { bakery: declared.bakery, names, places, serials } : undefined)
  return declared
}

function declaredIn(
  bakery: string,
  firstSerial: number,
  fields: object,
  watcher: Recorder | undefined,
): Declared {
  const names = Object.keys(fields)
  // `Object.values` is faster, until there are so many fields that it has to sort them.
  const values: unknown[] =
    names.length > 128 ? names.map((name) => (fields as Fields)[name]) : Object.values(fields)
  const recipes = values.map((value) => recipeOf(value) ?? dataOf(value))
  const serials = nextSerial() - firstSerial
  const reading = watcher?.reading
  return { bakery, names, values, recipes, reading, firstSerial, serials, log: watcher?.log }
}

function fits({ names, recipes, firstSerial, serials }: Declared, layout: Layout): boolean {
  if (serials !== layout.serials || names.length !== layout.names.length) return false
  for (let at = 0; at < names.length; at++) {
    if (names[at] !== layout.names[at]) return false
    if (placeOf(recipes[at]!, firstSerial) !== layout.places[at]) return false
  }
  return true
}

/**
 * A recipe's position, counted from the reading's first cake. Each older recipe gets a distinct
 * negative place.
 */
function placeOf({ serial }: Recipe, firstSerial: number): number {
  return serial >= firstSerial ? serial - firstSerial : -2 - serial
}

/**
 * Reads one part of the mix that is being read. A name means the same cake in all parts of the mix.
 */
export function readPart(part: BakeryClass): Fields {
  const watching = new Recorder(part, recorder?.reading ?? {})
  const fields = watching.read()
  recorder?.addPart(watching.log, fields)
  return fields
}

/** How much a base class declares. */
interface Extent {
  /** How often it declares each name. */
  readonly counts: ReadonlyMap<string, number>
  /** How many entries of a subclass's log come from the base. */
  readonly entries: number
}

const extents = new WeakMap<BakeryClass, Extent>()

/**
 * Nothing shows where a base's constructor ends, so the base is read once by itself to measure it.
 */
export function extentOf(base: BakeryClass, subclass: BakeryClass): Extent {
  if (!extents.has(base)) extents.set(base, new Recorder(base, {}).measureAs(subclass))
  return extents.get(base)!
}

/**
 * Whether two parts of a mix have the very same declaration, which they inherit from a shared base.
 */
export function isSameSite(one: Site, other: Site): boolean {
  if (one.count !== other.count) return false
  let base = one.bakery
  while (base !== other.bakery && !(other.bakery.prototype instanceof base)) {
    base = Object.getPrototypeOf(base) as BakeryClass
  }
  if (base === one.bakery || base === other.bakery) return true
  return one.count <= (extentOf(base, one.bakery).counts.get(one.name) ?? 0)
}

/**
 * An initialiser captures `this.db` long before a subclass overrides `db`. So while a recorder
 * watches, reading a field gives a reference by name, which the plan looks up at the end.
 */
class Recorder implements ProxyHandler<object> {
  instance: object | undefined
  plain = true
  readonly log: Log
  /** For a mix, the values that its parts have under each name. */
  #inParts: Map<string, Set<unknown>> | undefined
  /** How often each name has been declared, if more than once. */
  readonly #repeated = new Map<string, number>()
  readonly #named = new Set<Recipe>()
  /** What the running initialiser has read. */
  #references: FieldReference[] = []
  #absent: string[] = []
  /** The names that were read before they were declared, each with the field that read it. */
  readonly #readEarly = new Map<string, string>()

  constructor(
    private readonly bakery: BakeryClass,
    readonly reading: object,
  ) {
    this.log = { bakery, entries: [] }
  }

  read(as = this.bakery): Fields {
    const outer = recorder
    // oxlint-disable-next-line typescript/no-this-alias -- the base constructor takes no argument
    recorder = this
    try {
      const watched: object = Reflect.construct(this.bakery, [], as)
      return (this.instance ?? watched) as Fields
    } finally {
      recorder = outer
    }
  }

  /** Reads the class as the base of `subclass`. */
  measureAs(subclass: BakeryClass): Extent {
    const names = Object.keys(this.read(subclass))
    const counts = new Map(names.map((name) => [name, this.#repeated.get(name) ?? 1]))
    return { counts, entries: this.log.entries.length }
  }

  addPart(log: Log, fields: Fields): void {
    this.plain = false
    this.log.entries.push(log)
    const inParts = (this.#inParts ??= new Map<string, Set<unknown>>())
    for (const [name, value] of Object.entries(fields)) {
      inParts.set(name, (inParts.get(name) ?? new Set()).add(value))
    }
  }

  get(instance: object, name: string | symbol, receiver: unknown): unknown {
    const value: unknown = Reflect.get(instance, name, receiver)
    if (typeof name === "symbol" || recorder !== this) return value
    if (value === undefined && !(name in instance)) this.#absent.push(name)
    const current = recipeOf(value)
    if (current === undefined || !Object.hasOwn(instance, name)) return value
    const read = { name, recipe: current, reading: this.reading }
    this.#references.push(read)
    return cakeOf(recipe(reference, read, undefined, unlisted))
  }

  /**
   * A short cut for a new field. Without this trap, an assignment would reach `defineProperty` too.
   */
  set(instance: object, name: string | symbol, value: unknown, receiver: unknown): boolean {
    if (typeof name === "symbol" || name in instance)
      return Reflect.set(instance, name, value, receiver)
    return Reflect.set(instance, name, this.#declare(name, undefined, value))
  }

  defineProperty(instance: object, name: string | symbol, field: PropertyDescriptor): boolean {
    if (typeof name === "string" && "value" in field) {
      const old = Object.hasOwn(instance, name) ? (instance as Fields)[name] : undefined
      // A field's declaration sets all attributes, while an assignment changes only the value.
      if (old !== undefined && field.enumerable && recipeOf(old) === undefined) {
        const problem = "is plain data: wrap it in Cake() to let a subclass or a mix override it."
        throw new DeclarationError(problem, nameOf(this.bakery), name)
      }
      field.value = this.#declare(name, old, field.value)
    }
    return Reflect.defineProperty(instance, name, field)
  }

  #declare(name: string, old: unknown, next: unknown): unknown {
    const reader = this.#readEarly.get(name)
    const oldRecipe = recipeOf(old)
    const nextRecipe = recipeOf(next)
    // A mix copies the fields of its parts, and the logs of those parts have the fields already.
    const isCopy = this.#inParts?.get(name)?.has(next)
    if (!isCopy) this.log.entries.push({ name, cake: nextRecipe })
    if (nextRecipe !== undefined) {
      if (reader !== undefined) {
        const problem = `uses this.${name} before it is declared. Move "${name}" above it.`
        throw new DeclarationError(problem, nameOf(this.bakery), reader)
      }
      if (nextRecipe.kind.isReference || this.#named.has(nextRecipe)) this.plain = false
      this.#named.add(nextRecipe)
      for (const absent of this.#absent) if (absent !== name) this.#readEarly.set(absent, name)
    }
    // In `override db = Cake(spy, this.db)`, `this.db` means the inherited cake, and not the
    // override.
    for (const read of this.#references) if (read.name === name) read.reading = undefined
    this.#references = []
    this.#absent = []
    const count = old === undefined ? 1 : (this.#repeated.get(name) ?? 1) + 1
    if (count > 1) this.#repeated.set(name, count)
    const placed = nextRecipe?.kind.declare?.(nextRecipe, oldRecipe, {
      bakery: this.bakery,
      name,
      count,
    })
    if (oldRecipe === undefined && placed === undefined) return next
    this.plain = false
    if (oldRecipe === undefined) return cakeOf(placed!)
    return cakeOf(replace(oldRecipe, placed ? cakeOf(placed) : next, nameOf(this.bakery), name))
  }
}

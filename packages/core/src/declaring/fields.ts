import { DeclarationError } from "../reporting/errors.ts"
import { cakeOf, Mark, markKey, markOf, recipeOf } from "./cake-proxy.ts"
import { type BakeryClass, type FieldReference, nextSerial, type Recipe, recipe } from "./recipe.ts"
import { replace } from "./replace.ts"

type Fields = Readonly<Record<string, unknown>>

/** The fields of one new instance of a bakery class. */
export interface Declared {
  readonly bakery: string
  readonly fields: Fields
  /** Identifies the field references that were made while reading them. */
  readonly reading: object | undefined
  /** The first serial of the recipes that were made meanwhile, and their count. */
  readonly firstSerial: number
  readonly serials: number
}

const bakeryMark = /* @__PURE__ */ new Mark()

/**
 * The classes in which no cake was overridden or aliased, with how many cakes each made. As long as
 * one makes as many, it needs no recorder. A class that has varied is kept with no count.
 */
const plainClasses = new WeakMap<BakeryClass, { name: string; serials: number | undefined }>()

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
  const known = plainClasses.get(bakery)
  if (known?.serials !== undefined) {
    const firstSerial = nextSerial()
    const fields = new bakery() as Fields
    const serials = nextSerial() - firstSerial
    if (serials === known.serials)
      return { bakery: known.name, fields, reading: undefined, firstSerial, serials }
    known.serials = undefined
  }
  const name = nameOf(bakery)
  const watching = new Recorder(bakery, {})
  const firstSerial = nextSerial()
  const fields = watching.read()
  const serials = nextSerial() - firstSerial
  if (known === undefined && watching.plain) {
    plainClasses.set(bakery, { name, serials: serials - watching.referenceCount })
  }
  return { bakery: name, fields, reading: watching.reading, firstSerial, serials }
}

/** Reads one part of the mix that is being read. Names mean the same cake in all its parts. */
export function readPart(part: BakeryClass): Fields {
  if (recorder !== undefined) recorder.plain = false
  return new Recorder(part, recorder?.reading ?? {}).read()
}

/**
 * An initialiser captures `this.db` long before a subclass overrides `db`. So while a recorder
 * watches, reading a field gives a reference by name, which the plan looks up at the end.
 */
class Recorder implements ProxyHandler<object> {
  readonly reading: object
  instance: object | undefined
  plain = true
  referenceCount = 0
  readonly #bakery: BakeryClass
  readonly #named = new Set<Recipe>()
  /** What the running initialiser has read. */
  #references: FieldReference[] = []
  #absent: string[] = []
  /** Names that were read before they were declared, and the field that read each. */
  readonly #readEarly = new Map<string, string>()

  constructor(bakery: BakeryClass, reading: object) {
    this.#bakery = bakery
    this.reading = reading
  }

  read(): Fields {
    const outer = recorder
    // oxlint-disable-next-line typescript/no-this-alias -- the base constructor takes no argument
    recorder = this
    try {
      const watched = new this.#bakery()
      return (this.instance ?? watched) as Fields
    } finally {
      recorder = outer
    }
  }

  get(instance: object, name: string | symbol, receiver: unknown): unknown {
    const value: unknown = Reflect.get(instance, name, receiver)
    if (typeof name === "symbol" || recorder !== this) return value
    if (!(name in instance)) this.#absent.push(name)
    const current = recipeOf(value)
    if (current === undefined || !Object.hasOwn(instance, name)) return value
    const reference = { name, recipe: current, reading: this.reading }
    this.#references.push(reference)
    this.referenceCount++
    return cakeOf(recipe("field", reference))
  }

  defineProperty(instance: object, name: string | symbol, field: PropertyDescriptor): boolean {
    if (typeof name === "string" && "value" in field) {
      const old = Object.hasOwn(instance, name) ? (instance as Fields)[name] : undefined
      // A field is defined with all its attributes, and an assignment changes only the value.
      if (old !== undefined && field.enumerable && recipeOf(old) === undefined) {
        const problem = "is plain data: wrap it in Cake() to let a subclass or a mix override it."
        throw new DeclarationError(problem, nameOf(this.#bakery), name)
      }
      field.value = this.#declare(name, old, field.value)
    }
    return Reflect.defineProperty(instance, name, field)
  }

  #declare(name: string, old: unknown, next: unknown): unknown {
    const reader = this.#readEarly.get(name)
    const [oldRecipe, nextRecipe] = [recipeOf(old), recipeOf(next)]
    if (nextRecipe !== undefined) {
      if (reader !== undefined) {
        const problem = `uses this.${name} before it is declared. Move "${name}" above it.`
        throw new DeclarationError(problem, nameOf(this.#bakery), reader)
      }
      if (nextRecipe.kind === "field" || this.#named.has(nextRecipe)) this.plain = false
      this.#named.add(nextRecipe)
      for (const absent of this.#absent) if (absent !== name) this.#readEarly.set(absent, name)
    }
    // `override db = Cake(spy, this.db)` means the inherited cake, not itself.
    for (const reference of this.#references) {
      if (reference.name === name) reference.reading = undefined
    }
    this.#references = []
    this.#absent = []
    if (oldRecipe === undefined) return next
    this.plain = false
    return cakeOf(replace(oldRecipe, next, nameOf(this.#bakery), name))
  }
}

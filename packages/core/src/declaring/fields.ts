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

/** The classes, with their names, in which no cake is overridden or aliased. They need no recorder. */
const plainClasses = new WeakMap<BakeryClass, string>()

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
  const plainName = plainClasses.get(bakery)
  const watching = plainName === undefined ? new Recorder(bakery, {}) : undefined
  const firstSerial = nextSerial()
  const fields = watching?.read() ?? (new bakery() as Fields)
  if (watching?.plain) plainClasses.set(bakery, nameOf(bakery))
  const serials = nextSerial() - firstSerial
  return {
    bakery: plainName ?? nameOf(bakery),
    fields,
    reading: watching?.reading,
    firstSerial,
    serials,
  }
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
    return cakeOf(recipe("field", reference))
  }

  defineProperty(instance: object, name: string | symbol, field: PropertyDescriptor): boolean {
    if (typeof name === "string" && "value" in field) {
      field.value = this.#declare(name, (instance as Fields)[name], field.value)
    }
    return Reflect.defineProperty(instance, name, field)
  }

  #declare(name: string, old: unknown, next: unknown): unknown {
    const bakery = nameOf(this.#bakery)
    const reader = this.#readEarly.get(name)
    const [oldRecipe, nextRecipe] = [recipeOf(old), recipeOf(next)]
    if (nextRecipe !== undefined) {
      if (reader !== undefined) {
        const problem = `uses this.${name} before it is declared. Move "${name}" above it.`
        throw new DeclarationError(problem, bakery, reader)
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
    return cakeOf(replace(oldRecipe, next, bakery, name))
  }
}

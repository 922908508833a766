import { DeclarationError } from "../report/errors.ts"
import { recipeOf } from "./cake-proxy.ts"
import { isBakery, nameOf, readPart } from "./fields.ts"
import { type BakeryClass, type Kind, referenceIn } from "./recipe.ts"

const partsOfMix = new WeakMap<BakeryClass, readonly BakeryClass[]>()
/** The names that each class has declared when it was read as a part. */
const namesOfPart = new WeakMap<BakeryClass, Set<string>>()
const lineages = new WeakMap<BakeryClass, readonly BakeryClass[]>()

/** A subclass of `base` that declares the fields of each part in turn. */
export function mix(base: BakeryClass, parts: readonly BakeryClass[]): BakeryClass {
  const stranger = parts.findIndex((part) => !isBakery(part))
  if (stranger >= 0) {
    throw new DeclarationError(
      `Argument ${stranger + 1} of Bakery.mix() is not a bakery. Pass classes that extend Bakery.`,
    )
  }
  class Mix extends base {
    static options = Object.assign({}, ...[base, ...parts].map(staticOptionsOf)) as object

    constructor() {
      super()
      const params = new Set<string>()
      for (const [name, value] of parts.flatMap(fieldsOfPart)) {
        // A parameter asks for the cake of its name, so it does not replace a cake. A default does
        // replace a parameter.
        const input = recipeOf(value)?.kind.input
        const isParam = input === "required" || input === "default"
        if (isParam && Object.hasOwn(this, name)) {
          const held = inputOf(Reflect.get(this, name))
          if (input === "required" || (held !== "required" && held !== "default")) continue
        }
        // A cake that fills a parameter is baked where that cake is written, after any service
        // above it.
        if (isParam) params.add(name)
        else if (params.delete(name)) Reflect.deleteProperty(this, name)
        const field = { value, enumerable: true, writable: true, configurable: true }
        Object.defineProperty(this, name, field)
      }
    }
  }
  partsOfMix.set(Mix, parts)
  return Object.defineProperty(Mix, "name", { value: `mix(${parts.map(nameOf).join(", ")})` })
}

function fieldsOfPart(part: BakeryClass): [name: string, value: unknown][] {
  const fields = Object.entries(readPart(part))
  const names = namesOfPart.get(part) ?? new Set()
  for (const [name] of fields) names.add(name)
  namesOfPart.set(part, names)
  return fields
}

function inputOf(field: unknown): Kind["input"] {
  const cake = recipeOf(field)
  return cake && (referenceIn(cake)?.recipe ?? cake).kind.input
}

export function staticOptionsOf(bakery: BakeryClass): object | undefined {
  return (bakery as { options?: object }).options
}

/** A class, and every bakery that it extends or is mixed from. */
export function lineageOf(bakery: unknown): readonly BakeryClass[] {
  if (!isBakery(bakery)) return []
  let lineage = lineages.get(bakery)
  if (lineage === undefined) {
    const sources: unknown[] = [Object.getPrototypeOf(bakery), ...(partsOfMix.get(bakery) ?? [])]
    lineages.set(bakery, (lineage = [...new Set([bakery, ...sources.flatMap(lineageOf)])]))
  }
  return lineage
}

/**
 * Lists each class in the lineage of a bakery that has been read, with those of the cakes `names`
 * that the class may declare. A part of a mix gets only the names that it declares itself, so that
 * the cost of a large mix stays linear.
 */
export function namesByClass(
  bakery: BakeryClass,
  names: readonly string[],
): [BakeryClass, Iterable<string>][] {
  const withBases = (
    first: BakeryClass,
    own: Iterable<string>,
  ): [BakeryClass, Iterable<string>][] => {
    const found: [BakeryClass, Iterable<string>][] = []
    for (let each: unknown = first; isBakery(each); each = Object.getPrototypeOf(each))
      found.push([each, own])
    return found
  }
  const parts = lineageOf(bakery).flatMap((each) => partsOfMix.get(each) ?? [])
  return [
    ...withBases(bakery, names),
    ...[...new Set(parts)].flatMap((part) => withBases(part, namesOfPart.get(part) ?? [])),
  ]
}

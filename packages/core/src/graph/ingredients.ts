import { recipeOf } from "../declaring/cake-proxy.ts"
import { pathSegment, type Recipe } from "../declaring/recipe.ts"
import { CycleError, DeclarationError } from "../reporting/errors.ts"
import { type Argument, Step } from "./step.ts"

const maxDepth = 1000

/** A container that holds cakes. Its value is a copy that holds their values. */
class Assembly {
  readonly user: Step
  readonly #container: object
  readonly #members: readonly Argument[]
  readonly #keys: readonly PropertyKey[] | undefined

  constructor(user: Step, container: object, members: Argument[], keys?: PropertyKey[]) {
    this.user = user
    this.#container = container
    this.#members = members
    this.#keys = keys
  }

  /** `copies` keeps a container that appears twice in one ingredient one container. */
  copy(copies: Map<Assembly, object>): object {
    let copy = copies.get(this)
    if (copy === undefined) {
      const values = this.#members.map((member) =>
        member instanceof Assembly ? member.copy(copies) : valueOf(member),
      )
      copies.set(this, (copy = this.#assemble(values)))
    }
    return copy
  }

  #assemble(values: unknown[]): object {
    const container = this.#container
    if (this.#keys === undefined) {
      if (container instanceof Set) return new Set(values)
      const copy = new Map()
      for (let at = 0; at < values.length; at += 2) copy.set(values[at], values[at + 1])
      return copy
    }
    const copy = Array.isArray(container)
      ? []
      : (Object.create(Object.getPrototypeOf(container) as object | null) as object)
    this.#keys.forEach((key, at) => {
      const property = Object.getOwnPropertyDescriptor(container, key) ?? {}
      if ("value" in property) property.value = values[at]
      Object.defineProperty(copy, key, property)
    })
    return copy
  }
}

export function valueOf(argument: Argument): unknown {
  if (argument instanceof Step) return argument.value
  return argument instanceof Assembly ? argument.copy(new Map()) : argument
}

/** Arrays, plain objects, Maps and Sets. Instances of any other class are opaque. */
export function isContainer(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false
  const prototype = Object.getPrototypeOf(value) as object | null
  if (prototype === null || prototype === Map.prototype || prototype === Set.prototype) return true
  // Not compared with this realm's prototypes, so that data from a `vm` context counts too.
  return Array.isArray(value) ? Array.isArray(prototype) : Object.getPrototypeOf(prototype) === null
}

/** What a container holds, read without running a getter. A Map's keys and values alternate. */
export function contentsOf(container: object): { members: unknown[]; keys?: PropertyKey[] } {
  if (container instanceof Set) return { members: [...(container as Set<unknown>)] }
  if (container instanceof Map) return { members: [...(container as Map<unknown, unknown>)].flat() }
  const keys = Reflect.ownKeys(container)
  const members = keys.map((key): unknown => Object.getOwnPropertyDescriptor(container, key)?.value)
  return { members, keys }
}

/** Turns ingredients into arguments, finding the cakes in their containers. */
export class ContainerSearch {
  readonly #bakery: string
  readonly #need: (recipe: Recipe, user: Step) => Step
  readonly #done = new Map<object, Argument>()
  /** The containers being searched, each with the path at which it turned up inside itself. */
  readonly #open = new Map<object, PropertyKey[] | undefined>()
  readonly #path: PropertyKey[] = []

  constructor(bakery: string, need: (recipe: Recipe, user: Step) => Step) {
    this.#bakery = bakery
    this.#need = need
  }

  search(container: object, user: Step): Argument {
    const known = this.#done.get(container)
    if (known === container || (known instanceof Assembly && known.user === user)) return known
    if (this.#open.has(container)) {
      this.#open.set(container, this.#open.get(container) ?? [...this.#path])
      return container
    }
    if (this.#path.length >= maxDepth) {
      throw new DeclarationError(
        `has data nested over ${maxDepth} deep, at ${this.#show(user, this.#path.slice(0, 6))}…. ` +
          "Wrap it in Cake.value() to pass it untouched.",
        this.#bakery,
        user.name,
      )
    }
    this.#open.set(container, undefined)
    const found = this.#searchMembers(container, user)
    const loop = this.#open.get(container)
    this.#open.delete(container)
    if (loop !== undefined && found !== container) {
      const start = this.#show(user, this.#path)
      throw new CycleError(this.#bakery, [start, this.#show(user, loop), start])
    }
    this.#done.set(container, found)
    return found
  }

  #searchMembers(container: object, user: Step): Argument {
    const { members, keys } = contentsOf(container)
    let holdsCakes = false
    for (let at = 0; at < members.length; at++) {
      const member = members[at]
      const cake = recipeOf(member)
      if (cake !== undefined) members[at] = this.#need(cake, user)
      else if (isContainer(member)) {
        this.#path.push(keys?.[at] ?? at)
        members[at] = this.search(member, user)
        this.#path.pop()
      }
      holdsCakes ||= !Object.is(members[at], member)
    }
    return holdsCakes ? new Assembly(user, container, members, keys) : container
  }

  #show(user: Step, path: readonly PropertyKey[]): string {
    return user.name + path.map(pathSegment).join("")
  }
}

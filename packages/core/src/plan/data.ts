import { recipeOf } from "../declare/cake-proxy.ts"
import { Declaration } from "../declare/fields.ts"
import type { Recipe } from "../declare/recipe.ts"
import { contentsOf, isContainer } from "../declare/values.ts"
import { CycleError, DeclarationError } from "../report/errors.ts"
import { pathSegment } from "../report/text.ts"
import { type Argument, Assembly, type Cell } from "./cell.ts"

const maxDepth = 1000

/** Refuses `this` as an ingredient, since the recipe would find cakes on it and no values. */
export function plainValue(value: unknown, bakery: string, user: Cell): unknown {
  if (!(value instanceof Declaration) || user.recipe.kind.input === "refused") return value
  const problem =
    "has the bakery itself as an ingredient, whose fields are cakes and not values. " +
    "Write Cake.auto(recipe) to pass all the values by name."
  throw new DeclarationError(problem, bakery, user.name)
}

/** Finds the cakes in an ingredient's data. */
export class DataSearch {
  readonly #done = new Map<object, Argument>()
  /** The containers being searched, each with the path at which it turned up inside itself. */
  readonly #open = new Map<object, PropertyKey[] | undefined>()
  readonly #path: PropertyKey[] = []

  constructor(
    private readonly bakery: string,
    private readonly need: (recipe: Recipe, user: Cell) => Cell,
  ) {}

  search(container: object, user: Cell): Argument {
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
        this.bakery,
        user.name,
      )
    }
    this.#open.set(container, undefined)
    const found = this.#searchMembers(container, user)
    const loop = this.#open.get(container)
    this.#open.delete(container)
    if (loop !== undefined && found !== container) {
      const start = this.#show(user, this.#path)
      throw new CycleError(this.bakery, [start, this.#show(user, loop), start])
    }
    this.#done.set(container, found)
    return found
  }

  #searchMembers(container: object, user: Cell): Argument {
    const { members, keys } = contentsOf(container)
    let holdsCakes = false
    for (let at = 0; at < members.length; at++) {
      const member = members[at]
      const cake = recipeOf(member)
      if (cake !== undefined) members[at] = this.need(cake, user)
      else if (isContainer(member)) {
        this.#path.push(keys?.[at] ?? at)
        members[at] = this.search(member, user)
        this.#path.pop()
      } else plainValue(member, this.bakery, user)
      holdsCakes ||= !Object.is(members[at], member)
    }
    return holdsCakes ? new Assembly(user, container, members, keys) : container
  }

  #show(user: Cell, path: readonly PropertyKey[]): string {
    return user.name + path.map(pathSegment).join("")
  }
}

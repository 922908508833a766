import { cakeOf, recipeOf } from "../declaring/cake-proxy.ts"
import { copyOf, type Recipe, recipe } from "../declaring/recipe.ts"
import { keepsOriginal } from "../declaring/replace.ts"
import { DeclarationError } from "../reporting/errors.ts"
import { ContainerSearch, isContainer } from "./ingredients.ts"
import { isInputs, mistakeIn, mistakeInAttempts } from "./mistakes.ts"
import type { StepTable } from "./step-table.ts"
import { type Argument, Step } from "./step.ts"

/** Gives steps their arguments and their needs, and makes a step for each anonymous cake. */
export class Wiring {
  readonly bakery: string
  readonly table: StepTable
  /** The steps that open a plan of their own. */
  readonly nesting: Step[] = []
  hasServices = false
  readonly #unwired: Step[] = []
  /** The needs of the step in hand. One buffer serves all, so that each gets an array that fits. */
  readonly #needs: Step[] = []
  #needCount = 0
  #containers: ContainerSearch | undefined

  constructor(bakery: string, table: StepTable) {
    this.bakery = bakery
    this.table = table
  }

  /** Wires a step, and every anonymous cake that it uses. */
  wire(root: Step): void {
    this.#wireStep(root)
    this.wirePending()
  }

  /** Wires the steps that `stepFor` has made, and notes them in `found`. */
  wirePending(found?: Set<Step>): void {
    while (this.#unwired.length > 0) {
      const step = this.#unwired.pop()!
      found?.add(step)
      this.#wireStep(step)
    }
  }

  stepFor(cake: Recipe, name: string): Step {
    const known = this.table.find(cake)
    if (known !== undefined) return known
    if (cake.kind === "field") return this.stepFor(cake.source.recipe, name)
    const step = new Step(cake, name, false)
    // Each use of the signal belongs to the opening that bakes its user.
    if (cake.kind !== "signal") this.table.set(cake, step)
    this.#unwired.push(step)
    return step
  }

  #wireStep(step: Step): void {
    this.#check(step.recipe, step)
    if (step.recipe.kind === "handMade") this.#absorb(step)
    if (step.recipe.kind === "field") step.recipe = recipe("alias", cakeOf(step.recipe))
    const { kind, source, ingredients } = step.recipe
    switch (kind) {
      case "function":
        step.source = source
        break
      case "auto":
      case "call":
      case "new":
      case "resource":
      case "data":
      case "alias":
        step.source = this.#argument(source, step)
        break
      case "bakery":
      case "lazy":
      case "factory":
      case "select":
        this.nesting.push(step)
        break
      case "service":
        this.hasServices = true
    }
    if (kind === "bakery") step.args = this.#inputSets(ingredients, step)
    else if (ingredients.length > 0) step.args = this.#arguments(ingredients, step)
    for (let at = 0; at < step.lifecycles.length; at++) {
      this.#arguments(step.lifecycles[at]!.after ?? [], step)
    }
    if (this.#needCount > 0) step.needs = this.#needs.slice(0, this.#needCount)
    this.#needCount = 0
  }

  #arguments(ingredients: readonly unknown[], user: Step): Argument[] {
    const found = ingredients.slice()
    for (let at = 0; at < found.length; at++) found[at] = this.#argument(found[at], user)
    return found
  }

  #check(described: Recipe, step: Step): void {
    const mistake = mistakeIn(described, step.named && described === step.recipe)
    if (mistake) throw new DeclarationError(mistake, this.bakery, step.name)
  }

  /** `handMade` takes over the recipe of an anonymous cake, so that it can retry and release it. */
  #absorb(step: Step): void {
    while (step.recipe.kind === "handMade") {
      step.lifecycles = [step.recipe.source ?? {}, ...step.lifecycles]
      const [cake] = step.recipe.ingredients
      let inner = recipeOf(cake)!
      // The inherited cake that an override refers to has no name any more.
      if (inner.kind === "field" && !this.table.find(inner)) inner = inner.source.recipe
      if (inner.kind === "field" || inner.kind === "signal" || this.table.find(inner)) {
        step.recipe = recipe("alias", cake)
      } else {
        this.#check(inner, step)
        this.table.set(inner, step)
        step.recipe = inner
      }
    }
    const mistake = mistakeInAttempts(step.recipe, step.lifecycles)
    if (mistake) throw new DeclarationError(mistake, this.bakery, step.name)
  }

  #argument(ingredient: unknown, user: Step): Argument {
    const cake = recipeOf(ingredient)
    if (cake !== undefined) return this.#need(cake, user)
    return isContainer(ingredient) ? this.#search(ingredient, user) : ingredient
  }

  #search(container: object, user: Step): Argument {
    this.#containers ??= new ContainerSearch(this.bakery, (found, by) => this.#need(found, by))
    return this.#containers.search(container, user)
  }

  #need(cake: Recipe, user: Step): Step {
    const step = this.stepFor(cake, user.name)
    this.#needs[this.#needCount++] = step
    return step
  }

  /** A nested bakery's inputs are this bakery's ingredients: it gets their values as given. */
  #inputSets(sets: readonly unknown[], user: Step): object[] {
    return sets.filter(isInputs).map((inputs, at, all) => {
      const isReplaced = (name: string): boolean =>
        all.slice(at + 1).some((later) => Object.hasOwn(later, name) && !keepsOriginal(later[name]))
      const kept = Object.entries(inputs).filter(([name]) => !isReplaced(name))
      return Object.fromEntries(kept.map(([name, input]) => [name, this.#input(input, user)]))
    })
  }

  #input(input: unknown, user: Step): unknown {
    const cake = recipeOf(input)
    if (cake?.kind === "wrap") return input
    return cake?.kind === "nested"
      ? cakeOf(copyOf(cake, this.#inputSets(cake.ingredients, user)))
      : cakeOf(recipe("given", this.#argument(input, user)))
  }
}

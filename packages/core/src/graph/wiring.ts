import { cakeOf, recipeOf } from "../declaring/cake-proxy.ts"
import { type Recipe, recipe } from "../declaring/recipe.ts"
import { keepsOriginal } from "../declaring/replace.ts"
import { DeclarationError } from "../reporting/errors.ts"
import { sharedAmong, walkDeferred } from "./deferred.ts"
import { ContainerSearch, isContainer } from "./ingredients.ts"
import { isInputs, mistakeIn } from "./mistakes.ts"
import { type Argument, Step } from "./step.ts"

/** What the lazy, factory and select steps of one plan defer. */
interface Deferrals {
  readonly branches: Map<Step, readonly Step[]>
  /** The steps that are only reached through a branch. They stand for later plans' steps. */
  readonly steps: Set<Step>
  /** For a step that several branches share: the lazy step that bakes it once for all of them. */
  readonly bakedBy: Map<Step, Step>
}

/** Finds the steps of one plan, and the edges between them. */
export class Wiring {
  readonly bakery: string
  /** The plan that defers this one. Its steps are baked by the time this one is made. */
  readonly #outer: Wiring | undefined
  readonly #reading: object | undefined
  readonly #steps = new Map<Recipe, Step>()
  readonly fields: Step[] = []
  #byName: Map<string, Step> | undefined
  #containers: ContainerSearch | undefined
  readonly #unwired: Step[] = []
  /** The steps that open a plan of their own. */
  readonly nesting: Step[] = []
  deferrals: Deferrals | undefined
  hasServices = false

  constructor(bakery: string, reading?: object, outer?: Wiring) {
    this.bakery = bakery
    this.#reading = reading
    this.#outer = outer
  }

  /** Adds a field. Whoever uses the cake `declared` gets what `actual` makes. */
  addField(name: string, declared: Recipe, actual: Recipe): Step {
    const step = new Step(actual, name, true)
    if (this.#steps.has(actual)) step.recipe = recipe("alias", cakeOf(actual))
    else this.#steps.set(actual, step)
    if (declared !== actual && !this.#steps.has(declared)) this.#steps.set(declared, step)
    this.fields.push(step)
    return step
  }

  field(name: string): Step | undefined {
    return (this.#byName ??= new Map(this.fields.map((step) => [step.name, step]))).get(name)
  }

  /** Wires the roots and every anonymous cake that they use. */
  wire(roots: readonly Step[]): void {
    for (const root of roots) {
      this.#wireStep(root)
      this.#wirePending()
    }
    if (this.nesting.some(defers)) this.#wireDeferred()
  }

  #wirePending(found?: Set<Step>): void {
    for (let step = this.#unwired.pop(); step !== undefined; step = this.#unwired.pop()) {
      found?.add(step)
      this.#wireStep(step)
    }
  }

  #wireStep(step: Step): void {
    this.#check(step.recipe, step)
    if (step.recipe.kind === "handMade") this.#absorb(step)
    const { kind, source, ingredients } = step.recipe
    switch (kind) {
      case "field":
        step.recipe = recipe("alias", cakeOf(step.recipe))
        return this.#wireStep(step)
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
    step.args =
      kind === "bakery"
        ? this.#inputSets(ingredients, step)
        : ingredients.map((ingredient) => this.#argument(ingredient, step))
    for (const { after = [] } of step.lifecycles) {
      for (const cake of after) this.#argument(cake, step)
    }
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
      const inner = recipeOf(cake)!
      if (inner.kind === "field" || inner.kind === "signal" || this.#find(inner) !== undefined) {
        step.recipe = recipe("alias", cake)
      } else {
        this.#check(inner, step)
        this.#steps.set(inner, step)
        step.recipe = inner
      }
    }
  }

  #argument(ingredient: unknown, user: Step): Argument {
    const cake = recipeOf(ingredient)
    if (cake !== undefined) return this.#need(cake, user)
    if (!isContainer(ingredient)) return ingredient
    this.#containers ??= new ContainerSearch(this.bakery, (found, by) => this.#need(found, by))
    return this.#containers.search(ingredient, user)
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
      ? cakeOf({ ...cake, ingredients: this.#inputSets(cake.ingredients, user) })
      : cakeOf(recipe("given", this.#argument(input, user)))
  }

  #need(cake: Recipe, user: Step): Step {
    const step = this.#stepFor(cake, user.name)
    user.needs.push(step)
    return step
  }

  #stepFor(cake: Recipe, name: string): Step {
    const known = this.#find(cake)
    if (known !== undefined) return known
    if (cake.kind === "field") return this.#stepFor(cake.source.recipe, name)
    const step = new Step(cake, name, false)
    // Each use of the signal belongs to the opening that bakes its user.
    if (cake.kind !== "signal") this.#steps.set(cake, step)
    this.#unwired.push(step)
    return step
  }

  /** The step that stands for a cake already, here or in a plan that defers this one. */
  #find(cake: Recipe): Step | undefined {
    const own = this.#own(cake)
    if (own !== undefined) return own
    for (let outer = this.#outer; outer !== undefined; outer = outer.#outer) {
      const step = outer.#own(cake)
      if (step === undefined) continue
      if (!outer.deferrals?.steps.has(step)) return step
      const lazy = outer.deferrals.bakedBy.get(step)
      if (lazy === undefined) continue
      const call = new Step(recipe("call", lazy), step.name, false)
      call.source = lazy
      this.#steps.set(cake, call)
      return call
    }
    return undefined
  }

  #own(cake: Recipe): Step | undefined {
    if (cake.kind !== "field") return this.#steps.get(cake)
    const { reading, name } = cake.source
    return reading !== undefined && reading === this.#reading ? this.field(name) : undefined
  }

  /** A deferring step needs whatever its branches take from this plan. */
  #wireDeferred(): void {
    const deferring = this.nesting.filter(defers)
    const deferrals: Deferrals = { branches: new Map(), steps: new Set(), bakedBy: new Map() }
    const { branches, steps, bakedBy } = (this.deferrals = deferrals)
    // Wiring a branch may find more steps that defer, and this loop reaches those too.
    for (const step of this.nesting) {
      if (!defers(step)) continue
      const { kind, source } = step.recipe
      const cakes = kind === "select" ? Object.values(source) : [source]
      branches.set(
        step,
        cakes.map((cake) => this.#stepFor(recipeOf(cake)!, step.name)),
      )
      this.#wirePending(steps)
    }
    for (const shared of sharedAmong(deferring, branches, steps)) {
      const lazy = new Step(recipe("lazy", undefined), shared.name, false)
      bakedBy.set(shared, lazy)
      branches.set(lazy, [shared])
      deferring.push(lazy)
      this.nesting.push(lazy)
    }
    for (const step of deferring) {
      walkDeferred(step, branches, (inner) => {
        const need = steps.has(inner) ? bakedBy.get(inner) : inner
        if (need !== undefined && need !== step) step.needs.push(need)
        return steps.has(inner) && (need === undefined || need === step)
      })
    }
  }

  /** Wires a deferred branch for one baking, and gives the step that makes its value. */
  wireBranch(deferring: Step, branch: Step): { wiring: Wiring; root: Step } {
    const wiring = new Wiring(this.bakery, undefined, this)
    const { steps, bakedBy } = this.deferrals!
    const lazy = bakedBy.get(branch)
    const root = new Step(branch.recipe, deferring.name, false)
    const isOwn = steps.has(branch) && (lazy === undefined || lazy === deferring)
    if (isOwn || deferring.recipe.kind === "factory") {
      root.lifecycles = branch.lifecycles
      wiring.wire([root])
    } else {
      root.recipe = recipe(lazy === undefined ? "alias" : "call", undefined)
      root.source = lazy ?? branch
    }
    return { wiring, root }
  }
}

export function defers({ recipe: { kind } }: Step): boolean {
  return kind === "lazy" || kind === "factory" || kind === "select"
}

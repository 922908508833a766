import { recipeOf } from "../declaring/cake-proxy.ts"
import { nameOf, readFields } from "../declaring/fields.ts"
import { type BakeryClass, type Recipe, recipe } from "../declaring/recipe.ts"
import { keepsOriginal, replace } from "../declaring/replace.ts"
import { CycleError, DeclarationError, InputError } from "../reporting/errors.ts"
import { unknownName } from "../reporting/nearest.ts"
import { isInputs } from "./mistakes.ts"
import { inBakingOrder, linkServices, neededBy } from "./order.ts"
import { type Plan, Step } from "./step.ts"
import { Wiring } from "./wiring.ts"

type InputSet = Readonly<Record<string, unknown>>

/** The way into a nested bakery: which cake of which bakery nests the next, outermost first. */
type Nesting = readonly (readonly [bakery: BakeryClass | undefined, cake: string])[]

const maxNesting = 100

export interface PlanOptions {
  readonly only?: readonly string[] | undefined
  /** The plan will only be looked at, so parameters may stay empty. */
  readonly dry?: boolean
  readonly nesting?: Nesting
}

/** Reads a bakery and checks it whole, nested bakeries included. Nothing is baked. */
export function planBakery(
  bakery: BakeryClass,
  inputs: readonly unknown[],
  options: PlanOptions,
  { fields: declared, reading } = readFields(bakery),
): Plan {
  const name = nameOf(bakery)
  const sets = inputs.filter((set) => set !== undefined)
  if (!sets.every(isInputs)) {
    throw new InputError(name, ["inputs must be an object, such as { name: value }"])
  }
  const wiring = new Wiring(name, reading)
  for (const field of Object.keys(declared)) addField(wiring, field, declared[field], sets)

  let fields = wiring.fields
  wiring.wire(fields)
  let steps = order(wiring, fields)
  const { only } = options
  if (only !== undefined) {
    const needed = neededBy(
      only.flatMap((each) => wiring.field(each) ?? []),
      steps,
    )
    steps = steps.filter((step) => needed.has(step))
    fields = fields.filter((step) => needed.has(step))
  }
  checkInputs(name, declared, fields, sets, options)
  return planInner(wiring, { bakery, steps, fields }, options)
}

/** The plan of one cake that stands alone. */
export function planCake(bakery: string, name: string, cake: Recipe): Plan {
  const wiring = new Wiring(bakery)
  const root = new Step(cake, name, false)
  wiring.wire([root])
  return planInner(wiring, { bakery: undefined, steps: order(wiring, [root]), fields: [root] }, {})
}

function addField(wiring: Wiring, name: string, value: unknown, inputs: readonly InputSet[]): void {
  if (name === "close" || name === "then") {
    const problem = "has a name that an opened bakery needs for itself. Rename it."
    throw new DeclarationError(problem, wiring.bakery, name)
  }
  const declared = recipeOf(value) ?? recipe("data", value)
  let actual = declared
  for (const set of inputs) {
    if (!Object.hasOwn(set, name)) continue
    // An empty parameter has nothing to wrap, so it stays missing.
    if (actual.kind === "param" && keepsOriginal(set[name])) continue
    actual = replace(actual, set[name], wiring.bakery, name)
  }
  const step = wiring.addField(name, declared, actual)
  step.replaced = actual !== declared && declared.kind !== "param" && declared.kind !== "parent"
}

function order(wiring: Wiring, roots: readonly Step[]): Step[] {
  const steps = inBakingOrder(wiring.bakery, roots)
  if (wiring.hasServices) linkServices(steps)
  return steps
}

function checkInputs(
  bakery: string,
  declared: InputSet,
  fields: readonly Step[],
  inputs: readonly InputSet[],
  { only, dry }: PlanOptions,
): void {
  const missing: string[] = []
  const unknown: string[] = []
  const problems: string[] = []
  const isKnown = (what: string, name: string): boolean => {
    if (Object.hasOwn(declared, name)) return true
    unknown.push(name)
    problems.push(unknownName(what, name, Object.keys(declared)))
    return false
  }
  for (const {
    recipe: { kind },
    name,
  } of fields) {
    if (kind !== "param" || dry) continue
    missing.push(name)
    problems.push(`missing input "${name}": pass a value for this parameter`)
  }
  for (const set of inputs) {
    for (const name of Object.keys(set)) {
      if (isKnown("input", name) && recipeOf(declared[name]) === undefined) {
        problems.push(`"${name}" is plain data: wrap it in Cake() to let an input override it`)
      }
    }
  }
  for (const name of only ?? []) isKnown("cake", name)
  if (problems.length > 0) throw new InputError(bakery, problems, missing, unknown)
}

/** Tells each step that opens a plan of its own how to get one. */
function planInner(wiring: Wiring, plan: Plan, options: PlanOptions, owner = plan.bakery): Plan {
  if (wiring.nesting.length === 0) return plan
  const included = new Set(plan.steps)
  for (const step of wiring.nesting) {
    if (!included.has(step)) continue
    const { kind, source } = step.recipe
    if (kind === "bakery") {
      const nesting = nestingThrough(wiring.bakery, options.nesting ?? [], owner, step.name)
      const again = (): Plan =>
        planBakery(source, step.args, { ...options, only: undefined, nesting })
      // Planned now, so that its mistakes show before anything is baked. A retry plans anew.
      let first: Plan | undefined = again()
      step.inner = () => {
        const next = first ?? again()
        first = undefined
        return next
      }
      continue
    }
    const branches = wiring.deferrals!.branches.get(step)!
    // A bakery may make more of itself on demand: that ends when the demand does.
    const inside = kind === "select" ? options : { ...options, nesting: [] }
    step.inner = (at = 0) => {
      const { wiring: branch, root } = wiring.wireBranch(step, branches[at]!)
      const single = { bakery: undefined, steps: order(branch, [root]), fields: [root] }
      return planInner(branch, single, inside, owner)
    }
  }
  return plan
}

function nestingThrough(
  name: string,
  way: Nesting,
  owner: BakeryClass | undefined,
  cake: string,
): Nesting {
  const nesting: Nesting = [...way, [owner, cake]]
  const start = way.findIndex(([bakery, through]) => bakery === owner && through === cake)
  if (start >= 0) {
    const path = nesting
      .slice(start)
      .map(([bakery, through]) => `${bakery && nameOf(bakery)}.${through}`)
    throw new CycleError(name, path)
  }
  if (nesting.length > maxNesting) {
    throw new DeclarationError(`nests bakeries over ${maxNesting} deep. Flatten them.`, name, cake)
  }
  return nesting
}

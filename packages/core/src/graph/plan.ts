import { readFields } from "../declaring/fields.ts"
import type { BakeryClass, Recipe } from "../declaring/recipe.ts"
import { type Branches, defers, wireBranch, wireDeferred } from "./deferred.ts"
import { checkInputs, type InputSets, tableOf } from "./inputs.ts"
import { type Nesting, nestingThrough } from "./nesting.ts"
import { inBakingOrder, linkServices, neededBy } from "./order.ts"
import { StepTable } from "./step-table.ts"
import { type Plan, Step } from "./step.ts"
import { Wiring } from "./wiring.ts"

interface PlanOptions {
  readonly only?: readonly string[] | undefined
  /** The plan will only be looked at, so parameters may stay empty. */
  readonly dry?: boolean
  /** Its fields will be baked apart, so all that each needs has to be known beforehand. */
  readonly apart?: boolean
  readonly nesting?: Nesting
}

/** Reads a bakery and checks it whole, nested bakeries included. Nothing is baked. */
export function planBakery(
  bakery: BakeryClass,
  inputs: InputSets,
  options: PlanOptions,
  declared = readFields(bakery),
): Plan {
  const table = tableOf(declared, inputs)
  const wiring = new Wiring(declared.bakery, table)
  let { fields } = table
  for (const field of fields) wiring.wire(field)
  const branches = branchesOf(wiring)
  const { only, dry, apart } = options
  let steps = order(wiring, fields, apart || only !== undefined)
  if (only !== undefined) {
    const needed = neededBy(
      only.flatMap((name) => table.field(name) ?? []),
      steps,
    )
    steps = steps.filter((step) => needed.has(step))
    fields = fields.filter((step) => needed.has(step))
  }
  checkInputs(declared, dry ? [] : fields, inputs, only)
  if (wiring.nesting.length > 0) planInner(wiring, steps, branches, bakery, options)
  return { bakery, name: declared.bakery, steps, fields }
}

/** The plan of one cake that stands alone. */
export function planCake(bakery: string, name: string, cake: Recipe): Plan {
  const wiring = new Wiring(bakery, new StepTable())
  const root = new Step(cake, name, false)
  wiring.wire(root)
  return planSingle(wiring, root, undefined, {})
}

function planSingle(
  wiring: Wiring,
  root: Step,
  owner: BakeryClass | undefined,
  options: PlanOptions,
): Plan {
  const branches = branchesOf(wiring)
  const steps = order(wiring, [root])
  planInner(wiring, steps, branches, owner, options)
  return { bakery: undefined, name: wiring.bakery, steps, fields: [root] }
}

function branchesOf(wiring: Wiring): Branches | undefined {
  return wiring.nesting.some(defers) ? wireDeferred(wiring) : undefined
}

function order(wiring: Wiring, roots: readonly Step[], isCautious = false): Step[] {
  const steps = inBakingOrder(wiring.bakery, roots)
  if (wiring.hasServices) linkServices(steps, isCautious)
  return steps
}

/** Tells each step that opens a plan of its own how to get one. */
function planInner(
  wiring: Wiring,
  steps: readonly Step[],
  branches: Branches | undefined,
  owner: BakeryClass | undefined,
  { dry = false, nesting = [] }: PlanOptions,
): void {
  for (const step of steps) {
    const { kind, source } = step.recipe
    if (kind === "bakery") {
      const inside = { dry, nesting: nestingThrough(wiring.bakery, nesting, owner, step.name) }
      const again = (): Plan => planBakery(source, step.args as InputSets, inside)
      // Planned now, so that its mistakes show before anything is baked. A retry plans anew.
      const first = [again()]
      step.inner = () => first.pop() ?? again()
    } else if (defers(step)) {
      // A bakery may make more of itself on demand: that ends when the demand does.
      const inside = { dry, nesting: kind === "select" ? nesting : [] }
      step.inner = (at = 0) =>
        planSingle(...wireBranch(wiring, step, branches!.get(step)![at]!), owner, inside)
    }
  }
}

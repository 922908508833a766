import { cakeOf, recipeOf } from "../declare/cake-proxy.ts"
import { isSameSite } from "../declare/fields.ts"
import { referenceIn, type Site } from "../declare/recipe.ts"
import { copyOf, defineKind, type Kind, type Recipe, recipe } from "../kit/kind.ts"

/** What one declaration brings to a list, and where it is written. */
interface Addition {
  readonly items: readonly unknown[]
  /**
   * The `handMade` and `Cake.wrap` calls around the declaration, innermost first. They apply to the
   * whole list.
   */
  readonly wrappers: readonly Recipe[]
  readonly site?: Site
}

type List = Recipe<readonly Addition[]>

const many: Kind<readonly Addition[]> = defineKind<readonly Addition[]>({
  label: "many",
  declare: declareList,
  acquire: (cake) => cake.keep(cake.args()),
})

/** A list that has wrappers. Its ingredient is the outermost wrapper. */
const wrapped: Kind<readonly Addition[]> = defineKind<readonly Addition[]>({
  label: "many",
  repeats: true,
  declare: declareList,
  acquire: (cake) => cake.borrow(cake.args()[0]),
})

export function manyCake(...items: unknown[]): never {
  return cakeOf(recipe(many, [{ items, wrappers: [] }], items))
}

/**
 * Implements `Kind.declare` for a list, and for each kind that may wrap a list. Any other cake
 * stays as it is.
 */
export function declareList(own: Recipe, old: Recipe | undefined, site: Site): Recipe | undefined {
  const earlier = isList(old) ? old.source : []
  const added = additionsOf(own, old, site)
  if (added === undefined) return undefined
  // Two parts of a mix that share a base both bring the base's items, which must count once.
  const isNew = ({ site: next }: Addition): boolean =>
    next === site || !earlier.some((each) => isSameSite(each.site!, next!))
  return listOf([...earlier, ...added.filter(isNew)])
}

function isList(cake: Recipe | undefined): cake is List {
  return cake?.kind === many || cake?.kind === wrapped
}

function additionsOf(own: Recipe, old: Recipe | undefined, site: Site): Addition[] | undefined {
  const wrappers: Recipe[] = []
  let inner: Recipe | undefined = own
  for (
    ;
    inner?.kind.declare === declareList && inner.kind.wraps;
    inner = recipeOf(inner.ingredients[0])
  ) {
    wrappers.unshift(inner)
  }
  // `Cake.wrap(fn)` and `handMade(this.list, …)` go around the inherited list.
  const isAroundOld =
    inner === undefined || (old !== undefined && referenceIn(inner)?.recipe === old)
  if (isAroundOld) return isList(old) ? [{ items: [], wrappers, site }] : undefined
  if (!isList(inner)) return undefined
  const additions = inner.source.map((each) => ({ site, ...each }))
  return wrappers.length === 0 ? additions : [...additions, { items: [], wrappers, site }]
}

function listOf(additions: readonly Addition[]): List {
  const list = recipe(
    many,
    additions,
    additions.flatMap(({ items }) => items),
  )
  const wrappers = additions.flatMap((each) => each.wrappers)
  if (wrappers.length === 0) return list
  const whole = wrappers.reduce((inner: Recipe, wrapper) => copyOf(wrapper, [cakeOf(inner)]), list)
  return recipe(wrapped, additions, [cakeOf(whole)])
}

import { cakeOf } from "../declare/cake-proxy.ts"
import { isSameSite } from "../declare/fields.ts"
import type { Site } from "../declare/recipe.ts"
import { defineKind, type Kind, type Recipe, recipe } from "../kit/kind.ts"

/** What one `Cake.many` adds, and where it is written. */
interface Addition {
  readonly items: readonly unknown[]
  readonly site?: Site
}

const many: Kind<readonly Addition[]> = defineKind<readonly Addition[]>({
  label: "many",
  declare(own, old, site) {
    const earlier = old?.kind === many ? (old as typeof own).source : []
    const added = own.source.map((each) => ({ site, ...each }))
    // Parts of a mix that have one base both bring its items.
    const isNew = (next: Required<Addition>): boolean =>
      next.site === site || !earlier.some((each) => isSameSite(each.site!, next.site))
    return listOf([...earlier, ...added.filter(isNew)])
  },
  acquire: (cake) => cake.keep(cake.args()),
})

export function manyCake(...items: unknown[]): never {
  return cakeOf(listOf([{ items }]))
}

function listOf(additions: readonly Addition[]): Recipe<readonly Addition[]> {
  const items = additions.flatMap((each) => each.items)
  return recipe(many, additions, items)
}

import { cakeOf, isCake } from "../declare/cake-proxy.ts"
import { isObject } from "../declare/values.ts"
import { defineKind, recipe } from "../kit/kind.ts"
import { openInside } from "../layer/open.ts"
import { DeclarationError } from "../report/errors.ts"
import { listNames } from "../report/text.ts"
import { lazy } from "./lazy.ts"

/** Bakes the one branch that its ingredient names. */
const select = defineKind<object>({
  label: "select",
  services: "uses",
  defers: {
    when: "while opening",
    branches: ({ source }) => Object.values(source) as unknown[],
    sharing: () => lazy,
  },
  check: ({ source }) =>
    !(isObject(source) && Object.values(source).every(isCake)) &&
    "needs a cake for each branch: Cake.select(key, { a: Cake(…), b: Cake(…) }).",
  acquire(cake) {
    const names = Object.keys(cake.source)
    const branch = names.indexOf(String(cake.args()[0]))
    if (branch >= 0) return openInside(cake, cake.cell.inner!(branch))
    // The key is a cake's value, so it stays out of the message.
    throw new DeclarationError(`Its key names no branch. Give one of: ${listNames(names)}.`)
  },
})

export function selectCake(key: unknown, branches: object): never {
  return cakeOf(recipe(select, branches, [key]))
}

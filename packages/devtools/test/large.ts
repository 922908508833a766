import { Bakery, Cake } from "fresh-bakery"

const domains = "users billing catalog orders search mail media audit reviews shipping".split(" ")
const roles = "Repo Service Cache Client Policy Mapper Queue Handler".split(" ")

type Add = (name: string, cake: unknown) => void

/** A class whose fields a function assigns. */
export function bakeryOf(name: string, fill: (fields: Record<string, never>, add: Add) => void) {
  const classes = {
    [name]: class extends Bakery {
      constructor() {
        super()
        fill(this as never, (field, cake) => Object.assign(this, { [field]: cake }))
      }
    },
  }
  return classes[name]!
}

const pick = (seed: number, below: number) => (Math.imul(seed + 7, 2_654_435_761) >>> 9) % below

/**
 * A program of `modules` parts with `size` cakes each, which share a pool and a logger. Each cake
 * needs up to three earlier ones. The parts are nested bakeries, unless `isFlat` puts all in one.
 */
export function largeBakery(
  modules: number,
  size: number,
  { isFlat = false, work = (_: number): unknown => ({}) } = {},
) {
  const fillModule = (index: number, shared: unknown[], add: Add) => {
    const made = [...shared]
    for (let at = 0; at < size; at++) {
      const seed = index * 1000 + at * 3
      const needs = [0, 1, 2]
        .slice(0, 1 + pick(seed, 3))
        .map((n) => made[pick(seed * 31 + n, made.length)])
      const recipe = (..._: unknown[]) => work(seed)
      made.push(Cake(recipe, ...(at === size - 1 ? made.slice(-3) : needs)))
      add(at === size - 1 ? "api" : `${domains[pick(seed, 10)]}${roles[at % 8]}${at}`, made.at(-1))
    }
  }
  return bakeryOf("Shop", (shop, add) => {
    add("settings", Cake({}))
    add(
      "logger",
      Cake((_) => ({}), shop.settings!),
    )
    add(
      "pool",
      Cake.resource(
        function* (..._) {
          yield {}
        },
        shop.settings!,
        shop.logger!,
      ),
    )
    const apis: unknown[] = []
    for (let index = 0; index < modules; index++) {
      const name = domains[index % 10]! + (index < 10 ? "" : Math.floor(index / 10))
      const other = index < 3 ? shop.settings! : apis[pick(index, index)]
      if (isFlat) {
        fillModule(index, [shop.pool, shop.logger, other], (field, cake) =>
          add(`${name}_${field}`, cake),
        )
        apis.push(shop[`${name}_api`])
        continue
      }
      const Module = bakeryOf(name[0]!.toUpperCase() + name.slice(1), (module, addInner) => {
        for (const input of ["pool", "logger", "other"]) addInner(input, Cake.param())
        fillModule(index, [module.pool, module.logger, module.other], addInner)
      })
      add(name, Cake(Module, { pool: shop.pool, logger: shop.logger, other } as never))
      apis.push((shop[name]! as { api: unknown }).api)
    }
    add(
      "routes",
      Cake((..._) => ({}), ...apis),
    )
  })
}

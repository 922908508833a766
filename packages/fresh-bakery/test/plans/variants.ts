import { Context, Effect, Layer } from "effect"
import * as fc from "fast-check"
import { Bakery, Cake, type CakeRef, handMade } from "fresh-bakery"

const name = fc.constantFrom("a", "b", "c", "d", "e")
const kinds = [
  "function",
  "async",
  "effect",
  "resource",
  "data",
  "value",
  "piece",
  "alias",
  "common",
  "handMade",
  "service",
  "nested",
  "lazy",
  "factory",
  "select",
  "around",
  "many",
  "keyed",
  "task",
  "layer",
  "default",
  "provide",
  "self",
  "auto",
] as const

/** A generated cake. A number among its ingredients picks one of the fields before it. */
interface Spec {
  kind: (typeof kinds)[number]
  uses: (number | Spec)[]
  /** Where in data the ingredients lie. */
  layout: "flat" | "array" | "object" | "map"
}

const spec = (depth: number): fc.Arbitrary<Spec> =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    uses: fc.array(depth === 0 ? fc.nat(4) : fc.oneof(fc.nat(4), spec(depth - 1)), {
      maxLength: 2,
    }),
    layout: fc.constantFrom("flat", "array", "object", "map"),
  })

const field = fc.record({
  name,
  cake: fc.oneof({ arbitrary: spec(2), weight: 8 }, fc.constant("param" as const)),
})
const inputs = fc.array(fc.tuple(name, fc.constantFrom("value", "cake", "wrap", "auto")), {
  maxLength: 2,
})
const only = fc.option(fc.array(name, { maxLength: 2 }), { nil: undefined, freq: 2 })
const variant = fc.record({ fields: fc.array(field, { minLength: 1, maxLength: 5 }), inputs, only })

export type Variant = typeof variant extends fc.Arbitrary<infer T> ? T : never

/** Most edits are small, since a plan is likeliest to be taken for one that is nearly the same. */
const edit = fc.record({
  what: fc.constantFrom(
    "nothing",
    "back",
    "edges",
    "kind",
    "layout",
    "name",
    "field",
    "inputs",
    "only",
  ),
  at: fc.nat(4),
  field,
  other: spec(0),
  inputs,
  only,
})

/** The variants of one class, in the order of its openings. */
export const histories = fc
  .tuple(variant, fc.array(edit, { minLength: 2, maxLength: 8 }))
  .map(([first, edits]) => {
    const history: Variant[] = [first]
    for (const { what, at, field, other, inputs, only } of edits) {
      const last = history.at(-1)!
      const old = last.fields[at % last.fields.length]!
      const change = (next: typeof field) => ({
        ...last,
        fields: last.fields.map((each) => (each === old ? next : each)),
      })
      const changeCake = (part: Partial<Spec>) =>
        change({ ...old, cake: old.cake === "param" ? other : { ...old.cake, ...part } })
      const next = {
        nothing: last,
        back: history[at % history.length]!,
        edges: changeCake({ uses: other.uses }),
        kind: changeCake({ kind: other.kind }),
        layout: changeCake({ layout: other.layout }),
        name: change({ ...old, name: field.name }),
        field: change(field),
        inputs: { ...last, inputs },
        only: { ...last, only },
      }
      history.push(next[what])
    }
    return history
  })

/** What one opening is to declare, and where its cakes write what they do. */
export interface Turn {
  variant: Variant
  /** It is in every value, so that one from an earlier opening shows. */
  tag: number
  log: string[]
}

const Key = Context.Reference<unknown>("key", { defaultValue: () => "no service" })

/** A deferred `Cake.auto` can read its own users, so keeping what it reads could make a circle. */
const idOf = (value: unknown): unknown => Object(value).id ?? typeof value

class Inner extends Bakery {
  given = Cake.param<unknown>()
  list = Cake([this.given])
}

/** A class that declares the fields of whichever turn it is. A name that comes twice is overridden. */
export function bakeryOf(current: () => Turn) {
  return class App extends Bakery {
    constructor() {
      super()
      const { variant, tag, log } = current()
      let count = 0
      let common: unknown
      const declared: string[] = []
      const make = (id: string, ...uses: unknown[]) => {
        log.push(`+${id}`)
        return { id, uses, [Symbol.dispose]: () => log.push(`-${id}`) }
      }
      const cakeOf = ({ kind, uses, layout }: Spec): CakeRef<unknown> => {
        const id = `${tag}.${count++}`
        const cakes = uses.flatMap((use): unknown[] => {
          if (typeof use === "object") return [cakeOf(use)]
          return declared.length === 0 ? [] : [Reflect.get(this, declared[use % declared.length]!)]
        }) as CakeRef<unknown>[]
        const map = new Map(cakes.entries())
        const args: unknown[] = {
          flat: cakes,
          array: [[0, cakes]],
          object: [{ cakes }],
          map: [map],
        }[layout]
        const plain = () => Cake(make, id, ...args)
        const first = () => cakes[0] ?? plain()
        const all = {
          function: plain,
          async: () => Cake(async (...got: unknown[]) => make(id, ...got), ...args),
          effect: () => Cake((got) => Effect.map(Key, (key) => make(id, key, got)), args),
          resource: () =>
            Cake.resource(function* (got) {
              using value = make(id, got)
              yield value
            }, args),
          data: () => Cake(args),
          value: () => Cake.value(id),
          piece: () => Reflect.get(first(), layout === "flat" ? "id" : "uses") as unknown,
          alias: first,
          common: () => (common ??= plain()),
          handMade: () =>
            handMade(first(), { after: cakes.slice(1), release: () => log.push(`end ${id}`) }),
          service: () => Cake.service(Key, plain()),
          nested: () => Cake(Inner, { given: args }),
          lazy: () => Cake.lazy(first()),
          factory: () => Cake.factory(first()),
          select: () =>
            Cake.select(Cake(layout === "flat"), { true: first(), false: cakes[1] ?? plain() }),
          around: () =>
            Cake.around(async (handOut: (value: unknown) => Promise<void>, got) => {
              using value = make(id, got)
              await handOut(value)
            }, args),
          many: () => Cake.many<unknown>(id, ...cakes),
          keyed: () => Cake.keyed((key: CakeRef<string>) => Cake(make, id, key, ...args)),
          task: () =>
            Cake.task(async (got, _) => void log.push(`task ${id} ${got.length}`), args, Cake.stop),
          layer: () => Cake.layer(Cake((got) => Layer.succeed(Key, [id, got]), args)),
          provide: () => {
            const ambient = Cake.ambient<unknown>({ default: id })
            return Cake((given, read) => [given, read()], Cake.provide(ambient, first()), ambient)
          },
          self: () => Cake(make, id, Cake.self, ...args),
          default: () => Cake.param({ default: plain() }),
          auto: () => {
            // One layout reads a name that may be below it, or absent.
            const names = layout === "map" ? ["c"] : declared.slice(-uses.length)
            return Cake.auto((values: Record<string, unknown>) =>
              make(id, Object.keys(values), ...names.map((each) => idOf(values[each]))),
            )
          },
        }
        return all[kind]() as CakeRef<unknown>
      }
      for (const { name, cake } of variant.fields) {
        Reflect.set(this, name, cake === "param" ? Cake.param() : cakeOf(cake))
        declared.push(name)
      }
    }
  }
}

/** Opens it, calls what it defers, closes it, and says all that could be seen. */
export async function observe(App: ReturnType<typeof bakeryOf>, { variant, tag, log }: Turn) {
  const pick = (at: string) => variant.fields[at.charCodeAt(0) % variant.fields.length]!.name
  const given = {
    value: tag,
    cake: Cake(() => tag),
    wrap: Cake.wrap((real) => [tag, real]),
    auto: Cake.auto((values: object) => [tag, Object.keys(values)]),
  }
  const inputs = Object.fromEntries([
    ...variant.fields.filter(({ cake }) => cake === "param").map(({ name }) => [name, tag]),
    ...variant.inputs.map(([name, input]) => [pick(name), given[input]]),
  ]) as {}
  const show = async (value: unknown): Promise<unknown> => {
    if (typeof value === "function") return log.length > 200 ? "…" : show(await value("key"))
    if (typeof value !== "object" || value === null) return value
    const shown = []
    for (const [key, each] of value instanceof Map ? value : Object.entries(value)) {
      if (key !== "close") shown.push([key, await show(each)])
    }
    return shown
  }
  try {
    const only = variant.only?.map(pick) as never
    const onEvent = ({ type, cake }: { type: string; cake?: string }) => log.push(`${type} ${cake}`)
    return { values: await App.use(inputs, show, { only, onEvent }), log, graph: App.graph(inputs) }
  } catch (error) {
    return { error: String(error), log }
  }
}

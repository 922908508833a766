import { readFileSync } from "node:fs"
import { Bakery, Cake, enter } from "fresh-bakery"
import { expect, test } from "vitest"

// Each line is a generated bakery, and what fresh-bakery 0.4.3 for Python did with it.

type Argument =
  | { literal: unknown }
  | { list: Argument[] }
  | { object: Record<string, Argument> }
  | { cake: Declared }
  | { ref: string; path?: (string | number)[] }
interface Declared {
  name: string
  kind: string
  id: string
  args: Argument[]
  value: Argument
  fails?: string
}
interface Trace {
  seed: number
  cakes: Declared[]
  inputs: object
  expected: unknown
}

const traces = readFileSync(new URL("python-traces.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line) as Trace)

const written = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_, each) => (each?.tags ? `#${each.id}` : each)))

function bakeryOf(trace: Trace, events: unknown[]) {
  function argument(given: Argument, fields: object): unknown {
    if ("literal" in given) return given.literal
    if ("list" in given) return given.list.map((each) => argument(each, fields))
    if ("cake" in given) return cake(given.cake, fields)
    if ("ref" in given) {
      return [given.ref, ...(given.path ?? [])].reduce(
        (whole, key) => Reflect.get(whole, key),
        fields,
      )
    }
    const entries = Object.entries(given.object)
    return Object.fromEntries(entries.map(([key, each]) => [key, argument(each, fields)]))
  }

  function cake({ kind, id, args, value, fails }: Declared, fields: object): unknown {
    if (kind === "param") return Cake.param()
    if (kind === "data") return Cake(argument(value, fields))
    const step = (name: string, ...rest: unknown[]) => {
      events.push([name, id, ...written(rest)])
      if (fails === name) throw new Error(`${name} ${id}`)
      return { id, tags: ["t", `${id}!`] }
    }
    const later = async (name: string, ...rest: unknown[]) => step(name, ...rest)
    class Manager {
      constructor(...given: unknown[]) {
        step("make", given)
      }
      [enter] = () => (kind === "manager" ? step("enter") : later("enter"))
    }
    const ingredients = args.map((each) => argument(each, fields))
    if (kind === "call") return Cake((...given) => step("make", given), ...ingredients)
    if (kind === "asyncCall") return Cake((...given) => later("make", given), ...ingredients)
    const exit =
      kind === "manager"
        ? { [Symbol.dispose]: () => void step("exit") }
        : { [Symbol.asyncDispose]: () => later("exit") }
    Object.assign(Manager.prototype, exit)
    return Cake(Cake(Manager, ...ingredients))
  }

  return class extends Bakery {
    constructor() {
      super()
      for (const each of trace.cakes) Reflect.set(this, each.name, cake(each, this))
    }
  }
}

test("all 80 traces are there", () => expect(traces).toHaveLength(80))

test.each(traces)("bakery $seed behaves as the Python original did", async (trace) => {
  const events: unknown[] = []
  const Traced = bakeryOf(trace, events)
  // Twice, since a class is read more cheaply once it is known.
  for (const _ of [1, 2]) {
    const opened = await Traced.open(trace.inputs).catch(() => undefined)
    const values = opened ? written({ ...opened }) : null
    const closeFails = await Traced.close().then(
      () => false,
      () => true,
    )
    expect({ events: events.splice(0), values, openFails: !opened, closeFails }).toEqual(
      trace.expected,
    )
  }
})

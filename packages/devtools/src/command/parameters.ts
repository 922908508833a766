import type { Subject } from "./subject.ts"

/** The names of a bakery's `Cake.param` fields. */
export interface BakeryParameters {
  readonly required: readonly string[]
  /** Those that have a default. */
  readonly optional: readonly string[]
  /** The required parameters for which there is no input. */
  readonly absent: readonly string[]
}

export function parametersOf({ bakery, inputs, engine }: Subject): BakeryParameters {
  const { names, recipes } = engine.readFields(bakery)
  const taking = (input: string): string[] =>
    names.filter((_, at) => recipes[at]!.kind.input === input)
  const required = taking("required")
  const absent = required.filter((name) => !Object.hasOwn(inputs, name))
  return { required, optional: taking("default"), absent }
}

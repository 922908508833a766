import { isDuration } from "../declare/values.ts"
import { InputError } from "../report/errors.ts"
import type { BakeryEvent } from "../report/events.ts"
import { unknownNames } from "../report/text.ts"

/** How a bakery opens and closes. Give them per call, or as `static options` on the class. */
export interface Options<Only extends string = string> {
  /** How many cakes may bake, or release, at a time. The default is 1: the order written. */
  readonly concurrency?: number | "unbounded" | undefined
  /** Bakes just these cakes, and what they need. */
  readonly only?: readonly Only[] | undefined
  /** Aborts the opening, which then rolls back. */
  readonly signal?: AbortSignal | undefined
  /** The deadline of the opening, in ms. */
  readonly timeout?: number | undefined
  /** The longest wait for any one release, child or unfinished recipe while closing, in ms. */
  readonly closeTimeout?: number | undefined
  /** The longest that a whole close may take, in ms. Later releases are begun, and not waited for. */
  readonly closeWithin?: number | undefined
  /** Hears of each cake that is baked, released, replaced or fails. See `logEvents`. */
  readonly onEvent?: ((event: BakeryEvent) => unknown) | undefined
  /** Bakes each cake in an Effect span. */
  readonly trace?: boolean | undefined
  /** What a value gets that has a method such as `end`, and no release. The default is `"warn"`. */
  readonly leaks?: "warn" | "error" | "ignore" | undefined
}

/** A static field's type is inferred, and widens `"unbounded"` to any string. */
export type StaticOptions = Omit<Options, "concurrency" | "leaks"> & {
  readonly leaks?: Options["leaks"] | (string & {})
  readonly concurrency?: number | "unbounded" | (string & {}) | undefined
}

const duration = [isDuration, "a number of ms"] as const

const rules: Record<string, readonly [test: (value: unknown) => boolean, wanted: string]> = {
  concurrency: [
    (limit) => limit === "unbounded" || (Number.isInteger(limit) && (limit as number) > 0),
    'a whole number from 1, or "unbounded"',
  ],
  only: [Array.isArray, "an array of names"],
  signal: [(signal) => "aborted" in Object(signal), "an AbortSignal"],
  timeout: duration,
  closeTimeout: duration,
  closeWithin: duration,
  onEvent: [(listener) => typeof listener === "function", "a function"],
  trace: [(trace) => typeof trace === "boolean", "true or false"],
  leaks: [
    (leaks) => leaks === "warn" || leaks === "error" || leaks === "ignore",
    '"warn", "error" or "ignore"',
  ],
}

export const noOptions: Options = {}

/** Checks `given`, and lays it over `base`. An option that is `undefined` is not given. */
export function withOptions(bakery: string, base: Options, given: object | undefined): Options {
  if (given === undefined) return base
  const options: Record<string, unknown> = { ...base }
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!Object.hasOwn(rules, name)) {
      throw new InputError(bakery, unknownNames("option", [name], Object.keys(rules)), [], [name])
    }
    if (value === undefined) continue
    const [test, wanted] = rules[name]!
    if (!test(value)) throw new InputError(bakery, [`option "${name}" must be ${wanted}`])
    options[name] = value
  }
  return options
}

import { isDuration } from "../declare/values.ts"
import { InputError } from "../report/errors.ts"
import type { BakeryEvent } from "../report/events.ts"
import { unknownNames } from "../report/text.ts"

/**
 * How a bakery opens and closes. Pass the options to a call such as `App.open`, or set them on the
 * class as `static options`. All times are in ms, and have no limit by default. An unknown option
 * or a wrong value is an `InputError`.
 *
 * @category Bakeries
 */
export interface Options<Only extends string = string> {
  /**
   * How many cakes of each bakery may bake or release at the same time. A cake still waits for its
   * ingredients, and is released before them. The default is 1, which bakes the cakes in the order
   * written and releases them in exact reverse.
   */
  readonly concurrency?: number | "unbounded" | undefined
  /**
   * The names of the cakes to bake. The cakes that they need are baked too, and the rest are left
   * out. Use it for a script or a test that needs one part of an application. The type of the
   * inputs still asks for every parameter.
   */
  readonly only?: readonly Only[] | undefined
  /**
   * Aborts the opening, which rolls back and rejects with the signal's reason. If another caller is
   * waiting for the same shared bakery, the opening goes on for that caller. An error that a recipe
   * throws after the abort only reaches `onEvent`.
   */
  readonly signal?: AbortSignal | undefined
  /**
   * The deadline of the opening. When it passes, the opening rejects with a `BakeError` whose
   * `cause` is named `TimeoutError`. The cakes that are baked are released immediately. A recipe
   * that is still running is not waited for, and its value is released when it arrives.
   *
   * Without a deadline, a recipe whose Promise never settles is waited for without end.
   */
  readonly timeout?: number | undefined
  /**
   * The longest that a close waits for any one thing: a release, a recipe that is still running, or
   * the child scopes. When it passes, the close goes on with a failed outcome, and then rejects
   * with a `CloseError` that names what overran. If a release throws after its deadline, that error
   * only reaches `onEvent`. A scope that overruns is left open, and stays in the snapshot. Under
   * `run`, the default is 10 s.
   *
   * It applies to each wait separately. One stuck request can delay the server, the wait for scopes
   * and the pool in turn, so the close may take three times as long. Use `closeWithin` to limit the
   * total.
   */
  readonly closeTimeout?: number | undefined
  /**
   * The deadline of the whole close. When it passes, the remaining releases are begun but not
   * waited for, and the close rejects with a `CloseError`. Under `run`, keep the sum of `drain`,
   * the wait for `main` and this deadline below your platform's grace period.
   */
  readonly closeWithin?: number | undefined
  /**
   * Is called with a `BakeryEvent` whenever a cake is baked, replaced, released or fails, and when
   * the bakery has opened or closed. `logEvents` makes a listener for `console` or pino. A listener
   * that throws breaks nothing.
   */
  readonly onEvent?: ((event: BakeryEvent) => unknown) | undefined
  /**
   * With `true`, each field is baked in an Effect span, named like `App.db`. Work that comes later,
   * such as a request or a round of a task, is a separate trace.
   */
  readonly trace?: boolean | undefined
  /**
   * What to do about a value that looks as if it needs a release and has none. `"warn"`, the
   * default, warns once for each class and cake. `"error"` fails the opening, and `"ignore"` says
   * nothing.
   *
   * A value is a suspect if a recipe made it, nothing will release it, and it has a method named
   * `close`, `end`, `destroy`, `quit`, `disconnect`, `$disconnect`, `terminate`, `shutdown` or
   * `dispose`. The bakery never calls such a method for you. A method named `stop` also makes a
   * suspect, but only ever draws a warning. An ingredient is not a suspect if the cake that takes
   * it gives that very value and releases it, as in `Cake.resource(managed, Cake(Connection))`.
   *
   * To mend a leak, give the cake a `release` with `handMade`. If the value is someone else's, say
   * so with `release: false`.
   */
  readonly leaks?: "warn" | "error" | "ignore" | undefined
}

/**
 * The options as a static field may have them. Its inferred type widens `"unbounded"` to any
 * string.
 */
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

/** Checks `given`, and lays it over `base`. An option that is `undefined` counts as left out. */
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

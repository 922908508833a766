import { listLines, listNames, shorten } from "./text.ts"

/** One thing that went wrong while releasing. */
export interface CakeFailure {
  /** The cake's name. Inside a nested bakery it is a path, such as `auth.token`. */
  readonly cake: string
  /** The very thing thrown. */
  readonly cause: unknown
}

/** A cake failed while the bakery was opening. What had been acquired is released. */
export class BakeError extends Error {
  readonly _tag = "BakeError"
  override readonly name = "BakeError"
  readonly bakery: string
  /** The cake's name. Inside a nested bakery it is a path, such as `auth.token`. */
  readonly cake: string
  /** What else failed while the opening was rolled back. */
  readonly cleanupErrors: readonly CakeFailure[]

  constructor(
    bakery: string,
    { cake, cause }: CakeFailure,
    cleanupErrors: readonly CakeFailure[] = [],
    notes: Readonly<Record<string, string>> = {},
  ) {
    const lines = Object.entries(notes)
      .filter(([, text]) => text !== "")
      .map(([label, text]) => `\n  ${`${label}:`.padEnd(10)} ${text}`)
    super(
      shorten(`${bakery}: cake "${cake}" failed to bake: ${reasonOf(cause)}${lines.join("")}`) +
        listFailures(cleanupErrors, "cleanup:   "),
      { cause },
    )
    this.bakery = bakery
    this.cake = cake
    this.cleanupErrors = cleanupErrors
  }
}

/** One or more releases failed. The others ran. `cause` is what had failed before, if anything. */
export class CloseError extends Error {
  readonly _tag = "CloseError"
  override readonly name = "CloseError"
  readonly bakery: string
  /** Each failure, in the order in which it happened. */
  readonly errors: readonly CakeFailure[]

  constructor(bakery: string, errors: readonly CakeFailure[], options?: ErrorOptions) {
    super(shorten(`${bakery}: did not close cleanly`) + listFailures(errors, ""), options)
    this.bakery = bakery
    this.errors = errors
  }
}

/** The inputs or options of an opening are wrong. Nothing was baked. */
export class InputError extends Error {
  readonly _tag = "InputError"
  override readonly name = "InputError"
  readonly bakery: string
  /** The parameters that got no value. */
  readonly missing: readonly string[]
  /** The given names that match nothing. */
  readonly unknown: readonly string[]

  constructor(
    bakery: string,
    problems: readonly string[],
    missing: readonly string[] = [],
    unknown: readonly string[] = [],
  ) {
    super(shorten(`${bakery}: cannot open`) + listLines(problems, (problem) => problem))
    this.bakery = bakery
    this.missing = missing
    this.unknown = unknown
  }
}

/** Something needs itself. */
export class CycleError extends Error {
  readonly _tag = "CycleError"
  override readonly name = "CycleError"
  readonly bakery: string
  /** The way round: it starts and ends with the same name. */
  readonly path: readonly string[]

  constructor(bakery: string, path: readonly string[]) {
    super(shorten(`${bakery}: cycle: ${listNames(path, " → ")}. Remove one of these dependencies.`))
    this.bakery = bakery
    this.path = path
  }
}

/** A bakery was used before it opened, or after it closed. */
export class NotOpenError extends Error {
  readonly _tag = "NotOpenError"
  override readonly name = "NotOpenError"
  readonly bakery: string

  constructor(bakery: string, detail: string) {
    super(shorten(`${bakery} is not open: ${detail}`))
    this.bakery = bakery
  }
}

/** The shared bakery is open already, and not in the way that was asked for. */
export class AlreadyOpenError extends Error {
  readonly _tag = "AlreadyOpenError"
  override readonly name = "AlreadyOpenError"
  readonly bakery: string

  constructor(bakery: string, detail: string) {
    const remedy = `Use ${bakery}.join() to share it, or ${bakery}.openIsolated() for one of your own.`
    super(shorten(`${bakery} is already open, ${detail}. ${remedy}`))
    this.bakery = bakery
  }
}

/** A cake or a bakery is written in a way that cannot work. The message shows the right way. */
export class DeclarationError extends Error {
  readonly _tag = "DeclarationError"
  override readonly name = "DeclarationError"
  /** Where the mistake is, when that is known. */
  readonly bakery: string | undefined
  readonly cake: string | undefined

  constructor(problem: string, bakery?: string, cake?: string) {
    super(shorten(cake === undefined ? problem : `${bakery}: cake "${cake}" ${problem}`))
    this.bakery = bakery
    this.cake = cake
  }
}

/** The cause of whatever overran a deadline. Its name is the one `AbortSignal.timeout` uses. */
export function timedOut(what: string, ms: number): Error {
  return Object.assign(new Error(`${what} timed out after ${ms} ms`), { name: "TimeoutError" })
}

function listFailures(failures: readonly CakeFailure[], label: string): string {
  return listLines(failures, ({ cake, cause }) => `${label}cake "${cake}": ${reasonOf(cause)}`)
}

/** Never prints the fields of a thrown object: they may hold a cake's value. */
export function reasonOf(cause: unknown): string {
  if (Object(cause) !== cause) return String(cause)
  const { message, _tag, code, name } = cause as Record<string, unknown>
  // Node's error for a refused `localhost` has no message, and one error for each address.
  if (!message && cause instanceof AggregateError && cause.errors[0])
    return reasonOf(cause.errors[0])
  const text = [message, _tag, code, name].find((each) => each && typeof each === "string")
  return (text as string | undefined) ?? "see the error's cause"
}

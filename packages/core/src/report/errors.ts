import { listLines, listNames, shorten } from "./text.ts"

/**
 * One failure of a task or a release, as `CloseError` and `BakeError` list them.
 *
 * @category Errors
 */
export interface CakeFailure {
  /**
   * The name of the cake that failed. Inside a nested bakery it is a path, such as `auth.token`.
   */
  readonly cake: string
  /** What was thrown, unchanged. */
  readonly cause: unknown
}

/**
 * A recipe, a `start` hook or a task has failed while the bakery was opening, or the opening has
 * timed out. The opening has rolled back, so what it had acquired is released. `cause` is what was
 * thrown, unchanged. After a timeout, `cause` is an error named `TimeoutError`. A call of a lazy
 * cake, a factory or a keyed cake also rejects with this error if its baking fails.
 *
 * The message says which cakes needed the failed cake, and which were released. Like every error of
 * this library, it holds no cake's value, although it repeats the message of what your code threw.
 * A long message is shortened, but the fields have everything.
 *
 * @category Errors
 */
export class BakeError extends Error {
  /** The name of the class, for a `switch` or for Effect's `catchTag`. */
  readonly _tag = "BakeError"
  override readonly name = "BakeError"
  /** The name of the bakery class that was being opened. */
  readonly bakery: string
  /**
   * The name of the cake that failed. Inside a nested bakery it is a path, such as `auth.token`.
   */
  readonly cake: string
  /** The further failures that happened while the opening was rolled back. */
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

/**
 * A task or a release has failed, or has overrun a deadline, so the bakery did not close cleanly.
 * The other releases have still run, with that failure as their outcome. If something had failed
 * before the close, such as the callback of `App.use`, that failure is this error's `cause`.
 *
 * @category Errors
 */
export class CloseError extends Error {
  /** The name of the class, for a `switch` or for Effect's `catchTag`. */
  readonly _tag = "CloseError"
  override readonly name = "CloseError"
  /** The name of the bakery class that was being closed. */
  readonly bakery: string
  /**
   * Each failure, in the order in which it happened. If the wait for child scopes overran, its
   * `cake` is `(children)`.
   */
  readonly errors: readonly CakeFailure[]

  constructor(bakery: string, errors: readonly CakeFailure[], options?: ErrorOptions) {
    super(shorten(`${bakery}: did not close cleanly`) + listFailures(errors, ""), options)
    this.bakery = bakery
    this.errors = errors
  }
}

/**
 * The inputs or options of an opening are wrong, so nothing was baked. The message lists each
 * problem. Functions such as `within` and `snapshotOf` also throw it for a wrong argument.
 *
 * @category Errors
 */
export class InputError extends Error {
  /** The name of the class, for a `switch` or for Effect's `catchTag`. */
  readonly _tag = "InputError"
  override readonly name = "InputError"
  /** The name of the bakery class that was being opened. */
  readonly bakery: string
  /** The names of the parameters that got no value. */
  readonly missing: readonly string[]
  /** The names of the inputs and options that match nothing. */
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

/**
 * A cake needs itself, directly or through other cakes, so nothing was baked. A cycle can arise
 * through overrides, a mix, nested bakeries, an injector, or data that contains itself. Remove one
 * of the dependencies on its `path`.
 *
 * @category Errors
 */
export class CycleError extends Error {
  /** The name of the class, for a `switch` or for Effect's `catchTag`. */
  readonly _tag = "CycleError"
  override readonly name = "CycleError"
  /** The name of the bakery class. */
  readonly bakery: string
  /** The names along the cycle. The list starts and ends with the same name. */
  readonly path: readonly string[]

  constructor(bakery: string, path: readonly string[]) {
    super(shorten(`${bakery}: cycle: ${listNames(path, " → ")}. Remove one of these dependencies.`))
    this.bakery = bakery
    this.path = path
  }
}

/**
 * A bakery was used before it opened or after it closed, or it was closed while it was still
 * opening. If `Cake.parent` finds no open parent, this error is the `cause` of a `BakeError`. The
 * function of a `Cake.ambient` throws it when it has no value to give.
 *
 * @category Errors
 */
export class NotOpenError extends Error {
  /** The name of the class, for a `switch` or for Effect's `catchTag`. */
  readonly _tag = "NotOpenError"
  override readonly name = "NotOpenError"
  /** The name of the bakery class. */
  readonly bakery: string

  constructor(bakery: string, detail: string) {
    super(shorten(`${bakery} is not open: ${detail}`))
    this.bakery = bakery
  }
}

/**
 * `App.open` was given inputs although the shared bakery is open already, or it asked for cakes
 * that the first opening's `only` has left out. Use `App.join` to share the open bakery, or
 * `App.openIsolated` for a separate one.
 *
 * @category Errors
 */
export class AlreadyOpenError extends Error {
  /** The name of the class, for a `switch` or for Effect's `catchTag`. */
  readonly _tag = "AlreadyOpenError"
  override readonly name = "AlreadyOpenError"
  /** The name of the bakery class. */
  readonly bakery: string

  constructor(bakery: string, detail: string) {
    const remedy = `Use ${bakery}.join() to share it, or ${bakery}.openIsolated() for one of your own.`
    super(shorten(`${bakery} is already open, ${detail}. ${remedy}`))
    this.bakery = bakery
  }
}

/**
 * A cake or a bakery is written in a way that cannot work, and the message shows the right way. The
 * usual cause is a cake that is used as if it were its value, as in `this.port + 1`. It is also
 * thrown when cakes from two installed copies of this library meet.
 *
 * @category Errors
 */
export class DeclarationError extends Error {
  /** The name of the class, for a `switch` or for Effect's `catchTag`. */
  readonly _tag = "DeclarationError"
  override readonly name = "DeclarationError"
  /** The name of the bakery class that has the mistake, if that is known. */
  readonly bakery: string | undefined
  /** The name of the cake that has the mistake, if that is known. */
  readonly cake: string | undefined

  constructor(problem: string, bakery?: string, cake?: string) {
    super(shorten(cake === undefined ? problem : `${bakery}: cake "${cake}" ${problem}`))
    this.bakery = bakery
    this.cake = cake
  }
}

/**
 * The error for anything that overran a deadline. It has the same name as that of
 * `AbortSignal.timeout`.
 */
export function timedOut(what: string, ms: number): Error {
  return Object.assign(new Error(`${what} timed out after ${ms} ms`), { name: "TimeoutError" })
}

function listFailures(failures: readonly CakeFailure[], label: string): string {
  return listLines(failures, ({ cake, cause }) => `${label}cake "${cake}": ${reasonOf(cause)}`)
}

/**
 * A short reason for a message. It leaves out other fields of the error, which may hold a cake's
 * value.
 */
export function reasonOf(cause: unknown): string {
  if (Object(cause) !== cause) return String(cause)
  const { message, _tag, code, name } = cause as Record<string, unknown>
  // Node's error for a refused `localhost` has no message, and one error for each address.
  if (!message && cause instanceof AggregateError && cause.errors[0])
    return reasonOf(cause.errors[0])
  const text = [message, _tag, code, name].find((each) => each && typeof each === "string")
  return (text as string | undefined) ?? "see the error's cause"
}

export function readAfterClose(bakery: string, cake: string): NotOpenError {
  return new NotOpenError(bakery, `cake "${cake}" was read after the close. Open it again.`)
}

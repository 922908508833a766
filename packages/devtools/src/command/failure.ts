import { framesOf, reasonOf, shorten } from "@fresh-bakery/core/internal"

export const exitCodes = {
  done: 0,
  /** The bakery has a mistake, or has failed to open or to close. */
  bakery: 1,
  /** The command could not get as far as the bakery, or could not write its result. */
  usage: 2,
} as const

/** A failure whose message says all that the user needs, the remedy included. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = exitCodes.usage,
  ) {
    super(message)
  }
}

const maxErrors = 20

/** The folder that holds this library's packages, which is not in node_modules if they are linked. */
const library = new URL("../..", import.meta.url).pathname

/** Frames of Node, of installed packages and of this library do not help to find a mistake. */
function isUsersFrame(frame: string): boolean {
  return !/\bnode:|[\\/]node_modules[\\/]|\(<anonymous>\)/.test(frame) && !frame.includes(library)
}

/** Whether the library has refused a declaration. Any copy of the library may have thrown it. */
export function isMistake(error: unknown): boolean {
  const { _tag } = Object(error) as { _tag?: unknown }
  return _tag === "DeclarationError" || _tag === "CycleError"
}

/**
 * An error's message, and the places in the user's code where it and the errors behind it were
 * thrown. No other field of an error is shown, since it may hold a value.
 */
export function describeError(error: unknown): string {
  const errors = new Set([error])
  let text = ""
  for (const each of errors) {
    const { name } = Object(each) as { name?: unknown }
    const reason = shorten(reasonOf(each), 25_000)
    const title = typeof name === "string" && name !== reason ? `${name}: ${reason}` : reason
    const frames = framesOf(each)
      .split(/(?=\n)/)
      .filter(isUsersFrame)
      .join("")
    if (each === error) text = title + frames
    // The library's errors repeat the message of their cause.
    else if (frames || !text.includes(reason)) text += `\ncaused by ${title}${frames}`
    for (const inner of behind(each)) if (errors.size < maxErrors) errors.add(inner)
  }
  return text
}

/** An error's cause, the errors of an `AggregateError`, and the failures of a close or a rollback. */
function behind(error: unknown): unknown[] {
  const { cause, errors, cleanupErrors } = Object(error) as Record<string, unknown>
  const listed = [errors, cleanupErrors]
    .flatMap((list): unknown[] => (Array.isArray(list) ? list : []))
    .map((each) => (each instanceof Error ? each : (Object(each) as { cause?: unknown }).cause))
  return [cause, ...listed].filter((each) => each !== undefined)
}

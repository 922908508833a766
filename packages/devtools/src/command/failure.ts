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

const maxCauses = 5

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
 * An error's message, and the places in the user's code where it and its causes were thrown. No
 * other field of the error is read, since it may hold a value.
 */
export function describeError(error: unknown): string {
  let text = ""
  for (let at = 0, each = error; at < maxCauses && (at === 0 || each !== undefined); at++) {
    const { name, cause } = Object(each) as { name?: unknown; cause?: unknown }
    const reason = shorten(reasonOf(each), 25_000)
    const title = typeof name === "string" && name !== reason ? `${name}: ${reason}` : reason
    // The library's errors repeat the message of their cause.
    if (!text.includes(reason)) text += at === 0 ? title : `\ncaused by ${title}`
    text += framesOf(each)
      .split(/(?=\n)/)
      .filter(isUsersFrame)
      .join("")
    each = cause
  }
  return text
}

import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { CurrentLoggers } from "effect/References"
import { fork } from "../lifetime/fibers.ts"
import { framesOf, shorten } from "../report/text.ts"

export function hasLogger(context: Context.Context<never>): boolean {
  return context.mapUnsafe.has(CurrentLoggers.key)
}

/**
 * Prints a line and the frames of an error, through the Logger of `context` if it has one. The
 * error itself is never printed, because its fields may hold a cake's value.
 */
export function printFailure(context: Context.Context<never>, line: string, error?: unknown): void {
  const text = shorten(line + framesOf(error))
  if (hasLogger(context)) fork(context, Effect.logError(text))
  else console.error(text)
}

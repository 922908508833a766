// Clients have many kinds of error for "I was told to stop". Only this file knows them.
import * as Cause from "effect/Cause"
import { isObject } from "../declare/values.ts"
import { NotOpenError } from "../report/errors.ts"
import { thrownIn } from "./outcome.ts"

/**
 * The error names that the platform, axios, got, undici, p-cancelable and the OpenAI and Anthropic
 * clients use.
 */
const cancellationNames =
  /^(Abort|Cancel|Cancell?ed|Cancellation|RequestAborted|APIUserAbort)Error$/
const cancellationCodes = /^(ABORT_ERR|ERR_ABORTED|ERR_CANCELED|UND_ERR_ABORT(ED)?)$/
const maxDepth = 20

/**
 * Whether an error only says that work has stopped as it was told to. Call this only after the
 * work's signal has fired. `reasons` are what that signal may have been aborted with.
 */
export function isCleanStop(error: unknown, reasons: readonly unknown[]): boolean {
  return comesFrom(
    error,
    (each) => reasons.includes(each) || (isObject(each) && isCancellation(each)),
  )
}

/** Whether `isRoot` is true of `error`, or of everything that has caused it. */
function comesFrom(error: unknown, isRoot: (error: unknown) => boolean, depth = 0): boolean {
  if (isRoot(error)) return true
  if (!isObject(error) || depth > maxDepth) return false
  const { cause, errors, cleanupErrors } = error as Record<string, unknown>
  // An error that lists others, such as a CloseError, may tell of a real failure beside the stop.
  const listed = [errors, cleanupErrors].flatMap((list): unknown[] =>
    Array.isArray(list) ? list : [],
  )
  const causes = listed.length > 0 ? listed : cause === undefined ? [] : [cause]
  return causes.length > 0 && causes.every((each) => comesFrom(each, isRoot, depth + 1))
}

function isCancellation(error: object): boolean {
  const { name, code, message, constructor } = error as Record<string, unknown>
  const names = [name, typeof constructor === "function" && constructor.name]
  return (
    names.some((each) => typeof each === "string" && cancellationNames.test(each)) ||
    (typeof code === "string" && cancellationCodes.test(code)) ||
    // gRPC's status for a cancelled call.
    (code === 1 && typeof message === "string" && message.startsWith("1 CANCELLED")) ||
    // What `Effect.runPromise` rejects with when it is interrupted.
    message === (Cause.squash(Cause.interrupt()) as Error).message
  )
}

/**
 * The errors that work has thrown after its signal fired for `reason`, apart from those that mean a
 * clean stop.
 */
export function newsIn(
  cause: Cause.Cause<unknown>,
  reason: Cause.Cause<unknown> | undefined,
): unknown[] {
  const reasons = reason === undefined ? [] : thrownIn(reason)
  return thrownIn(cause).filter((error) => !isCleanStop(error, reasons))
}

/**
 * Like `newsIn`, for a task whose `Cake.stop` has not fired yet. An ingredient may have passed on
 * the bakery's signal, which is a clean stop. Any other cancellation is a failure of the task.
 */
export function newsBeforeItsTurn(
  cause: Cause.Cause<unknown>,
  reason: Cause.Cause<unknown> | undefined,
): unknown[] {
  const reasons = reason === undefined ? [] : thrownIn(reason)
  const isBakerys = (each: unknown): boolean =>
    reasons.includes(each) || (isObject(each) && Object.hasOwn(each, closingKey))
  return thrownIn(cause).filter((error) => !comesFrom(error, isBakerys))
}

const closingKey = Symbol("closing")

/** What a signal is aborted with when nothing has failed. */
export function closingReason(): Error {
  const reason = new DOMException("This operation was aborted", "AbortError")
  return Object.defineProperty(reason, closingKey, { value: true })
}

/** The error of a call that a close has refused or cut off. Work that ends with it has stopped cleanly. */
export function refusedByClose(bakery: string, detail: string): NotOpenError {
  return Object.defineProperty(new NotOpenError(bakery, detail), "cause", {
    value: closingReason(),
  })
}

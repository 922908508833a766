// Clients spell "I was told to stop" in many ways. This is the one place that knows them.
import * as Cause from "effect/Cause"
import { isObject } from "../declare/values.ts"
import { NotOpenError } from "../report/errors.ts"
import { thrownIn } from "./outcome.ts"

/** Those of the platform, axios, got, undici, p-cancelable and the OpenAI and Anthropic clients. */
const cancellationNames =
  /^(Abort|Cancel|Cancell?ed|Cancellation|RequestAborted|APIUserAbort)Error$/
const cancellationCodes = /^(ABORT_ERR|ERR_ABORTED|ERR_CANCELED|UND_ERR_ABORT(ED)?)$/
const maxDepth = 20

/**
 * Whether an error only says that work has stopped as it was told to. Ask it only after the work's
 * signal has fired, and pass what that signal may have been aborted with.
 */
export function isCleanStop(error: unknown, reasons: readonly unknown[]): boolean {
  return comesFrom(
    error,
    (each) => reasons.includes(each) || (isObject(each) && isCancellation(each)),
  )
}

/** Whether `error` is a `root`, or has only been caused by such. */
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

/** What work has thrown after its signal fired for `reason`, without what is a clean stop. */
export function newsIn(
  cause: Cause.Cause<unknown>,
  reason: Cause.Cause<unknown> | undefined,
): unknown[] {
  const reasons = reason === undefined ? [] : thrownIn(reason)
  return thrownIn(cause).filter((error) => !isCleanStop(error, reasons))
}

/**
 * The same for a task whose own signal has not fired. An ingredient may have passed on the bakery's
 * signal, but any other cancellation is the task's own trouble.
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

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
  return comesFrom(error, reasons, true)
}

/**
 * Whether `error`, or everything that has caused it, is one of the `reasons`. With
 * `mayBeCancelled`, a client's cancellation error is as good as a reason.
 */
function comesFrom(
  error: unknown,
  reasons: readonly unknown[],
  mayBeCancelled: boolean,
  depth = 0,
): boolean {
  if (reasons.includes(error)) return true
  if (!isObject(error) || depth > maxDepth) return false
  if (mayBeCancelled && isCancellation(error)) return true
  const { name, cause, errors, cleanupErrors } = error as Record<string, unknown>
  const causes = [
    ...listIn(errors),
    ...listIn(cleanupErrors),
    ...(cause === undefined ? [] : [cause]),
  ]
  // A release has failed even if it was only cancelled, since it may have been a commit.
  const isAboutRelease = name === "CloseError" || listIn(cleanupErrors).length > 0
  return (
    causes.length > 0 &&
    causes.every((each) => comesFrom(each, reasons, mayBeCancelled && !isAboutRelease, depth + 1))
  )
}

function listIn(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

function isCancellation(error: object): boolean {
  const { name, code, message, constructor, cause } = error as Record<string, unknown>
  // Node throws an AbortError for the work's own `AbortSignal.timeout` too, which is no stop.
  if (isObject(cause) && (cause as Partial<Error>).name === "TimeoutError") return false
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
 * Like `newsIn`, for a task whose `Cake.stop` has not fired yet. Other cakes still count on that
 * task, so it has failed even if it was cancelled.
 */
export function newsBeforeItsTurn(
  cause: Cause.Cause<unknown>,
  reason: Cause.Cause<unknown> | undefined,
): unknown[] {
  const reasons = reason === undefined ? [] : thrownIn(reason)
  return thrownIn(cause).filter((error) => !comesFrom(error, reasons, false))
}

/** What a signal is aborted with when nothing has failed. */
export function closingReason(): Error {
  return new DOMException("This operation was aborted", "AbortError")
}

/** The error of a call that a close has refused or cut off. Work that ends with it has stopped cleanly. */
export function refusedByClose(bakery: string, detail: string): NotOpenError {
  return Object.defineProperty(new NotOpenError(bakery, detail), "cause", {
    value: closingReason(),
  })
}

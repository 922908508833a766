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
export function isCleanStop(error: unknown, reasons: readonly unknown[], depth = 0): boolean {
  if (reasons.includes(error)) return true
  if (!isObject(error) || depth > maxDepth) return false
  const { cause, errors, cleanupErrors } = error as Record<string, unknown>
  const isClean = (inner: unknown): boolean => isCleanStop(inner, reasons, depth + 1)
  // An error that lists others, such as a CloseError, may tell of a real failure beside the stop.
  const listed = [errors, cleanupErrors].flatMap((list): unknown[] =>
    Array.isArray(list) ? list : [],
  )
  if (listed.length > 0) return listed.every(isClean)
  return isCancellation(error) || (cause !== undefined && isClean(cause))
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

/** The error of a call that a close has refused or cut off. Work that ends with it has stopped cleanly. */
export function refusedByClose(bakery: string, detail: string): NotOpenError {
  const cause = new DOMException("The bakery is closing", "AbortError")
  return Object.defineProperty(new NotOpenError(bakery, detail), "cause", { value: cause })
}

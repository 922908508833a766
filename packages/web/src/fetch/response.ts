import type { RequestScope } from "../request-scope.ts"
import { WebBody } from "./body.ts"
import { isWholeOnBun } from "./bun.ts"
import { type HangUp, readOf } from "./request.ts"

/** A response that is ready to go out. */
export interface Tied {
  readonly response: Response
  /** A stream, which now has the scope, has this function. It says that nobody will read the rest. */
  readonly abandon?: () => void
}

/** If the response is a stream that someone will read, ties the scope to that. */
export async function tie(
  request: Request,
  response: Response,
  scope: RequestScope,
): Promise<Tied> {
  // This comes first, since touching the body makes some platforms choose another Content-Type.
  const headers = new Headers(response.headers)
  const { status, statusText } = response
  if (status === 0) throw new TypeError("The response is a network error, which has no status")
  scope.checkStatus(status)
  if (response.body === null) return { response }
  if (response.body.locked || response.bodyUsed) {
    scope.fail(new TypeError("The body of the response has been read already"))
    return { response }
  }
  if (isWholeOnBun(response)) return { response }
  const init = { status, statusText, headers }
  const body = new WebBody(response.body, scope)
  const whole = await body.whole()
  if (whole !== undefined) {
    const isChunked = body.isFromStream || headers.has("transfer-encoding")
    return { response: new Response(isChunked ? streamOf(whole) : whole, init) }
  }
  const signal = readOf(request, "signal")
  // A server answers HEAD by dropping the body unread.
  if (readOf(request, "method") === "HEAD" || signal?.aborted) {
    body.cancel()
    return { response: new Response(streamOf(), init) }
  }
  const abandon = (): void => void body.abandon()
  signal?.addEventListener("abort", abandon)
  const length = Number(headers.get("content-length") ?? Infinity)
  return { response: new Response(body.closing(length), init), abandon }
}

/** Closes the scope of a response that is no stream. It rejects if a release fails. */
export function closeBefore(hangUp: HangUp, scope: RequestScope): Promise<void> {
  if (hangUp.aborted) scope.hangUp()
  return scope.close()
}

function streamOf(bytes?: Uint8Array): ReadableStream<Uint8Array> {
  const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
    if (bytes?.length) controller.enqueue(bytes)
    controller.close()
  }
  // It is not pulled ahead of time, or else Bun would state its length for HEAD.
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}

import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import type { Context, Env, MiddlewareHandler } from "hono"
import { isOfTheAnswer } from "./headers.ts"
import { type RequestOptions, RequestScope, type Setup } from "./request-scope.ts"
import { WebBody } from "./web-body.ts"

export type { RequestOptions }

/** The middleware cannot know its path, so it takes the caller's word for each parameter. */
type AnyParams = `/:${string}`

/**
 * A middleware that opens a bakery for each request, as `c.var.bakery`. It closes before a complete
 * body is sent, or after a stream's last chunk. A throw, a 5xx or a hang-up is a failed outcome.
 *
 * @example
 * app.use("/:user/*", requestBakery(PerRequest, (c) => ({ userId: c.req.param("user") })))
 */
export function requestBakery<B extends Declaration, E extends Env = Env>(
  bakery: Openable<B>,
  ...setup: Setup<B, [c: Context<E, AnyParams>], RequestOptions>
): MiddlewareHandler<{ Variables: { bakery: Baked<B> } }>
export function requestBakery(
  bakery: new () => object,
  toInputs?: (c: Context) => unknown,
  { onError, ...options }: RequestOptions = {},
): MiddlewareHandler {
  return async (c, next) => {
    const scope = new RequestScope(onError)
    c.set("bakery", await scope.open(bakery, await toInputs?.(c), options))
    try {
      await next()
      if (c.error) scope.fail(c.error)
      if (!c.finalized) scope.fail(new Error("The handler gave no response"))
      else if (await streams(c, scope)) return
    } catch (error) {
      scope.fail(error)
      await closeBefore(c, scope)
      dropAnswer(c)
      throw error
    }
    await closeBefore(c, scope)
  }
}

async function closeBefore(c: Context, scope: RequestScope): Promise<void> {
  if (c.req.raw.signal.aborted) scope.hangUp()
  await scope.close().catch((error: unknown) => {
    dropAnswer(c)
    throw error
  })
}

/** Hono copies the headers of the response so far to that of an error. */
function dropAnswer(c: Context): void {
  const headers = [...c.res.headers].filter(([name]) => !isOfTheAnswer(name))
  c.res = undefined
  c.res = new Response(null, { headers })
}

/** If the response is a stream that someone will read, ties the scope to it. */
async function streams(c: Context, scope: RequestScope): Promise<boolean> {
  const { body: stream, status, statusText, headers } = c.res
  scope.checkStatus(status)
  if (stream === null) return false
  const body = new WebBody(stream)
  const whole = await body.whole()
  const { signal } = c.req.raw
  // Hono answers HEAD by dropping the body unread.
  const isRead = whole === undefined && c.req.method !== "HEAD" && !signal.aborted
  const length = Number(headers.get("content-length") ?? Infinity)
  c.res = undefined
  c.res = new Response(isRead ? body.closing(scope, length) : (whole ?? null), {
    status,
    statusText,
    headers,
  })
  if (!isRead) {
    body.cancel()
    return false
  }
  const abandon = (): void => void body.abandon(scope)
  signal.addEventListener("abort", abandon)
  // On Node this also tells when another middleware has answered in the stream's place.
  ;(
    c.env as { outgoing?: { once?: (event: string, listener: () => void) => void } } | undefined
  )?.outgoing?.once?.("close", abandon)
  return true
}

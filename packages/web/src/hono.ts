import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import type { Context, Env, MiddlewareHandler } from "hono"
import { closeBefore, tie } from "./fetch/response.ts"
import { isOfTheAnswer, isRefusedByNode } from "./headers.ts"
import { type RequestOptions, RequestScope, type Setup } from "./request-scope.ts"

export type { RequestOptions }

/** Node's own response, which `@hono/node-server` puts in `c.env`. */
interface Outgoing {
  readonly req?: { readonly httpVersionMajor?: number }
  readonly once?: (event: "close", listener: () => void) => void
}

/** The middleware cannot know its path, so it takes the caller's word for each parameter. */
type AnyParams = `/:${string}`

/**
 * A middleware that opens a bakery for each request, as `c.var.bakery`. It closes before a complete
 * body is sent, or after a stream's last chunk. A throw, a 5xx or a hang-up is a failed outcome.
 *
 * @example
 * app.use("/:user/*", requestBakery(PerRequest, (c) => ({ userId: c.req.param("user") })))
 */
export function requestBakery<B extends Declaration, E extends Env = Env, Seen = {}>(
  bakery: Openable<B>,
  ...setup: Setup<B, [c: Context<E, AnyParams>], RequestOptions, Seen>
): MiddlewareHandler<{ Variables: { bakery: Baked<B> } }>
export function requestBakery(
  bakery: new () => object,
  toInputs?: (c: Context) => unknown,
  { onError, ...options }: RequestOptions = {},
): MiddlewareHandler {
  return async (c, next) => {
    const { signal } = c.req.raw
    const scope = new RequestScope(onError)
    c.set("bakery", await scope.open(bakery, await toInputs?.(c), options))
    try {
      await next()
      if (c.error) scope.fail(c.error)
      if (!c.finalized) scope.fail(new Error("The handler gave no response"))
      else if (await streams(c, scope)) return
    } catch (error) {
      scope.fail(error)
      dropAnswer(c)
      await closeBefore(signal, scope)
      throw error
    }
    await closeBefore(signal, scope).catch((error: unknown) => {
      dropAnswer(c)
      throw error
    })
  }
}

/** Hono copies the headers of the response so far to that of an error. */
function dropAnswer(c: Context): void {
  const headers = [...c.res.headers].filter(([name]) => !isOfTheAnswer(name))
  replace(c, new Response(null, { headers }))
}

function replace(c: Context, response: Response): void {
  c.res = undefined
  c.res = response
}

/** It tells whether a stream now has the scope. */
async function streams(c: Context, scope: RequestScope): Promise<boolean> {
  const outgoing = (c.env as { outgoing?: Outgoing } | undefined)?.outgoing
  if (outgoing?.req?.httpVersionMajor === 1 && [...c.res.headers.values()].some(isRefusedByNode)) {
    scope.fail(new TypeError("The response has a header value that Node refuses"))
  }
  const { response, abandon } = await tie(c.req.raw, c.res, scope)
  replace(c, response)
  // This also tells when another middleware has answered in the stream's place.
  if (abandon !== undefined) outgoing?.once?.("close", abandon)
  return abandon !== undefined
}

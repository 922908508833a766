/**
 * Opens a scope for each request of a Hono application.
 *
 * @module
 */

import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import type { Context, Env, MiddlewareHandler } from "hono"
import { enterOnBindings, isLightAndWhole } from "./fetch/node-server.ts"
import { hangUpOf } from "./fetch/request.ts"
import { closeBefore, tie } from "./fetch/response.ts"
import { isOfTheAnswer, isRefusedByNode } from "./headers.ts"
import { RequestScope } from "./request-scope.ts"
import { type RequestOptions, settingsOf, type Setup } from "./settings.ts"

export type { RequestOptions }

/** Node's own response, which `@hono/node-server` puts in `c.env`. */
interface Outgoing {
  readonly req?: { readonly httpVersionMajor?: number }
  readonly once?: (event: "close", listener: () => void) => void
}

/** The middleware cannot know its path, so it trusts the parameter names that the caller uses. */
type AnyParams = `/:${string}`

/**
 * Makes a middleware that opens a scope for each request, and puts its values in `c.var.bakery`.
 * After the class, pass a function that makes the scope's inputs from the context, and then the
 * options. You can leave that function out if the scope needs no inputs.
 *
 * The scope closes before the response is sent. If the response is a stream, the scope closes after
 * the last chunk. The scope rolls back if a handler throws, if the status is 500 or above, or if
 * the client hangs up.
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
  options: RequestOptions = {},
): MiddlewareHandler {
  const settings = settingsOf(bakery, options)
  return async (c, next) => {
    const hangUp = hangUpOf(c.req.raw, c.env)
    const scope = new RequestScope(settings)
    c.set("bakery", await scope.open(settings, toInputs?.(c)))
    try {
      enterOnBindings(c.env, scope)
      await scope.enter(next)
      if (c.error) scope.fail(c.error)
      if (!c.finalized) scope.fail(new Error("The handler gave no response"))
      else if (isLightAndWhole(c.res)) scope.checkStatus(c.res.status)
      // The first read of a response may start its body's producer, which belongs in the scope.
      else if (await scope.enter(() => streams(c, scope))) return
    } catch (error) {
      scope.fail(error)
      dropAnswer(c)
      await closeBefore(hangUp, scope)
      throw error
    }
    try {
      await closeBefore(hangUp, scope)
    } catch (error) {
      dropAnswer(c)
      throw error
    }
  }
}

/** Hono would copy the headers of the successful response to the error's response. */
function dropAnswer(c: Context): void {
  const headers = headersOf(c.res).filter(([name]) => !isOfTheAnswer(name))
  replace(c, new Response(null, { headers }))
}

/** A light Response checks its headers only when they are read, and they may be what has failed. */
function headersOf(response: Response): [string, string][] {
  try {
    return [...response.headers]
  } catch {
    return []
  }
}

function replace(c: Context, response: Response): void {
  c.res = undefined
  c.res = response
}

/** Returns true if the body is a stream, which then closes the scope when it ends. */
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

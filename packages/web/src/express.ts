import type { IncomingMessage } from "node:http"
import type { NextFunction, Request, Response } from "express"
import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import { watchHandlers } from "./express-handlers.ts"
import { isOfTheAnswer } from "./headers.ts"
import { Exchange, type NodeRequestOptions } from "./node-exchange.ts"
import { holdBackEnd } from "./node-response.ts"
import type { Setup } from "./request-scope.ts"

export type { NodeRequestOptions as RequestOptions }

/**
 * A middleware that opens a bakery for each request, as `res.locals.bakery`. It closes before a
 * complete body is sent, or after a stream's last chunk. A throw, a 5xx or a hang-up is a failed
 * outcome.
 *
 * @example
 * app.use(requestBakery(PerRequest, (req) => ({ path: req.path })))
 */
export function requestBakery<B extends Declaration, Params = Record<string, string>>(
  bakery: Openable<B>,
  ...setup: Setup<B, [request: Request<Params>, response: Response], NodeRequestOptions>
): (
  // Not Express's own type, which would take the place of what the route's path says of `params`.
  request: IncomingMessage,
  response: Response<unknown, Response["locals"] & { bakery: Baked<B> }>,
  next: NextFunction,
) => Promise<void>
export function requestBakery(
  bakery: new () => object,
  toInputs?: (request: Request, response: Response) => unknown,
  { onError, abandonAfter, ...options }: NodeRequestOptions = {},
): unknown {
  return async (request: Request, response: Response, next: NextFunction): Promise<void> => {
    const { scope } =
      Exchange.of(response) ?? follow(request, response, next, { onError, abandonAfter })
    response.locals.bakery = await scope.open(bakery, await toInputs?.(request, response), options)
    next()
  }
}

function follow(
  request: Request,
  response: Response,
  next: NextFunction,
  options: NodeRequestOptions,
): Exchange {
  const exchange = new Exchange(response, options)
  holdBackEnd(response, exchange, (error) => {
    for (const name of response.getHeaderNames().filter(isOfTheAnswer)) response.removeHeader(name)
    response.status(500)
    const passOn = request.next ?? next
    passOn(error)
  })
  watchHandlers(request, exchange)
  return exchange
}

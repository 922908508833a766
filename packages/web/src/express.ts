/**
 * Opens a scope for each request of an Express application.
 *
 * @module
 */

import type { IncomingMessage } from "node:http"
import type { NextFunction, Request, Response } from "express"
import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import { abandonDelay } from "./abandon-after.ts"
import { isBeforeExpress5, watchApplication, watchRequest } from "./express/layers.ts"
import { follow, isFollowed } from "./express/response.ts"
import { Exchange, type NodeRequestOptions } from "./node/exchange.ts"
import { settingsOf, type Setup } from "./settings.ts"

export type { NodeRequestOptions as RequestOptions }

/**
 * Makes a middleware that opens a scope for each request, and puts its values in `res.locals.bakery`.
 * After the class, pass a function that makes the scope's inputs from `req` and `res`, and then the
 * options. You can leave that function out if the scope needs no inputs.
 *
 * The scope closes before the response is sent. If the response is a stream, the scope closes after
 * the last chunk. The scope rolls back if a handler throws, if the status is 500 or above, or if
 * the client hangs up.
 *
 * @example
 * app.use(requestBakery(PerRequest, (req) => ({ path: req.path })))
 */
export function requestBakery<B extends Declaration, Params = Record<string, string>, Seen = {}>(
  bakery: Openable<B>,
  ...setup: Setup<B, [request: Request<Params>, response: Response], NodeRequestOptions, Seen>
): (
  // Express's own `Request` type would override the `params` that the route's path implies.
  request: IncomingMessage,
  response: Response<unknown, Response["locals"] & { bakery: Baked<B> }>,
  next: NextFunction,
) => Promise<void>
export function requestBakery(
  bakery: new () => object,
  toInputs?: (request: Request, response: Response) => unknown,
  { abandonAfter, ...options }: NodeRequestOptions = {},
): unknown {
  const settings = settingsOf(bakery, options)
  const delay = abandonDelay(abandonAfter)
  // Tracers name a span after its middleware.
  return async function openBakery(
    request: Request,
    response: Response,
    next: NextFunction,
  ): Promise<void> {
    let exchange!: Exchange
    try {
      exchange = isFollowed(response) ? Exchange.of(response)! : begin(request, response, next)
      await exchange.handlers.run(async (run) => {
        response.locals.bakery = await exchange.scope.open(settings, toInputs?.(request, response))
        exchange.handlers.passOn(run)
      })
    } catch (error) {
      // Before Express 5, a rejection would end the process.
      if (isBeforeExpress5(request.app)) return next(error || new Error("Rejected promise"))
      throw error
    }
    exchange.opened()
    exchange.handlers.enter(next)
  }

  function begin(request: Request, response: Response, next: NextFunction): Exchange {
    watchApplication(request.app)
    const exchange = follow(request, response, next, settings, delay)
    watchRequest(request, exchange)
    return exchange
  }
}

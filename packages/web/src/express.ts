import type { NextFunction, Request, Response } from "express"
import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import { Exchange, type NodeRequestOptions } from "./node-exchange.ts"
import { holdBackEnd } from "./node-response.ts"
import type { Setup } from "./request-scope.ts"

export type { NodeRequestOptions as RequestOptions }

type Handler = (request: Request, response: Response, next: NextFunction) => unknown

/**
 * A middleware that opens a bakery for each request, as `res.locals.bakery`. It closes before a
 * complete body is sent, or after a stream's last chunk. A throw, a 5xx or a hang-up is a failed
 * outcome.
 *
 * @example
 * app.use("/:user", requestBakery(PerRequest, (req) => ({ userId: req.params.user })))
 */
export function requestBakery<B extends Declaration, Params = Record<string, string>>(
  bakery: Openable<B>,
  ...setup: Setup<B, [request: Request<Params>, response: Response], NodeRequestOptions>
): (
  request: Request<Params>,
  response: Response<unknown, { bakery: Baked<B> }>,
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
  const headers = Object.entries(response.getHeaders())
  holdBackEnd(response, exchange, (error) => {
    // The headers of the success, such as a cookie, do not belong to the error's response.
    for (const name of response.getHeaderNames()) response.removeHeader(name)
    for (const [name, value] of headers) response.setHeader(name, value!)
    response.status(500)
    const passOn = request.next ?? next
    passOn(error)
  })
  // Express tells a middleware nothing of the handlers after it, but it does name each route.
  let route: unknown = request.route
  watchHandlers(route)
  Object.defineProperty(request, "route", {
    configurable: true,
    enumerable: true,
    get: () => route,
    set(entered: unknown) {
      watchHandlers((route = entered))
    },
  })
  return exchange
}

const watched = new WeakSet<object>()

/** Wraps a route's handlers, once, to see them end or throw. Requests with no scope pass through. */
function watchHandlers(route: unknown): void {
  for (const layer of (route as { stack?: { handle: Handler }[] } | undefined)?.stack ?? []) {
    const { handle } = layer
    // One with four parameters is an error handler.
    if (watched.has(layer) || handle.length > 3) continue
    watched.add(layer)
    layer.handle = (request, response, next) => {
      const exchange = Exchange.of(response)
      if (exchange === undefined) return handle(request, response, next)
      return exchange.run(() =>
        handle(request, response, (error?: unknown) => {
          if (error && error !== "route" && error !== "router") exchange.thrown(error)
          exchange.passOn()
          next(error)
        }),
      )
    }
  }
}

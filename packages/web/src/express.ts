import type { IncomingMessage } from "node:http"
import type { NextFunction, Request, Response } from "express"
import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import { watchHandlers } from "./express/layers.ts"
import { Exchange, type NodeRequestOptions } from "./node/exchange.ts"
import { clearAnswer } from "./node/head.ts"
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
export function requestBakery<B extends Declaration, Params = Record<string, string>, Seen = {}>(
  bakery: Openable<B>,
  ...setup: Setup<B, [request: Request<Params>, response: Response], NodeRequestOptions, Seen>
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
    const exchange =
      Exchange.of(response) ?? follow(request, response, next, { onError, abandonAfter })
    await exchange.handlers.run(async (run) => {
      const inputs = await toInputs?.(request, response)
      response.locals.bakery = await exchange.scope.open(bakery, inputs, options)
      exchange.handlers.passOn(run)
    })
    next()
  }
}

function follow(
  request: Request,
  response: Response,
  next: NextFunction,
  options: NodeRequestOptions,
): Exchange {
  const exchange = new Exchange(
    response,
    {
      withdraw: () => (clearAnswer(response), true),
      sendError: (error) => (request.next ?? next)(error),
      // connect-timeout stops at the head, which is held back too.
      onEnd: () => (request as { clearTimeout?: () => void }).clearTimeout?.(),
    },
    options,
  )
  watchHandlers(request, exchange)
  watchSendFile(response, exchange)
  return exchange
}

/** Its callback may come only when the response is out. `download` goes through it too. */
function watchSendFile(response: Response, exchange: Exchange): void {
  const sendFile = response.sendFile.bind(response) as (...args: unknown[]) => void
  response.sendFile = (...args: unknown[]) => {
    const { handlers } = exchange
    sendFile(
      ...args.map((arg) => (typeof arg === "function" ? handlers.waitsFor(arg as never) : arg)),
    )
    exchange.answered()
  }
}

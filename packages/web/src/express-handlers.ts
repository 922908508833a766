import type { NextFunction, Request, Response } from "express"
import { Exchange } from "./node-exchange.ts"

// Express tells a middleware nothing of the handlers after it. To see them end or throw, this wraps
// each once, in its router's stack. A request that has no scope passes straight through.

type Handler = (request: Request, response: Response, next: NextFunction) => unknown
type ErrorHandler = (error: unknown, ...rest: Parameters<Handler>) => unknown

interface Layer {
  handle: (Handler | ErrorHandler) & { stack?: Layer[] }
  route?: unknown
}

/** For each stack, how many of its layers are wrapped. */
const wrapped = new WeakMap<Layer[], number>()

export function watchHandlers(request: Request, exchange: Exchange): void {
  // Each router sets `next` as the request enters it. `sendFile` and `render` report errors to that.
  intercept(request, "next", (next) => {
    wrapStack((request.app.router as unknown as { stack: Layer[] }).stack)
    return next && noting(exchange, next)
  })
  intercept(request, "route", (route: { stack: Layer[] } | undefined) => {
    wrapStack(route?.stack ?? [])
    return route
  })
}

/** Passes a property's value through `onSet`, now and at each assignment. */
function intercept<Key extends keyof Request>(
  request: Request,
  key: Key,
  onSet: (value: Request[Key]) => Request[Key],
): void {
  let value = onSet(request[key])
  Object.defineProperty(request, key, {
    configurable: true,
    enumerable: true,
    get: () => value,
    set(next: Request[Key]) {
      value = onSet(next)
    },
  })
}

function noting(exchange: Exchange, next: NextFunction): NextFunction {
  return (error?: unknown) => {
    if (error && error !== "route" && error !== "router") exchange.thrown(error)
    exchange.passOn()
    next(error)
  }
}

function wrapStack(stack: Layer[]): void {
  const from = wrapped.get(stack) ?? 0
  if (from === stack.length) return
  wrapped.set(stack, stack.length)
  for (const layer of stack.slice(from)) {
    const { handle, route } = layer
    if (handle.stack !== undefined) wrapStack(handle.stack)
    // A route's own stack is wrapped when a request enters it. Express never calls a longer function.
    else if (route === undefined && handle.length <= 4) {
      const wrapper =
        handle.length === 4
          ? wrapErrorHandler(handle as ErrorHandler)
          : wrapHandler(handle as Handler)
      layer.handle = Object.defineProperty(Object.assign(wrapper, handle), "name", {
        value: handle.name,
      })
    }
  }
}

function wrapHandler(handle: Handler): Handler {
  return (request, response, next) => {
    const exchange = Exchange.of(response)
    if (exchange === undefined) return handle(request, response, next)
    return exchange.run(() => handle(request, response, noting(exchange, next)))
  }
}

function wrapErrorHandler(handle: ErrorHandler): ErrorHandler {
  return (error, request, response, next) => {
    Exchange.of(response)?.thrown(error)
    return wrapHandler((...rest) => handle(error, ...rest))(request, response, next)
  }
}

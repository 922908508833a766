import type { Application, NextFunction, Request, Response } from "express"
import { Exchange } from "../node/exchange.ts"
import type { Run } from "../node/handlers.ts"

// Express tells a middleware nothing of the handlers after it. Its router calls each one through a
// layer, so this patches the layers' prototype. A request that has no scope passes straight through.

type Call = [request: Request, response: Response, next: NextFunction]
type Handler = ((...args: unknown[]) => unknown) & { stack?: Layer[] }

interface Layer {
  readonly handle: Handler
}

/** The methods that call a handler, in Express 5 and in Express 4. */
const methodNames = ["handleRequest", "handleError", "handle_request", "handle_error"]

const patched = new WeakSet<object>()
const standIns = new WeakMap<Layer, Layer & { readonly original: Handler }>()

export function watchHandlers(request: Request, exchange: Exchange): void {
  watchApplication(request.app)
  // A router of another copy of Express first shows itself here.
  intercept(request, "route", (route: { stack?: Layer[] } | undefined) => {
    patchLayers(route?.stack)
    return route
  })
  // Each router sets `next` as the request enters it. `sendFile` and `render` report errors to that.
  intercept(request, "next", (next) => {
    if (next === undefined || patched.has(next)) return next
    const noted = noting(exchange, next)
    patched.add(noted)
    return noted
  })
}

function watchApplication(app: Application): void {
  if (patched.has(app)) return
  patched.add(app)
  // In Express 4, reading `router` throws.
  const { _router, parent } = app as { _router?: { stack: Layer[] }; parent?: Application }
  patchLayers((_router ?? (app.router as unknown as Handler)).stack)
  if (parent !== undefined) return watchApplication(parent)
  // So that an error which no handler raised, as from `router.param`, meets a layer before the end.
  app.use(function bakeryErrors(error: unknown, _: Request, __: Response, next: NextFunction) {
    next(error)
  })
}

function patchLayers([layer]: Layer[] = []): void {
  const prototype = layer && (Object.getPrototypeOf(layer) as Record<string, Handler | undefined>)
  if (prototype === undefined || patched.has(prototype)) return
  patched.add(prototype)
  for (const name of methodNames) {
    const original = prototype[name]
    if (original === undefined) continue
    prototype[name] = function (this: Layer, ...args) {
      const exchange = Exchange.of(args.at(-2) as Response)
      if (exchange === undefined) return original.apply(this, args)
      // A handler that still has the request did not raise this error itself.
      if (args.length === 4)
        exchange.thrown(args[0], { hasOvertaken: exchange.handlers.overtake() })
      return original.apply(standInFor(this), args)
    }
  }
}

/** The layer with a handler that is watched. The application's own stays as it is. */
function standInFor(layer: Layer): Layer {
  const { handle } = layer
  let standIn = standIns.get(layer)
  if (standIn?.original !== handle) {
    patchLayers(Array.isArray(handle.stack) ? handle.stack : [])
    const watched = new Proxy(handle, { apply: (_, __, args) => watch(layer, handle, args) })
    const own = { handle: { value: watched }, original: { value: handle } }
    standIns.set(layer, (standIn = Object.create(layer, own) as Layer & { original: Handler }))
  }
  return standIn
}

function watch(layer: Layer, handle: Handler, args: unknown[]): unknown {
  const [, response, next] = args.slice(-3) as Call
  const exchange = Exchange.of(response)!
  const isErrorHandler = args.length === 4
  if (exchange.isAbandoned && !isErrorHandler) return undefined
  let hasPassedOn = false
  const result = exchange.handlers.run((run) => {
    const passOn = noting(exchange, next, run)
    return handle(...args.slice(0, -1), (error?: unknown) => {
      hasPassedOn = true
      if (isErrorHandler && !isError(error)) exchange.outcome.recover()
      passOn(error)
    })
  })
  // Express 4 leaves a rejection to end the process. Watching has handled it, so it has to go on.
  if (result instanceof Promise && "handle_request" in layer) {
    result.catch((error: unknown) => hasPassedOn || next(error))
  }
  return result
}

function noting(exchange: Exchange, next: NextFunction, run?: Run): NextFunction {
  return (error?: unknown) => {
    const hadRequest = exchange.handlers.passOn(run)
    if (isError(error)) {
      exchange.thrown(error, { hasOvertaken: !hadRequest && exchange.handlers.overtake() })
    }
    next(error)
    exchange.handlers.expectNext()
  }
}

function isError(signal: unknown): boolean {
  return Boolean(signal) && signal !== "route" && signal !== "router"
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

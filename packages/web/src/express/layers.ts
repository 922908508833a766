import type { Application, NextFunction, Request, Response } from "express"
import { Exchange } from "../node/exchange.ts"
import type { Run } from "../node/handlers.ts"

// Express tells a middleware nothing of the handlers after it. Its router calls each one through a
// layer, so this patches the layers' prototype. A request that has no scope passes straight through.

type Handler = ((...args: unknown[]) => unknown) & { stack?: Layer[] }

interface Layer {
  handle: Handler
}

/** These methods call a handler, in Express 5 and in Express 4. */
const methodNames = ["handleRequest", "handleError", "handle_request", "handle_error"]

const patched = new WeakSet<object>()

export function isBeforeExpress5(app: Application | undefined): boolean {
  return app !== undefined && "_router" in app
}

export function watchApplication(app: Application): void {
  if (patched.has(app)) return
  // In Express 4, reading `router` throws.
  const { _router, parent } = app as { _router?: Handler; parent?: Application }
  const layers = (_router ?? (app.router as unknown as Handler | undefined))?.stack
  if (!methodNames.some((name) => name in (layers?.[0] ?? {}))) {
    throw new Error(
      "requestBakery does not know the router of this Express. Install Express 4 or 5.",
    )
  }
  patched.add(app)
  patchLayers(layers)
  if (parent !== undefined) return watchApplication(parent)
  // An error that no handler raised, as from `router.param`, has to meet a layer before the end.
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
      const hasError = args.length === 4
      // A handler that still has the request did not raise this error itself.
      if (hasError) exchange.thrown(args[0], exchange.handlers.overtake())
      const isSkipped = hasError ? this.handle.length !== 4 : this.handle.length > 3
      return isSkipped ? original.apply(this, args) : dispatch(this, original, args)
    }
  }
}

/**
 * Tracers know a layer by its identity, so the real layer has to make the call. It holds a watched
 * handler only until that call begins, and so the application never sees the difference.
 */
function dispatch(layer: Layer, method: Handler, args: unknown[]): unknown {
  // A tracer may have passed the request on in place of calling the last handler.
  endLoan()
  let watcher = watchers.get(layer)
  if (watcher?.handle !== layer.handle) watchers.set(layer, (watcher = watcherOf(layer)))
  onLoan = watcher
  // A tracer compares this with the layer's `next`, on the way to the handler.
  unwatchNext(args.at(-3) as Request)
  watcher.lend()
  try {
    return method.apply(layer, args)
  } finally {
    endLoan()
  }
}

/** Puts a watched handler in the place of a layer's own, and back. */
interface Watcher {
  readonly handle: Handler
  readonly lend: () => void
  readonly restore: () => void
}

const watchers = new WeakMap<Layer, Watcher>()
let onLoan: Watcher | undefined

function endLoan(): void {
  onLoan?.restore()
  onLoan = undefined
}

function watcherOf(layer: Layer): Watcher {
  const { handle } = layer
  patchLayers(Array.isArray(handle.stack) ? handle.stack : [])
  const watched = new Proxy(handle, { apply: (_, __, args) => watch(layer, handle, args) })
  const own = Object.getOwnPropertyDescriptor(layer, "handle")
  if (own?.writable) {
    return { handle, lend: () => (layer.handle = watched), restore: () => (layer.handle = handle) }
  }
  // express-async-errors has a setter there, which would wrap the handler at each assignment.
  return {
    handle,
    lend: () => Reflect.defineProperty(layer, "handle", { value: watched, configurable: true }),
    restore: () =>
      own ? Reflect.defineProperty(layer, "handle", own) : Reflect.deleteProperty(layer, "handle"),
  }
}

function watch(layer: Layer, handle: Handler, args: unknown[]): unknown {
  endLoan()
  const next = args.pop() as NextFunction
  const exchange = Exchange.of(args.at(-1) as Response)!
  const isErrorHandler = args.length === 3
  watchNext(args.at(-2) as Request, exchange)
  if (exchange.isAbandoned && !isErrorHandler) return undefined
  let hasPassedOn = false
  const result = exchange.handlers.run((run) =>
    handle(...args, (signal?: unknown) => {
      hasPassedOn = true
      if (isErrorHandler && !isError(signal)) exchange.outcome.recover()
      passOn(exchange, next, signal, run)
    }),
  )
  // Express 4 leaves a rejection to end the process. Watching has handled it, so it has to go on.
  if (result instanceof Promise && "handle_request" in layer) {
    result.catch((error: unknown) => hasPassedOn || next(error || new Error("Rejected promise")))
  }
  return result
}

function passOn(exchange: Exchange, next: NextFunction, signal: unknown, run?: Run): void {
  const hadRequest = exchange.handlers.passOn(run)
  if (isError(signal)) exchange.thrown(signal, !hadRequest && exchange.handlers.overtake())
  // A middleware may have lost the context, and a `param` callback is no layer that would enter it.
  if (exchange.scope.hasContext) exchange.handlers.enter(() => next(signal))
  else next(signal)
  exchange.handlers.expectNext()
}

function isError(signal: unknown): boolean {
  return Boolean(signal) && signal !== "route" && signal !== "router"
}

const real = Symbol("fresh-bakery next")

type WatchedNext = NextFunction & { [real]?: NextFunction }

/** Each router sets `next` as the request enters it. `sendFile` and `render` report errors to that. */
function watchNext(request: Request, exchange: Exchange): void {
  const next: WatchedNext | undefined = request.next
  if (next === undefined || next[real] !== undefined) return
  const watched: WatchedNext = (signal?: unknown) => passOn(exchange, next, signal)
  watched[real] = next
  request.next = watched
}

function unwatchNext(request: Request): void {
  const next: WatchedNext | undefined = request.next
  if (next?.[real] !== undefined) request.next = next[real]
}

const routeKey = Symbol("fresh-bakery route")

interface Routed {
  route?: { readonly stack?: Layer[] } | undefined
  [routeKey]?: Routed["route"]
}

/** A router of another copy of Express first shows itself by setting `route`. */
const routeProperty: PropertyDescriptor & ThisType<Routed> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[routeKey]
  },
  set(route: Routed["route"]) {
    patchLayers(route?.stack)
    this[routeKey] = route
  },
}

/** Follows the two properties that a router sets on a request. */
export function watchRequest(request: Request, exchange: Exchange): void {
  const { route } = request as Routed
  Object.defineProperty(request, "route", routeProperty).route = route
  watchNext(request, exchange)
}

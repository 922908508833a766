import type { FastifyReply, FastifyRequest } from "fastify"
import { Exchange } from "../node/exchange.ts"
import { isThenable } from "../thenable.ts"
import { privateOf } from "./private.ts"
import { replyTo } from "./reply.ts"

// No hook of Fastify's tells when a handler or another hook ends, so this wraps each one of a route
// at its first request. A request that has no scope passes straight through.

type Hook = (...args: unknown[]) => unknown
type Call = (args: unknown[]) => unknown
type Watch = (exchange: Exchange, call: Call, args: unknown[], reply: FastifyReply) => unknown

const requestHooks = ["onRequest", "preParsing", "preValidation", "preHandler"] as const
const replyHooks = ["preSerialization", "onSend", "onError"] as const
const hangUpHooks = ["onRequestAbort", "onTimeout"] as const

type HookName = (typeof requestHooks | typeof replyHooks | typeof hangUpHooks)[number]

type Route = Record<HookName, Hook[] | null> & {
  contentTypeParser: { customParsers: Map<string, Parser> }
  handler: Hook
  /** Each has the one that it falls back on as its prototype. */
  errorHandler: ErrorHandler
}

interface ErrorHandler {
  func?: Hook
}

interface Parser {
  readonly asString: boolean
  readonly asBuffer: boolean
  fn: Hook
}

const watched = new WeakSet<object>()

/** Marks a hook of the adapter's own, which needs no wrapper. */
export function unwatched<Own extends object>(hook: Own): Own {
  watched.add(hook)
  return hook
}

export function watchRoute(request: FastifyRequest): void {
  const route = privateOf<Route>(request, "fastify.context")
  if (watched.has(route)) return
  watched.add(route)
  wrapRoute(route)
  // This is the route that `callNotFound` leads to.
  const notFound = privateOf<Route | null>(route, "fastify.404ContextKey")
  if (notFound) wrapRoute(notFound)
}

function wrapRoute(route: Route): void {
  for (const name of requestHooks) wrapAll(route[name], watchRequestHook)
  for (const name of replyHooks) wrapAll(route[name], watchReplyHook)
  for (const name of hangUpHooks) wrapAll(route[name], watchHangUpHook)
  for (const parser of route.contentTypeParser.customParsers.values()) {
    // A parser that reads the stream itself may never end after a hang-up.
    parser.fn = wrap(parser.fn, parser.asString || parser.asBuffer ? watchReplyHook : justCall)
  }
  route.handler = wrap(route.handler, watchHandler)
  let each: ErrorHandler | null = route.errorHandler
  for (; each?.func; each = Object.getPrototypeOf(each) as ErrorHandler | null) {
    each.func = wrap(each.func, watchErrorHandler, 1)
  }
}

/** It changes the list in place, since the first request is already going through one of them. */
function wrapAll(hooks: Hook[] | null, watch: Watch): void {
  hooks?.forEach((hook, at) => (hooks[at] = wrap(hook, watch)))
}

/** Fastify calls every hook, parser and handler of the application through this wrapper. */
function wrap(hook: Hook, watch: Watch, requestAt = 0): Hook {
  if (watched.has(hook)) return hook
  const wrapper = new Proxy(hook, {
    apply(_, self: unknown, args: unknown[]) {
      const reply = replyTo(args[requestAt] as FastifyRequest)
      if (reply === undefined) return hook.apply(self, args)
      const exchange = Exchange.of(reply.raw)!
      const call: Call = exchange.scope.hasContext
        ? (given) => exchange.handlers.enter(() => hook.apply(self, goingOnInside(exchange, given)))
        : (given) => hook.apply(self, given)
      return watch(exchange, call, args, reply)
    },
  })
  watched.add(wrapper)
  return wrapper
}

/** A hook may call `done` in a foreign context, and validators and streams go on from that call. */
function goingOnInside({ handlers }: Exchange, args: unknown[]): unknown[] {
  const done = args.at(-1)
  if (typeof done !== "function") return args
  return args.with(-1, (...given: unknown[]) => handlers.enter((): unknown => done(...given)))
}

const justCall: Watch = (_, call, args) => call(args)

const watchErrorHandler: Watch = (exchange, call, args, reply) =>
  exchange.handlers.run(() => exceptReply(reply, call(args)))

const watchHandler: Watch = (exchange, call, args, reply) => {
  if (exchange.isAbandoned) return undefined
  const result = watchErrorHandler(exchange, call, args, reply)
  // An upgrade has been answered by now, on the socket, even if it was refused.
  if (Reflect.get(reply.request, "ws") === true && reply.sent) exchange.answered()
  return result
}

const watchRequestHook: Watch = ({ handlers, isAbandoned }, call, args, reply) => {
  if (isAbandoned) return undefined
  return handlers.run((run) => exceptReply(reply, call(beforeDone(args, () => handlers.end(run)))))
}

/** Such a hook cannot answer, so it is sure to call `done` or to settle its Promise. */
const watchReplyHook: Watch = ({ handlers }, call, args) => {
  const run = handlers.begin()
  const end = (): void => handlers.end(run)
  try {
    const result = call(beforeDone(args, end))
    if (!isThenable(result)) return result
    const promise = Promise.resolve(result)
    promise.then(end, end)
    return promise
  } catch (error) {
    end()
    throw error
  }
}

/** Nothing shows if such a hook forgets `done`, so only its Promise is waited for. */
const watchHangUpHook: Watch = ({ handlers }, call, args) => {
  const result = call(args)
  if (!isThenable(result)) return result
  const run = handlers.begin()
  return Promise.resolve(result).finally(() => handlers.end(run))
}

function beforeDone(args: unknown[], first: () => void): unknown[] {
  const done = args.at(-1) as Hook
  return args.with(-1, (...given: unknown[]) => (first(), done(...given)))
}

/** A reply has a `then`, but a function that returns it has ended, like one that returns nothing. */
function exceptReply(reply: FastifyReply, result: unknown): unknown {
  return result === reply ? undefined : result
}

import type { FastifyReply, FastifyRequest } from "fastify"
import { Exchange } from "../node/exchange.ts"
import { isThenable } from "../thenable.ts"
import { privateOf } from "./private.ts"

// No hook of Fastify's tells when a handler or another hook ends, so this wraps each one of a route
// at its first request. A request that has no scope passes straight through.

type Hook = (...args: unknown[]) => unknown
type Watch = (exchange: Exchange, call: Hook, args: unknown[], reply: FastifyReply) => unknown

const requestHooks = ["onRequest", "preParsing", "preValidation", "preHandler"] as const
const replyHooks = ["preSerialization", "onSend", "onError"] as const

type Route = Record<(typeof requestHooks | typeof replyHooks)[number], Hook[] | null> & {
  handler: Hook
  /** Each has the one that it falls back on as its prototype. */
  errorHandler: ErrorHandler
}

interface ErrorHandler {
  func?: Hook
}

const watched = new WeakSet<object>()

export function watchRoute(request: FastifyRequest): void {
  const route = privateOf<Route>(request, "fastify.context")
  if (watched.has(route)) return
  watched.add(route)
  wrapRoute(route)
  // Where `callNotFound` leads.
  const notFound = privateOf<Route | null>(route, "fastify.404ContextKey")
  if (notFound) wrapRoute(notFound)
}

function wrapRoute(route: Route): void {
  for (const name of requestHooks) wrapAll(route[name], watchRequestHook)
  for (const name of replyHooks) wrapAll(route[name], watchReplyHook)
  route.handler = wrap(route.handler, watchHandler)
  let each: ErrorHandler | null = route.errorHandler
  for (; each?.func; each = Object.getPrototypeOf(each) as ErrorHandler | null) {
    each.func = wrap(each.func, watchErrorHandler, 2)
  }
}

/** In place, since the request that asks for this is going through one of these lists. */
function wrapAll(hooks: Hook[] | null, watch: Watch): void {
  hooks?.forEach((hook, at) => (hooks[at] = wrap(hook, watch)))
}

function wrap(hook: Hook, watch: Watch, replyAt = 1): Hook {
  if (watched.has(hook)) return hook
  const wrapper = new Proxy(hook, {
    apply(_, self: unknown, args: unknown[]) {
      const reply = args[replyAt] as FastifyReply
      const exchange = Exchange.of(reply.raw)
      const call: Hook = (...given) => hook.apply(self, given)
      return exchange === undefined ? call(...args) : watch(exchange, call, args, reply)
    },
  })
  watched.add(wrapper)
  return wrapper
}

const watchErrorHandler: Watch = (exchange, call, args, reply) =>
  exceptReply(reply, (keep) => exchange.handlers.run(() => keep(call(...args))))

const watchHandler: Watch = (exchange, call, args, reply) => {
  if (exchange.isAbandoned) return undefined
  const result = watchErrorHandler(exchange, call, args, reply)
  // An upgrade has been answered by now, on the socket, even if it was refused.
  if (Reflect.get(reply.request, "ws") === true && reply.sent) exchange.answered()
  return result
}

const watchRequestHook: Watch = ({ handlers, isAbandoned }, call, args, reply) => {
  if (isAbandoned) return undefined
  return exceptReply(reply, (keep) =>
    handlers.run((run) => keep(call(...beforeDone(args, () => handlers.end(run))))),
  )
}

/** Such a hook cannot answer, so it is sure to call `done` or to settle its Promise. */
const watchReplyHook: Watch = ({ handlers }, call, args) => {
  const run = handlers.begin()
  const end = (): void => handlers.end(run)
  try {
    const result = call(...beforeDone(args, end))
    if (!isThenable(result)) return result
    const promise = Promise.resolve(result)
    promise.then(end, end)
    return promise
  } catch (error) {
    end()
    throw error
  }
}

function beforeDone(args: unknown[], first: () => void): unknown[] {
  const done = args.at(-1) as Hook
  return args.with(-1, (...given: unknown[]) => (first(), done(...given)))
}

/** A reply has a `then`, but a function that returns it has ended, like one that returns nothing. */
function exceptReply(
  reply: FastifyReply,
  run: (keep: (result: unknown) => unknown) => unknown,
): unknown {
  let isReply = false
  const result = run((given) => {
    isReply = given === reply
    return isReply ? undefined : given
  })
  return isReply ? reply : result
}

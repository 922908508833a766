import type { FastifyReply, FastifyRequest, onErrorHookHandler, onSendHookHandler } from "fastify"
import { Exchange, type NodeRequestOptions } from "../node/exchange.ts"
import { clearAnswer } from "../node/head.ts"

interface Stream {
  readonly pipe?: unknown
  readonly getReader?: unknown
  readonly destroy?: () => void
}

/** Streams that Fastify drains, since their response has no body. */
const unread = new WeakMap<FastifyReply, Stream>()

const replies = new WeakMap<FastifyRequest, FastifyReply>()

/** The reply to a request that has a scope. Some hooks and handlers are not given it. */
export function replyTo(request: FastifyRequest): FastifyReply | undefined {
  return replies.get(request)
}

/** Starts the exchange of a reply, and tells it what happens to that. */
export function follow(reply: FastifyReply, options: NodeRequestOptions): Exchange {
  replies.set(reply.request, reply)
  let hasTimedOut = false
  const exchange = new Exchange(
    reply.raw,
    {
      // A reply that is hijacked counts as sent, and one that has timed out takes no second answer.
      withdraw: () => !reply.sent && !hasTimedOut && (clearAnswer(reply), true),
      sendError: (error) => void reply.send(error),
      // Or else it would be drained with the scope closed.
      onEnd: () => unread.get(reply)?.destroy?.(),
    },
    options,
  )
  const { handlers } = exchange
  const send = reply.send.bind(reply)
  reply.send = (payload) => {
    hasTimedOut ||= isTimeout(payload)
    if (isTimeout(payload)) exchange.thrown(payload, { hasOvertaken: handlers.overtake() })
    else if (!(payload instanceof Error)) exchange.answered()
    return send(payload)
  }
  const then = reply.then.bind(reply)
  // oxlint-disable-next-line unicorn/no-thenable -- it is Fastify's own
  reply.then = (fulfilled, rejected) => {
    then(handlers.waitsFor(fulfilled, { isEndless: true }), rejected)
  }
  return exchange
}

export const noteError: onErrorHookHandler = (_, reply, error, done) => {
  Exchange.of(reply.raw)?.thrown(error)
  done()
}

export const notePayload: onSendHookHandler = (request, reply, payload, done) => {
  const exchange = Exchange.of(reply.raw)
  if (exchange === undefined) return done()
  const body = (payload instanceof Response ? payload.body : payload) as Stream | null | undefined
  const isStream = Boolean(body?.pipe ?? body?.getReader)
  const hasNoBody = request.method === "HEAD" || reply.statusCode === 204
  exchange.response.isWhole = !isStream || hasNoBody
  if (isStream && hasNoBody) unread.set(reply, body!)
  done()
}

function isTimeout(payload: unknown): boolean {
  return payload instanceof Error && Reflect.get(payload, "code") === "FST_ERR_HANDLER_TIMEOUT"
}

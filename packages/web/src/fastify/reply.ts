import type { FastifyReply, FastifyRequest, onErrorHookHandler, onSendHookHandler } from "fastify"
import { Exchange, type Framework } from "../node/exchange.ts"
import { clearAnswer } from "../node/head.ts"
import { keyOf } from "../private-key.ts"
import type { Reporter } from "../request-scope.ts"

interface Stream {
  readonly pipe?: unknown
  readonly getReader?: unknown
  readonly destroy?: () => void
}

const key = Symbol("fresh-bakery reply")

interface Followed extends FastifyRequest {
  [key]?: FollowedReply
}

/** The reply to a request that has a scope. Some hooks and handlers are not given it. */
export function replyTo(request: Followed | undefined): FastifyReply | undefined {
  return request?.[key]?.reply
}

/** Gives the exchange of a reply, and from now on tells it what happens to that reply. */
export function follow(reply: FastifyReply, reporter: Reporter, abandonAfter: number): Exchange {
  if (replyTo(reply.request) !== undefined) return Exchange.of(reply.raw)!
  const followed = new FollowedReply(reply, reporter)
  ;(reply.request as Followed)[key] = followed
  reply.send = send
  // oxlint-disable-next-line unicorn/no-thenable -- it is Fastify's own
  reply.then = then
  return Exchange.join(reply.raw, followed, abandonAfter)
}

class FollowedReply implements Framework {
  readonly reply: FastifyReply
  readonly originalSend: FastifyReply["send"]
  readonly originalThen: FastifyReply["then"]
  hasTimedOut = false
  /** Fastify drains this stream, since the response has no body. */
  unread: Stream | undefined
  readonly #reporter: Reporter

  constructor(reply: FastifyReply, reporter: Reporter) {
    this.reply = reply
    // oxlint-disable-next-line typescript/unbound-method -- it is called on the reply
    this.originalSend = reply.send
    // oxlint-disable-next-line typescript/unbound-method -- it is called on the reply
    this.originalThen = reply.then
    this.#reporter = reporter
  }

  withdraw(): boolean {
    // A reply that is hijacked counts as sent, and one that has timed out takes no second answer.
    if (this.reply.sent || this.hasTimedOut) return false
    clearAnswer(this.reply)
    return true
  }

  sendError(error: unknown): void {
    void this.reply.send(error)
  }

  /** Fastify would otherwise drain the stream with the scope closed. */
  onEnd(): void {
    this.unread?.destroy?.()
  }

  onError(error: unknown): void {
    const { onError } = this.#reporter
    if (onError === undefined)
      this.reply.request.log.error({ err: error }, "bakery failed to close")
    else onError(error)
  }

  /** Reading `request.signal` adds a listener, which would abort the work that it guards. */
  isOwnListener(listener: unknown): boolean {
    const { request } = this.reply
    const onAbort = keyOf(request, "fastify.request.onAbort")
    return onAbort !== undefined && Reflect.get(request, onAbort) === listener
  }
}

function followedOf(reply: FastifyReply): FollowedReply {
  return (reply.request as Followed)[key]!
}

function send(this: FastifyReply, payload?: unknown): FastifyReply {
  const followed = followedOf(this)
  const exchange = Exchange.of(this.raw)!
  if (!(payload instanceof Error)) exchange.answered()
  else if (Reflect.get(payload, "code") === "FST_ERR_HANDLER_TIMEOUT") {
    followed.hasTimedOut = true
    exchange.thrown(payload, exchange.handlers.overtake())
  }
  if (!exchange.scope.hasContext) return followed.originalSend.call(this, payload)
  // Serializing calls the application's code, such as `toJSON`.
  return exchange.handlers.enter(() => followed.originalSend.call(this, payload))
}

/** A reply that is awaited may never settle after a hang-up. */
function then(this: FastifyReply, fulfilled: () => void, rejected: (error: Error) => void): void {
  let isPending = true
  Exchange.of(this.raw)!.handlers.waits({ isPending: () => isPending, isEndless: true })
  const settle = (): void => {
    isPending = false
    fulfilled()
  }
  followedOf(this).originalThen.call(this, settle, rejected)
}

export const noteError: onErrorHookHandler = (_, reply, error, done) => {
  Exchange.of(reply.raw)?.thrown(error)
  done()
}

export const notePayload: onSendHookHandler = (request, reply, payload, done) => {
  if (replyTo(request) === undefined) return done()
  const body = bodyOf(payload)
  const isStream = Boolean(body?.pipe ?? body?.getReader)
  const hasNoBody = request.method === "HEAD" || reply.statusCode === 204
  Exchange.of(reply.raw)!.response.isWhole = !isStream || hasNoBody
  if (isStream && hasNoBody) followedOf(reply).unread = body
  done()
}

function bodyOf(payload: unknown): Stream | undefined {
  if (typeof payload !== "object") return undefined
  return (payload instanceof Response ? payload.body : payload) ?? undefined
}

import type { EventEmitter } from "node:events"
import { finished } from "node:stream"
import type { FastifyInstance, FastifyRequest, RouteOptions } from "fastify"
import { enterOn } from "../node/context.ts"
import { Exchange } from "../node/exchange.ts"
import { privateOf } from "./private.ts"
import { replyTo } from "./reply.ts"

// With @fastify/websocket, a request's scope lasts as long as its socket.

type SocketHandler = (socket: EventEmitter, request: FastifyRequest) => unknown

/** A normal closure, going away, and a closing handshake with no code. */
const cleanCodes = new Set([1000, 1001, 1005])

export function watchSocketHandlers(app: FastifyInstance): void {
  // The plugin's own `onRoute` hook hides the socket's handler, so this one has to come first.
  const { onRoute } = privateOf<{ onRoute: unknown[] }>(app, "fastify.hooks")
  onRoute.unshift((route: RouteOptions) => {
    const name = Reflect.get(route, "websocket") ? "handler" : "wsHandler"
    const handler: unknown = Reflect.get(route, name)
    if (typeof handler === "function") Reflect.set(route, name, watch(handler as SocketHandler))
  })
}

function watch(handler: SocketHandler): SocketHandler {
  return function (this: unknown, socket, request) {
    const response = replyTo(request)?.raw
    if (response === undefined) return handler.call(this, socket, request)
    const [exchange, stream] = [Exchange.of(response)!, response.socket!]
    exchange.upgraded()
    if (exchange.scope.hasContext) enterOn(socket, exchange.handlers)
    // Unlike a real socket, the stream of `injectWS` does not close when both its sides have ended.
    finished(stream, () => stream.destroy())
    socket.once("close", (code: number) => {
      const cause = new Error(`The WebSocket closed with the code ${code}`)
      exchange.socketClosed(cleanCodes.has(code) ? undefined : { cause })
    })
    return exchange.handlers.run(() => handler.call(this, socket, request))
  }
}

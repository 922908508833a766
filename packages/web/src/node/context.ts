import type { EventEmitter } from "node:events"
import type { ServerResponse } from "node:http"
import type { Handlers } from "./handlers.ts"

// A connection emits in its own async context. Its listeners would read the default of a
// `Cake.ambient`, or the value of an earlier request on that connection.

const followed = new WeakSet<EventEmitter>()

/** Makes all the listeners of an emitter run inside the request's scope. */
export function enterOn(emitter: EventEmitter, handlers: Handlers): void {
  if (followed.has(emitter)) return
  followed.add(emitter)
  const emit = emitter.emit.bind(emitter)
  emitter.emit = (event: string, ...args: unknown[]) => handlers.enter(() => emit(event, ...args))
}

/** Their events go on with reading the body and with producing a stream, and tell of the end. */
export function enterOnStreams(response: ServerResponse, handlers: Handlers): void {
  // The request of Fastify's `injectWS` is a plain object.
  if ("emit" in response.req) enterOn(response.req, handlers)
  enterOn(response, handlers)
}

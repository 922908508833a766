import type { AsyncResource } from "node:async_hooks"
import type { EventEmitter } from "node:events"
import type { ServerResponse } from "node:http"
import type { RequestScope } from "../request-scope.ts"

// A connection emits in its own async context. Its listeners would read the default of a
// `Cake.ambient`, or the value of an earlier request on that connection.

type Entrance = Pick<RequestScope, "enter">

/** A request may have the scopes of several adapters. They are entered in the order of their opening. */
const scopesOf = new WeakMap<EventEmitter, Entrance[]>()

/** Makes all the listeners of an emitter run inside the request's scope. */
export function enterOn(emitter: EventEmitter, scope: Entrance): void {
  const earlier = scopesOf.get(emitter)
  if (earlier !== undefined) return void earlier.push(scope)
  const scopes = [scope]
  scopesOf.set(emitter, scopes)
  const emit = emitter.emit.bind(emitter)
  emitter.emit = (event: string, ...args: unknown[]) => enterAll(scopes, () => emit(event, ...args))
}

function enterAll(scopes: Entrance[], work: () => boolean, from = 0): boolean {
  const scope = scopes[from]
  return scope === undefined ? work() : scope.enter(() => enterAll(scopes, work, from + 1))
}

/** Their events go on with reading the body and with producing a stream, and tell of the end. */
export function enterOnStreams(response: ServerResponse, scope: Entrance): void {
  // The request of Fastify's `injectWS` is a plain object.
  if ("emit" in response.req) enterOn(response.req, scope)
  enterOn(response, scope)
}

/** Makes a response tell of its end in this async context, whoever has sent it at last. */
export function tellEndIn(response: EventEmitter, context: AsyncResource): void {
  const emit = response.emit.bind(response)
  response.emit = (event: string, ...args: unknown[]) =>
    event === "finish" || event === "close"
      ? context.runInAsyncScope(() => emit(event, ...args))
      : emit(event, ...args)
}

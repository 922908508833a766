import type { EventEmitter } from "node:events"
import type { ServerResponse } from "node:http"
import type { Handlers } from "./handlers.ts"

// A connection emits in its own async context. Its listeners would read the default of a
// `Cake.ambient`, or the value of an earlier request on that connection.

const followed = new WeakSet<EventEmitter>()

/** Makes the listeners of these events run inside the request's scope. */
export function enterOn(
  emitter: EventEmitter,
  events: readonly string[],
  handlers: Handlers,
): void {
  if (followed.has(emitter)) return
  followed.add(emitter)
  const emit = emitter.emit.bind(emitter)
  emitter.emit = (event: string, ...args: unknown[]) =>
    events.includes(event) ? handlers.enter(() => emit(event, ...args)) : emit(event, ...args)
}

/** Those are the events that go on with reading the body, and with producing a stream. */
export function enterOnStreams(response: ServerResponse, handlers: Handlers): void {
  enterOn(response.req, ["data", "readable", "end"], handlers)
  enterOn(response, ["drain"], handlers)
}

import type { EventEmitter } from "node:events"
import type { IncomingMessage, ServerResponse } from "node:http"
import type { Connection } from "./connection.ts"
import type { Handlers, Run } from "./handlers.ts"

// A complete response waits for its handlers, and a handler may in turn wait for the response's end.
// Nothing shows whether a listener is awaited or only observes. So a handler that is still at work
// hears of the end early, at about the time when it would have without the adapter.

type Callback = (...args: unknown[]) => unknown

interface Listener {
  readonly run: Run
  /** A callback counts as a listener for `finish`, and `end` is the end of the request's body. */
  readonly event: (typeof events)[number]
  readonly isPending: () => boolean
  readonly tell: () => void
}

export interface OwnListeners {
  /** Whether this listener for the request's `close` is the framework's own, and no handler's. */
  isOwnListener?(listener: unknown): boolean
}

/** They are in the order in which Node emits them. */
const events = ["finish", "end", "close"] as const

const key = Symbol("fresh-bakery end listeners")

interface Watched extends EventEmitter {
  [key]?: EndListeners
}

/** The listeners and callbacks by which a request's handlers hear of the end of the response. */
export class EndListeners {
  readonly #response: ServerResponse
  readonly #connection: Connection
  readonly #handlers: Handlers
  readonly #framework: OwnListeners
  #listeners: Listener[] = []

  constructor(
    response: ServerResponse,
    connection: Connection,
    handlers: Handlers,
    framework: OwnListeners,
  ) {
    this.#response = response
    this.#connection = connection
    this.#handlers = handlers
    this.#framework = framework
    this.#watch(response)
    // The request of Fastify's `injectWS` is a plain object.
    if ("on" in response.req) this.#watch(response.req)
    this.#watchOnFinished()
  }

  /** Whether a handler that is at work has yet to hear of the end. */
  get areDue(): boolean {
    return this.#listeners.some((listener) => this.#isDue(listener))
  }

  /** Calls the listeners of the handlers that are at work. Those are not called again. */
  tell(): void {
    const listeners = this.#listeners
    this.#listeners = []
    for (const event of events) {
      for (const listener of listeners) {
        if (listener.event !== event || !this.#isDue(listener)) continue
        this.#handlers.resume(listener.run, listener.tell)
      }
    }
  }

  /** Gives the function to pass on in place of a callback that comes when the response is out. */
  watchCallback(callback: Callback, ...earlyArgs: unknown[]): Callback {
    let isPending = true
    let wasTold = false
    const tell = (): void => {
      isPending = false
      wasTold = true
      callback.apply(this.#response, earlyArgs)
    }
    this.#add("finish", () => isPending, tell)
    return function (this: unknown, ...args) {
      isPending = false
      return wasTold ? undefined : callback.apply(this, args)
    }
  }

  #watch(emitter: Watched): void {
    emitter[key] = this
    emitter.on("newListener", onNewListener)
  }

  note(emitter: EventEmitter, event: string | symbol, listener: Callback): void {
    if (emitter !== this.#response) {
      if (event === "end" || event === "close") this.#noteOnRequest(event, listener)
    } else if (event === "finish" || event === "close") {
      this.#noteOnResponse(event, listener)
      this.#watchOnFinished()
    } else if (event === "drain") {
      // Nobody is told of a `drain` early, but it too may never come.
      this.#handlers.waits({ isPending: () => emitter.listenerCount(event) > 0 })
    }
  }

  /** The package on-finished adds its listeners once, as for morgan, and queues all later callbacks. */
  #watchOnFinished(): void {
    const { queue } = (this.#response as { __onFinished?: { queue?: unknown } }).__onFinished ?? {}
    if (!Array.isArray(queue) || Object.hasOwn(queue, "push")) return
    const push = (callback: Callback): number =>
      Array.prototype.push.call(queue, this.watchCallback(callback, null, this.#response))
    Object.defineProperty(queue, "push", { value: push })
  }

  #noteOnResponse(event: "finish" | "close", listener: Callback): void {
    const response = this.#response
    // After a hang-up there is no `finish`, and there is never a second `close`.
    const mayCome = event === "close" && !this.#connection.isClosed
    const hasCome = (): boolean => mayCome && this.#connection.isClosed
    this.#add(
      event,
      () => !hasCome() && response.listeners(event).includes(listener),
      () => callEarly(response, event, listener),
    )
  }

  /** A request that nobody reads ends and closes with its response. */
  #noteOnRequest(event: "end" | "close", listener: Callback): void {
    const request = this.#response.req
    this.#add(
      event,
      () =>
        isUnread(request) &&
        request.listeners(event).includes(listener) &&
        this.#framework.isOwnListener?.(listener) !== true,
      // Node too drops the body at that point, and then the real events follow.
      () => (event === "end" ? request.resume() : callEarly(request, event, listener)),
    )
  }

  #add(event: Listener["event"], isPending: () => boolean, tell: () => void): void {
    const run = this.#handlers.waits({ isPending })
    if (run !== undefined) this.#listeners.push({ run, event, isPending, tell })
  }

  #isDue({ run, isPending }: Listener): boolean {
    return this.#handlers.isAtWork(run) && isPending()
  }
}

function onNewListener(this: Watched, event: string | symbol, listener: Callback): void {
  this[key]!.note(this, event, listener)
}

function isUnread(request: IncomingMessage): boolean {
  return request.readableFlowing === null && !request.destroyed
}

function callEarly(emitter: EventEmitter, event: string, listener: Callback): void {
  // A listener that was added by `once` lies in a wrapper.
  const added = emitter.rawListeners(event)[emitter.listeners(event).lastIndexOf(listener)]
  emitter.removeListener(event, added as Callback)
  listener.call(emitter)
}

import type { ServerResponse } from "node:http"
import type { ServerHttp2Stream } from "node:http2"
import type { Socket } from "node:net"

/** Each socket gets one listener, however many requests are pipelined on it. */
const waitingOn = new WeakMap<Socket, Set<() => void>>()

export interface ConnectionEvents {
  /** The connection has closed, or the response is out. */
  changed(): void
  /** Someone has destroyed the response after a hang-up, which takes the place of an answer. */
  answered(): void
}

const key = Symbol("fresh-bakery connection")

interface Connected extends ServerResponse {
  [key]?: Connection
}

/** The way to the client, over HTTP/1 or HTTP/2. */
export class Connection {
  readonly #response: ServerResponse
  readonly #events: ConnectionEvents
  readonly #stream: ServerHttp2Stream | undefined
  readonly #socket: Socket | undefined
  readonly #destroy: ServerResponse["destroy"]

  constructor(response: Connected, events: ConnectionEvents) {
    this.#response = response
    this.#events = events
    this.#stream = isHttp2(response) ? (Reflect.get(response, "stream") as never) : undefined
    // A request that has been destroyed has `null` there.
    this.#socket = this.#stream ? undefined : (response.req.socket ?? undefined)
    // oxlint-disable-next-line typescript/unbound-method -- it is called on the response
    this.#destroy = response.destroy
    response[key] = this
    response.destroy = destroy
    this.#onClose(() => events.changed())
  }

  /** This takes the place of the response's own `destroy`. */
  destroy(error: Error | undefined): ServerResponse {
    if (this.isClosed) this.#events.answered()
    // An HTTP/2 stream that is destroyed without an error looks complete to its client.
    const reason = error ?? (this.#stream && new Error("The response was broken off"))
    return this.#destroy.call(this.#response, reason)
  }

  get isClosed(): boolean {
    if (this.#stream) return this.#stream.closed || this.#stream.destroyed
    return this.#response.destroyed || this.#socket?.destroyed === true
  }

  /** Whether someone reads a request body that has not ended. After a hang-up it never will. */
  get isUploadAwaited(): boolean {
    const { readableFlowing, readableEnded } = this.#response.req
    return typeof readableFlowing === "boolean" && !readableEnded
  }

  #onClose(listener: () => void): void {
    const emitter = this.#stream ?? this.#response
    // Node warns of a leak at the eleventh listener, and a `pipeline` alone adds most of those.
    const limit = emitter.getMaxListeners()
    if (limit > 0) emitter.setMaxListeners(limit + 1)
    emitter.on("close", listener)
    const socket = this.#socket
    // A response that is queued behind another has no socket, and hears nothing from it.
    if (socket === undefined || this.#response.socket !== null) return
    const listeners = waitingOn.get(socket) ?? new Set()
    if (!waitingOn.has(socket)) socket.once("close", () => listeners.forEach((each) => each()))
    waitingOn.set(socket, listeners.add(listener))
    this.#response.once("close", () => listeners.delete(listener))
  }

  /** Ends the response so that the client cannot take it for whole. */
  breakOff(): void {
    try {
      // In HTTP/1.0 a body may end by a plain close.
      if (this.#response.req.httpVersion === "1.0") this.#socket?.resetAndDestroy()
    } catch {
      // Only a TCP socket can be reset.
    }
    this.#response.destroy()
  }
}

function destroy(this: Connected, error?: Error): Connected {
  return this[key]!.destroy(error)
}

export function isHttp2(response: ServerResponse): boolean {
  return response.req.httpVersionMajor === 2
}

import type { ServerResponse } from "node:http"
import { arePlainHeaders, isFinalStatus, isRefusedByNode } from "../headers.ts"
import { enterOnStreams } from "../node/context.ts"
import { keyOf } from "../private-key.ts"
import type { RequestScope } from "../request-scope.ts"

// `@hono/node-server` has a light Request and Response, which make their costly parts only when those
// are read. These short cuts leave them unread. Whatever they do not recognise takes the long way.

/** The part of Node's own objects, which that server passes after the request. */
interface Bindings {
  readonly incoming: {
    readonly httpVersionMajor: number
    /** Node takes it away when a `pipeline` or a `for await` stops reading the request. */
    readonly socket: { destroyed: boolean } | null
  }
  readonly outgoing: Pick<ServerResponse, "destroyed" | "socket" | "writableFinished">
}

/** Whether this request is the light one of these bindings, so that its signal follows their socket. */
export function isLightRequest(request: Request, env: unknown): env is Bindings {
  const { incoming, outgoing } = (env ?? {}) as Partial<Bindings>
  if (incoming?.httpVersionMajor !== 1 || outgoing === undefined) return false
  const key = keyOf(request, "incomingKey")
  return key !== undefined && Reflect.get(request, key) === incoming
}

/** A handler may give Node's own request to a parser, whose listeners belong in the scope. */
export function enterOnBindings(env: unknown, scope: RequestScope): void {
  if (!scope.hasContext) return
  const { outgoing } = (env ?? {}) as { outgoing?: Partial<ServerResponse> }
  if (typeof outgoing?.req?.httpVersionMajor === "number")
    enterOnStreams(outgoing as ServerResponse, scope)
}

/** Tells what the signal of a light request would tell. */
export class SocketSignal {
  readonly #bindings: Bindings

  constructor(bindings: Bindings) {
    this.#bindings = bindings
  }

  get aborted(): boolean {
    const { incoming, outgoing } = this.#bindings
    if (!outgoing.destroyed && incoming.socket?.destroyed !== true) return false
    // A handler may have ended Node's response itself. Node destroys such a response too, but takes
    // its socket away only if it has gone out.
    return !outgoing.writableFinished || outgoing.socket !== null
  }
}

/** Whether this is a light response with a complete body, and a head that Node is sure to take. */
export function isLightAndWhole(response: Response): boolean {
  const key = keyOf(response, "cache")
  const cache: unknown = key && Reflect.get(response, key)
  if (!Array.isArray(cache) || cache.length !== 3) return false
  const [status, body, headers] = cache as unknown[]
  if (!isFinalStatus(status)) return false
  const isWhole = typeof body === "string" || body instanceof Uint8Array
  if (body !== null && (!isWhole || statusesWithNoBody.has(status))) return false
  if (headers === undefined || arePlainHeaders(headers)) return true
  return headers instanceof Headers && ![...headers.values()].some(isRefusedByNode)
}

const statusesWithNoBody = new Set([204, 205, 304])

import { Buffer } from "node:buffer"
import type { ServerResponse } from "node:http"
import type { Exchange } from "./node-exchange.ts"

type Method = (...args: unknown[]) => unknown

/**
 * Holds back what would tell the client that it has the whole body, until the scope has closed:
 * the `end`, and the chunk that fills `Content-Length`. If the close fails, `refuse` makes that
 * error the response. Without it, or once the response has begun, the connection is broken off.
 */
export function holdBackEnd(
  response: ServerResponse,
  exchange: Exchange,
  refuse?: (error: unknown) => void,
): void {
  const methods = response as unknown as Record<
    "writeHead" | "flushHeaders" | "write" | "end",
    Method
  >
  const original = {
    writeHead: methods.writeHead.bind(response),
    flushHeaders: methods.flushHeaders.bind(response),
    write: methods.write.bind(response),
    end: methods.end.bind(response),
  }
  /** The chunks that wait, each with the count of throws when it was written. */
  const lastChunks: [throws: number, args: unknown[]][] = []
  let written = 0
  let statedLength: unknown

  const letThrough = (args: unknown[]): unknown => {
    for (const [throws, chunk] of lastChunks.splice(0)) {
      if (throws === exchange.throws) original.write(...chunk)
    }
    return original.end(...args)
  }

  // Node does not always keep the headers that come this way for `getHeader`.
  methods.writeHead = (...args) => {
    const headers = Object.entries(Object(args.at(-1)) as object)
    statedLength = headers.find(([name]) => /^content-length$/i.test(name))?.[1]
    return original.writeHead(...args)
  }

  // With no body to come, the head is the whole response.
  methods.flushHeaders = () => [204, 304].includes(response.statusCode) || original.flushHeaders()

  methods.write = (...args) => {
    const [chunk, encoding] = args as [string | Uint8Array, BufferEncoding]
    written += Buffer.byteLength(chunk, typeof encoding === "string" ? encoding : undefined)
    const length = Number(statedLength ?? response.getHeader("content-length") ?? Infinity)
    if (exchange.isDecided || written < length) {
      const hasRoom = original.write(...args)
      exchange.review()
      return hasRoom
    }
    // The writer may wait for its callback before it ends the response.
    if (typeof args.at(-1) === "function") queueMicrotask(args.pop() as () => void)
    lastChunks.push([exchange.throws, args])
    return true
  }

  methods.end = (...args) => {
    if (exchange.isHolding) return response
    if (exchange.isDecided) return letThrough(args)
    if (typeof args.at(-1) === "function") exchange.awaitsResponse()
    const canRefuse = refuse !== undefined && !response.headersSent && !response.destroyed
    exchange.hold(() => letThrough(args), canRefuse ? refuse : undefined)
    return response
  }

  // Code that asks meanwhile must not take the request for unanswered.
  for (const property of ["headersSent", "writableEnded"]) {
    const get = (): unknown =>
      exchange.isHolding ||
      Reflect.get(Object.getPrototypeOf(response) as object, property, response)
    Object.defineProperty(response, property, { get, configurable: true })
  }
}

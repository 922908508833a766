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
  const methods = response as unknown as Record<"write" | "end", Method>
  const [write, end] = [methods.write.bind(response), methods.end.bind(response)]
  const held: unknown[][] = []
  let written = 0
  /** While an `end` is held back: the count of throws when it was called. */
  let ending: number | undefined
  let isLettingThrough = false
  const isHeld = (): boolean => ending === exchange.throws

  const letThrough = (args: unknown[]): unknown => {
    ending = undefined
    isLettingThrough = true
    for (const chunk of held.splice(0)) write(...chunk)
    return end(...args)
  }

  const finish = async (args: unknown[], canRefuse: boolean): Promise<void> => {
    const { throws } = exchange
    try {
      if (canRefuse) await exchange.close()
      else if (!(await exchange.closeLate())) response.destroy()
      if (exchange.throws === throws) letThrough(args)
    } catch (error) {
      ending = undefined
      held.length = 0
      if (canRefuse && !response.headersSent) refuse?.(error)
      else response.destroy()
    }
  }

  methods.write = (...args) => {
    const [chunk, encoding] = args as [string | Uint8Array, BufferEncoding]
    written += Buffer.byteLength(chunk, typeof encoding === "string" ? encoding : undefined)
    const length = Number(response.getHeader("content-length") ?? Infinity)
    if (isLettingThrough || exchange.isDecided || written < length) {
      const hasRoom = write(...args)
      exchange.review()
      return hasRoom
    }
    // The writer may wait for its callback before it ends the response.
    if (typeof args.at(-1) === "function") queueMicrotask(args.pop() as () => void)
    held.push(args)
    return true
  }

  methods.end = (...args) => {
    if (isHeld()) return response
    // What was held back belongs to a response that a throw has overtaken.
    if (exchange.throws > 0) held.length = 0
    if (isLettingThrough || exchange.isDecided) return letThrough(args)
    const canRefuse = refuse !== undefined && !response.headersSent && !response.destroyed
    ending = exchange.throws
    if (typeof args.at(-1) === "function") exchange.awaitsResponse()
    void finish(args, canRefuse)
    return response
  }

  // Code that asks meanwhile must not take the request for unanswered.
  for (const property of ["headersSent", "writableEnded"]) {
    const get = (): unknown =>
      isHeld() || Reflect.get(Object.getPrototypeOf(response) as object, property, response)
    Object.defineProperty(response, property, { get, configurable: true })
  }
}

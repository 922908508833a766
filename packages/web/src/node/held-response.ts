import { Buffer } from "node:buffer"
import type { ServerResponse } from "node:http"
import { isHttp2 } from "./connection.ts"
import { assertSendable, isValidHead, keepHead, lengthIn } from "./head.ts"

const methodNames = ["writeHead", "flushHeaders", "write", "end"] as const
type Methods = Record<(typeof methodNames)[number], (...args: unknown[]) => unknown>

export interface ResponseEvents {
  /** Someone writes the response, or pipes to it. */
  onAnswer(): void
  /** A call is held back. */
  onHold(): void
  /** Gives the callback to use in place of that of `end`. */
  onEndCallback(callback: () => void): () => void
}

/**
 * Holds back the calls that would tell the client that it has the whole response: the `end`, the
 * chunk that fills `Content-Length`, and the head if no body follows.
 */
export class HeldResponse {
  /** The framework has the whole body, so even the head can wait, and a 500 can take its place. */
  isWhole = false
  readonly #response: ServerResponse
  readonly #events: ResponseEvents
  readonly #original = {} as Methods
  #held: (() => unknown)[] = []
  /** Set by a held `end`. */
  #restoreHead: (() => void) | undefined
  #heldStatus: number | undefined
  #isReleased = false
  #written = 0
  #statedLength: unknown

  constructor(response: ServerResponse, events: ResponseEvents) {
    this.#response = response
    this.#events = events
    const methods = response as unknown as Methods
    for (const name of methodNames) {
      const original = (this.#original[name] = methods[name].bind(response))
      methods[name] = (...args) => {
        if (this.isEnded) return this.#afterEnd(name, args)
        if (name !== "writeHead") events.onAnswer()
        return this.#isReleased ? original(...args) : this[name](args)
      }
    }
    response.on("pipe", () => events.onAnswer())
    // Code that asks meanwhile must not take the request for unanswered.
    this.#pretend("headersSent", () => this.#held.length > 0)
    this.#pretend("writableEnded", () => this.isEnded)
  }

  /** Whether the `end` is among the calls that are held back. */
  get isEnded(): boolean {
    return this.#restoreHead !== undefined
  }

  /** The status as it was when the response was first held back. */
  get status(): number {
    return this.#heldStatus ?? this.#response.statusCode
  }

  /** Whether the head is beyond recall. */
  get hasHead(): boolean {
    return this.#real("headersSent")
  }

  /** Makes the calls that were held back, and lets all later ones through. */
  release(): void {
    const restoreHead = this.#restoreHead
    const held = this.#held
    this.discard()
    this.#isReleased = true
    restoreHead?.()
    for (const call of held) call()
  }

  /** Forgets the calls that were held back, so that another response can be made. */
  discard(): void {
    this.#held = []
    this.#restoreHead = this.#heldStatus = this.#statedLength = undefined
    this.#written = 0
    this.isWhole = false
  }

  protected writeHead(args: unknown[]): unknown {
    const response = this.#response
    this.#statedLength = lengthIn(args)
    // HTTP/2 sends a head at once, where HTTP/1 keeps it for the first chunk.
    const canWait = this.isWhole || (isHttp2(response) && this.#isFull(args[0] as number))
    if (!canWait || !isValidHead(response, args)) return this.#original.writeHead(...args)
    response.statusCode = args[0] as number
    this.#hold(() => this.#original.writeHead(...args))
    return response
  }

  protected flushHeaders(): void {
    if (this.#isFull()) this.#hold(() => this.#original.flushHeaders())
    else this.#original.flushHeaders()
  }

  protected write(args: unknown[]): unknown {
    assertSendable(this.#response, args)
    const [chunk, encoding] = args as [string | Uint8Array, BufferEncoding]
    this.#written += Buffer.byteLength(chunk, typeof encoding === "string" ? encoding : undefined)
    if (!this.isWhole && !this.#isFull()) return this.#original.write(...args)
    // The writer may wait for its callback before it ends the response.
    if (typeof args.at(-1) === "function") process.nextTick(args.pop() as () => void)
    // Node drops the chunks of such a response, and there may be no end of them.
    if (this.#isBodiless() && this.#held.length > 0) return true
    // Its buffer is the writer's again once the callback has come.
    const own = typeof chunk === "string" ? args : [Buffer.from(chunk)]
    this.#hold(() => this.#original.write(...own))
    return true
  }

  protected end(args: unknown[]): unknown {
    assertSendable(this.#response, args)
    const last = args.at(-1)
    if (typeof last === "function") args.splice(-1, 1, this.#events.onEndCallback(last as never))
    this.#restoreHead = keepHead(this.#response)
    this.#hold(() => this.#original.end(...args))
    return this.#response
  }

  /** A second response changes nothing, but the callback of its `end` still comes. */
  #afterEnd(name: keyof Methods, args: unknown[]): unknown {
    const last = args.at(-1)
    if (name === "end" && typeof last === "function") {
      const callback = this.#events.onEndCallback(last as never)
      this.#hold(() => this.#original.end(callback))
    }
    return name === "write" ? false : this.#response
  }

  #hold(call: () => unknown): void {
    this.#held.push(call)
    this.#heldStatus ??= this.#response.statusCode
    this.#events.onHold()
  }

  #isBodiless(status = this.#response.statusCode): boolean {
    return status === 204 || status === 304 || this.#response.req.method === "HEAD"
  }

  /** Whether the client expects no more of a body than has been written. */
  #isFull(status?: number): boolean {
    const length = this.#statedLength ?? this.#response.getHeader("content-length") ?? Infinity
    return this.#isBodiless(status) || this.#written >= Number(length)
  }

  #real(property: string): boolean {
    const response = this.#response
    return Reflect.get(Object.getPrototypeOf(response) as object, property, response) as boolean
  }

  #pretend(property: string, isSo: () => boolean): void {
    const get = (): boolean => isSo() || this.#real(property)
    Object.defineProperty(this.#response, property, { get, configurable: true })
  }
}

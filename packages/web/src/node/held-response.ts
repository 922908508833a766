import { Buffer } from "node:buffer"
import type { ServerResponse } from "node:http"
import { isHttp2 } from "./connection.ts"
import { assertSendable, isValidHead, keepHead, lengthIn } from "./head.ts"

type MethodName = "writeHead" | "flushHeaders" | "write" | "end"
type Methods = Record<MethodName, (this: Holding, ...args: unknown[]) => unknown>

export interface ResponseEvents {
  /** Someone writes the response, or pipes to it. */
  answered(): void
  /** A call is held back. */
  held(): void
  /** Gives the callback to use in place of the callback of `end`. */
  watchCallback(callback: () => unknown): () => unknown
}

const key = Symbol("fresh-bakery held response")

interface Holding extends Methods {
  [key]: HeldResponse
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
  readonly #original: Methods
  #held: [name: MethodName, args: unknown[]][] = []
  /** A held `end` sets this. */
  #restoreHead: (() => void) | undefined
  #heldStatus: number | undefined
  #isReleased = false
  #isPretending = false
  #seemsFinished = false
  #written = 0
  #writeHeadArgs: unknown[] | undefined

  constructor(response: ServerResponse, events: ResponseEvents) {
    this.#response = response
    this.#events = events
    const holding = response as unknown as Holding
    const { writeHead, flushHeaders, write, end } = holding
    this.#original = { writeHead, flushHeaders, write, end }
    const shared = HeldResponse.#methods
    holding[key] = this
    holding.writeHead = shared.writeHead
    holding.flushHeaders = shared.flushHeaders
    holding.write = shared.write
    holding.end = shared.end
    response.on("pipe", HeldResponse.#listeners.pipe)
    // HTTP/2 calls the answer to HEAD finished from the start, and so `pipeline` never settles.
    if (isHttp2(response) && response.req.method === "HEAD") this.#takeOverFinished()
  }

  // All responses share these functions. V8 is slow with an object that has accessors of its own,
  // and a method that is made for one response keeps the request alive until a full collection.

  static readonly #methods: Methods = {
    writeHead(...args) {
      return this[key].#intercept("writeHead", args)
    },
    flushHeaders(...args) {
      return this[key].#intercept("flushHeaders", args)
    },
    write(...args) {
      return this[key].#intercept("write", args)
    },
    end(...args) {
      return this[key].#intercept("end", args)
    },
  }

  static readonly #listeners: Record<"pipe", (this: Holding) => void> = {
    pipe() {
      this[key].#events.answered()
    },
  }

  static readonly #headersSent = pretended("headersSent", (held) => held.#held.length > 0)
  static readonly #writableEnded = pretended("writableEnded", (held) => held.isEnded)
  static readonly #writableFinished: PropertyDescriptor = {
    configurable: true,
    get(this: Holding) {
      const held = this[key]
      if (held.#isReleased) return realOf(this, "writableFinished")
      // A listener for a real `close` has to see that the client has hung up.
      return held.#seemsFinished && !held.#response.destroyed
    },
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
    return realOf(this.#response, "headersSent")
  }

  /** A listener that hears of the end early must not take it for a hang-up. */
  pretendFinished(): void {
    this.#seemsFinished = true
    this.#takeOverFinished()
  }

  #takeOverFinished(): void {
    Object.defineProperty(this.#response, "writableFinished", HeldResponse.#writableFinished)
  }

  /** Makes the calls that were held back, and lets all later ones through. */
  release(): void {
    const restoreHead = this.#restoreHead
    const held = this.#held
    this.discard()
    this.#isReleased = true
    restoreHead?.()
    for (const [name, args] of held) this.#call(name, args)
  }

  /** Forgets the calls that were held back, so that another response can be made. */
  discard(): void {
    this.#held = []
    this.#restoreHead = this.#heldStatus = this.#writeHeadArgs = undefined
    this.#written = 0
    this.isWhole = this.#seemsFinished = false
  }

  #intercept(name: MethodName, args: unknown[]): unknown {
    if (this.isEnded) return this.#afterEnd(name, args)
    if (name !== "writeHead") this.#events.answered()
    return this.#isReleased ? this.#call(name, args) : this[name](args)
  }

  #call(name: MethodName, args: unknown[]): unknown {
    return Reflect.apply(this.#original[name], this.#response, args)
  }

  protected writeHead(args: unknown[]): unknown {
    const response = this.#response
    this.#writeHeadArgs = args
    // HTTP/2 sends a head at once, where HTTP/1 keeps it for the first chunk.
    const canWait = this.isWhole || (isHttp2(response) && this.#isFull(args[0] as number))
    if (!canWait || !isValidHead(response, args)) return this.#call("writeHead", args)
    response.statusCode = args[0] as number
    this.#hold("writeHead", args)
    return response
  }

  protected flushHeaders(): void {
    if (this.#isFull()) this.#hold("flushHeaders", [])
    else this.#call("flushHeaders", [])
  }

  protected write(args: unknown[]): unknown {
    assertSendable(this.#response, args)
    const [chunk, encoding] = args as [string | Uint8Array, BufferEncoding]
    this.#written += Buffer.byteLength(chunk, typeof encoding === "string" ? encoding : undefined)
    if (!this.isWhole && !this.#isFull()) return this.#call("write", args)
    // The writer may wait for its callback before it ends the response.
    if (typeof args.at(-1) === "function") process.nextTick(args.pop() as () => void)
    // Node drops the chunks of such a response, and there may be no end of them.
    if (this.#isBodiless() && this.#held.length > 0) return true
    // Its buffer is the writer's again once the callback has come.
    const own = typeof chunk === "string" ? args : [Buffer.from(chunk)]
    this.#hold("write", own)
    return true
  }

  protected end(args: unknown[]): unknown {
    assertSendable(this.#response, args)
    const last = args.at(-1)
    if (typeof last === "function") args.splice(-1, 1, this.#events.watchCallback(last as never))
    this.#restoreHead = keepHead(this.#response)
    this.#hold("end", args)
    return this.#response
  }

  /** A second response changes nothing, but the callback of its `end` still comes. */
  #afterEnd(name: MethodName, args: unknown[]): unknown {
    const last = args.at(-1)
    if (name === "end" && typeof last === "function") {
      this.#hold("end", [this.#events.watchCallback(last as never)])
    }
    return name === "write" ? false : this.#response
  }

  #hold(name: MethodName, args: unknown[]): void {
    if (!this.#isPretending) this.#pretendSent()
    this.#held.push([name, args])
    this.#heldStatus ??= this.#response.statusCode
    this.#events.held()
  }

  #isBodiless(status = this.#response.statusCode): boolean {
    return status === 204 || status === 304 || this.#response.req.method === "HEAD"
  }

  /** Whether the client expects no more of a body than has been written. */
  #isFull(status?: number): boolean {
    const stated = this.#writeHeadArgs && lengthIn(this.#writeHeadArgs)
    const length = stated ?? this.#response.getHeader("content-length") ?? Infinity
    return this.#isBodiless(status) || this.#written >= Number(length)
  }

  /** Code that asks meanwhile must not take the request for unanswered. */
  #pretendSent(): void {
    this.#isPretending = true
    Object.defineProperty(this.#response, "headersSent", HeldResponse.#headersSent)
    Object.defineProperty(this.#response, "writableEnded", HeldResponse.#writableEnded)
  }
}

/** Makes a getter that is true if `seemsSo` is, and otherwise gives what Node says. */
function pretended(property: string, seemsSo: (held: HeldResponse) => boolean): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Holding) {
      return seemsSo(this[key]) || realOf(this, property)
    },
  }
}

function realOf(response: object, property: string): boolean {
  return Reflect.get(Object.getPrototypeOf(response) as object, property, response) as boolean
}

import type { ServerResponse } from "node:http"
import { setImmediate } from "node:timers/promises"
import { type RequestOptions, RequestScope } from "./request-scope.ts"

/** The options of the adapters for frameworks that write to Node's own response. */
export interface NodeRequestOptions extends RequestOptions {
  /**
   * After a hang-up, how long to wait for the response of a handler whose end cannot be seen,
   * in ms. The default is 30,000.
   */
  readonly abandonAfter?: number | undefined
}

const exchanges = new WeakMap<ServerResponse, Exchange>()

/** Decides when a request's scope may close, from its handlers and its Node response. */
export class Exchange {
  readonly scope: RequestScope
  /** How many errors have been thrown. A response made before the latest is out of date. */
  throws = 0
  /** Whether a response may go out as it is: the scope has closed, or is bound to roll back. */
  isDecided = false
  readonly #response: ServerResponse
  /** The count of throws when the response that is held back was made. */
  #heldAt: number | undefined
  /** A handler that waits for the response to finish cannot also be waited for. */
  readonly #running = new Set<{ awaitsResponse: boolean }>()
  #turn = 0
  /** Whether the handler that has the request returned a Promise, which shows its end. */
  #endIsVisible = false
  #hasHungUp = false
  #abandon: ReturnType<typeof setTimeout> | undefined
  readonly #waiting: (() => void)[] = []

  constructor(response: ServerResponse, { onError, abandonAfter = 30_000 }: NodeRequestOptions) {
    this.scope = new RequestScope(onError)
    this.#response = response
    exchanges.set(response, this)
    const onListener = (event: string | symbol): void => {
      if (event === "finish" || event === "close") this.awaitsResponse()
    }
    response.on("newListener", onListener).req.on("newListener", onListener)
    const hangUp = (): void => {
      if (this.scope.isClosing) return
      this.#hasHungUp = true
      this.scope.hangUp()
      this.#abandon = setTimeout(() => void this.#closeLate(), abandonAfter).unref()
      this.review()
    }
    if (response.destroyed) hangUp()
    else response.once("close", hangUp)
  }

  static of(response: ServerResponse): Exchange | undefined {
    return exchanges.get(response)
  }

  get isHolding(): boolean {
    return this.#heldAt === this.throws
  }

  /** Runs a handler, and keeps the scope open until it has finished. */
  run(handler: () => unknown): unknown {
    // The client left long ago, and the scope has gone with it.
    if (this.#hasHungUp && this.scope.isClosing) return undefined
    const run = { awaitsResponse: false }
    const finish = (): void => {
      this.#running.delete(run)
      this.review()
    }
    const fail = (error: unknown): void => {
      this.thrown(error)
      finish()
    }
    this.#running.add(run)
    const turn = this.passOn()
    try {
      const result = handler()
      if (result instanceof Promise) {
        this.#endIsVisible ||= turn === this.#turn
        result.then(finish, fail)
      } else finish()
      return result
    } catch (error) {
      fail(error)
      throw error
    }
  }

  /** The request goes on to other code, whose end may not be seen. */
  passOn(): number {
    this.#endIsVisible = false
    return ++this.#turn
  }

  thrown(error: unknown): void {
    this.scope.fail(error)
    this.throws++
  }

  awaitsResponse(): void {
    for (const run of this.#running) run.awaitsResponse = true
    this.review()
  }

  /** Looks again at whether the scope can close. */
  review(): void {
    for (const resume of this.#waiting.splice(0)) resume()
    const hasAnswered = this.#endIsVisible || this.#response.headersSent
    if (this.#hasHungUp && this.#running.size === 0 && hasAnswered) void this.#closeLate()
  }

  /**
   * Holds a response back while the scope closes, and then calls `send`. If a release fails it calls
   * `refuse`, or else breaks the connection off. A throw meanwhile drops it for the error's response.
   */
  hold(send: () => void, refuse?: (error: unknown) => void): void {
    const { throws } = this
    const restoreHead = keepHead(this.#response)
    this.scope.checkStatus(this.#response.statusCode)
    this.#heldAt = throws
    const sendIfCurrent = (isClean: boolean): void => {
      if (this.throws !== throws) return
      this.#heldAt = undefined
      this.isDecided = true
      if (!isClean) return void this.#response.destroy()
      restoreHead()
      send()
    }
    const fail = (error: unknown): void => {
      this.thrown(error)
      this.isDecided = true
      if (refuse === undefined || this.#response.headersSent) this.#response.destroy()
      else refuse(error)
    }
    const closing = refuse === undefined ? this.#closeLate() : this.#closeInTime()
    closing.then(sendIfCurrent).catch(fail)
  }

  /** Resolves when the response may go out, and rejects if a release fails. */
  async #closeInTime(): Promise<true> {
    // Lets a handler that has just responded get to its `return`, or to its `await` of the response.
    if (this.#isBusy && this.scope.hasFailed) await setImmediate()
    // An error, such as a timeout's, need not wait for a slow handler. The scope still does.
    if (this.#isBusy && this.scope.hasFailed) void this.#closeLate()
    else await this.#handlersDone().then(() => this.scope.close())
    return true
  }

  async #closeLate(): Promise<boolean> {
    await this.#handlersDone()
    return this.scope.closeLate()
  }

  /** After a hang-up nobody waits for the response any more, so each handler can be waited for. */
  get #isBusy(): boolean {
    return [...this.#running].some(({ awaitsResponse }) => this.#hasHungUp || !awaitsResponse)
  }

  async #handlersDone(): Promise<void> {
    while (this.#isBusy) await new Promise<void>((resolve) => this.#waiting.push(resolve))
    clearTimeout(this.#abandon)
  }
}

/** A response that is held back must go out as it was made, whatever its handler does next. */
function keepHead(response: ServerResponse): () => void {
  const { statusCode } = response
  const headers = response.getHeaders()
  return () => {
    if (response.headersSent) return
    response.statusCode = statusCode
    for (const name of response.getHeaderNames()) {
      if (!(name in headers)) response.removeHeader(name)
    }
    for (const [name, value] of Object.entries(headers)) {
      if (response.getHeader(name) !== value) response.setHeader(name, value!)
    }
  }
}

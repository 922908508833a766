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
  #running = 0
  #turn = 0
  /** Whether the handler that has the request returned a Promise, which shows its end. */
  #endIsVisible = false
  /** A handler that waits for the response to finish cannot also be waited for. */
  #awaitsResponse = false
  #hasHungUp = false
  #abandon: ReturnType<typeof setTimeout> | undefined
  readonly #waiting: (() => void)[] = []

  constructor(response: ServerResponse, { onError, abandonAfter = 30_000 }: NodeRequestOptions) {
    this.scope = new RequestScope(onError)
    this.#response = response
    exchanges.set(response, this)
    response.on("newListener", (event) => {
      if (event === "finish" && this.#running > 0) this.awaitsResponse()
    })
    const hangUp = (): void => {
      if (this.scope.isClosing) return
      this.#hasHungUp = true
      this.scope.hangUp()
      this.#abandon = setTimeout(() => void this.closeLate(), abandonAfter).unref()
      this.review()
    }
    if (response.destroyed) hangUp()
    else response.once("close", hangUp)
  }

  static of(response: ServerResponse): Exchange | undefined {
    return exchanges.get(response)
  }

  /** Runs a handler, and keeps the scope open until it has finished. */
  run(handler: () => unknown): unknown {
    // The client left long ago, and the scope has gone with it.
    if (this.#hasHungUp && this.scope.isClosing) return undefined
    const finish = (): void => {
      this.#running--
      this.review()
    }
    const fail = (error: unknown): void => {
      this.thrown(error)
      finish()
    }
    this.#running++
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
    this.#awaitsResponse = true
    this.review()
  }

  /** Looks again at whether the scope can close. */
  review(): void {
    for (const resume of this.#waiting.splice(0)) resume()
    const hasAnswered = this.#endIsVisible || this.#response.headersSent
    if (this.#hasHungUp && this.#running === 0 && hasAnswered) void this.closeLate()
  }

  /** Closes the scope ahead of a response that can still change. It rejects if a release fails. */
  async close(): Promise<void> {
    this.scope.checkStatus(this.#response.statusCode)
    // Lets a handler that has just responded get to its `return`, or to its `await` of the response.
    if (this.#running > 0 && this.scope.hasFailed) await setImmediate()
    if (this.#running > 0 && this.scope.hasFailed && !this.#awaitsResponse) {
      // An error, such as a timeout's, need not wait for a slow handler. The scope still does.
      this.isDecided = true
      return void this.closeLate()
    }
    await this.#handlersDone()
    await this.scope.close().finally(() => (this.isDecided = true))
  }

  /** Closes the scope when the response can no longer change. It tells whether all went well. */
  async closeLate(): Promise<boolean> {
    this.scope.checkStatus(this.#response.statusCode)
    await this.#handlersDone()
    return this.scope.closeLate()
  }

  async #handlersDone(): Promise<void> {
    while (this.#running > 0 && (this.#hasHungUp || !this.#awaitsResponse)) {
      await new Promise<void>((resolve) => this.#waiting.push(resolve))
    }
    clearTimeout(this.#abandon)
  }
}

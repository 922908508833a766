import { AsyncResource } from "node:async_hooks"
import type { ServerResponse } from "node:http"
import type { Failure } from "fresh-bakery"
import { type Reporter, RequestScope } from "../request-scope.ts"
import type { RequestOptions } from "../settings.ts"
import { Connection, type ConnectionEvents } from "./connection.ts"
import { enterOnStreams, tellEndIn } from "./context.ts"
import { EndListeners, type OwnListeners } from "./end-listeners.ts"
import { type HandlerEvents, Handlers } from "./handlers.ts"
import { HeldResponse, type ResponseEvents } from "./held-response.ts"
import { Outcome } from "./outcome.ts"
import { afterThisTurn } from "./turn.ts"

/** The options of the Express adapter. The Fastify adapter takes them too. */
export interface NodeRequestOptions extends RequestOptions {
  /**
   * How long a finished response waits for the handlers, and then for the scope to close, in ms.
   * After a hang-up, the scope also waits this long for a handler that may never end. The default
   * is 30,000.
   */
  readonly abandonAfter?: number | undefined
}

/** What an exchange needs of its framework. */
export interface Framework extends Reporter, OwnListeners {
  /** Takes back the status and headers of a success. It tells whether an error can follow. */
  withdraw(): boolean
  /** Makes an error the response. */
  sendError(error: unknown): void
  /** The response has been ended, though it is held back. */
  onEnd(): void
}

/** `Exchange.#review` has the moves between these, and `#expire` has their deadlines. */
type State =
  /** The response is being made. */
  | "open"
  /** It is complete, and waits for the handlers to end. */
  | "held"
  /** It waits for the scope to close. */
  | "closing"
  /** An error has taken back a success, and is yet to be answered. */
  | "withdrawn"
  /** An error has taken back a success, and it is too late for another answer. */
  | "spoilt"
  /** The connection is a WebSocket's. */
  | "upgraded"
  /** The client has its answer, or is gone. A scope that is still open waits for the handlers. */
  | "over"

/** A commit gets this many ms however late it begins, and so does an error handler that has returned. */
const grace = 1000

const key = Symbol("fresh-bakery exchange")

interface Followed extends ServerResponse {
  [key]?: Exchange
}

/** Decides when a request's scope closes, and when its response goes out. */
export class Exchange implements ConnectionEvents, HandlerEvents, OwnListeners, ResponseEvents {
  readonly scope: RequestScope
  readonly outcome: Outcome
  readonly handlers: Handlers
  readonly response: HeldResponse
  readonly endListeners: EndListeners
  /** One framework may be mounted in another. The first to open a scope answers a failed close. */
  readonly #frameworks: [first: Framework, ...mounted: Framework[]]
  readonly #raw: ServerResponse
  readonly #connection: Connection
  readonly #abandonAfter: number
  #state: State = "open"
  #heldUntil = 0
  #hasHungUp = false
  #deadline: ReturnType<typeof setTimeout> | undefined
  #nextReview: Promise<void> | undefined
  /** The async context in front of the scope. It is kept only if the scope adds to that. */
  #outside: AsyncResource | undefined
  /** The async context of the held `end`, which its listeners would have had without the adapter. */
  #endedIn: AsyncResource | undefined

  private constructor(raw: Followed, framework: Framework, abandonAfter: number) {
    raw[key] = this
    this.#raw = raw
    this.#frameworks = [framework]
    this.#abandonAfter = abandonAfter
    this.scope = new RequestScope(framework)
    this.outcome = new Outcome(this.scope)
    this.handlers = new Handlers(this, this.scope)
    this.response = new HeldResponse(raw, this)
    this.#connection = new Connection(raw, this)
    this.endListeners = new EndListeners(raw, this.#connection, this.handlers, this)
  }

  /** Gives the exchange of a response, and starts it unless another framework has done so. */
  static join(raw: Followed, framework: Framework, abandonAfter: number): Exchange {
    const exchange = raw[key]
    if (exchange === undefined) return new Exchange(raw, framework, abandonAfter)
    exchange.#frameworks.push(framework)
    return exchange
  }

  static of(response: Followed | undefined): Exchange | undefined {
    return response?.[key]
  }

  /** The client has left and the scope has gone with it, so no further handler should begin. */
  get isAbandoned(): boolean {
    return this.#hasHungUp && this.scope.isClosing
  }

  isOwnListener(listener: unknown): boolean {
    return this.#frameworks.some((framework) => framework.isOwnListener?.(listener))
  }

  // These methods hear what happens to a request.

  /** A bakery has opened. The caller must not have entered it yet. */
  opened(): void {
    if (this.#outside !== undefined || !this.scope.hasContext) return
    this.#outside = new AsyncResource("fresh-bakery")
    enterOnStreams(this.#raw, this.handlers)
  }

  answered(): void {
    this.handlers.answered(this.#state === "over")
    if (this.#state === "withdrawn") this.#enter("open")
  }

  held(): void {
    if (this.response.isEnded) {
      if (this.#outside !== undefined) this.#endedIn = new AsyncResource("fresh-bakery")
      for (const framework of this.#frameworks) framework.onEnd()
    }
    if (this.#state !== "open" && this.#state !== "withdrawn") return this.changed()
    const isTrue = this.outcome.judge(this.response.status, this.handlers.isCalledByThrower)
    this.#heldUntil = performance.now() + this.#abandonAfter
    this.#enter(isTrue ? "held" : "spoilt")
  }

  watchCallback(callback: () => unknown): () => unknown {
    return this.endListeners.watchCallback(callback)
  }

  /** An error is on its way to the error handlers. If it overtook a handler, that may yet answer. */
  thrown(cause: unknown, hasOvertaken = false): void {
    const state = this.#state
    const isSuccess = this.response.status < 400 && !this.outcome.hasFailed
    // A commit that has begun cannot be called back, so its response stands.
    if (state === "closing" || !this.outcome.note(cause, hasOvertaken)) return
    if (state === "open" && !this.response.hasHead) return this.handlers.unanswered()
    this.outcome.settle()
    if (isSuccess && (state === "open" || state === "held")) this.#withdraw()
    else if (state === "held") this.#send()
  }

  upgraded(): void {
    if (this.#state === "open") this.#enter("upgraded")
  }

  socketClosed(failure?: Failure): void {
    if (failure !== undefined) this.scope.fail(failure.cause)
    this.handlers.answered(true)
    this.#enter("over")
  }

  // These methods choose the next move.

  #review(): void {
    const { handlers, scope } = this
    if (this.#isHangingUp) return this.#hangUp()
    switch (this.#state) {
      case "held":
        return this.#reviewHeld()
      case "withdrawn":
        if (handlers.areGoingOn || scope.isClosing) return
        return this.#expireIn(Math.min(grace, this.#timeLeft))
      case "spoilt":
        return this.#breakOff()
      case "over":
        return handlers.areDone ? this.#closeLate() : undefined
    }
  }

  #reviewHeld(): void {
    const { handlers, response, endListeners } = this
    if (!response.isEnded) return
    if (endListeners.areDue) {
      this.changed()
      response.pretendFinished()
      return endListeners.tell()
    }
    // An error need not wait for a slow handler. The scope still does.
    if (this.scope.hasFailed && (handlers.areAtWork || handlers.areOvertaken)) return this.#send()
    if (!handlers.areAtWork) this.#closeAndSend()
  }

  #expire(): void {
    if (this.#isHangingUp) return this.#hangUp()
    switch (this.#state) {
      case "held":
        return this.outcome.hasFailed ? this.#send() : this.#closeAndSend()
      case "closing":
        return this.outcome.hasFailed ? this.#send() : this.#breakOff()
      case "withdrawn":
        return this.#breakOff()
      case "over":
        if (this.handlers.areSurelyWorking && !this.#connection.isUploadAwaited) {
          return this.#expireIn(this.#abandonAfter)
        }
        return this.#closeLate()
    }
  }

  get #isHangingUp(): boolean {
    return this.#state !== "over" && this.#state !== "upgraded" && this.#connection.isClosed
  }

  #enter(state: State): void {
    this.#state = state
    this.#clearDeadline()
    if (state === "withdrawn" || (state === "over" && !this.scope.isClosing)) {
      this.#expireIn(this.#abandonAfter)
    }
    this.changed()
  }

  // These methods carry the moves out.

  #closeAndSend(): void {
    this.#enter("closing")
    this.scope.close().then(
      () => this.#state === "closing" && this.#send(),
      (error: unknown) => {
        this.outcome.note(error, false)
        if (this.#state === "closing" && this.#withdraw()) this.#frameworks[0].sendError(error)
        else this.scope.report(error)
      },
    )
  }

  #closeLate(): void {
    this.#clearDeadline()
    void this.scope.closeLate()
  }

  #send(): void {
    const isInOnePiece = !this.response.hasHead && !this.#connection.isClosed
    if (this.#endedIn !== undefined) tellEndIn(this.#raw, this.#endedIn)
    try {
      // The held calls go to the middleware in front of the scope, such as a session's.
      if (this.#outside === undefined) this.response.release()
      else this.#outside.runInAsyncScope(() => this.response.release())
      if (isInOnePiece) this.handlers.delivered()
    } catch (error) {
      this.scope.report(error)
      this.#connection.breakOff()
    }
    this.#enter("over")
  }

  #withdraw(): boolean {
    this.response.discard()
    const canAnswer = !this.response.hasHead && this.#frameworks[0].withdraw()
    if (canAnswer) this.handlers.unanswered()
    this.#enter(canAnswer ? "withdrawn" : "spoilt")
    return canAnswer
  }

  #breakOff(): void {
    this.#connection.breakOff()
    this.handlers.answered(false)
    this.response.discard()
    this.#send()
  }

  #hangUp(): void {
    this.#hasHungUp = true
    this.outcome.settle()
    this.scope.hangUp()
    this.#send()
  }

  // These methods time the moves.

  /** The review waits a turn, so that a handler gets to its `return`, and the next one begins. */
  changed(): void {
    if (this.#state === "over" && this.scope.isClosing) return
    // While the response is being made, a review has nothing to find but a hang-up.
    if (this.#state === "open" && !this.#connection.isClosed) return
    const turn = afterThisTurn()
    if (turn === this.#nextReview) return
    this.#nextReview = turn
    void turn.then(() => this.#afterTurn(turn))
  }

  #afterTurn(turn: Promise<void>): void {
    const state = this.#state
    if (turn === this.#nextReview) this.#review()
    // An ordinary request leaves these states within a turn, and so never needs a timer.
    if (this.#state !== state || this.#deadline !== undefined) return
    if (state === "held") this.#expireIn(this.#timeLeft)
    else if (state === "closing") this.#expireIn(Math.max(grace, this.#timeLeft))
  }

  #clearDeadline(): void {
    clearTimeout(this.#deadline)
    this.#deadline = undefined
  }

  get #timeLeft(): number {
    return this.#heldUntil - performance.now()
  }

  #expireIn(ms: number): void {
    clearTimeout(this.#deadline)
    this.#deadline = setTimeout(() => this.#expire(), Math.max(ms, 0))
    // With no client waiting, a stuck handler is no reason for the process to stay.
    if (this.#state === "over") this.#deadline.unref()
  }
}

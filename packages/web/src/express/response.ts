import type { NextFunction, Request, Response } from "express"
import { Exchange, type Framework } from "../node/exchange.ts"
import { clearAnswer } from "../node/head.ts"
import type { Reporter } from "../request-scope.ts"

const key = Symbol("fresh-bakery response")

interface Followed extends Response {
  [key]?: ExpressResponse
}

/** Whether an earlier scope of Express has followed this response. */
export function isFollowed(response: Followed): boolean {
  return response[key] !== undefined
}

/** Gives the exchange of a response, and from now on tells it what happens to that response. */
export function follow(
  request: Request,
  response: Followed,
  next: NextFunction,
  { onError }: Reporter,
  abandonAfter: number,
): Exchange {
  const framework = new ExpressResponse(request, response, next, onError)
  response[key] = framework
  response.sendFile = sendFile
  return Exchange.join(response, framework, abandonAfter)
}

class ExpressResponse implements Framework {
  readonly onError: Reporter["onError"]
  readonly sendFile: Response["sendFile"]
  readonly #request: Request & { clearTimeout?: () => void }
  readonly #response: Response
  readonly #next: NextFunction

  constructor(
    request: Request,
    response: Response,
    next: NextFunction,
    onError: Reporter["onError"],
  ) {
    this.onError = onError
    // oxlint-disable-next-line typescript/unbound-method -- it is called on the response
    this.sendFile = response.sendFile
    this.#request = request
    this.#response = response
    this.#next = next
  }

  withdraw(): boolean {
    clearAnswer(this.#response)
    return true
  }

  sendError(error: unknown): void {
    ;(this.#request.next ?? this.#next)(error)
  }

  /** connect-timeout stops its timer at the head, which is held back too. */
  onEnd(): void {
    this.#request.clearTimeout?.()
  }
}

/** Its callback may come only when the response is out. `download` goes through it too. */
function sendFile(this: Followed, ...args: unknown[]): void {
  const exchange = Exchange.of(this)!
  const watched = args.map((arg) =>
    typeof arg === "function" ? exchange.watchCallback(arg as never) : arg,
  )
  Reflect.apply(this[key]!.sendFile, this, watched)
  exchange.answered()
}

/**
 * Opens a scope for each request in Next.js, Bun, Deno and Cloudflare Workers.
 *
 * @module
 */

import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import { isUpgradedOnBun } from "./fetch/bun.ts"
import { enterOnBindings, isLightAndWhole } from "./fetch/node-server.ts"
import { statusOfRedirect } from "./fetch/redirect.ts"
import { hangUpOf } from "./fetch/request.ts"
import { closeBefore, tie } from "./fetch/response.ts"
import { isRefusedByNode } from "./headers.ts"
import { RequestScope } from "./request-scope.ts"
import { type InputsOf, type RequestOptions, settingsOf } from "./settings.ts"

export type { RequestOptions }

/**
 * Wraps a handler from `Request` to `Response`, so that a scope opens for each request. `toInputs`
 * makes the scope's inputs, and `handler` gets the scope's values as its second argument. If the
 * platform passes further arguments, both functions get them last.
 *
 * The scope closes before the response is returned. If the response is a stream, the scope closes
 * after the last chunk. The scope rolls back if the handler throws, if the status is 500 or above,
 * or if the client hangs up. A redirect that the framework throws is judged like a returned
 * response, and is then thrown on. If the scope fails to open or to close, the call rejects.
 *
 * On Bun, the handler may return nothing after `server.upgrade`.
 *
 * @example
 * export const GET = withBakery(
 *   PerRequest,
 *   (request) => ({ url: request.url }),
 *   async (_, { orders }) => Response.json(await orders.all()),
 * )
 */
export function withBakery<
  B extends Declaration,
  In extends Request = Request,
  // The further arguments have a type parameter each, so that one function can state a type while
  // the other leaves the argument out.
  Second = unknown,
  Third = unknown,
  Seen = {},
  Returned extends Response | void = Response,
>(
  bakery: Openable<B>,
  toInputs: (request: In, second: Second, third: Third) => InputsOf<B, Seen>,
  handler: (
    request: In,
    bakery: Baked<B>,
    second: Second,
    third: Third,
  ) => Returned | Promise<Returned>,
  options?: RequestOptions,
): (request: In, ...rest: Rest<Second, Third>) => Promise<Answer<Returned>>
export function withBakery(
  bakery: new () => object,
  toInputs: (request: Request, ...rest: unknown[]) => unknown,
  handler: (request: Request, bakery: never, ...rest: unknown[]) => unknown,
  options: RequestOptions = {},
): unknown {
  const settings = settingsOf(bakery, options)
  return async (request: Request, ...rest: unknown[]): Promise<unknown> => {
    const hangUp = hangUpOf(request, rest[0])
    const scope = new RequestScope(settings)
    const opened = await scope.open(settings, toInputs(request, ...rest))
    let closesLater = false
    try {
      enterOnBindings(rest[0], scope)
      const given = (await scope.enter(() => handler(request, opened as never, ...rest))) as
        | Response
        | undefined
      if (isUpgradedOnBun(request, rest[0], given)) {
        // The client has its answer, and a rejection would now end the process.
        if (hangUp.aborted) scope.hangUp()
        await scope.closeLate()
        return given
      }
      // The first read of a response may start its body's producer, which belongs in the scope.
      if (!given || typeof scope.enter(() => given.status) !== "number") {
        throw new TypeError(`${bakery.name}: the handler of withBakery has to return a Response.`)
      }
      if (isLightAndWhole(given)) {
        scope.checkStatus(given.status)
        return given
      }
      // The platform would refuse it after the commit.
      if ([...given.headers.values()].some(isRefusedByNode)) {
        throw new TypeError(`${bakery.name}: a header of the response has a control character.`)
      }
      const { response, abandon } = await scope.enter(() => tie(request, given, scope))
      closesLater = abandon !== undefined
      return response
    } catch (error) {
      const status = statusOfRedirect(error)
      if (status === undefined) scope.fail(error)
      else scope.checkStatus(status)
      throw error
    } finally {
      if (!closesLater) await closeBefore(hangUp, scope)
    }
  }
}

type Answer<Returned> = [Returned] extends [Response] ? Response : Response | undefined

/** The arguments that a platform passes after the request. An untyped argument is optional. */
type Rest<Second, Third> = unknown extends Third
  ? unknown extends Second
    ? [second?: unknown, third?: unknown]
    : [second: Second, third?: unknown]
  : [second: Second, third: Third]

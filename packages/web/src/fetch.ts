import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import { closeBefore, tie } from "./fetch/response.ts"
import { isRefusedByNode } from "./headers.ts"
import { type InputsOf, type RequestOptions, RequestScope } from "./request-scope.ts"

export type { RequestOptions }

/**
 * Makes a handler from `Request` to `Response` that opens a bakery for each request, for Next.js,
 * Bun, Deno and Workers. It closes before a complete body is sent, or after a stream's last chunk.
 * A throw, a 5xx or a hang-up is a failed outcome. A failed opening or release rejects.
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
  // One by one, so that either function can state a type, and the other may leave the argument out.
  Second = unknown,
  Third = unknown,
  Seen = {},
>(
  bakery: Openable<B>,
  toInputs: (request: In, second: Second, third: Third) => InputsOf<B, Seen>,
  handler: (
    request: In,
    bakery: Baked<B>,
    second: Second,
    third: Third,
  ) => Response | Promise<Response>,
  options?: RequestOptions,
): (request: In, ...rest: Rest<Second, Third>) => Promise<Response>
export function withBakery(
  bakery: new () => object,
  toInputs: (request: Request, ...rest: unknown[]) => unknown,
  handler: (request: Request, bakery: never, ...rest: unknown[]) => Response | Promise<Response>,
  { onError, ...options }: RequestOptions = {},
): unknown {
  return async (request: Request, ...rest: unknown[]): Promise<Response> => {
    const { signal } = request
    const scope = new RequestScope(onError)
    const opened = await scope.open(bakery, await toInputs(request, ...rest), options)
    let isStream = false
    try {
      const given = await handler(request, opened as never, ...rest)
      if (typeof given?.status !== "number") {
        throw new TypeError(`${bakery.name}: the handler of withBakery has to return a Response.`)
      }
      // The platform would refuse it after the commit.
      if ([...given.headers.values()].some(isRefusedByNode)) {
        throw new TypeError(`${bakery.name}: a header of the response has a control character.`)
      }
      const { response, abandon } = await tie(request, given, scope)
      isStream = abandon !== undefined
      return response
    } catch (error) {
      scope.fail(error)
      throw error
    } finally {
      if (!isStream) await closeBefore(signal, scope)
    }
  }
}

/** What a platform passes after the request. Those that neither function types are optional. */
type Rest<Second, Third> = unknown extends Third
  ? unknown extends Second
    ? [second?: unknown, third?: unknown]
    : [second: Second, third?: unknown]
  : [second: Second, third: Third]

/**
 * Opens a scope for each call of a tRPC procedure.
 *
 * @module
 */

import { TRPCError, type TRPCMiddlewareFunction } from "@trpc/server"
import type { Baked } from "fresh-bakery"
import type { Declaration, Openable } from "fresh-bakery/internal"
import { abandonDelay } from "./abandon-after.ts"
import { RequestScope } from "./request-scope.ts"
import { type ScopeOptions, settingsOf, type Setup } from "./settings.ts"
import { follow } from "./trpc/result.ts"
import { CallWork } from "./trpc/work.ts"

/** The options of the tRPC adapter. */
export interface RequestOptions extends ScopeOptions {
  /**
   * How long a streamed result may lie unread before its scope closes, in ms. A cancelled stream
   * gets the same time to stop. The default is 30,000.
   */
  readonly abandonAfter?: number | undefined
}

/** What tRPC tells a middleware of a call. */
type Call<Context, Meta, Overrides, Input> = Omit<
  Parameters<TRPCMiddlewareFunction<Context, Meta, Overrides, object, Input>>[0],
  "next"
>

/**
 * Makes a middleware that opens a scope for each call of a procedure, and puts its values in
 * `ctx.bakery`. After the class, pass a function that makes the scope's inputs from the call, and
 * then the options. You can leave that function out if the scope needs no inputs.
 *
 * The scope closes before the result is sent. A subscription or a streamed result keeps the scope
 * open until it ends. The scope rolls back if the procedure fails or the call is cancelled. If a
 * release fails, the call fails with that error.
 *
 * @example
 * const procedure = t.procedure.use(requestBakery(PerRequest, ({ ctx }) => ({ user: ctx.user })))
 */
export function requestBakery<
  B extends Declaration,
  Context = object,
  Meta = unknown,
  Overrides = object,
  Input = unknown,
  Seen = {},
>(
  bakery: Openable<B>,
  ...setup: Setup<B, [call: Call<Context, Meta, Overrides, Input>], RequestOptions, Seen>
): TRPCMiddlewareFunction<Context, Meta, Overrides, { bakery: Baked<B> }, Input>
export function requestBakery(
  bakery: new () => object,
  toInputs?: (call: Call<object, unknown, object, unknown>) => unknown,
  { abandonAfter, ...options }: RequestOptions = {},
): TRPCMiddlewareFunction<object, unknown, object, object, unknown> {
  const settings = settingsOf(bakery, options)
  const delay = abandonDelay(abandonAfter)
  return async (call) => {
    const scope = new RequestScope(settings)
    const opened = await scope.open(settings, toInputs?.(call))
    const work = new CallWork(scope, call, delay)
    try {
      return await work.run(async () => {
        const result = await call.next({ ctx: { bakery: opened } })
        // tRPC turns this throw back into the same result.
        if (!result.ok) throw result.error
        const data = follow(result.data, work, call.type)
        return data === result.data ? result : { ...result, data }
      })
    } catch (error) {
      if (!work.isCancellation(error)) throw error
      // tRPC would take any other error for a fault of the server.
      throw new TRPCError({ code: "CLIENT_CLOSED_REQUEST", message: error.message, cause: error })
    }
  }
}

import type { FastifyInstance, FastifyPluginCallback, FastifyReply, FastifyRequest } from "fastify"
import type { Options } from "fresh-bakery"
import {
  type CheckedInputs,
  type CheckedOptions,
  type Declaration,
  type NeedsNoInputs,
  type Openable,
  openShared,
  type Visit,
} from "fresh-bakery/internal"
import { watchRoute } from "./fastify/hooks.ts"
import { follow, noteError, notePayload } from "./fastify/reply.ts"
import { watchSocketHandlers } from "./fastify/websocket.ts"
import { Exchange, type NodeRequestOptions } from "./node/exchange.ts"
import type { Setup } from "./request-scope.ts"

const hasHooks = Symbol("fresh-bakery")

/** The options of each request's opening, and when it happens. */
export interface RequestOptions extends NodeRequestOptions {
  /** The default, `onRequest`, serves later hooks too. At `preHandler` the body is there and valid. */
  readonly hook?: "onRequest" | "preHandler" | undefined
}

/**
 * A plugin that opens a bakery for each request of the routes in its context, as `request.bakery`.
 * It closes before a complete body is sent, or after a stream's last chunk. A throw, a 5xx or a
 * hang-up is a failed outcome. Await the registration before you declare the routes, and add
 * `bakery: Baked<PerRequest>` to the interface `FastifyRequest` for its type.
 *
 * @example
 * await app.register(requestBakery(PerRequest, (request) => ({ requestId: request.id })))
 */
export function requestBakery<
  B extends Declaration,
  Request extends FastifyRequest = FastifyRequest,
  Seen = {},
>(
  bakery: Openable<B>,
  ...setup: Setup<B, [request: Request, reply: FastifyReply], RequestOptions, Seen>
): FastifyPluginCallback
export function requestBakery(
  bakery: new () => object,
  toInputs?: (request: FastifyRequest, reply: FastifyReply) => unknown,
  { hook = "onRequest", onError, abandonAfter, ...options }: RequestOptions = {},
): FastifyPluginCallback {
  return plugin((app) => {
    if (!app.hasDecorator(hasHooks)) addHooks(app)
    app.addHook(hook as "onRequest", async (request, reply) => {
      const log = (error: unknown): void =>
        request.log.error({ err: error }, "bakery failed to close")
      const exchange =
        Exchange.of(reply.raw) ?? follow(reply, { onError: onError ?? log, abandonAfter })
      watchRoute(request)
      await exchange.handlers.run(async () => {
        const inputs = await toInputs?.(request, reply)
        Reflect.set(request, "bakery", await exchange.scope.open(bakery, inputs, options))
      })
    })
  })
}

/**
 * A plugin that opens the shared bakery when Fastify gets ready, and leaves it when Fastify closes.
 *
 * @example
 * await app.register(appBakery(App, { dsn }))
 */
export function appBakery<B extends Declaration>(
  bakery: Openable<B> & NeedsNoInputs<B>,
): FastifyPluginCallback
export function appBakery<B extends Declaration, Seen = {}, Chosen = {}>(
  bakery: Openable<B>,
  inputs: CheckedInputs<B, Seen>,
  options?: CheckedOptions<NoInfer<keyof B & string>, Chosen>,
): FastifyPluginCallback
export function appBakery(
  bakery: new () => object,
  inputs?: unknown,
  options?: Options,
): FastifyPluginCallback {
  return plugin((app) => {
    let opening: Promise<Visit> | undefined
    app.addHook("onReady", async () => {
      await (opening = openShared(bakery, inputs, options))
    })
    // A failed opening has been reported by `ready`, and has rolled back.
    app.addHook("onClose", async () => (await opening?.catch(() => undefined))?.close())
  })
}

/** Its hooks apply to the context that registers it, as with `fastify-plugin`. */
function plugin(setUp: (app: FastifyInstance) => void): FastifyPluginCallback {
  const callback: FastifyPluginCallback = (app, _, done) => {
    setUp(app)
    done()
  }
  return Object.assign(callback, { [Symbol.for("skip-override")]: true })
}

function addHooks(app: FastifyInstance): void {
  app.decorate(hasHooks, true)
  if (!app.hasRequestDecorator("bakery")) app.decorateRequest("bakery")
  app.addHook("onError", noteError)
  app.addHook("onSend", notePayload)
  watchSocketHandlers(app)
}

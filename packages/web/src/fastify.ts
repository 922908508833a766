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
import { abandonDelay } from "./abandon-after.ts"
import { unwatched, watchRoute } from "./fastify/hooks.ts"
import { follow, noteError, notePayload } from "./fastify/reply.ts"
import { watchSocketHandlers } from "./fastify/websocket.ts"
import type { NodeRequestOptions } from "./node/exchange.ts"
import { settingsOf, type Setup } from "./settings.ts"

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
  { hook = "onRequest", abandonAfter, ...options }: RequestOptions = {},
): FastifyPluginCallback {
  const settings = settingsOf(bakery, options)
  const delay = abandonDelay(abandonAfter)
  const open = (
    request: FastifyRequest,
    reply: FastifyReply,
    done: (error?: Error) => void,
  ): void => {
    const exchange = follow(reply, settings, delay)
    if (exchange.isAbandoned) return
    watchRoute(request)
    const opening = exchange.handlers.run(async () => {
      const opened = await exchange.scope.open(settings, toInputs?.(request, reply))
      ;(request as { bakery?: object }).bakery = opened
      exchange.opened()
    }) as Promise<void>
    // After a returned Promise Fastify would go on outside the scope, and drop what a hook adds to it.
    opening.then(
      () => exchange.handlers.enter(done),
      (error: Error | undefined) => done(error || new Error("Rejected promise")),
    )
  }
  return plugin((app) => {
    if (!app.hasDecorator(hasHooks)) addHooks(app)
    app.addHook(hook as "onRequest", unwatched(open))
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
    try {
      setUp(app)
    } catch (error) {
      // Fastify does not catch the throw of a plugin that takes a callback.
      return done(error as Error)
    }
    done()
  }
  return Object.assign(callback, { [Symbol.for("skip-override")]: true })
}

function addHooks(app: FastifyInstance): void {
  app.decorate(hasHooks, true)
  if (!app.hasRequestDecorator("bakery")) app.decorateRequest("bakery")
  app.addHook("onError", noteError)
  app.addHook("onSend", unwatched(notePayload))
  watchSocketHandlers(app)
}

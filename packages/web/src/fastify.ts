/**
 * Opens a scope for each request of a Fastify application.
 *
 * @module
 */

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

/** The options of the Fastify adapter. */
export interface RequestOptions extends NodeRequestOptions {
  /**
   * The hook in which the scope opens. The default is `onRequest`, so that later hooks can use the
   * scope. At `preHandler` the body has arrived and is valid, so a slow upload holds no connection.
   */
  readonly hook?: "onRequest" | "preHandler" | undefined
}

/**
 * Makes a plugin that opens a scope for each request, and puts its values in `request.bakery`. After
 * the class, pass a function that makes the scope's inputs from the request and the reply, and then
 * the options. You can leave that function out if the scope needs no inputs.
 *
 * The scope closes before the response is sent. If the response is a stream, the scope closes after
 * the last chunk. The scope rolls back if a handler throws, if the status is 500 or above, or if
 * the client hangs up.
 *
 * The plugin covers the routes of the context in which you register it. Await the registration
 * before you declare those routes. To give `request.bakery` its type, add
 * `bakery: Baked<PerRequest>` to the interface `FastifyRequest`.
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
    // If this hook returned a Promise, Fastify would go on outside the scope's async context.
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
 * Makes a plugin that opens the shared bakery, as `App.open()` does, when Fastify gets ready. When
 * Fastify closes, the bakery closes too, unless other code has also opened it and still holds it.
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

/** Makes a plugin whose hooks apply to the context that registers it, as `fastify-plugin` does. */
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

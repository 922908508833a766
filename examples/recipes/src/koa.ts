import type { Baked } from "fresh-bakery"
import type { Middleware } from "koa"
import { type App, PerRequest } from "./singletons.ts"

export function requestScope(app: Baked<App>): Middleware {
  return async (ctx, next) => {
    const rollBack = new Error("The request failed, or its client hung up")
    try {
      await PerRequest.use({ app }, async () => {
        await next()
        const hasHungUp = !ctx.writable && !ctx.res.writableEnded
        if (ctx.status >= 500 || hasHungUp) throw rollBack
      })
    } catch (error) {
      // The handler's own 5xx goes out as it is.
      if (error !== rollBack) throw error
    }
  }
}

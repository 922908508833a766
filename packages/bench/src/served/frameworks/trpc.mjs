import { requestBakery } from "@fresh-bakery/web/trpc"
import { initTRPC } from "@trpc/server"
import { createHTTPServer } from "@trpc/server/adapters/standalone"

const { procedure, router } = initTRPC.create()
const serving = (query) => createHTTPServer({ router: router({ hello: query }) })
const hello = async ({ ctx }) => `hello ${ctx.bakery.handler.value}`

export const plain = () => serving(procedure.query(async () => "hello 1"))

export function awilix(openScope) {
  const scoped = procedure.use(async ({ ctx, next }) => {
    const scope = openScope(ctx)
    const result = await next({ ctx: { scope } })
    await scope.dispose()
    return result
  })
  return serving(
    scoped.query(async ({ ctx }) => `hello ${(await ctx.scope.resolve("handler")).value}`),
  )
}

export function hook(PerRequest) {
  const scoped = procedure.use(({ ctx, next }) =>
    PerRequest.use({ request: ctx }, (bakery) => next({ ctx: { bakery } })),
  )
  return serving(scoped.query(hello))
}

export const adapter = (PerRequest) =>
  serving(procedure.use(requestBakery(PerRequest, ({ ctx }) => ({ request: ctx }))).query(hello))

import { withBakery } from "@fresh-bakery/web/fetch"
import { createAdaptorServer } from "@hono/node-server"

const serving = (fetch) => createAdaptorServer({ fetch })
const hello = async ({ value }) => new Response(`hello ${value}`)

export const plain = () => serving(() => hello({ value: 1 }))

export const awilix = (openScope) =>
  serving(async (request) => {
    const scope = openScope(request)
    const response = await hello(await scope.resolve("handler"))
    await scope.dispose()
    return response
  })

export const hook = (PerRequest) =>
  serving((request) => PerRequest.use({ request }, ({ handler }) => hello(handler)))

export const adapter = (PerRequest) =>
  serving(
    withBakery(
      PerRequest,
      (request) => ({ request }),
      (_, { handler }) => hello(handler),
    ),
  )

import { requestBakery } from "@fresh-bakery/web/fastify"
import Fastify from "fastify"

async function serving(app, handler) {
  await app.get("/hello", handler).ready()
  return app.server
}

const hello = async ({ bakery }) => `hello ${bakery.handler.value}`

export const plain = () => serving(Fastify(), async () => "hello 1")

/** These are the hooks that @fastify/awilix adds. */
export function awilix(openScope) {
  const app = Fastify().decorateRequest("scope")
  app.addHook("onRequest", (request, _, done) => {
    request.scope = openScope(request)
    done()
  })
  app.addHook("onResponse", (request) => request.scope.dispose())
  return serving(app, async ({ scope }) => `hello ${(await scope.resolve("handler")).value}`)
}

export function hook(PerRequest) {
  const app = Fastify().decorateRequest("bakery")
  app.addHook("onRequest", (request, reply, done) => {
    void PerRequest.use({ request }, (bakery) => {
      request.bakery = bakery
      return new Promise((resolve) => {
        reply.raw.on("close", resolve)
        done()
      })
    })
  })
  return serving(app, hello)
}

export async function adapter(PerRequest) {
  const app = Fastify()
  await app.register(requestBakery(PerRequest, (request) => ({ request })))
  return serving(app, hello)
}

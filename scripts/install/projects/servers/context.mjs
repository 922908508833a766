// Each route answers with the request that a singleton and the program's own storage take it for.
import { AsyncLocalStorage } from "node:async_hooks"
import { withBakery } from "@fresh-bakery/web/fetch"
import { requestBakery as honoBakery } from "@fresh-bakery/web/hono"
import { requestBakery as trpcBakery } from "@fresh-bakery/web/trpc"
import { initTRPC } from "@trpc/server"
import { Bakery, Cake, openOnce, within } from "fresh-bakery"
import { Hono } from "hono"

const storage = new AsyncLocalStorage()

export class App extends Bakery {
  id = Cake.ambient({ default: "nobody" })
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  name = Cake.param()
  id = Cake.provide(this.app.id, this.name)
  tx = Cake.around((use, name) => storage.run(name, use), this.name)
}

const app = () => openOnce("context", App)

export async function inputsFor(url) {
  return { app: await app(), name: url.split("?")[1] }
}

export async function seen() {
  await new Promise((resolve) => setTimeout(resolve, 5))
  return `${(await app()).id()}/${storage.getStore()} `
}

/** It goes on after the handler has returned, each time that the platform asks for more. */
export async function* chunks() {
  for (let count = 0; count < 3; count++) yield new TextEncoder().encode(await seen())
}

function streamOf(iterator) {
  const pull = async (controller) => {
    const { done, value } = await iterator.next()
    if (done) controller.close()
    else controller.enqueue(value)
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}

async function respond(request) {
  await request.text()
  return new Response(request.url.includes("/stream") ? streamOf(chunks()) : await seen())
}

const hono = new Hono()
  .use(honoBakery(PerRequest, (c) => inputsFor(c.req.url)))
  .post("*", (c) => respond(c.req.raw))

const t = initTRPC.create()
const procedure = t.procedure.use(trpcBakery(PerRequest, ({ ctx }) => inputsFor(ctx.url)))
const router = t.router({ whole: procedure.query(seen), stream: procedure.subscription(chunks) })

const routes = {
  use: async ({ url }) => new Response(await PerRequest.use(await inputsFor(url), seen)),
  async within({ url }) {
    const scope = await PerRequest.openIsolated(await inputsFor(url))
    return new Response(await within(scope, seen).finally(() => scope.close()))
  },
  fetch: withBakery(PerRequest, ({ url }) => inputsFor(url), respond),
  hono: (request) => hono.fetch(request),
  async trpc({ url }) {
    const caller = router.createCaller({ url })
    if (!url.includes("/stream")) return new Response(await caller.whole())
    return new Response(streamOf((await caller.stream())[Symbol.asyncIterator]()))
  },
  outside: async () => new Response(await seen()),
}

export default { fetch: (request) => routes[new URL(request.url).pathname.split("/")[1]](request) }

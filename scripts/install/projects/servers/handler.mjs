import { withBakery } from "@fresh-bakery/web/fetch"
import { Bakery, Cake, openOnce } from "fresh-bakery"

class App extends Bakery {
  outcomes = Cake([])
}

async function* transaction(outcomes) {
  const failure = yield
  // A response that did not wait for the release would overtake it.
  await new Promise((resolve) => setTimeout(resolve, 20))
  outcomes.push(failure ? "rollback" : "commit")
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = Cake.resource(transaction, this.app.outcomes)
}

async function* slowly() {
  for (const word of ["one ", "two"]) {
    await new Promise((resolve) => setTimeout(resolve, 5))
    yield new TextEncoder().encode(word)
  }
}

const oneChunk = (schedule) =>
  new ReadableStream({
    start(controller) {
      schedule(() => {
        controller.enqueue(new TextEncoder().encode("one"))
        controller.close()
      })
    },
  })

const routes = {
  "/text": () => new Response("hello"),
  "/json": () => Response.json({ a: 1 }),
  "/blob": () => new Response(new Blob(["a,b"], { type: "text/csv" })),
  "/stream": () => {
    const chunks = slowly()
    const pull = async (controller) => {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    }
    return new Response(new ReadableStream({ pull }))
  },
  "/unavailable": () => new Response("later", { status: 503 }),
  "/throw": () => {
    throw new Error("The handler failed, as it was asked to")
  },
  "/untyped": () => new Response(oneChunk((send) => send())),
  "/untyped-later": () => new Response(oneChunk((send) => setTimeout(() => send()))),
  "/proxied": (request) => fetch(new URL("/stream?bare", request.url)),
  "/file": () => new Response(globalThis.Bun.file("digits.txt")),
}

export const app = () => openOnce("app", App)
const bare = (request) => routes[new URL(request.url).pathname](request)
const scoped = withBakery(PerRequest, async () => ({ app: await app() }), bare)

export default {
  async fetch(request) {
    const { pathname, search } = new URL(request.url)
    if (pathname === "/outcomes") return new Response((await app()).outcomes.splice(0).join())
    return search === "?bare" ? bare(request) : scoped(request)
  },
}

// Uses each entry point, with one bakery, and exports what its declarations have to name.
import { Bakery as EffectBakery } from "@fresh-bakery/core"
import { Injector } from "@fresh-bakery/inject"
import { bakeryMock, TestLayer } from "@fresh-bakery/testing"
import type { bakeryTest } from "@fresh-bakery/testing/vitest"
import { requestBakery as forExpress } from "@fresh-bakery/web/express"
import { requestBakery as forFastify } from "@fresh-bakery/web/fastify"
import { withBakery } from "@fresh-bakery/web/fetch"
import { requestBakery as forHono } from "@fresh-bakery/web/hono"
import { requestBakery as forTrpc } from "@fresh-bakery/web/trpc"
import { Effect } from "effect"
import { Bakery, Cake } from "fresh-bakery"
import { run } from "fresh-bakery/node"

export class App extends Bakery {
  base = Cake("https://example.com/")
  url = Cake(URL, this.base)
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  id = Cake.param<number>()
}

export const layer = TestLayer(App, { base: "https://layer.example/" })
export const handler = withBakery(
  App,
  () => ({}),
  (_, { url }) => new Response(url.host),
)
export const adapters = [
  forHono(App),
  forFastify(App),
  forExpress(App),
  forTrpc(App),
  handler,
  run,
] as const
export type Fixture = ReturnType<typeof bakeryTest<App>>

// @ts-expect-error the types are there, and are not `any`
export const wrong = () => App.open({ base: 1 })

await using mock = await bakeryMock(App, { base: "https://mock.example/" })
const fromLayer = await Effect.runPromise(Effect.provide(App.service("url"), layer))
const fromInjector = Injector.from(mock).get(URL)
console.log(
  fromLayer.host,
  fromInjector.host,
  App.prototype instanceof EffectBakery,
  adapters.length,
)

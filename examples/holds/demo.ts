// Launches the shop on a free port, with one more task: a customer, who closes it on leaving.
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Latch, Layer } from "effect"
import { FetchHttpClient, HttpBody, HttpClient, HttpServer } from "effect/http"
import { Cake, launch } from "fresh-bakery"
import { Shop } from "./src/shop.ts"

const hasLeft = Latch.makeUnsafe()

const visit = Effect.gen(function* () {
  const url = yield* HttpServer.addressFormattedWith(Effect.succeed)
  for (const basket of [["baguette", "brioche"], ["baguette", "brioche"], undefined]) {
    const response = yield* basket
      ? HttpClient.post(`${url}/holds`, { body: HttpBody.jsonUnsafe(basket) })
      : HttpClient.get(`${url}/stock`)
    const { method } = response.request
    yield* Console.log(`${method} -> ${response.status} ${yield* response.text}`)
  }
  yield* hasLeft.open
})

class Demo extends Shop {
  client = Cake.layer(FetchHttpClient.layer)
  customer = Cake.task(() => visit)
}

// A demonstration sends its spans to nobody's real collector.
const shop = launch(Demo, { server: Layer.orDie(NodeHttpServer.layerTest), telemetry: Layer.empty })
NodeRuntime.runMain(Effect.raceFirst(shop, hasLeft.await))

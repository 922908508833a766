import { NodeHttpServer } from "@effect/platform-node"
import { Deferred, Effect, Layer, Option, Queue } from "effect"
import { HttpRouter, HttpServer, HttpServerResponse } from "effect/http"
import { Bakery, Cake, runtimeOf } from "fresh-bakery"
import { expect, test } from "vitest"

test("a request in flight at the close is answered by a worker above the server, in its own trace", async () => {
  const arrived = Deferred.makeUnsafe<void>()
  const jobs = await Effect.runPromise(Queue.unbounded<Deferred.Deferred<string>>())
  const work = Effect.flatMap(Queue.take(jobs), (job) =>
    Deferred.into(Effect.as(Effect.sleep(50), "done"), job),
  )
  const handle = Effect.gen(function* () {
    const job = yield* Deferred.make<string>()
    const ask = Queue.offer(jobs, job).pipe(
      Effect.andThen(Deferred.succeed(arrived, undefined)),
      Effect.andThen(Deferred.await(job)),
    )
    const { parent } = yield* Effect.orDie(Effect.currentSpan)
    const answer = yield* Effect.provide(
      ask,
      PerRequest.layer() as unknown as Layer.Layer<never, unknown>,
    )
    return HttpServerResponse.text(`${answer}, ${Option.isNone(parent) ? "a root" : "a child"}`)
  })
  class Base extends Bakery {
    worker = Cake.task(() => Effect.forever(work))
    server = Cake.layer(Layer.orDie(NodeHttpServer.layerTest))
  }
  class PerRequest extends Bakery {
    app = Cake.parent(Base)
  }
  class App extends Base {
    api = Cake.layer(
      HttpRouter.serve(HttpRouter.add("GET", "/", Effect.orDie(handle)), {
        disableLogger: true,
        disableListenLog: true,
      }),
    )
  }
  const app = await App.open({}, { trace: true })
  const { address } = runtimeOf(app).runSync(HttpServer.HttpServer)
  const request = fetch(`http://127.0.0.1:${(address as { port: number }).port}`, {
    headers: { connection: "close" },
  })
  await Effect.runPromise(Deferred.await(arrived))
  await app.close()
  const response = await request
  expect([response.status, await response.text()]).toEqual([200, "done, a root"])
})

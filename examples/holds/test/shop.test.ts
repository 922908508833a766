import * as NodeSdk from "@effect/opentelemetry/NodeSdk"
import { NodeHttpServer } from "@effect/platform-node"
import { expect, it } from "@effect/vitest"
import { TestLayer } from "@fresh-bakery/testing"
import { InMemoryLogRecordExporter, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs"
import { InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace"
import { Deferred, Effect, Fiber, Layer, Logger } from "effect"
import { FetchHttpClient, HttpBody, HttpClient, HttpServer } from "effect/http"
import { SqlClient } from "effect/sql"
import { TestClock } from "effect/testing"
import { start } from "../../test/process.ts"
import { PerRequest } from "../src/routes.ts"
import { Shop } from "../src/shop.ts"

// Each opening gets new ones, since its close shuts them down.
let spans: InMemorySpanExporter
let logs: InMemoryLogRecordExporter

const TestShop = TestLayer(
  Shop,
  {
    logger: Logger.layer([]),
    telemetry: NodeSdk.layer(() => ({
      resource: { serviceName: "holds" },
      spanProcessor: new SimpleSpanProcessor({ exporter: (spans = new InMemorySpanExporter()) }),
      logRecordProcessor: new SimpleLogRecordProcessor({
        exporter: (logs = new InMemoryLogRecordExporter()),
      }),
    })),
    server: Layer.orDie(NodeHttpServer.layerTest),
  },
  { trace: true },
)

const request = (path: string, body?: unknown) =>
  Effect.gen(function* () {
    const url = (yield* HttpServer.addressFormattedWith(Effect.succeed)) + path
    const response = yield* body === undefined
      ? HttpClient.get(url)
      : HttpClient.post(url, { body: HttpBody.jsonUnsafe(body) })
    return [response.status, yield* response.json]
  }).pipe(Effect.provide(FetchHttpClient.layer, { local: true }))

const expectStock = (baguette: number, brioche: number) =>
  Effect.map(request("/stock"), (answer) => expect(answer).toEqual([200, { baguette, brioche }]))

const spanNamed = (name: string) => spans.getFinishedSpans().find((span) => span.name === name)
const logSaying = (body: string) => logs.getFinishedLogRecords().find((log) => log.body === body)

it.layer(TestShop)("a shop with one brioche", (it) => {
  it.effect("holds it for one of many customers, and rolls back the baskets of the rest", () =>
    Effect.gen(function* () {
      const customers = Array.from({ length: 4 }, () => request("/holds", ["baguette", "brioche"]))
      const answers = yield* Effect.all(customers, { concurrency: "unbounded" })
      expect(answers.filter(([status]) => status !== 409)).toEqual([
        [201, { held: ["baguette", "brioche"] }],
      ])
      yield* expectStock(4, 0)
    }),
  )

  it.effect("refuses what is no basket", () =>
    Effect.map(request("/holds", []), ([status]) => expect(status).toBe(400)),
  )

  it.effect("rolls back a request that is interrupted, and lets a transaction nest", () =>
    Effect.gen(function* () {
      const held = yield* Deferred.make<unknown>()
      const work = Effect.gen(function* () {
        const [sql, stock] = [yield* SqlClient.SqlClient, yield* PerRequest.service("stock")]
        yield* sql.withTransaction(stock.hold("baguette"))
        yield* Deferred.complete(held, Effect.orDie(stock.free))
        yield* Effect.never
      })
      const fiber = yield* Effect.forkChild(Effect.provide(work, PerRequest.layer()))
      expect(yield* Deferred.await(held)).toEqual({ baguette: 3, brioche: 0 })
      yield* Fiber.interrupt(fiber)
      yield* expectStock(4, 0)
    }),
  )
})

it.layer(TestShop)("a shop that is watched", (it) => {
  it.effect("exports the spans of its start, and a request's log in that request's trace", () =>
    Effect.gen(function* () {
      expect(spanNamed("Shop.migration")).toBeDefined()
      yield* request("/holds", ["brioche"])
      const { traceId } = logSaying("held brioche")!.spanContext!
      const inTrace = spans.getFinishedSpans().filter((s) => s.spanContext().traceId === traceId)
      expect(inTrace.map(({ name }) => name)).toEqual(
        expect.arrayContaining(["Stock.hold", "sql.transaction"]),
      )
      expect(inTrace.filter(({ name }) => name.startsWith("Shop."))).toEqual([])
    }),
  )

  it.effect("puts a hold back after a quarter of an hour, and logs that", () =>
    Effect.gen(function* () {
      yield* TestClock.adjust("14 minutes")
      yield* expectStock(5, 0)
      yield* TestClock.adjust("1 minute")
      yield* expectStock(5, 1)
      expect([logSaying("1 holds expired"), spanNamed("expireHolds")]).not.toContain(undefined)
    }),
  )
})

it("the demonstration is served, refused and ends by itself", async () => {
  const { code, output } = await start("holds/demo.ts").ended
  expect([code, output.match(/(?<=-> ).*/g)]).toEqual([
    0,
    [
      '201 {"held":["baguette","brioche"]}',
      '409 {"soldOut":"brioche"}',
      '200 {"baguette":4,"brioche":0}',
    ],
  ])
})

import { createServer } from "node:http"
import { NodeHttpServer } from "@effect/platform-node"
import { SqliteClient } from "@effect/sql-sqlite-node"
import { Config, Layer, Logger } from "effect"
import { FetchHttpClient, HttpRouter, type HttpServer, type HttpServerError } from "effect/http"
import { Otlp, OtlpSerialization } from "effect/observability"
import { Bakery, Cake } from "fresh-bakery"
import { routes } from "./routes.ts"
import { expireHolds, migrate } from "./stock.ts"

// A swap has to provide every key in a Layer's type, so these two name only what is used.
const otlp: Layer.Layer<never> = Otlp.layerFromConfig({ resource: { serviceName: "holds" } }).pipe(
  Layer.provide([FetchHttpClient.layer, OtlpSerialization.layerJson]),
)

const listener: Layer.Layer<
  HttpServer.HttpServer,
  Config.ConfigError | HttpServerError.ServeError
> = NodeHttpServer.layerConfig(createServer, {
  host: Config.String("HOST").pipe(Config.withDefault("127.0.0.1")),
  port: Config.Port("PORT").pipe(Config.withDefault(3000)),
})

/** Each cake has the services of those above it. They close in reverse, the logger last. */
export class Shop extends Bakery {
  logger = Cake.layer(Logger.layer([Logger.consoleLogFmt]))
  telemetry = Cake.layer(otlp)
  sql = Cake.layer(SqliteClient.layer({ filename: ":memory:" }))
  migration = Cake(migrate)
  expiry = Cake.task(() => expireHolds)
  server = Cake.layer(listener)
  api = Cake.layer(HttpRouter.serve(routes))
}

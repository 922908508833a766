import { createRequire } from "node:module"
import { context, trace } from "@opentelemetry/api"
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks"
import { ExpressInstrumentation } from "@opentelemetry/instrumentation-express"
import { HttpInstrumentation } from "@opentelemetry/instrumentation-http"
import { InMemorySpanExporter, TracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace"
import type Express from "express"

/** Express under OpenTelemetry, which traces the requests that have the header `x-trace`. */
export function tracedExpress() {
  const spans = new InMemorySpanExporter()
  const spanProcessors = [new SimpleSpanProcessor({ exporter: spans })]
  trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors }))
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
  new ExpressInstrumentation().enable()
  const http = new HttpInstrumentation({
    ignoreIncomingRequestHook: ({ headers }) => !("x-trace" in headers),
    disableOutgoingRequestInstrumentation: true,
  })
  // The instrumentations hook into `require`.
  const require = createRequire(import.meta.url)
  require("node:http")
  return { express: require("express") as typeof Express, spans, http }
}

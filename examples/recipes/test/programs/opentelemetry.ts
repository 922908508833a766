import { setImmediate } from "node:timers/promises"
import { context, SpanStatusCode, trace } from "@opentelemetry/api"
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks"
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from "@opentelemetry/sdk-trace"
import { Cake } from "fresh-bakery"
import { PerRequest } from "../../src/opentelemetry.ts"
import { report, strict } from "./report.ts"

const exporter = new InMemorySpanExporter()
const provider = new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] })
trace.setGlobalTracerProvider(provider)
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())

async function step(name: string) {
  await setImmediate()
  trace.getTracer("test").startSpan(name).end()
}

class Traced extends PerRequest {
  tx = Cake.resource(async function* (name) {
    yield await step(`${name} begin`)
    await step(`${name} end`)
  }, this.name)
}

async function handle({ name }: { name: string }) {
  await step(`${name} work`)
  if (name === "bad") throw new RangeError("sold out")
}

await Promise.all([
  Traced.use({ name: "good" }, handle, strict),
  report("rejection", Traced.use({ name: "bad" }, handle, strict)),
])
await step("outside")
await provider.forceFlush()

const spans = exporter.getFinishedSpans()
for (const { name, status, parentSpanContext, events } of spans) {
  const parent = spans.find((each) => each.spanContext().spanId === parentSpanContext?.spanId)
  const errors = events.map((event) => `, with ${String(event.attributes!["exception.message"])}`)
  console.log(
    `${name}: ${SpanStatusCode[status.code]} in ${parent?.name ?? "nothing"}${errors.join("")}`,
  )
}
